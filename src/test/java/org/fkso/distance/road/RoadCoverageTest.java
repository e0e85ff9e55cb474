package org.fkso.distance.road;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.fkso.distance.CoverageArea;
import org.fkso.distance.PlainCosts;
import org.fkso.model.Workers;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoadCoverageTest {
  @AutoClose private final Workers workers = new Workers(2);

  private static int countAt(List<CoverageArea> areas, Sketch sketch, double x, double y) {
    var point = Sketch.FACTORY.createPoint(sketch.at(x, y));
    return areas.stream()
        .filter(a -> a.area().intersects(point))
        .mapToInt(CoverageArea::count)
        .sum();
  }

  private List<CoverageArea> coverage(
      Sketch sketch, double[] clients, double radius, double... site) {
    return new RoadAreas(
            sketch.costs(Sketch.METRES, sketch.points(clients), sketch.points(site), workers))
        .coverage(new int[] {0}, radius);
  }

  /**
   * Two banks of a river, with the bridge far to the east.
   *
   * <pre>
   * -------------+
   *              |
   * S------------+
   * </pre>
   */
  @ParameterizedTest(name = "at longitude {0}")
  @ValueSource(doubles = {10, 179.995})
  void theOtherBankIsNotCoveredThoughItIsNear(double lon) {
    Sketch river = new Sketch(lon).twoWay(0, 0, 3000, 0, 3000, 150, 0, 150);
    List<CoverageArea> areas = coverage(river, new double[] {0, 0}, 1000, 0, 0);
    assertThat(areas).singleElement().matches(area -> area.area().isValid());
    assertThat(areas.get(0).area().getEnvelopeInternal().getMaxX()).isLessThanOrEqualTo(180);
    assertThat(countAt(areas, river, 980, 0)).isEqualTo(1);
    assertThat(countAt(areas, river, 1020, 0)).isZero();
    assertThat(countAt(areas, river, 0, 150)).isZero();
    assertThat(countAt(areas, river, 200, -80)).isEqualTo(1);
    assertThat(countAt(areas, river, 200, -400)).as("far from any road").isZero();
  }

  @Test
  void aRemoteClientIsAnIsland() {
    Sketch road = new Sketch().twoWay(0, 0, 3000, 0);
    List<CoverageArea> areas = coverage(road, new double[] {200, -400}, 1000, 0, 0);
    assertThat(countAt(areas, road, 200, -400)).isEqualTo(1);
    assertThat(countAt(areas, road, 200, -200)).isZero();
    assertThat(countAt(areas, road, 200, 400)).isZero();
  }

  @Test
  void aLargeRadiusDoesNotWidenTheArea() {
    Sketch road = new Sketch().twoWay(0, 0, 9000, 0);
    List<CoverageArea> areas = coverage(road, new double[] {0, 0}, 8000, 0, 0);
    assertThat(countAt(areas, road, 3000, 90)).isEqualTo(1);
    assertThat(countAt(areas, road, 3000, 200)).isZero();
  }

  @Test
  void aRiverBetweenTwoRoadsStaysOpen() {
    Sketch banks = new Sketch().twoWay(0, 0, 900, 0).twoWay(0, 250, 900, 250).twoWay(0, 0, 0, 250);
    List<CoverageArea> areas = coverage(banks, new double[] {0, 0}, 1500, 0, 0);
    for (int east = 200; east < 900; east += 50) {
      assertThat(countAt(areas, banks, east, 60)).isEqualTo(1);
      assertThat(countAt(areas, banks, east, 125)).isZero();
    }
  }

  @Test
  void aRingRoadLeavesAHoleAndAnIslandInIt() {
    Sketch sketch =
        new Sketch().twoWay(0, 0, 2000, 0, 2000, 2000, 0, 2000, 0, 0).dense(900, 1000, 200);
    sketch.dense(0, 0, 200);
    List<CoverageArea> areas =
        new RoadAreas(
                sketch.costs(
                    Sketch.METRES, sketch.points(0, 0), sketch.points(0, 0, 1000, 1000), workers))
            .coverage(new int[] {0, 1}, 9000);
    assertThat(countAt(areas, sketch, 2000, 1000)).isEqualTo(1);
    assertThat(countAt(areas, sketch, 1600, 1000)).isZero();
    assertThat(countAt(areas, sketch, 1000, 1000)).isEqualTo(1);
  }

  @Test
  void placesAlongTheRoadsLieInTheAreaOfTheirCount() {
    for (int seed = 0; seed < 3; seed++) {
      Random random = new Random(seed);
      Sketch sketch = new Sketch();
      for (int a = 0; a <= 2400; a += 300) {
        for (int b = 0; b < 2400; b += 300) {
          sketch.road(
              random.nextInt(4) == 0 ? Sketch.Flow.FORWARD : Sketch.Flow.BOTH,
              50,
              a,
              b,
              a,
              b + 300);
          sketch.road(Sketch.Flow.BOTH, 30, b, a, b + 300, a);
        }
      }
      double[] probes = new double[2 * 300];
      for (int at = 0; at < probes.length; at += 2) {
        int across = random.nextInt(2);
        probes[at + across] = 300 * random.nextInt(9) + random.nextDouble(-20, 20);
        probes[at + 1 - across] = 300 * random.nextInt(8) + random.nextDouble(60, 240);
      }
      // Costs jump at a site on a one-way street, so the sites stand at junctions, as no probe
      // does.
      double[] sites = random.ints(12, 0, 9).mapToDouble(at -> 300 * at).toArray();
      RoadCosts costs =
          sketch.costs(
              Sketch.options(true, 40, seed == 1, 0, false),
              sketch.points(probes),
              sketch.points(sites),
              workers);
      List<CoverageArea> areas = new RoadAreas(costs).coverage(new int[] {0, 1, 2, 3, 4, 5}, 2);
      assertThat(areas).hasSize(3).allMatch(area -> area.area().isValid());
      double[][] table = PlainCosts.tableOf(costs);
      for (int probe = 0; probe < table.length; probe++) {
        long least = Arrays.stream(table[probe]).filter(cost -> cost <= 1.96).count();
        long most = Arrays.stream(table[probe]).filter(cost -> cost <= 2.04).count();
        assertThat((long) countAt(areas, sketch, probes[2 * probe], probes[2 * probe + 1]))
            .as("seed %s at %s, %s", seed, probes[2 * probe], probes[2 * probe + 1])
            .isBetween(Math.min(3, least), Math.min(3, most));
      }
    }
  }
}
