package org.fkso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.fkso.Village.inputs;
import static org.fkso.Village.with;
import static org.fkso.Village.withStandard;

import java.util.stream.IntStream;
import org.fkso.text.Quantity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rules that are wrong, doubtful, or cannot be kept together, on the {@link Village}. */
class RuleErrorsTest {
  private static Plan run(Command command, Inputs inputs, Options options) {
    return switch (command) {
      case SOLVE -> Fkso.solve(inputs, options);
      case EVALUATE -> Fkso.evaluate(inputs, options);
      case COVER -> Fkso.cover(inputs, options);
      case MEDIAN -> Fkso.median(inputs, options);
      case SWEEP -> Fkso.sweep(inputs, options).get(0);
    };
  }

  private static String failure(
      FksoException.Reason reason, Command command, Inputs inputs, String settings) {
    FksoException failure =
        catchThrowableOfType(FksoException.class, () -> run(command, inputs, with(settings)));
    assertThat(failure.reason()).as(failure.getMessage()).isEqualTo(reason);
    return failure.getMessage();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      SOLVE    | k=2 price=debt                   | sites.shp, row 3, field "debt": the price is "-2"
      SOLVE    | k=2 price=beds                   | row 2, field "beds": the price is empty
      SOLVE    | k=2 capacity=debt                | row 3, field "debt": the capacity is "-2"
      SOLVE    | k=2 capacity=9 load=calls        | homes.shp, row 7, field "calls": the load is "-1"
      SOLVE    | k=2 load=calls                   | Add --capacity
      SOLVE    | budget=9                         | Add --price
      SOLVE    | price=price budget=1,5           | use sweep
      SOLVE    | k=2 close=1                      | Add --existing
      SOLVE    | add=1                            | Add --existing
      SOLVE    | k=2 add=1 existing=old           | --k or --add, not both
      SOLVE    | k=2 group=side serve=50          | the clients in "east" weigh 40 in all
      SWEEP    | k=1..2 price=price budget=4,9    | varies one thing
      SWEEP    | k=1..2 radius=5                  | another --command
      SWEEP    | price=price budget=1,000         | no separator of thousands
      COVER    | radius=calls                     | row 7, field "calls": the radius is "-1"
      COVER    | radius=5km                       | that of the costs is not known
      COVER    | radius=4,8,12                    | --standards
      COVER    | radius=5 k=1 group=side          | --report-by
      MEDIAN   | k=2 serve=90%                    | Add --radius
      EVALUATE | open=drawn time-limit=5          | only with --capacity
      EVALUATE | open=drawn districts             | --matrix has only
      """)
  void badRulesNameTheCauseAndTheFix(Command command, String settings, String message) {
    assertThat(failure(FksoException.Reason.BAD_INPUT, command, inputs(), settings))
        .contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      10 | 1     | 90%  | colour=red               | row 1, field "where": there is no field "colour"
      10 | 1     | 90%  | kind = home OR kind = x  | there is no field "home"
      10 | 1     | 90%  | kind=Färm                | no client has "Färm", but homes.shp, row 6 has "farm"
      10 | 1     | 90%  | kind >                   | is neither field=value nor CQL
      -1 | 1     | 90%  |                          | row 1, field "radius": the radius is "-1"
         | 1     | 90%  |                          | the radius is empty
      10 | 0     | 90%  |                          | row 1, field "need": the need is "0"
      10 | calls | 90%  |                          | homes.shp, row 7, field "calls": the need is "-1"
      10 | 1     | 120% |                          | row 1, field "serve": the serve is "120%"
      """)
  void aBadStandardIsNamedByItsRow(
      String radius, String need, String serve, String where, String message) {
    assertThat(
            failure(
                FksoException.Reason.BAD_INPUT,
                Command.SOLVE,
                withStandard(radius, need, serve, where),
                "k=2"))
        .contains(message);
  }

  @Test
  void anAccentMatchesInEitherFormAndOtherSpellingsEarnAWarning() {
    Rows clients = Rows.table("id", "side").row("a", "Su\u0308d").row("b", "Nord").row("c", "nord");
    Rows matrix =
        Rows.table("client", "site", "cost").row("a", "s", 1).row("b", "s", 2).row("c", "s", 3);
    Rows standards =
        Rows.table("name", "radius", "where")
            .row("south", 5, "side=Süd")
            .row("north", 5, "side=Nord");
    Inputs inputs =
        Rows.inputs(clients, Rows.table("id").row("s"))
            .withMatrix(matrix.layer())
            .withStandards(standards.layer());

    Summary summary = Fkso.solve(inputs, Rows.options("k=1 group=side report-by=side")).summary();

    assertThat(summary.targets())
        .filteredOn(target -> target.field().isPresent())
        .extracting(TargetResult::total)
        .containsExactly(1.0, 1.0);
    assertThat(summary.warnings())
        .satisfiesExactlyInAnyOrder(
            warning -> assertThat(warning).contains("\"Nord\" and \"nord\"", "two groups"),
            warning -> assertThat(warning).contains("leaves out 1 client", "homes.shp, row 3"));
  }

