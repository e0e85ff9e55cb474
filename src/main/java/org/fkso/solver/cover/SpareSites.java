package org.fkso.solver.cover;

import org.fkso.model.Demand;
import org.fkso.model.Problem;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Effort;
import org.fkso.solver.search.Greedy;

/**
 * When one remote client fixes the radius, fewer than k sites may reach it, and the search leaves
 * the others anywhere. They should go where they bring the most clients nearer.
 */
final class SpareSites {
  private static final int HALVINGS = 6;

  private SpareSites() {}

  /** A plan with at most k sites that serves, within the radius, all the weight that this does. */
  static int[] putToUse(Problem problem, int k, int[] plan, double radius) {
    Demand demand = problem.demand();
    double trueWeights = demand.totalUnits() + 1;
    int[][] within = problem.costs().within(radius);
    CoverGraph graph =
        CoverGraph.of(problem, radius, within, k, demand.servesEveryone() ? -1 : trueWeights);
    int[] sites = graph.plan(Greedy.withoutIdle(graph, graph.columns(plan), Effort.unlimited()));
    int most = Math.min(k, problem.costs().siteCount());
    for (int halving = 0; halving < HALVINGS && sites.length < most; halving++) {
      double nearer = Math.scalb(radius, -halving);
      Problem rest = new Problem(problem.costs(), demand, sites);
      within = halving == 0 ? within : problem.costs().within(nearer);
      graph = CoverGraph.of(rest, nearer, within, k, trueWeights);
      sites = graph.plan(Greedy.fit(graph, new int[0], Effort.unlimited()));
    }
    return sites;
  }
}
