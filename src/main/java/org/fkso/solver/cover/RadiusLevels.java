package org.fkso.solver.cover;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.fkso.model.Costs;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Effort;
import org.fkso.solver.run.Standing;
import org.fkso.solver.search.Greedy;

/** The smallest radius of the main rows. Its levels are the costs between clients and sites. */
final class RadiusLevels implements CoverLevels {
  /** The radius of an arbitrary plan, divided by this, is a first guess on the cheap side. */
  static final double FIRST_GUESS = 8;

  private static final int DOUBLINGS = 6;

  final CoverModel model;
  private final Costs costs;

  /** The rough work of one question to the costs. */
  private final long askingWork;

  RadiusLevels(CoverModel model) {
    this.model = model;
    costs = model.question.costs();
    askingWork = 300L * costs.clientCount() + 3000L * costs.siteCount();
  }

  @Override
  public CoverGraph graph(double radius, Effort effort) {
    CoverGraph graph = model.atRadius(radius);
    effort.spend(askingWork + 4 * graph.restrictionWork());
    return graph;
  }

  @Override
  public CoverGraph graph(double radius, BitSet sites, Effort effort) {
    CoverGraph graph = model.atRadius(radius, sites);
    effort.spend(askingWork / 4 + 4 * graph.restrictionWork());
    return graph;
  }

  @Override
  public double level(int[] plan, Effort effort) {
    effort.spend(askingWork);
    return model.keepsRules(plan) ? model.radius(plan) : Double.POSITIVE_INFINITY;
  }

  /** The radius with every site open. */
  @Override
  public double floor() {
    int[] all = model.allSites();
    return model.meetsFixedTargets(all) ? model.radius(all) : Double.POSITIVE_INFINITY;
  }

  @Override
  public double above(double radius, Effort effort) {
    effort.spend(askingWork);
    return costs.above(radius);
  }

  @Override
  public double atMost(double radius, Effort effort) {
    effort.spend(askingWork);
    return costs.atMost(radius);
  }

  /** The fixed sites and others from all over the list, as many as the budgets allow. */
  int[] spreadPlan() {
    int sites = costs.siteCount();
    int count = model.mostSites();
    while (true) {
      int drawn = count;
      int[] plan =
          IntStream.concat(
                  Arrays.stream(model.question.fixedSites()),
                  IntStream.range(0, drawn).map(at -> (int) ((long) at * sites / drawn)))
              .distinct()
              .limit(Math.max(drawn, model.question.fixed().size()))
              .sorted()
              .toArray();
      if (count <= 1
          || model.question.budgets().stream()
              .allMatch(budget -> budget.spent(plan) <= Math.max(0, budget.limit()))) {
        return plan;
      }
      count = count * 3 / 4;
    }
  }

  /** Tries greedy plans at doubling radii, because the graphs of large radii are dear. */
  @Override
  public void findFirstPlan(Standing<int[]> standing, Effort effort) {
    double arbitrary = model.radius(spreadPlan());
    double radius =
        Math.max(standing.bound(), Double.isFinite(arbitrary) ? arbitrary / FIRST_GUESS : 0);
    for (int round = 0;
        round < DOUBLINGS && radius < standing.level() && !standing.isSettled();
        round++) {
      CoverGraph graph = graph(radius, effort);
      if (graph.isHopeless()) {
        standing.refute(radius, effort);
      }
      standing.offer(graph.plan(Greedy.fit(graph, new int[0], effort)), effort);
      if (standing.hasPlan() && effort.isOver()) {
        return;
      }
      radius = Math.max(standing.bound(), 2 * radius);
    }
  }
}
