package org.fkso.solver.cover;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.fkso.model.Rows;
import org.fkso.model.Target;
import org.fkso.solver.bound.Balance;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Effort;
import org.fkso.solver.run.Standing;
import org.fkso.solver.search.Greedy;

/** The most weight that a plan serves among some rows. The level is minus its whole units. */
final class WeightLevels implements CoverLevels {
  private final CoverModel model;
  private final Rows rows;
  private final int[] clients;

  WeightLevels(CoverModel model, Target among) {
    this.model = model;
    rows = among.rows();
    clients = among.clients();
  }

  private long units(IntPredicate served) {
    return Arrays.stream(clients).filter(served).mapToLong(model.question.weights()::ceiling).sum();
  }

  @Override
  public CoverGraph graph(double level, Effort effort) {
    CoverGraph graph = model.atWeight(Math.max(0, Math.ceil(-level)));
    effort.spend(model.passWork() + graph.restrictionWork());
    return graph;
  }

  /** A graph that asks for too much, and so keeps the true weights of the goal's rows. */
  CoverGraph uncapped() {
    return model.atWeight(units(client -> true) + 1.0);
  }

  @Override
  public double level(int[] plan, Effort effort) {
    effort.spend(model.passWork());
    return model.keepsRules(plan)
        ? (double) -units(model.served(rows, plan))
        : Double.POSITIVE_INFINITY;
  }

  @Override
  public boolean isGraded() {
    return true;
  }

  @Override
  public double mostBelow(Balance balance) {
    return balance.mostSurplus(0);
  }

  @Override
  public double floor() {
    int[] all = model.allSites();
    return model.meetsFixedTargets(all)
        ? (double) -units(model.served(rows, all))
        : Double.POSITIVE_INFINITY;
  }

  @Override
  public double ceiling() {
    return 0;
  }

  @Override
  public double value(double level) {
    return Math.abs(level);
  }

  /** Meets the rules first, and spends the rest on weight. */
  @Override
  public void findFirstPlan(Standing<int[]> standing, Effort effort) {
    CoverGraph rules = graph(0, effort);
    int[] sites = rules.plan(Greedy.untilMet(rules, effort));
    CoverGraph all = uncapped();
    standing.offer(all.plan(Greedy.fit(all, all.columns(sites), effort)), effort);
  }
}
