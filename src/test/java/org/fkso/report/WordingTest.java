package org.fkso.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.fkso.Command;
import org.fkso.report.content.ReportBlock.LabelledText;
import org.fkso.report.content.Wording;
import org.fkso.report.scene.ReachScale;
import org.fkso.study.result.ProofSentence;
import org.junit.jupiter.api.Test;

class WordingTest {
  @Test
  void roundingNeverOverstates() {
    var words =
        new Wording(SyntheticPlan.street().with("radius", 1000.01).at(9, 47).build().scene());

    assertThat(words.title()).endsWith("within 1,001 m");
    assertThat(words.keyFigures())
        .contains(new LabelledText("of the weight served; today 15.87%", "23.8%"));
  }

  @Test
  void onlyAProvenPlanIsCalledOptimal() {
    var given = new Wording(SyntheticPlan.street().build().scene());
    assertThat(given.proof()).contains("nothing is claimed");
    assertThat(given.answer().toString() + given.keyFigures())
        .doesNotContainIgnoringCase("optimal");

    SyntheticPlan rough =
        SyntheticPlan.scattered(40, 12, 60_000, 0)
            .asking(Command.SOLVE, "k", 2, "method", "round-or-cut")
            .build();
    assertThat(rough.result.figures().optimal()).isFalse();
    var words = new Wording(rough.scene());
    assertThat(words.answer().toString() + words.keyFigures())
        .doesNotContainIgnoringCase("optimal");
  }

  @Test
  void theProofIsTheSummarysWithItsAssumptions() {
    SyntheticPlan plan =
        SyntheticPlan.street().asking(Command.SOLVE, "k", 2, "serve", "20%").build();

    assertThat(new Wording(plan.scene()).proof())
        .isEqualTo(ProofSentence.of(plan.result.figures()).orElseThrow())
        .contains("Optimal", "1 existing site");
  }

  @Test
  void aCostWithoutAUnitIsCalledACost() {
    var words = new Wording(SyntheticPlan.street().withoutGeometry().build().scene());

    assertThat(words.title()).endsWith("within a cost of 1,000");
    assertThat(words.reach())
        .isEqualTo(
            "Each client needs 1 to 3 open sites; its reach is the cost to the farthest of them.");
  }

  @Test
  void aRadiusForEachClientIsNotStatedAsOne() {
    var words =
        new Wording(SyntheticPlan.street().with("radius", "limit").at(9, 47).build().scene());

    assertThat(words.title()).isEqualTo("2 sites serve 4 of 6 clients within their own radius");
    assertThat(words.keyFigures()).contains(new LabelledText("largest radius", "2,000 m"));
  }

  @Test
  void aMedianSpeaksOfTheMeanTripAndIsClassedByIt() {
    SyntheticPlan plan =
        new SyntheticPlan(0).site("s", "", 0, 0, 1, 0).client("remote", 10_000, 0, 1, 1);
    plan.client("near", 100, 0, 1, 99).at(9, 47).asking(Command.MEDIAN, "k", 1).build();
    var words = new Wording(plan.scene());

    assertThat(words.title()).isEqualTo("1 site serves all 2 clients with a mean trip of 199 m");
    assertThat(words.keyFigures())
        .extracting(LabelledText::label)
        .startsWith("mean trip", "largest reach")
        .noneMatch(label -> label.contains("served"));
    assertThat(ReachScale.of(plan.result.figures()).label(0)).isEqualTo("up to 100 m");
    assertThat(plan.scene().backdrop().coverage().isEmpty()).isTrue();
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
