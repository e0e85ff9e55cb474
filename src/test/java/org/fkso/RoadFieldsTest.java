package org.fkso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fkso.Equator.assertReach;
import static org.fkso.Equator.layer;
import static org.fkso.Equator.line;
import static org.fkso.Equator.lon;
import static org.fkso.Equator.plan;
import static org.fkso.Equator.points;
import static org.fkso.Equator.refusal;
import static org.fkso.Equator.trip;
import static org.fkso.Equator.warnings;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The fields of a road layer: speeds, times, directions and levels, read or hinted at. */
class RoadFieldsTest {
  private static Inputs street(String field, Object cell) {
    return trip(layer(field).shape(line("0 0, 3000 0"), cell), 3000, 0);
  }

  /** A street of 1,000 m that is drawn towards the site, and a way round of 2,000 m. */
  private static Inputs block(String field, Object direct, Object round) {
    return trip(
        layer(field)
            .shape(line("1000 0, 0 0"), direct)
            .shape(line("0 0, 0 500, 1000 500, 1000 0"), round),
        1000,
        0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"SPEED_MPH", "mph", "SpeedLimitMph"})
  void aFieldsNameGivesMilesUntilTheUnitIsStated(String field) {
    Inputs inputs = street(field, 30);
    assertThat(assertReach(inputs, "speed=" + field, 3.7282))
        .singleElement()
        .asString()
        .contains(field, "--speed-unit mph");
    assertThat(assertReach(inputs, "speed-unit=mph speed=" + field, 3.7282)).isEmpty();
    assertThat(assertReach(inputs, "speed-unit=kmh speed=" + field, 6)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "speed=5, 13.2",
    "speed=5 default-speed=60, 12.1",
    "speed=kmh, 2.15",
    "speed=10 speed-unit=mph, 4.1011",
    "speed=60 site-delay=1.5, 2.6",
    "speed=60 site-delay=90s, 2.6",
    "site-delay=0.2km, 1300"
  })
  void theWayToTheRoadAndTheDelayCount(String settings, double cost) {
    Inputs inputs = trip(layer("kmh").shape(line("0 0, 1000 0"), 30), 1000, 100);
    assertThat(assertReach(inputs, settings, cost)).isEmpty();
  }

  @Test
  void eachSitesOwnDelayDecidesWhichIsFirst() {
    Rows sites = layer("id", "turnout").at(lon(0), 0, "near", 5).at(lon(3000), 0, "far", null);
    Inputs inputs =
        Rows.inputs(points(1000, 0), sites)
            .withRoads(Roads.of(layer().shape(line("0 0, 3000 0")).layer()));
    assertReach(inputs, "speed=60 site-delay=turnout", 2);
    assertReach(inputs, "speed=60", 1);
    assertThat(refusal(inputs, "speed=60 site-delay=id")).contains("row 1", "\"id\"", "near");
    assertThat(refusal(inputs, "site-delay=2min")).contains("--site-delay");
  }

  @ParameterizedTest
  @CsvSource({"radius=2.5mi, 4023.36", "radius=1000ft, 304.8", "radius=0.1h speed=50, 6"})
  void aRadiusMayHaveAUnit(String settings, double radius) {
    assertThat(plan(street("n", 1), settings).summary().radius()).isCloseTo(radius, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"radius=4min", "radius=2km speed=50"})
  void aUnitThatDoesNotFitTheCostsIsRefused(String settings) {
    assertThat(refusal(street("n", 1), settings)).contains("--radius");
  }

  @ParameterizedTest
  @ValueSource(strings = {"radius=8", "bands=4,6,8", "site-delay=1.5"})
  void aFewMetresMayBeMeantAsMinutes(String setting) {
    assertThat(warnings(street("n", 1), setting))
        .singleElement()
        .asString()
        .contains("--" + setting.replace('=', ' '), "--speed");
    assertThat(warnings(street("n", 1), setting + "m")).isEmpty();
    assertThat(warnings(street("n", 1), setting + " speed=50")).isEmpty();
  }

  @Test
  void minutesAlongAndAgainstALineAreSharedOutByLength() {
    Rows roads = layer("FT", "TF").shape(line("2000 0, 500 0, -2000 0"), 4, 12);
    assertThat(assertReach(trip(roads, -1000, 0), "road-time=FT road-time-back=TF", 1)).isEmpty();
    assertReach(trip(roads, 1000, 0), "road-time=FT road-time-back=TF", 3);
    assertReach(trip(roads, 1000, 0), "road-time=FT road-time-back=TF direction=to-site", 1);
    assertReach(trip(roads, 1000, 0), "road-time=FT", 1);
  }

