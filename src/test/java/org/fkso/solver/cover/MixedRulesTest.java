package org.fkso.solver.cover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.OptionalLong;
import org.fkso.model.Answer;
import org.fkso.model.Answer.Status;
import org.fkso.model.Budget;
import org.fkso.model.Monitor;
import org.fkso.model.Settings;
import org.fkso.model.Workers;
import org.fkso.solver.RuleMix;
import org.junit.jupiter.api.Test;

/** Random mixes of targets, budgets and goals against brute force. */
class MixedRulesTest {
  private static final int SEEDS = Integer.getInteger("seeds", 500);

  private static Answer solve(RuleMix mix, boolean paperOnly) {
    try (Workers workers = new Workers(1)) {
      Settings settings = new Settings(paperOnly, 0, OptionalLong.empty(), 1);
      return new CoverEngine(workers).solve(mix.question, new int[0], settings, Monitor.NONE);
    }
  }

  private static void assertSound(RuleMix mix, Answer answer, double optimum, String label) {
    assertThat(answer.status())
        .as(label)
        .isEqualTo(Double.isFinite(optimum) ? Status.PLAN : Status.IMPOSSIBLE);
    if (answer.status() == Status.PLAN) {
      assertThat(answer.open()).as(label).isSorted().doesNotHaveDuplicates();
      assertThat(mix.levelOf(answer.value()))
          .as(label)
          .isCloseTo(mix.level(answer.openSites()), within(1e-9));
      assertThat(mix.levelOf(answer.bound())).as(label).isLessThanOrEqualTo(optimum + 1e-9);
      answer
          .guarantee()
          .ifPresent(
              factor -> {
                assertThat(mix.question.budgets()).as(label).allMatch(Budget::isCount);
                assertThat(answer.value())
                    .as(label)
                    .isLessThanOrEqualTo(factor * answer.bound() * (1 + 1e-9));
              });
    }
  }

  @Test
  void everyMixEndsAtItsOptimumOrIsProvenImpossible() {
    int impossible = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      RuleMix mix = new RuleMix(seed);
      Answer answer = solve(mix, false);
      assertSound(mix, answer, mix.optimum(), "seed " + seed);
      assertThat(answer.bound()).as("seed " + seed).isEqualTo(answer.value());
      impossible += answer.status() == Status.IMPOSSIBLE ? 1 : 0;
    }
    assertThat(impossible).isBetween(SEEDS / 10, 2 * SEEDS / 3);
  }

  @Test
  void thePapersMethodGivesAValidPlanUnderEveryMix() {
    for (int seed = 0; seed < SEEDS / 2; seed++) {
      RuleMix mix = new RuleMix(seed);
      assertSound(mix, solve(mix, true), mix.optimum(), "seed " + seed);
    }
  }
}
