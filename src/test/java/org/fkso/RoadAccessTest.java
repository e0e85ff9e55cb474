package org.fkso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fkso.Equator.assertReach;
import static org.fkso.Equator.layer;
import static org.fkso.Equator.line;
import static org.fkso.Equator.plan;
import static org.fkso.Equator.points;
import static org.fkso.Equator.shape;
import static org.fkso.Equator.trip;
import static org.fkso.Rows.column;

import java.util.List;
import org.geotools.data.DataUtilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where points join the roads, what barriers close, and the layers that show both. */
class RoadAccessTest {
  /** A street of 1,000 m to the client, and a way round of 2,000 m. */
  private static Inputs block() {
    return trip(
        layer().shape(line("0 0, 1000 0")).shape(line("0 0, 0 500, 1000 500, 1000 0")), 1000, 0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "POINT (500 0)",
        "POINT (300 15)",
        "MULTIPOINT ((300 15), (700 0))",
        "LINESTRING (400 -100, 600 100)",
        "LINESTRING (0 0, 1000 0)",
        "POLYGON ((400 -50, 600 -50, 600 50, 400 50, 400 -50))"
      })
  void aBarrierClosesTheRoadThatItMeets(String barrier) {
    assertReach(block().withBarriers(layer().shape(shape(barrier)).layer()), "", 2000);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "POINT (500 40)",
        "LINESTRING (500 10, 500 400)",
        "POLYGON ((-99 -99, 1099 -99, 1099 599, -99 599, -99 -99), (-9 -9, 1009 -9, 1009 509, -9 509, -9 -9))"
      })
  void aBarrierThatMeetsNoRoadEarnsAWarning(String barrier) {
    assertThat(assertReach(block().withBarriers(layer().shape(shape(barrier)).layer()), "", 1000))
        .singleElement()
        .asString()
        .contains("row 1", "meets no road");
  }

  @Test
  void aFloodLeavesTheRestOfAStreetOpenAndCutsOffWhatLiesBehindIt() {
    Rows flood = layer().shape(shape("POLYGON ((400 -50, 600 -50, 600 50, 400 50, 400 -50))"));
    Inputs inputs =
        Rows.inputs(points(390, 10, 500, 10, 610, 10), points(0, 0))
            .withRoads(Roads.of(layer().shape(line("0 0, 1000 0")).layer()))
            .withBarriers(flood.layer());
    assertThat(column(plan(inputs, "radius=5000").clients(), "fk_status"))
        .containsExactly("served", "unreachable", "unreachable");
  }

  @Test
  void aOneWayStubIsPassedOverUnlessTheNearestRoadIsAskedFor() {
    Rows roads =
        layer("way").shape(line("0 0, 0 900"), "no").shape(line("0 0, 400 0, 400 600"), "yes");
    assertThat(assertReach(trip(roads, 400, 600), "oneway=way", 1000))
        .anyMatch(warning -> warning.contains("--join-nearest"));
    assertThat(assertReach(trip(roads, 410, 300), "oneway=way join-nearest", 710)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0, '', 0", "0.09, '', 0", "0.09, site-delay=25, 25", "0.2, '', 400.2"})
  void aClientAtItsSiteNeedsNoRoad(double apart, String settings, double cost) {
    assertReach(trip(layer().shape(line("-500 200, 500 200")), apart, 0), settings, cost);
  }

  @Test
  void theRoadsAreShownAsTheyWereUnderstood() {
    Rows roads =
        layer("way", "kmh")
            .shape(line("0 0, 500 0, 900 0"), "no", 50)
            .shape(line("900 400, 900 0"), "-1", 30)
            .shape(line("0 700, 100 700"), "no", 20);
    Plan plan = plan(trip(roads, 500, 30), "oneway=way speed=kmh show-roads");
    List<String> rows =
        DataUtilities.list(plan.roads().orElseThrow()).stream()
            .map(
                road ->
                    "%s %s %s %s"
                        .formatted(
                            road.getAttribute("fk_row"),
                            road.getAttribute("fk_speed"),
                            road.getAttribute("fk_oneway"),
                            road.getAttribute("fk_usable")))
            .toList();
    assertThat(rows).containsExactlyInAnyOrder("1 50.0 both 1", "2 30.0 with 0", "3 20.0 both 0");
    assertThat(column(plan.ways().orElseThrow(), "kind")).containsExactly("client", "site");
    assertThat(column(plan.ways().orElseThrow(), "metres"))
        .map(metres -> Math.round((Double) metres))
        .containsExactly(30L, 0L);
  }
}
