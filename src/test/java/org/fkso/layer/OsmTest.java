package org.fkso.layer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OsmTest extends FileCase {
  private SimpleFeatureCollection roads(byte[] pbf) throws IOException {
    return read(Files.write(folder.resolve("a.osm.pbf"), pbf));
  }

  @ParameterizedTest
  @CsvSource({
    "highway=residential, no, 30",
    "highway=primary oneway=yes maxspeed=80, yes, 80",
    "highway=primary oneway=-1 maxspeed=50~mph, -1, 80.4672",
    "highway=primary junction=roundabout maxspeed=0, yes, 70",
    "highway=motorway maxspeed=none, yes, 110",
    "highway=motorway oneway=no, no, 110",
    "highway=motorway_link, no, 60",
    "highway=tertiary oneway=yes oneway:motor_vehicle=no, no, 50",
    "highway=service access=no motorcar=yes, no, 20",
    "highway=service access=destination, no, 20",
    "highway=track motor_vehicle=yes, no, 15"
  })
  void tagsGiveDirectionAndSpeed(String tags, String oneway, double speed) throws IOException {
    SimpleFeatureCollection roads = roads(new Pbf().way(tags, 3, 1, 2).bytes(true));
    assertThat(shapes(roads)).containsExactly("LINESTRING (3 0, 1 0, 2 0)");
    assertThat(column(roads, "oneway")).containsExactly(oneway);
    assertThat(column(roads, "maxspeed")).containsExactly(speed);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "building=yes",
        "highway=footway",
        "highway=construction",
        "highway=track",
        "highway=service area=yes",
        "highway=service access=private",
        "highway=primary access=yes motor_vehicle=no",
        "highway=unclassified vehicle=agricultural;forestry",
        "highway=primary oneway=reversible"
      })
  void leavesOutWhatACarCannotUse(String tags) {
    assertRefused(() -> roads(new Pbf().way(tags, 1, 2).bytes(false)), "no road");
  }

  @Test
  void cutsAWayWhereItLeavesTheExtract() throws IOException {
    assertThat(shapes(roads(new Pbf().way("highway=primary", 1, 2, 77, 4, 5, 78, 6).bytes(true))))
        .containsExactly("LINESTRING (1 0, 2 0)", "LINESTRING (4 0, 5 0)");
    assertThat(warnings).singleElement().asString().contains("lacks nodes of 1");
  }

  @Test
  void refusesATruncatedFile() throws IOException {
    byte[] whole = new Pbf().way("highway=primary", 1, 2).bytes(true);
    assertRefused(() -> roads(Arrays.copyOf(whole, whole.length - 1)), "truncated");
    assertRefused(() -> roads(Arrays.copyOf(whole, whole.length + 2)), "truncated");
  }
}
