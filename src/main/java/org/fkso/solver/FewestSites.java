package org.fkso.solver;

import org.fkso.model.Demand;
import org.fkso.model.Problem;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Effort;

/** The fewest sites, existing ones included, that meet the target within a given radius. */
final class FewestSites implements Goal {
  private final Problem problem;
  private final int[][] within;
  private final double target;
  private final CoverGraph unlimited;

  FewestSites(Problem problem, double radius) {
    this.problem = problem;
    Demand demand = problem.demand();
    within = problem.costs().within(radius);
    target = demand.servesEveryone() ? -1 : demand.targetUnits();
    unlimited = CoverGraph.of(problem, radius, within, within.length, target);
  }

  @Override
  public CoverGraph graph(double sites, Effort effort) {
    effort.spend(unlimited.restrictionWork() + 100L * problem.costs().clientCount());
    return CoverGraph.of(problem, unlimited.radius(), within, (int) Math.floor(sites), target);
  }

  @Override
  public double level(int[] plan, Effort effort) {
    effort.spend(5 * unlimited.size());
    boolean valid = unlimited.served(unlimited.columns(plan)) >= unlimited.target();
    return valid ? plan.length : Double.POSITIVE_INFINITY;
  }

  @Override
  public double floor() {
    return unlimited.isHopeless() ? Double.POSITIVE_INFINITY : problem.existing().length;
  }

  @Override
  public double ceiling() {
    return within.length;
  }
}
