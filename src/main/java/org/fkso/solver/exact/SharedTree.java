package org.fkso.solver.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fkso.model.Workers;
import org.fkso.solver.bound.Relaxation;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Effort;
import org.jspecify.annotations.Nullable;

/**
 * One {@link BranchAndBound} on all threads. Its parts run side by side for a short while, and a
 * part that has ended is then replaced by a waiting node of another. On a count of work the number
 * of parts is fixed, so that the result does not depend on the threads.
 */
public final class SharedTree {
  private static final int FIXED_WIDTH = 3;
  private static final long LEAST_SLICE = 10_000_000;

  /** A slice is worth at least so many derived graphs, which is a few nodes. */
  private static final int SLICE = 100;

  private final List<BranchAndBound> parts = new ArrayList<>();
  private final Workers workers;
  private final long slice;
  private Optional<int[]> plan = Optional.empty();

  /** Starts a search, from the point and cuts of an earlier relaxation if there is one. */
  public SharedTree(CoverGraph graph, @Nullable Relaxation start, Workers workers) {
    this.workers = workers;
    slice = Math.max(LEAST_SLICE, SLICE * graph.restrictionWork());
    parts.add(new BranchAndBound(graph, start));
  }

  /** Goes on until the graph is settled, and says whether it is, or until the effort is over. */
  public boolean settle(Effort effort) {
    int width = effort.isTimed() ? workers.threads() : FIXED_WIDTH;
    while (!isSettled() && !effort.isOver()) {
      for (int at = 0; at < parts.size() && parts.size() < width; at++) {
        parts.get(at).handOver().ifPresent(parts::add);
      }
      effort.sideBySide(workers, parts.size(), (own, at) -> parts.get(at).settle(own.part(slice)));
      plan = parts.stream().flatMap(part -> part.plan().stream()).findFirst();
      parts.removeIf(BranchAndBound::isSettled);
    }
    return isSettled();
  }

  private boolean isSettled() {
    return plan.isPresent() || parts.isEmpty();
  }

  /** The sites of the plan found. Once the graph is settled, empty means that there is none. */
  public Optional<int[]> plan() {
    return plan;
  }
}
