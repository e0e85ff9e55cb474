package org.fkso.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.cover.MixedGraphs;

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

  /** Visits those graphs, and the graphs of as many mixes of rules. */
  public static void forEachKind(int seeds, Consumer<CoverGraph> visit) {
    forEachOpen(seeds, (instance, graph) -> visit.accept(graph));
    MixedGraphs.forEach(seeds, (graph, hasPlan) -> visit.accept(graph));
  }

  /** The weight that the columns serve, over all targets. */
  public static double served(CoverGraph graph, int[] open) {
    return Arrays.stream(graph.served(open)).sum();
  }

  /** Every set of columns within the budgets. */
  public static List<int[]> choices(CoverGraph graph) {
    List<int[]> choices = new ArrayList<>();
    for (int mask = 0; mask < 1 << graph.columnCount(); mask++) {
      int chosen = mask;
      int[] open = IntStream.range(0, 31).filter(at -> (chosen >> at & 1) == 1).toArray();
      if (graph.budgets().allow(open)) {
        choices.add(open);
      }
    }
    return choices;
  }

  public static List<int[]> solutions(CoverGraph graph) {
    return choices(graph).stream().filter(graph::accepts).toList();
  }

  /** 1 for each row that the columns serve, else 0. */
  public static double[] cov(CoverGraph graph, int[] open) {
    int[] counts = graph.counts(open);
    return IntStream.range(0, graph.rowCount())
        .mapToDouble(row -> counts[row] >= graph.need(row) ? 1 : 0)
        .toArray();
  }
}
