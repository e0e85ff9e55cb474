package org.fkso.distance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.sf.geographiclib.Geodesic;
import org.fkso.model.Workers;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;

class CoverageTest {
  @AutoClose private final Workers workers = new Workers(2);

  private static int countAt(List<CoverageArea> areas, double x, double y) {
    var point = new GeometryFactory().createPoint(new Coordinate(x, y));
    return areas.stream()
        .filter(a -> a.area().intersects(point))
        .mapToInt(CoverageArea::count)
        .sum();
  }

  /** Probes must count the sites in the radius, unless one is within a thousandth of it. */
  private static void judge(SpatialCosts costs, Points probes, double radius) {
    List<CoverageArea> areas =
        costs.coverage(IntStream.range(0, costs.siteCount()).toArray(), radius);
    assertThat(areas).isNotEmpty().allMatch(area -> area.area().isValid());
    double[][] table = PlainCosts.tableOf(costs);
    for (int probe = 0; probe < table.length; probe++) {
      long least = Arrays.stream(table[probe]).filter(cost -> cost <= radius).count();
      long most = Arrays.stream(table[probe]).filter(cost -> cost <= 1.001 * radius).count();
      assertThat((long) countAt(areas, probes.x(probe), probes.y(probe)))
          .as("at %s, %s", probes.x(probe), probes.y(probe))
          .isBetween(Math.min(3, least), Math.min(3, most));
    }
  }

  private static Points scatter(Random random, int count, double lon, double lat, double spread) {
    return new Points(
        random
            .doubles(count, lon - spread, lon + spread)
            .map(x -> Math.IEEEremainder(x, 360))
            .toArray(),
        random.doubles(count, Math.max(-90, lat - spread), Math.min(90, lat + spread)).toArray());
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "a town, 9.5, 47, 0.05, 1500, 12",
    "a continent, -98, 39, 20, 560e3, 40",
    "the date line, 180, -17, 2, 90e3, 12",
    "around the north pole, 0, 90, 3, 150e3, 4",
    "around the south pole, 170, -90, 180, 4000e3, 12",
    "both poles, 0, 0, 180, 14000e3, 3",
    "the whole earth, 0, 0, 180, 21000e3, 2"
  })
  void geodesicAreasCountTheSitesInReach(
      String place, double lon, double lat, double spread, double radius, int sites) {
    for (int seed = 0; seed < 3; seed++) {
      Random random = new Random(seed);
      Points probes = scatter(random, 300, lon, lat, lat == 90 ? 2 * spread : spread);
      SpatialCosts costs =
          StraightCosts.geodesic(probes, scatter(random, sites, lon, lat, spread), workers);
      judge(costs, probes, radius);
      assertThat(costs.coverage(new int[] {0, 1}, radius))
          .allMatch(a -> new Envelope(-180, 180, -90, 90).covers(a.area().getEnvelopeInternal()));
    }
  }

  @ParameterizedTest
  @CsvSource({"90, 500e3", "89, 111693.9", "-89, 111650", "0, 10001965"})
  void aDiscOnAPoleOrWithItsRimThere(double lat, double radius) {
    Points probes = scatter(new Random(1), 500, 0, lat, 180);
    Points site = new Points(new double[] {30}, new double[] {lat});
    judge(StraightCosts.geodesic(probes, site, workers), probes, radius);
  }

  @Test
  void planarAreasCountSitesThatShareAPlace() {
    for (int seed = 0; seed < 5; seed++) {
      Random random = new Random(seed);
      Points probes = scatter(random, 300, 3, 3, 4);
      Points sites =
          new Points(
              random.ints(25, 0, 6).asDoubleStream().toArray(),
              random.ints(25, 0, 6).asDoubleStream().toArray());
      judge(StraightCosts.planar(probes, sites, workers), probes, 1);
    }
  }

  @Test
  void theCoarserDiscsOfManySitesStillHoldTheirRims() {
    Points sites =
        new Points(
            IntStream.range(0, 1100).mapToDouble(at -> at / 10.0).toArray(), new double[1100]);
    SpatialCosts costs = StraightCosts.geodesic(sites, sites, workers);
    List<CoverageArea> areas = costs.coverage(IntStream.range(0, 1100).toArray(), 3000);
    for (int azimuth = 0; azimuth < 360; azimuth += 7) {
      var rim = Geodesic.WGS84.Direct(0, 50, azimuth, 3000);
      var beyond = Geodesic.WGS84.Direct(0, 50, azimuth, 3021);
      assertThat(countAt(areas, rim.lon2, rim.lat2)).isEqualTo(1);
      assertThat(countAt(areas, beyond.lon2, beyond.lat2)).isZero();
    }
  }

  @Test
  void twoDiscsThroughEachOthersCentresShareALens() {
    Points sites = new Points(new double[] {0, 1}, new double[] {0, 0});
    SpatialCosts costs = StraightCosts.planar(sites, sites, workers);
    List<CoverageArea> areas = costs.coverage(new int[] {0, 1}, 1);
    double lens = 2 * Math.PI / 3 - Math.sqrt(3) / 2;
    assertThat(areas).extracting(CoverageArea::count).containsExactly(1, 2);
    assertThat(areas.get(0).area().getArea())
        .isCloseTo(2 * (Math.PI - lens), withinPercentage(0.1));
    assertThat(areas.get(1).area().getArea()).isCloseTo(lens, withinPercentage(0.1));
    assertThat(costs.coverage(new int[] {0, 1}, 0)).isEmpty();
  }
}
