package org.fkso.solver.cover;

import java.util.Arrays;
import org.fkso.model.Amounts;
import org.fkso.solver.bound.Balance;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Effort;
import org.fkso.solver.run.Standing;
import org.fkso.solver.search.Greedy;

/** The least price of a plan, in whole units. With the price 1 for each site, the fewest sites. */
final class PriceLevels implements CoverLevels {
  private final CoverModel model;
  private final Amounts prices;
  private final double ceiling;

  PriceLevels(CoverModel model, Amounts prices) {
    this.model = model;
    this.prices = prices;
    ceiling = price(model.allSites());
  }

  private double price(int[] plan) {
    return (double) Arrays.stream(plan).mapToLong(prices::floor).sum();
  }

  @Override
  public CoverGraph graph(double price, Effort effort) {
    CoverGraph graph = model.atPrice(Math.floor(price));
    effort.spend(model.passWork() + graph.restrictionWork());
    return graph;
  }

  @Override
  public double level(int[] plan, Effort effort) {
    effort.spend(model.passWork());
    return model.keepsRules(plan) ? price(plan) : Double.POSITIVE_INFINITY;
  }

  @Override
  public boolean isGraded() {
    return true;
  }

  @Override
  public double mostBelow(Balance balance) {
    return balance.mostUnspent(0);
  }

  @Override
  public double floor() {
    return model.meetsFixedTargets(model.allSites())
        ? price(model.question.fixedSites())
        : Double.POSITIVE_INFINITY;
  }

  @Override
  public double ceiling() {
    return ceiling;
  }

  @Override
  public void findFirstPlan(Standing<int[]> standing, Effort effort) {
    CoverGraph graph = graph(ceiling, effort);
    standing.offer(graph.plan(Greedy.untilMet(graph, effort)), effort);
  }
}
