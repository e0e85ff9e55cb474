package org.fkso.solver.search;

import java.util.Arrays;
import java.util.BitSet;
import org.fkso.solver.bound.Relaxation;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Effort;

/**
 * Joins two plans of a plain graph along their best seam. In a city their differences all touch,
 * which leaves a {@link Crossover} nothing to choose from. But the relaxation on just their columns
 * is nearly whole, and takes from each plan what it does better. Annealing then mends the seam.
 */
final class Fusion {
  private static final int RESTARTS = 3;
  private static final double LEAST_HEAT = 0.015;
  private static final double HEAT_SPAN = 4;

  private Fusion() {}

  /** Columns that serve at least as much as either plan. Both must be within the budget. */
  static int[] of(SwapSpace space, int[] first, int[] second, long mending, Effort effort) {
    CoverGraph graph = space.graph;
    int[] rough = crossed(graph, relaxed(graph, first, second, effort), first, second, effort);
    double heat = LEAST_HEAT * StrictMath.pow(HEAT_SPAN, space.random.fraction());
    return crossed(graph, space.annealed(rough, heat, effort.part(mending)), first, second, effort);
  }

  private static int[] relaxed(CoverGraph graph, int[] first, int[] second, Effort effort) {
    BitSet closed = new BitSet();
    closed.set(0, graph.columnCount());
    Arrays.stream(first).forEach(closed::clear);
    Arrays.stream(second).forEach(closed::clear);
    // The relaxation serves as much as it can anyway, and so few columns may miss the full target.
    CoverGraph both =
        graph.asking(-Math.floor(graph.targets().asked(0) / 2)).restrict(new BitSet(), closed);
    effort.spend(graph.restrictionWork() / 2);
    if (both.isHopeless() || both.isMet()) {
      return first;
    }
    Relaxation lp = new Relaxation(both, null, effort);
    for (int restart = 0; restart < RESTARTS; restart++) {
      lp.iterate(true, effort);
    }
    return graph.columns(both.plan(Greedy.fit(both, Greedy.byShare(both, lp.x()), effort)));
  }

  private static int[] crossed(
      CoverGraph graph, int[] child, int[] first, int[] second, Effort effort) {
    effort.spend(20L * graph.rowCount());
    int[] once = Crossover.of(graph, child, first);
    return Greedy.fit(graph, Crossover.of(graph, once, second), effort);
  }
}
