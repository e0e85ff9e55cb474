package org.fkso.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import org.fkso.report.Figures.Question;
import org.fkso.report.Wording.Fact;
import org.junit.jupiter.api.Test;

class WordingTest {
  private static Wording words(Question question, String unit, boolean optimal, boolean stopped) {
    boolean bounded = question != Question.EVALUATION;
    var figures =
        new Figures(
            question,
            OptionalInt.of(2),
            1000.01,
            unit,
            OptionalDouble.of(999.99),
            OptionalInt.of(1),
            OptionalDouble.of(150.2),
            bounded ? OptionalDouble.of(0.00002) : OptionalDouble.empty(),
            optimal,
            stopped,
            List.of());
    return new Wording(SyntheticPlan.street().build().scene(figures));
  }

  @Test
  void roundingNeverOverstates() {
    Wording words = words(Question.SMALLEST_RADIUS, "m", false, false);
    assertThat(words.title()).endsWith("within 1,001 m");
    assertThat(words.proof()).contains("at most 2 sites", "below 999 m", "at most 0.01%");
    assertThat(words.facts()).contains(new Fact("23.8%", "of the weight served"));
  }

  @Test
  void onlyAProvenPlanIsCalledOptimal() {
    for (Question question : Question.values()) {
      Wording words = words(question, "m", false, true);
      assertThat(words.proof() + words.facts()).doesNotContainIgnoringCase("optimal");
      assertThat(words.proof()).endsWith("stopped early.");
    }
    assertThat(words(Question.SMALLEST_RADIUS, "m", true, false).proof())
        .contains("proven optimal");
  }

  @Test
  void eachQuestionHasItsOwnBound() {
    assertThat(words(Question.FEWEST_SITES, "m", false, false).proof())
        .contains("fewer than 1 site.");
    assertThat(words(Question.MOST_WEIGHT, "m", false, false).proof())
        .contains("a weight of 151", "serves 150");
    assertThat(words(Question.EVALUATION, "m", false, false).proof())
        .contains("nothing is claimed");
  }

  @Test
  void theUnitDecidesWhatReachIsCalled() {
    assertThat(words(Question.EVALUATION, "min", false, false).meaning()).contains("travel time");
    assertThat(words(Question.EVALUATION, "cost", false, false).title())
        .endsWith("a cost of 1,001");
  }

  @Test
  void theWorstOutageIsTheOneThatLosesMostWeight() {
    assertThat(words(Question.EVALUATION, "m", false, false).outage())
        .contains("site B (Straße", "1 client (weight 80)");
  }

  @Test
  void reachClassesRiseToTheRadiusAtAnyMagnitude() {
    var random = new Random(1);
    for (int trial = 0; trial < 1000; trial++) {
      double radius = Math.pow(10, 14 * random.nextDouble() - 5);
      var scale = new ReachScale(radius, "m");
      assertThat(scale.size()).isBetween(3, 5);
      assertThat(scale.limit(scale.size() - 1)).isEqualTo(radius);
      for (int i = 1; i < scale.size(); i++) {
        assertThat(scale.classOf(Math.nextUp(scale.limit(i - 1)))).isEqualTo(i);
        assertThat(scale.classOf(scale.limit(i))).isEqualTo(i);
        assertThat(scale.colour(i)).isNotEqualTo(scale.colour(i - 1));
      }
    }
  }
}
