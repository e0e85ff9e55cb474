package org.fkso.solver.cover;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fkso.model.Goal;
import org.fkso.model.Question;
import org.fkso.model.Target;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Effort;
import org.fkso.solver.search.Greedy;

/**
 * When one remote client fixes the radius, a part of the budget may reach it, and the search leaves
 * the other sites anywhere. They should go where they bring the most clients nearer.
 */
final class SpareSites {
  private static final int HALVINGS = 6;

  private SpareSites() {}

  /** A plan that serves, within the radius, all the weight that this does, and keeps its rules. */
  static int[] putToUse(Question question, int[] plan, double radius) {
    Effort effort = Effort.unlimited();
    CoverGraph graph = byWeight(question, radius);
    int[] sites = graph.plan(Greedy.withoutIdle(graph, graph.columns(plan), effort));
    for (int halving = 0; halving < HALVINGS && hasRoom(question, sites); halving++) {
      Question rest =
          question.withTargets(List.of()).withFixed(Arrays.stream(sites).boxed().toList());
      graph = byWeight(rest, Math.scalb(radius, -halving));
      sites = graph.plan(Greedy.fit(graph, new int[0], effort));
    }
    return sites;
  }

  private static boolean hasRoom(Question question, int[] sites) {
    long[] left = question.budgets().stream().mapToLong(b -> b.limit() - b.spent(sites)).toArray();
    return IntStream.range(0, question.costs().siteCount())
        .filter(site -> Arrays.binarySearch(sites, site) < 0)
        .anyMatch(
            site ->
                IntStream.range(0, left.length)
                    .allMatch(at -> question.budgets().get(at).price(site) <= left[at]));
  }

  /** The graph of the rules at this radius, and of every client with its true weight. */
  private static CoverGraph byWeight(Question question, double radius) {
    int[] all = IntStream.range(0, question.weights().size()).toArray();
    Question fixed =
        question.withGoal(
            new Goal.MostWeight(Target.everyone(question.main(), all, question.weights())), radius);
    return new WeightLevels(new CoverModel(fixed), ((Goal.MostWeight) fixed.goal()).among())
        .uncapped();
  }
}
