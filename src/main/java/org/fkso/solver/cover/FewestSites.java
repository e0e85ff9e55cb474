package org.fkso.solver.cover;

import org.fkso.model.Problem;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Effort;

/** The fewest sites, existing ones included, that meet the target within a given radius. */
final class FewestSites implements CoverLevels {
  private final Problem problem;
  private final int[][] within;
  private final CoverGraph unlimited;

  FewestSites(Problem problem, double radius) {
    this.problem = problem;
    within = problem.costs().within(radius);
    unlimited = CoverGraph.of(problem, radius, within, within.length);
  }

  @Override
  public CoverGraph graph(double sites, Effort effort) {
    effort.spend(unlimited.restrictionWork() + 100L * problem.costs().clientCount());
    return CoverGraph.of(problem, unlimited.radius(), within, (int) Math.floor(sites));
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
