package org.fkso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fkso.Rows.column;
import static org.fkso.Village.inputs;
import static org.fkso.Village.with;
import static org.fkso.Village.withStandard;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each rule on the {@link Village}, with its figures worked out by hand. */
class RulesTest {
  @Test
  void aShareHoldsWithinEachGroup() {
    assertThat(Fkso.solve(inputs(), with("k=1 serve=60%")).summary().radius()).isEqualTo(10);

    Summary fair = Fkso.solve(inputs(), with("k=1 serve=60% group=side")).summary();
    assertThat(fair.radius()).isEqualTo(20);
    assertThat(fair.optimal()).isTrue();
    assertThat(fair.guarantee()).isEmpty();
    assertThat(fair.targets())
        .containsExactly(
            new TargetResult("serve", Optional.of("west"), 20, 36, 50, 60, true, Optional.empty()),
            new TargetResult("serve", Optional.of("east"), 20, 24, 30, 40, true, Optional.empty()));
    assertThat(fair.toString()).contains("Met: clients in east, 75% within 20 (60% asked).");
  }

  @Test
  void aClientThatMustBeServedCountsAtWeightZero() {
    Summary plan = Fkso.solve(inputs(), with("k=2 serve=60% must=vital")).summary();
    assertThat(plan.opened()).containsExactly("W", "F");
    assertThat(plan.radius()).isEqualTo(10);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      kind=farm                      | fg
      KIND = farm                    | fg
      kind=bed and breakfast         | c
      people=15                      | de
      kind = 'farm' AND people > 5   | f
      side <> 'west'                 | defg
      kind = 'home' OR kind = 'farm' | abdefg
      id IN ('a', 'id') OR people = 0 | ag
      "id" = 'b' OR id LIKE 'c%'     | bc
      """)
  void whereChoosesTheClientsOfAStandard(String where, String members) {
    Plan plan = Fkso.evaluate(withStandard(10, 1, "100%", where), with("open=drawn"));
    List<Object> meets = column(plan.clients(), "fk_std1");
    assertThat(
            IntStream.range(0, 7)
                .filter(c -> meets.get(c) != null)
                .mapToObj(c -> "abcdefg".substring(c, c + 1))
                .collect(Collectors.joining()))
        .isEqualTo(members);
  }

  @Test
  void aPlanMeetsAStandardAndEvaluateOnlyReportsIt() {
    Inputs backup = withStandard(30, 2, "100%", "side=west");
    assertThat(Fkso.cover(backup, with("radius=10 serve=99%")).summary().opened())
        .containsExactly("W", "M", "E");

    Plan drawn = Fkso.evaluate(backup, with("open=drawn"));
    assertThat(column(drawn.clients(), "fk_std1")).containsExactly(0, 0, 1, null, null, null, null);
    assertThat(drawn.summary().targets())
        .last()
        .isEqualTo(
            new TargetResult(
                "second", Optional.empty(), 30, 60, 20, 60, false, Optional.of("fk_std1")));
    assertThat(drawn.summary().toString()).contains("Not met: second, 33.33% within 30");
  }

  @Test
  void eachClientMayHaveItsOwnRadius() {
    Plan plan = Fkso.cover(inputs(), with("radius=limit"));
    assertThat(plan.summary().opened()).containsExactly("W", "E");
    assertThat(plan.summary().radius()).isEqualTo(50);
    assertThat(column(plan.clients(), "fk_radius")).endsWith(10.0, 50.0);
  }

  @Test
  void pricesMakeTheGoalOrTheLimitAndExistingSitesAreFree() {
    Summary cheapest = Fkso.cover(inputs(), with("radius=30 price=price existing=old")).summary();
    assertThat(cheapest.goal()).isEqualTo("price");
    assertThat(cheapest.opened()).containsExactly("M", "F");
    assertThat(cheapest.price()).hasValue(1);
    assertThat(cheapest.priceLowerBound()).hasValue(1);

    Summary most = Fkso.cover(inputs(), with("radius=10 price=price budget=8")).summary();
    assertThat(most.weightUpperBound()).hasValue(60);
  }

  @Test
  void aSiteMayMoveAndTheProofSaysWhatItAssumed() {
    Summary kept = Fkso.solve(inputs(), with("k=1 serve=60% existing=old")).summary();
    assertThat(kept.toString())
        .contains(
            "No plan that opens at most 1 site, keeps the 1 existing site and meets the target has a smaller radius.");

    Plan moved = Fkso.solve(inputs(), with("add=0 serve=60% existing=old close=1"));
    assertThat(moved.summary().closed()).containsExactly("M");
    assertThat(column(moved.sites(), "fk_choice"))
        .containsExactly("new", "closed", "not chosen", "not chosen");
    assertThat(moved.summary().toString()).startsWith("Sites:   Open 1 new site: W. Close 1: M.");
  }

  @Test
  void ofEquallyGoodPlansTheOneWithLeastTravelWins() {
    // Most pairs of sites serve everyone within 50.
    assertThat(Fkso.cover(inputs(), with("radius=50 k=2 must=vital")).summary().travel())
        .isEqualTo(550);
  }

  @Test
  void aMedianHasTheLeastTravelAmongThePlansThatMeetItsTarget() {
    Summary free = Fkso.median(inputs(), with("k=2")).summary();
    assertThat(free.opened()).containsExactly("W", "E");
    assertThat(free.travel()).isEqualTo(550);
    assertThat(free.travelLowerBound()).hasValue(550);
    assertThat(free.radius()).isEqualTo(50);
    assertThat(free.toString()).contains("The mean trip is 5.5, and the longest 50.");

    Summary bound = Fkso.median(inputs(), with("k=2 radius=30")).summary();
    assertThat(bound.opened()).containsExactly("M", "F");
    assertThat(bound.travel()).isEqualTo(1850);
  }

  @Test
  void aFullSiteSendsClientsPastItOrTurnsThemAway() {
    Plan plan = Fkso.evaluate(inputs(), with("open=drawn capacity=beds serve=99%"));
    assertThat(plan.summary().radius()).isEqualTo(30);
    assertThat(plan.summary().optimal()).isTrue();
    assertThat(column(plan.clients(), "fk_site1"))
        .containsExactly("W", "W", "E", "E", "E", "E", null);
    assertThat(column(plan.clients(), "fk_passed")).containsExactly(0, 0, 1, 0, 0, 0, 0);
    assertThat(column(plan.sites(), "fk_full")).containsExactly(1.0, null, 1.0, null);
    assertThat(plan.summary().toString())
        .contains("1 client is sent past", "This ignores capacities.");

    Plan tight = Fkso.evaluate(inputs(), with("open=drawn capacity=beds radius=10"));
    assertThat(column(tight.clients(), "fk_lacks"))
        .containsExactly(null, null, "room", null, null, null, "site");
    assertThat(column(tight.clients(), "fk_reach").get(2)).isNull();
  }

  @Test
  void aSweepVariesTheBudgetOrAsksAnotherQuestion() {
    assertThat(
            Fkso.sweep(inputs(), with("price=price budget=4,9,10")).stream()
                .map(plan -> plan.summary().radius()))
        .containsExactly(50.0, 40.0, 10.0);
    assertThat(
            Fkso.sweep(inputs(), with("command=median k=1..2")).stream()
                .map(plan -> plan.summary().travel()))
        .containsExactly(1850.0, 550.0);
    assertThat(
            Fkso.sweep(inputs(), with("command=cover radius=10 k=1..2")).stream()
                .map(plan -> plan.summary().servedWeight()))
        .containsExactly(60.0, 100.0);
  }

  @Test
  void theStudyComparesWithTodayByGroupAndTellsWhoLacksOnlyABackup() {
    Plan plan =
        Fkso.evaluate(
            inputs(), with("open=drawn before=old radius=10 report-by=side nouns=homes,stations"));
    Baseline today = plan.summary().before().orElseThrow();
    assertThat(today.radius()).hasValue(70);
    assertThat(today.service().servedWeight()).isEqualTo(35);
    assertThat(today.service().travel()).isEqualTo(1850);
    assertThat(column(plan.clients(), "fk_change"))
        .containsExactly(-20.0, -20.0, 0.0, 0.0, -20.0, -20.0, -20.0);
    GroupResult west = plan.summary().groups().get(0);
    assertThat(west.plan().meanReach()).hasValue(5);
    assertThat(west.before().orElseThrow().largestReach()).hasValue(30);
    assertThat(plan.summary().toString())
        .contains("6 of 7 homes", "Today, with 1 station, 35% is served");

    Plan backups = Fkso.evaluate(inputs(), with("open=drawn need=2 radius=30"));
    assertThat(column(backups.clients(), "fk_lacks"))
        .containsExactly("backup", "backup", null, null, "backup", "backup", "site");
    assertThat(column(backups.clients(), "fk_status")).containsOnly("served", "outlier");
    assertThat(backups.summary().toString())
        .contains("5 outliers: 1 has no site within the radius and 4 lack only a backup.");
  }

  @Test
  void evaluateOpensTheExistingSitesOrElseAll() {
    assertThat(Fkso.evaluate(inputs(), with("existing=old")).summary().opened())
        .containsExactly("M");
    assertThat(Fkso.evaluate(inputs(), Options.defaults()).summary().opened()).hasSize(4);
  }

  @Test
  void aMedianWithoutARadiusSpeaksOfNone() {
    assertThat(Fkso.median(inputs(), with("k=2 existing=old")).summary().toString())
        .contains("None was asked for", "Today's network has 1 site. The mean trip is")
        .doesNotContain("the radius", "plan's radius");
  }

  @Test
  void theSummaryGivesASitesNameBesideItsId() {
    Rows sites = Rows.table("id", "Name").row("s1", "Old Mill").row("s2", null);
    Rows matrix = Rows.table("client", "site", "cost").row("a", "s1", 1).row("a", "s2", 2);
    Inputs inputs = Rows.inputs(Rows.table("id").row("a"), sites).withMatrix(matrix.layer());
    assertThat(Fkso.solve(inputs, Rows.options("k=2 need=2")).summary().toString())
        .contains("Open 2 sites: Old Mill (s1), s2.");
  }
}
