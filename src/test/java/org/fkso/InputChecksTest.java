package org.fkso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.fkso.Rows.column;
import static org.fkso.Rows.inputs;
import static org.fkso.Rows.options;

import org.fkso.FksoException.Reason;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is wrong with values and geometry is named, with its row and the way out. */
class InputChecksTest {
  private static final String WGS84 = "EPSG:4326";

  private static Rows homes(Object secondValue) {
    return Rows.in(WGS84, "id", "value")
        .at(9.50, 47.10, "a", 1)
        .at(9.51, 47.11, "b", secondValue)
        .at(9.52, 47.10, "c", 1);
  }

  private static Rows sites() {
    return Rows.in(WGS84, "id", "old").at(9.50, 47.11, "x", "yes").at(9.52, 47.11, "y", true);
  }

  private static String refusal(Inputs inputs, String settings) {
    var failure =
        catchThrowableOfType(FksoException.class, () -> Fkso.solve(inputs, options(settings)));
    assertThat(failure.reason()).as(failure.getMessage()).isEqualTo(Reason.BAD_INPUT);
    return failure.getMessage();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          need      | 0     | whole number from 1
          need      | 1.5   | whole number from 1
          need      | two   | whole number from 1
          need      |       | --default-need
          weight    | -1    | 0 or more
          weight    | 1,234 | no separator of thousands
          weight    | inf   | 0 or more
          weight    |       | --default-weight
          client-id | 1     | duplicate of row 1
          client-id |       | the id is empty
          """)
  void aBadCellIsNamedWithItsRow(String option, String cell, String advice) {
    assertThat(refusal(inputs(homes(cell), sites()), "k=2 " + option + "=value"))
        .contains("homes.shp, row 2, field \"value\"", advice);
  }

  @Test
  void defaultsFillEmptyCellsAndSaySo() {
    Plan plan =
        Fkso.solve(
            inputs(homes(Double.NaN), sites()),
            options("k=2 need=value default-need=2 weight=VALUE default-weight=0.5"));
    assertThat(column(plan.clients(), "fk_need")).containsExactly(1, 2, 1);
    assertThat(plan.summary().totalWeight()).isEqualTo(2.5);
    assertThat(plan.summary().warnings()).hasSize(2).allMatch(w -> w.contains("empty in 1 row"));
  }

  @Test
  void defaultsWithoutAFieldSaySo() {
    Plan plan =
        Fkso.solve(inputs(homes(1), sites()), options("k=2 default-need=2 default-weight=3"));
    assertThat(plan.summary().warnings()).hasSize(2).allMatch(w -> w.contains("names none"));
  }

  @Test
  void aMisspeltFieldListsTheFields() {
    assertThat(refusal(inputs(homes(1), sites()), "k=1 weight=valeu"))
        .isEqualTo(
            "--weight: there is no field \"valeu\" in homes.shp. Its fields are: id, value.");
  }

  @Test
  void anIdThatRepeatsGivesWayToRowNumbersUnlessAMatrixRefersToIt() {
    Inputs inputs = inputs(homes(1).at(9.5, 47.1, "a", 1), sites());
    Plan plan = Fkso.solve(inputs, options("k=1"));
    assertThat(column(plan.clients(), "fk_id")).containsExactly("1", "2", "3", "4");
    assertThat(plan.summary().warnings())
        .singleElement()
        .asString()
        .contains("row 4", "--client-id");
    Rows matrix = Rows.table("client", "site", "cost").row("a", "x", 1);
    assertThat(refusal(inputs.withMatrix(matrix.layer()), "k=1")).contains("duplicate of row 1");
  }

  @Test
  void existingSitesMustBeMarkedClearlyAndFitIntoK() {
    assertThat(refusal(inputs(homes(1), sites()), "k=1 existing=old"))
        .contains("2 existing sites (x, y)", "--k 2");
    assertThat(refusal(inputs(homes(1), sites().at(9.5, 47.1, "z", "maybe")), "k=3 existing=old"))
        .contains("sites.shp, row 3", "\"maybe\"");
  }

  @Test
  void theTargetMustFitTheWeight() {
    Inputs inputs = inputs(homes(10), sites());
    assertThat(refusal(inputs, "k=1 serve=4")).contains("more than there is", "weigh 3");
    assertThat(refusal(inputs, "k=1 outliers=3")).contains("leaves nothing to serve");
    assertThat(Fkso.solve(inputs, options("k=1 weight=value serve=0.95")).summary().warnings())
        .singleElement()
        .asString()
        .contains("write 95%");
  }

  @Test
  void missingGeometryIsNamed() {
    assertThat(refusal(inputs(homes(1).shape(null, "d", 1), sites()), "k=1"))
        .contains("row 4 has no geometry");
    assertThat(refusal(inputs(homes(1).shape("POINT EMPTY", "d", 1), sites()), "k=1"))
        .contains("row 4");
    assertThat(refusal(inputs(homes(1).at(Double.NaN, 47, "d", 1), sites()), "k=1"))
        .contains("row 4");
    assertThat(refusal(inputs(Rows.table("id").row("a"), sites()), "k=1")).contains("--matrix");
    assertThat(refusal(inputs(Rows.in(WGS84), sites()), "k=1")).contains("no feature in homes.shp");
  }

  @Test
  void anUnknownSystemPointsToItsOption() {
    Inputs inputs = inputs(Rows.in(null).at(9.5, 47.1), sites());
    assertThat(refusal(inputs, "k=1")).contains("homes.shp", ".prj", "--clients-crs");
    assertThat(Fkso.solve(inputs, options("k=1 clients-crs=EPSG:4326")).summary().opened())
        .containsExactly("x");
  }

  @Test
  void swappedCoordinatesAreNamed() {
    Rows swapped = Rows.in(WGS84).at(47.11, 9.50).at(47.11, 9.52);
    assertThat(refusal(inputs(homes(1), swapped), "k=1")).contains("swapped");
    assertThat(refusal(inputs(homes(1), Rows.in(WGS84).at(37.7, -122.4)), "k=1"))
        .contains("swapped");
  }

  @Test
  void aWrongZoneIsRefusedUnlessAllowed() {
    Inputs inputs = inputs(homes(1), Rows.in("EPSG:32633").at(538_000, 5_217_000));
    assertThat(refusal(inputs, "k=1"))
        .contains("far apart", "UTM zone", "--sites-crs", "--allow-far");
    assertThat(Fkso.solve(inputs, options("k=1 allow-far")).summary().radius())
        .isGreaterThan(450_000);
    assertThat(Fkso.solve(inputs, options("k=1 sites-crs=EPSG:32632")).summary().radius())
        .isLessThan(2000);
  }

  @Test
  void planarDistanceOnDegreesIsRefused() {
    assertThat(refusal(inputs(homes(1), sites()), "k=1 metric=planar")).contains("degrees");
  }

  @Test
  void aClientAtZeroZeroEarnsAWarning() {
    assertThat(
            Fkso.solve(inputs(homes(1).at(0, 0, "d", 1), sites()), options("k=1"))
                .summary()
                .warnings())
        .anyMatch(warning -> warning.contains("row 4 lies at 0, 0"));
  }

  @Test
  void roadsInPiecesAndFarPointsAreCounted() {
    Rows roads =
        Rows.in(WGS84, "oneway")
            .shape("LINESTRING (9.50 47.11, 9.51 47.11, 9.52 47.11)", "no")
            .shape("LINESTRING (9.50 47.10, 9.52 47.10)", "no");
    Plan plan =
        Fkso.solve(inputs(homes(1), sites()).withRoads(Roads.of(roads.layer())), options("k=1"));
    assertThat(plan.summary().warnings())
        .anyMatch(w -> w.contains("2 pieces") && w.contains("--join-tolerance"))
        .anyMatch(w -> w.startsWith("2 clients lie more than 500 m"))
        .noneMatch(w -> w.contains("add --oneway"));
    assertThat(column(plan.clients(), "fk_to_road"))
        .map(metres -> Math.round((Double) metres))
        .containsExactly(1112L, 0L, 1112L);
  }

  @Test
  void badRoadsAreNamedWithTheirRow() {
    Rows roads =
        Rows.in(WGS84, "way", "kmh")
            .shape("LINESTRING (9.50 47.11, 9.51 47.11)", "no", 50)
            .shape("LINESTRING (9.51 47.11, 9.52 47.11)", "sometimes", 0);
    Inputs inputs = inputs(homes(1), sites()).withRoads(Roads.of(roads.layer()).named("roads.shp"));
    assertThat(refusal(inputs, "k=1 oneway=way")).contains("roads.shp, row 2", "sometimes");
    assertThat(refusal(inputs, "k=1 speed=kmh")).contains("roads.shp, row 2", "kmh");
    assertThat(refusal(inputs.withRoads(Roads.of(sites().layer())), "k=1"))
        .contains("row 1 is a Point");
  }
}
