package org.fkso.solver.cover;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fkso.model.Question;
import org.fkso.model.Workers;
import org.fkso.solver.RuleMix;
import org.fkso.solver.bound.Relaxation;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Effort;
import org.fkso.solver.run.Standing;
import org.junit.jupiter.api.Test;

class RegionClimbTest {
  private final Effort effort = Effort.unlimited();

  /** From a plan that is not the best, so that nothing but brute force can expose a false bound. */
  @Test
  void boundsOfEveryGoalRiseAndNeverPassTheOptimum() {
    int risen = 0;
    try (Workers workers = new Workers(1)) {
      for (int seed = 0; seed < 200; seed++) {
        Question question = new RuleMix(seed, 30, 8).question;
        CoverLevels levels = CoverEngine.levelsOf(new CoverModel(question));
        List<int[]> plans = validPlansBestFirst(levels, question.costs().siteCount());
        if (plans.isEmpty()) {
          continue;
        }
        Standing<int[]> standing = new Standing<>(levels, 0, levels.floor(), new int[0]);
        standing.offer(plans.get(plans.size() / 2), effort);
        CoverGraph graph = levels.graph(standing.level(), effort);
        if (!graph.isMet()) {
          RegionClimb climb =
              new RegionClimb(levels, new Relaxation(graph, null, effort), standing, workers);
          for (int step = 0; step < 60 && !standing.isSettled(); step++) {
            climb.advance(standing, effort);
          }
          assertThat(standing.bound())
              .as("seed " + seed)
              .isLessThanOrEqualTo(levels.level(plans.get(0), effort));
          risen += standing.bound() > levels.floor() ? 1 : 0;
        }
      }
    }
    assertThat(risen).isGreaterThan(20);
  }

  private List<int[]> validPlansBestFirst(CoverLevels levels, int sites) {
    return IntStream.range(0, 1 << sites)
        .mapToObj(mask -> BitSet.valueOf(new long[] {mask}).stream().toArray())
        .filter(plan -> Double.isFinite(levels.level(plan, effort)))
        .sorted(Comparator.comparingDouble(plan -> levels.level(plan, effort)))
        .toList();
  }
}
