package org.fkso.layer.osm.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What OpenStreetMap's tags mean for each traveller. In the tags a ~ stands for a space. */
class ProfileTest {
  private static OsmTags tags(String text) {
    Map<String, String> tags = new HashMap<>();
    for (String tag : text.split(" ", -1)) {
      int equals = tag.indexOf('=');
      tags.put(tag.substring(0, equals), tag.substring(equals + 1).replace('~', ' '));
    }
    return new OsmTags(tags);
  }

  private static String directions(Passage passage) {
    if (passage.forwardKmh() > 0) {
      return passage.backwardKmh() > 0 ? "both" : "with";
    }
    return passage.backwardKmh() > 0 ? "against" : "closed";
  }

  /** The last column is for a car, a walker and an emergency vehicle. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      highway=residential                                   | both both both
      highway=residential oneway=yes                        | with both with
      highway=residential oneway=-1 oneway:emergency=no     | against both both
      highway=residential oneway=alternating                | both both both
      highway=residential oneway=reversible                 | closed both closed
      highway=residential motor_vehicle:backward=no         | with both with
      highway=residential vehicle:forward=no motorcar=yes   | both both both
      highway=residential access:forward=no                 | against against against
      highway=residential junction=roundabout               | with both with
      highway=residential smoothness=impassable             | closed both closed
      highway=residential access=no foot=yes                | closed both closed
      highway=residential access=no bus=yes                 | closed closed both
      highway=residential emergency=no                      | both both closed
      highway=service access=private                        | closed closed both
      highway=service access=customers                      | both both both
      highway=service service=emergency_access              | closed both both
      highway=service access=no emergency=yes               | closed closed both
      highway=motorway                                      | with closed with
      highway=trunk motorroad=yes                           | both closed both
      highway=primary foot=no                               | both closed both
      highway=pedestrian                                    | closed both both
      highway=pedestrian motor_vehicle=yes                  | both both both
      highway=footway                                       | closed both closed
      highway=footway access=yes                            | closed both closed
      highway=footway emergency=designated                  | closed both both
      highway=footway oneway:foot=yes                       | closed with closed
      highway=steps motor_vehicle=yes                       | closed both closed
      highway=track                                         | closed both both
      highway=track tracktype=grade5                        | closed both closed
      highway=residential;footway                           | closed both closed
      highway=construction                                  | closed closed closed
      route=ferry                                           | both both both
      route=ferry foot=yes                                  | closed both closed
      route=ferry motorcar=no                               | closed both closed
      route=ferry motor_vehicle=yes foot=no                 | both closed both
      man_made=pier                                         | closed both closed
      """)
  void whoMayGoWhichWay(String way, String expected) {
    assertThat(
            Arrays.stream(TravelMode.values())
                .map(mode -> directions(Passage.of(tags(way), mode)))
                .collect(Collectors.joining(" ")))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "lanes=2, 70, 70, true",
    "maxspeed=signals, 70, 70, true",
    "maxspeed=60 maxspeed:forward=30, 30, 60, false",
    "maxspeed:backward=20~mph, 70, 32.18688, true",
    "maxspeed=30;20~mph, 48.28032, 48.28032, false",
    "maxspeed=walk, 6, 6, false",
    "maxspeed=RO:urban, 50, 50, false",
    "maxspeed=RU:urban, 60, 60, false",
    "maxspeed=DE:rural, 100, 100, false",
    "maxspeed=DE:zone:30, 30, 30, false",
    "maxspeed=GB:nsl_single, 96.56064, 96.56064, false",
    "maxspeed:type=FR:rural, 80, 80, false",
    "maxspeed=90 surface=gravel, 30, 30, false",
    "maxspeed=20 surface=gravel, 20, 20, false",
    "surface=asphalt smoothness=very_bad, 20, 20, true"
  })
  void speedsOfAPrimaryRoad(String more, double forward, double backward, boolean guessed) {
    Passage passage = Passage.of(tags("highway=primary " + more), TravelMode.CAR);
    assertThat(passage.forwardKmh()).isCloseTo(forward, within(1e-9));
    assertThat(passage.backwardKmh()).isCloseTo(backward, within(1e-9));
    assertThat(passage.guessed()).isEqualTo(guessed);
  }

  @ParameterizedTest
  @CsvSource({"45, 45", "00:20, 20", "1:30, 90", "0:07:30, 7.5", "PT1H5M, 65", "soon, NaN"})
  void aFerrysDuration(String duration, Double minutes) {
    Double read = Passage.of(tags("route=ferry duration=" + duration), TravelMode.CAR).minutes();
    assertThat(read.toString()).isEqualTo(minutes.toString());
  }

  @ParameterizedTest
  @CsvSource({
    "barrier=bollard, CAR EMERGENCY",
    "barrier=bollard bollard=removable, CAR",
    "barrier=bollard emergency=yes, CAR",
    "barrier=bollard motor_vehicle=yes, ''",
    "barrier=block, CAR EMERGENCY",
    "barrier=gate, ''",
    "barrier=gate access=private, CAR FOOT",
    "barrier=gate access=no foot=yes, CAR EMERGENCY",
    "barrier=gate locked=yes, CAR FOOT EMERGENCY",
    "barrier=toll_booth, ''",
    "barrier=cattle_grid, ''",
    "barrier=wall, CAR FOOT EMERGENCY"
  })
  void whomABarrierStops(String node, String stopped) {
    assertThat(
            Arrays.stream(TravelMode.values())
                .filter(mode -> BarrierTag.stops(tags(node), mode))
                .map(TravelMode::name)
                .collect(Collectors.joining(" ")))
        .isEqualTo(stopped);
  }

  @ParameterizedTest
  @CsvSource({
    "type=restriction restriction=no_left_turn, FORBIDS",
    "type=restriction restriction=only_straight_on, ORDERS",
    "type=restriction restriction=no_left_turn except=bicycle;psv, FORBIDS",
    "type=restriction restriction=no_left_turn except=psv;motorcar, NOTHING",
    "type=restriction restriction:motorcar=no_u_turn, FORBIDS",
    "type=restriction restriction:hgv=no_right_turn, NOTHING",
    "type=restriction:bus restriction=no_right_turn, NOTHING",
    "type=restriction restriction=no_right_turn_on_red, NOTHING",
    "type=restriction restriction:conditional=no_left_turn~@~(07:00-09:00), NOTHING"
  })
  void whichRestrictionsBindACar(String relation, RestrictionTag expected) {
    assertThat(RestrictionTag.of(tags(relation))).isEqualTo(expected);
  }
}
