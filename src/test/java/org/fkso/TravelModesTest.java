package org.fkso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fkso.Equator.assertReach;
import static org.fkso.Equator.lat;
import static org.fkso.Equator.layer;
import static org.fkso.Equator.line;
import static org.fkso.Equator.lon;
import static org.fkso.Equator.plan;
import static org.fkso.Equator.points;
import static org.fkso.Equator.refusal;
import static org.fkso.Equator.shape;
import static org.fkso.Equator.trip;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fkso.layer.Pbf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Modes of travel on OpenStreetMap's data, as a PBF and as exported layers. Most trips here choose
 * between a direct way of 1,000 m and a residential street of 2,000 m.
 */
class TravelModesTest {
  private static final String DIRECT = line("0 0, 1000 0");
  private static final String ROUND = line("0 0, 0 500, 1000 500, 1000 0");

  @TempDir Path folder;

  private Roads read(Pbf pbf) throws IOException {
    return Roads.ofOpenStreetMap(Files.write(folder.resolve("a.osm.pbf"), pbf.bytes(true)));
  }

  /** Places the nodes 1, 2 and so on. */
  private static Pbf nodes(double... xy) {
    Pbf pbf = new Pbf();
    for (int at = 0; at < xy.length; at += 2) {
      pbf.node(at / 2 + 1, lon(xy[at]), lat(xy[at + 1]), "");
    }
    return pbf;
  }

  /** The direct way has a node with tags in its middle. */
  private static Pbf block(String middle) {
    return nodes(0, 0, 1000, 0, 0, 500, 1000, 500).node(5, lon(500), 0, middle);
  }

  private Inputs across(Pbf block, String direct) throws IOException {
    return trip(read(block.way(direct, 1, 5, 2).way("highway=residential", 1, 3, 4, 2)), 1000, 0);
  }

  @ParameterizedTest
  @CsvSource({
    "highway=footway, '', '', 2000",
    "highway=footway, '', mode=foot, 1000",
    "highway=footway, '', mode=foot speed=auto, 12",
    "highway=footway, '', mode=foot speed=4, 15",
    "highway=service access=no emergency=yes, '', mode=car, 2000",
    "highway=service access=no emergency=yes, '', mode=emergency, 1000",
    "highway=primary, barrier=bollard, '', 2000",
    "highway=primary, barrier=bollard, mode=foot, 1000",
    "highway=primary, barrier=lift_gate, '', 1000",
    "highway=primary maxspeed:forward=20 maxspeed:backward=60, '', speed=maxspeed, 3",
    "highway=primary maxspeed:forward=20 maxspeed:backward=60, '', speed=auto direction=to-site, 1",
    "highway=primary vehicle:forward=no, '', '', 2000",
    "route=ferry duration=00:03, '', speed=auto, 3",
    "route=ferry duration=00:03, '', speed=10, 3",
    "route=ferry duration=00:30, '', speed=auto, 4"
  })
  void aPbf(String way, String node, String settings, double cost) throws IOException {
    assertThat(assertReach(across(block(node), way), settings, cost)).isEmpty();
    assertReach(across(block(node).withLocationsOnWays(), way), settings, cost);
  }

  @ParameterizedTest
  @CsvSource({
    "no_left_turn, '', from=w1 via=n2 to=w2, mode=car, 3000",
    "only_straight_on, '', from=w1 via=n2 to=w3, mode=car, 3000",
    "only_left_turn, '', from=w1 via=n2 to=w2, mode=car, 1000",
    "no_left_turn, ' except=motorcar', from=w1 via=n2 to=w2, mode=car, 1000",
    "no_left_turn, '', from=w1 via=n2 to=w2, mode=emergency, 1000",
    "no_left_turn, '', from=w1 via=n2 to=w2, mode=foot, 1000",
    "no_left_turn, '', from=w1 via=n2 to=w2, direction=to-site, 1000",
    "no_right_turn, '', from=w2 via=n2 to=w1, direction=to-site, 3000",
    "no_left_turn, '', from=w1 via=w3 to=w2, mode=car, 1000",
    "no_left_turn, '', from=w1 via=n2 to=w99, mode=car, 1000"
  })
  void turnRestrictions(String sign, String more, String members, String settings, double cost)
      throws IOException {
    Pbf pbf =
        nodes(0, 0, 500, 0, 500, 500, 1500, 0, 1500, 500)
            .way("highway=residential", 1, 2)
            .way("highway=residential", 2, 3)
            .way("highway=residential", 2, 4, 5, 3)
            .relation("type=restriction restriction=" + sign + more, members);
    assertReach(trip(read(pbf), 500, 500), settings, cost);
  }

