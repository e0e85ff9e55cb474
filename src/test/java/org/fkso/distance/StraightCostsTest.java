package org.fkso.distance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import net.sf.geographiclib.Geodesic;
import org.fkso.model.BadInputException;
import org.fkso.model.Workers;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StraightCostsTest {
  @AutoClose private final Workers workers = new Workers(2);

  /** Points around a centre, or on a lattice there so that many costs tie. */
  private static Points scatter(
      Random random, int count, double x, double y, double spread, boolean lattice) {
    double[] xs = new double[count];
    double[] ys = new double[count];
    for (int point = 0; point < count; point++) {
      xs[point] = x + spread * (lattice ? random.nextInt(-4, 5) / 4.0 : random.nextDouble(-1, 1));
      ys[point] = y + spread * (lattice ? random.nextInt(-4, 5) / 8.0 : random.nextDouble() - 0.5);
    }
    return new Points(xs, ys);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "a street, 9.5, 47.1, 0.0001",
    "a town, -51.2, -30, 0.1",
    "a continent, -98, 39, 30",
    "the date line, 180, -17, 2",
    "the north pole, 0, 89.5, 1",
    "the whole earth with antipodes, 0, 0, 180"
  })
  void geodesicAnswersEqualAFullTable(String place, double lon, double lat, double spread) {
    for (int seed = 0; seed < 6; seed++) {
      Random random = new Random(seed);
      Points clients = scatter(random, 1 + 60 * seed, lon, lat, spread, seed % 2 == 0);
      Points sites = scatter(random, 1 + 5 * seed, lon, lat, spread, seed % 2 == 0);
      double[][] table = new double[clients.size()][sites.size()];
      for (int v = 0; v < clients.size(); v++) {
        for (int i = 0; i < sites.size(); i++) {
          table[v][i] =
              Geodesic.WGS84.Inverse(clients.y(v), clients.x(v), sites.y(i), sites.x(i)).s12;
        }
      }
      new PlainCosts(table).judge(StraightCosts.geodesic(clients, sites, workers), random);
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 1e-9", "0, 1000", "5e6, 3", "-1e12, 1e12"})
  void planarAnswersEqualAFullTable(double centre, double spread) {
    for (int seed = 0; seed < 6; seed++) {
      Random random = new Random(seed);
      Points clients =
          scatter(random, seed == 5 ? 4500 : 1 + 80 * seed, centre, centre, spread, seed % 2 == 0);
      Points sites =
          scatter(random, seed == 5 ? 4 : 1 + 20 * seed, centre, centre, spread, seed % 2 == 0);
      double[][] table = new double[clients.size()][sites.size()];
      for (int v = 0; v < clients.size(); v++) {
        for (int i = 0; i < sites.size(); i++) {
          double dx = clients.x(v) - sites.x(i);
          double dy = clients.y(v) - sites.y(i);
          table[v][i] = Math.sqrt(dx * dx + dy * dy);
        }
      }
      new PlainCosts(table).judge(StraightCosts.planar(clients, sites, workers), random);
    }
  }

  @Test
  void aDegreeOfTheEquatorAcrossTheDateLine() {
    Points east = new Points(new double[] {179.5}, new double[] {0});
    Points west = new Points(new double[] {-179.5}, new double[] {0});
    assertThat(StraightCosts.geodesic(east, west, workers).above(0))
        .isCloseTo(6378137 * Math.PI / 180, within(1e-6));
  }

  @Test
  void aLatitudeBeyondThePoleIsRefusedWithItsRow() {
    Points points = new Points(new double[] {0, 37}, new double[] {0, -122});
    assertThatThrownBy(() -> StraightCosts.geodesic(points, points, workers))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("row 2");
  }

  @Test
  void aQuestionThatNoHeapHoldsIsRefusedWithTheSizeToAskFor() {
    Points points = scatter(new Random(1), 200_000, 0, 0, 1, false);
    int[] all = IntStream.range(0, points.size()).toArray();
    assertThatThrownBy(() -> StraightCosts.planar(points, points, workers).nearest(all, all))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("JAVA_OPTS=-Xmx");
  }
}
