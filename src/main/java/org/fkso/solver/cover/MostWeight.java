package org.fkso.solver.cover;

import org.fkso.model.Problem;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Effort;

/** The most weight that k sites serve within a given radius. The level is minus its units. */
final class MostWeight implements CoverLevels {
  private final Problem problem;
  private final int[][] within;
  private final int k;

  /** With a target out of reach, the graph keeps the true weights. */
  private final CoverGraph uncapped;

  private final double servedByExisting;

  MostWeight(Problem problem, double radius, int k) {
    this.problem = problem;
    this.k = k;
    within = problem.costs().within(radius);
    double tooMuch = problem.demand().totalUnits() + 1;
    uncapped = CoverGraph.of(problem, radius, within, k, tooMuch);
    servedByExisting = tooMuch - uncapped.target();
  }

  @Override
  public CoverGraph graph(double level, Effort effort) {
    effort.spend(uncapped.restrictionWork() + 100L * problem.costs().clientCount());
    return CoverGraph.of(problem, uncapped.radius(), within, k, Math.max(0, Math.ceil(-level)));
  }

  @Override
  public double level(int[] plan, Effort effort) {
    effort.spend(5 * uncapped.size());
    return 0 - servedByExisting - uncapped.served(uncapped.columns(plan));
  }

  @Override
  public double floor() {
    return 0 - servedByExisting - uncapped.totalWeight();
  }

  @Override
  public double ceiling() {
    return 0;
  }

  @Override
  public double value(double level) {
    return Math.abs(level);
  }
}