  @ParameterizedTest
  @CsvSource({
    "highway=motorway oneway=no, 1400",
    "highway=motorway_link, 1400",
    "highway=primary tunnel=yes, 1400",
    "route=ferry, 1400",
    "highway=primary bridge=yes, 600"
  })
  void noPointJoinsAMotorwayATunnelOrAFerry(String way, double cost) throws IOException {
    Pbf pbf =
        nodes(0, 0, 2000, 0, 0, 500, 2000, 500).way(way, 1, 2).way("highway=service", 1, 3, 4, 2);
    assertReach(trip(read(pbf), 500, 100), "", cost);
  }

  @Test
  void unlessThereIsNothingElse() throws IOException {
    assertReach(
        trip(read(nodes(0, 0, 900, 0).way("highway=motorway_link", 1, 2)), 500, 9), "", 509);
  }

  /** The first client and the second site lie beside a street of two vertices. */
  @ParameterizedTest
  @CsvSource({"300, 420", "150, 680"})
  void anIslandIsUsableWhenItsSiteIsFarFromOtherRoads(double y, double cost) {
    Rows roads =
        layer("highway")
            .shape(line("0 0, 500 0, 2000 0"), "residential")
            .shape(line("1000 %s, 1400 %s".formatted(y, y)), "residential");
    Inputs inputs =
        Rows.inputs(points(1400, y - 10, 0, 0), points(0, 0, 1000, y - 10))
            .withRoads(Roads.of(roads.layer()));
    assertReach(inputs, "mode=car", cost);
  }

  @Test
  void geofabriksFields() throws IOException {
    Rows roads =
        layer("fclass", "oneway", "maxspeed", "tunnel")
            .shape(DIRECT, "primary", "T", 60, "F")
            .shape(line("0 0, 500 -1, 1000 0"), "track_grade2", "B", 0, "F")
            .shape(ROUND, "residential", "F", 0, "F");
    Inputs inputs = trip(roads, 1000, 0);
    assertThat(assertReach(inputs, "", 1000)).anyMatch(warning -> warning.contains("--mode car"));
    assertThat(assertReach(inputs, "mode=car", 2000)).isEmpty();
    assertReach(inputs, "mode=car oneway=oneway speed=maxspeed", 4);
    assertReach(inputs, "mode=car speed=maxspeed direction=to-site", 1);
    assertReach(inputs, "mode=foot oneway=oneway", 1000);
    assertThat(refusal(inputs, "oneway=oneway")).contains("--mode car");

    Summary summary = plan(inputs, "mode=car speed=auto").summary();
    JsonNode figures = new ObjectMapper().readTree(summary.toJson()).get("roads");
    assertThat(figures.get("mode").asText()).isEqualTo("car");
    assertThat(figures.get("used_km").asDouble()).isCloseTo(3, within(1e-3));
    assertThat(figures.get("left_out_km").asDouble()).isCloseTo(1, within(1e-3));
    assertThat(figures.get("one_way_share").asDouble()).isCloseTo(1, within(1e-9));
    assertThat(figures.get("guessed_speed_share").asDouble()).isCloseTo(2 / 3.0, within(1e-3));
    assertThat(summary.toString()).contains("By car: 3 km used and 1 km left out");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      highway | primary                  | maxspeed   | 20                   | 3
      HIGHWAY | primary                  | ACCESS     | private              | 4
      highway | primary                  | motor_vehi | no                   | 4
      highway | primary                  | maxspeed_f | 20                   | 3
      highway | primary                  | oneway     | -1                   | 4
      highway | primary                  | maxspeed   | ['20', '50']         | 3
      highway | ['service', 'footway']   | oneway     | False                | 4
      highway | ['service', 'secondary'] | oneway     | True                 | 3
      highway | primary                  | other_tags | "maxspeed"=>"20"     | 3
      highway | primary                  | other_tags | "oneway"=>"-1"       | 4
      highway | primary                  | tags       | {"surface": "sand"}  | 3
      type    | footway                  | osm_id     | 7                    | 4
      """)
  void otherExports(String classField, String value, String field, String cell, double minutes) {
    Rows roads =
        layer(classField, field).shape(DIRECT, value, cell).shape(ROUND, "residential", null);
    assertThat(assertReach(trip(roads, 1000, 0), "mode=car speed=auto", minutes)).isEmpty();
    assertThat(assertReach(trip(roads, 1000, 0), "", 1000))
        .anyMatch(warning -> warning.contains("--mode"));
  }

  @Test
  void anExportMayHoldBarriersAsPoints() {
    Rows roads =
        layer("highway", "barrier")
            .shape(line("0 0, 500 0, 1000 0"), "primary", null)
            .shape(shape("POINT (500 0)"), null, "bollard")
            .shape(ROUND, "residential", null);
    assertReach(trip(roads, 1000, 0), "mode=car", 2000);
  }
}
