package org.fkso.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.fkso.solver.core.CoverGraph;

/** Brute force on cover graphs. */
public final class Graphs {
  private Graphs() {}

  /** Visits the graphs around the optimum of seeded instances, where they are not trivial. */
  public static void forEachOpen(int seeds, BiConsumer<Instance, CoverGraph> visit) {
    for (int seed = 0; seed < seeds; seed++) {
      Instance instance = Instance.random(seed);
      for (CoverGraph graph : instance.criticalGraphs()) {
        if (!graph.isMet() && !graph.isHopeless()) {
          try {
            visit.accept(instance, graph);
          } catch (AssertionError | RuntimeException e) {
            throw new AssertionError("seed " + seed + ", radius " + graph.radius(), e);
          }
        }
      }
    }
  }

  /** Every set of columns within the budget. */
  public static List<int[]> choices(CoverGraph graph) {
    List<int[]> choices = new ArrayList<>();
    for (int mask = 0; mask < 1 << graph.columnCount(); mask++) {
      int chosen = mask;
      if (Integer.bitCount(mask) <= graph.budget()) {
        choices.add(IntStream.range(0, 31).filter(at -> (chosen >> at & 1) == 1).toArray());
      }
    }
    return choices;
  }

  public static List<int[]> solutions(CoverGraph graph) {
    return choices(graph).stream().filter(open -> graph.served(open) >= graph.target()).toList();
  }

  /** 1 for each row that the columns serve, else 0. */
  public static double[] cov(CoverGraph graph, int[] open) {
    int[] counts = graph.counts(open);
    return IntStream.range(0, graph.rowCount())
        .mapToDouble(row -> counts[row] >= graph.need(row) ? 1 : 0)
        .toArray();
  }
}