  @Test
  void aTimeOfMinusOneClosesThatDirection() {
    Rows roads =
        layer("cost", "back")
            .shape(line("1000 0, 0 0"), 1, -1)
            .shape(line("0 0, 0 500, 1000 500, 1000 0"), 3, 3);
    assertThat(assertReach(trip(roads, 1000, 0), "road-time=cost road-time-back=back", 3))
        .singleElement()
        .asString()
        .contains("row 1", "closed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "-3", "slow"})
  void aBadTimeIsNamed(String cell) {
    assertThat(refusal(street("MINUTES", cell), "road-time=MINUTES"))
        .contains("roads.shp, row 1", "MINUTES", cell);
  }

  @ParameterizedTest
  @CsvSource({"MINUTES, 4", "FT_Minutes, 4", "travel_time, 4", "DRIVE_MIN, 4", "t, 0.4"})
  void aSpeedFieldThatLooksLikeTimesNamesTheOption(String field, double cell) {
    assertThat(warnings(street(field, cell), "speed=" + field))
        .singleElement()
        .asString()
        .contains("--road-time " + field);
  }

  @ParameterizedTest
  @CsvSource({
    "oneway, yes, no, --oneway oneway.",
    "ONE_WAY, FT, B, --oneway ONE_WAY.",
    "Dir, 1, 0, --oneway Dir.",
    "TRAVEL_DIR, TF, B, --oneway TRAVEL_DIR.",
    "rule, FT, B, --oneway rule.",
    "directionality, in direction, both directions, --oneway directionality.",
    "DIR_TRAVEL, F, B, '--oneway DIR_TRAVEL --oneway-codes F=with,T=against,B=both'",
    "Direction, forward, both, --oneway Direction --oneway-codes forward=with",
    "TRAFDIR, W, T, --oneway TRAFDIR"
  })
  void anUnreadDirectionNamesWhatToType(String field, String direct, String round, String option) {
    assertThat(assertReach(block(field, direct, round), "", 1000))
        .singleElement()
        .asString()
        .contains(option);
  }

  @ParameterizedTest
  @CsvSource({"oneway, no, no", "PRE_DIR, N, SW", "Direction, North, South", "lanes, 1, 2"})
  void otherFieldsEarnNoWarning(String field, String direct, String round) {
    assertThat(warnings(block(field, direct, round), "")).isEmpty();
  }

  @Test
  void thePlannersOwnCodes() {
    Inputs inputs = block("code", 3, 2);
    assertThat(refusal(inputs, "oneway=code")).contains("row 1", "code", "--oneway-codes");
    assertReach(inputs, "oneway=code oneway-codes=2=both,3=with", 2000);
    assertReach(inputs, "oneway=code oneway-codes=2=both,3=against", 1000);
    assertReach(inputs, "oneway=code oneway-codes=2=both,3=closed direction=to-site", 2000);
  }

  @ParameterizedTest
  @CsvSource({
    "F_ZLEV, T_ZLEV",
    "F_ELEV, T_ELEV",
    "from_level, to_level",
    "ZLEVEL_F, ZLEVEL_T",
    "startGradeSeparation, endGradeSeparation"
  })
  void anOverpassIsNoJunctionWithItsLevels(String from, String to) {
    Rows roads =
        layer(from, to)
            .shape(line("0 0, 500 0"), 0, 0)
            .shape(line("500 0, 1500 0"), null, 0)
            .shape(line("500 -500, 500 0"), 0, 1)
            .shape(line("500 0, 500 500"), 1, 0)
            .shape(line("1500 0, 1500 500, 500 500"), 0, 0);
    Inputs inputs = trip(roads, 500, 500);
    assertThat(assertReach(inputs, "", 1000))
        .singleElement()
        .asString()
        .contains("--levels " + from + "," + to);
    assertThat(assertReach(inputs, "levels=" + from + "," + to, 3000)).isEmpty();
  }

  @Test
  void aBadLevelIsNamed() {
    Inputs inputs = trip(layer("a", "b").shape(line("0 0, 500 0"), 0, "up"), 500, 0);
    assertThat(refusal(inputs, "levels=a,b")).contains("row 1", "\"b\"", "up");
  }

  @Test
  void aRoadWithNoShapeIsSkipped() {
    Rows roads = layer().shape(line("0 0, 900 0")).shape(null).shape("LINESTRING EMPTY");
    assertThat(assertReach(trip(roads, 900, 0), "", 900))
        .singleElement()
        .asString()
        .contains("row 2", "row 3");
  }

  @ParameterizedTest
  @CsvSource({"EPSG:3857, 8399738, true", "EPSG:3857, 100000, false", "EPSG:32632, 6000000, false"})
  void planarCostsWarnOfAProjectionThatStretches(String crs, double y, boolean stretches) {
    Inputs inputs = Rows.inputs(Rows.in(crs).at(501_000, y), Rows.in(crs).at(500_000, y));
    assertThat(assertReach(inputs, "metric=planar", 1000))
        .hasSize(stretches ? 1 : 0)
        .allMatch(warning -> warning.contains("1.99") && warning.contains("geodesic"));
  }
}