  @Test
  void aMisspeltColumnOfTheStandardsIsRefused() {
    Inputs inputs = inputs().withStandards(Rows.table("radius", "nede").row(10, 2).layer());
    assertThat(failure(FksoException.Reason.BAD_INPUT, Command.SOLVE, inputs, "k=2"))
        .contains("\"nede\" means nothing");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      COVER  | radius=0 serve=40% group=side                       | --serve in "east" (40%) can reach at most 37.5%
      MEDIAN | radius=10 serve=50% group=side k=1                  | --serve in "east" can reach at most 0%. --k 2 would work.
      MEDIAN | radius=10 must=vital serve=60% price=price budget=5 | --must (every client) and --budget 5.
      MEDIAN | k=1 need=2                                          | --need for every client that can reach it and --k 1.
      SOLVE  | k=2 capacity=40                                     | total load of at least 100, backups included, and the total capacity of the 2 largest of the 4 sites is 80
      SOLVE  | k=4 capacity=29                                     | a load is never split: b. The first has a load of 30.
      """)
  void whenNoPlanExistsTheRulesThatClashAreNamed(Command command, String settings, String message) {
    assertThat(failure(FksoException.Reason.NO_PLAN, command, inputs(), settings))
        .contains(message);
  }

  @Test
  void aClashLeavesOutTheRulesThatHaveNoPartInIt() {
    String why =
        failure(
            FksoException.Reason.NO_PLAN,
            Command.SOLVE,
            withStandard(10, 1, "99%", ""),
            "k=1 group=side must=vital price=price budget=50");
    assertThat(why)
        .startsWith("No plan keeps these rules together: the standard \"second\" (99%) and --k 1.")
        .contains("at most 60%", "--k 2 would work")
        .doesNotContain("--budget", "--must", "west");
  }

  @Test
  void doubtfulNumbersEarnAWarningAndClearOnesNone() {
    assertThat(Fkso.cover(inputs(), with("radius=40,5")).summary().warnings())
        .singleElement()
        .asString()
        .contains("40.5", "--standards");
    assertThat(Fkso.cover(inputs(), with("radius=40.5 serve=90")).summary().warnings()).isEmpty();
    assertThat(
            Fkso.solve(street(200, 199), Rows.options("k=1 metric=planar serve=90"))
                .summary()
                .warnings())
        .singleElement()
        .asString()
        .contains("write 90%");
  }

  @Test
  void aStrayClientIsNamedOnlyWhenItSetsTheRadius() {
    Inputs stray = street(20, 5000);
    assertThat(Fkso.solve(stray, Rows.options("k=1 metric=planar")).summary().warnings())
        .singleElement()
        .asString()
        .startsWith("homes.shp, row 20 lies far");
    assertThat(Fkso.solve(stray, Rows.options("k=1 metric=planar outliers=1")).summary().warnings())
        .isEmpty();
    assertThat(Fkso.solve(street(20, 30), Rows.options("k=1 metric=planar")).summary().warnings())
        .isEmpty();
  }

  /** Homes a step apart, the last one where it is told, and one site. */
  private static Inputs street(int homes, double last) {
    Rows clients = Rows.in(null);
    IntStream.range(0, homes).forEach(i -> clients.at(i + 1 < homes ? i : last, 1000));
    return Rows.inputs(clients, Rows.in(null).at(0, 1000));
  }

  @ParameterizedTest
  @CsvSource({
    "2.5mi, m, 4023.36",
    "1.1 KM, m, 1100",
    "90s, min, 1.5",
    "1h, min, 60",
    "1mi, ft, 5280",
    "7, cost, 7"
  })
  void aUnitIsConvertedToThatOfTheCosts(String typed, String unit, double expected) {
    assertThat(Quantity.parse(typed).orElseThrow().in(unit, "--radius")).isEqualTo(expected);
  }

  @Test
  void aUnitThatDoesNotFitIsRefused() {
    assertThatThrownBy(() -> new Quantity(8, "min").in("m", "--radius"))
        .hasMessageContaining("add --roads and --speed");
    assertThatThrownBy(() -> new Quantity(8, "km").in("min", "--radius"))
        .hasMessageContaining("Give a time");
  }
}
