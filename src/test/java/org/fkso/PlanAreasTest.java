package org.fkso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fkso.Equator.layer;
import static org.fkso.Equator.line;
import static org.fkso.Equator.plan;
import static org.fkso.Equator.points;
import static org.fkso.Rows.column;

import java.util.List;
import java.util.Random;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Districts, bands and a grid of sites on random towns, against each client's own costs. */
class PlanAreasTest {
  private static final String UTM = "EPSG:32632";
  private static final double EAST = 500_000;
  private static final double NORTH = 5_200_000;
  private static final int BLOCKS = 8;
  private static final int BLOCK_METRES = 250;

  private static List<Geometry> shapes(SimpleFeatureCollection layer) {
    return DataUtilities.list(layer).stream()
        .map(feature -> (Geometry) feature.getDefaultGeometry())
        .toList();
  }

  /** Points in and around the town. The last lies far outside. */
  private static Rows scattered(Random random, int count) {
    Rows rows = Rows.in(UTM, "id", "people", "turnout");
    for (int row = 0; row < count; row++) {
      double x = row == count - 1 ? 3500 : random.nextDouble(-200, 2200);
      rows.at(EAST + x, NORTH + random.nextDouble(-200, 2200), "p" + row, 1 + row % 3, row % 2);
    }
    return rows;
  }

  /** A grid of streets with gaps, one-way streets and several speeds. */
  private static Roads streets(Random random) {
    Rows roads = Rows.in(UTM, "way", "kmh");
    for (int street = 0; street < 2 * BLOCKS * BLOCKS; street++) {
      int row = street / 2 / BLOCKS;
      double x = EAST + BLOCK_METRES * (street / 2 % BLOCKS);
      double y = NORTH + BLOCK_METRES * row;
      double east = BLOCK_METRES * (street % 2);
      if (random.nextInt(6) > 0) {
        roads.shape(
            "LINESTRING (%s %s, %s %s)".formatted(x, y, x + east, y + BLOCK_METRES - east),
            random.nextInt(5) == 0 ? "yes" : "no",
            10 * random.nextInt(2, 7));
      }
    }
    return Roads.of(roads.layer());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      false | bands=300,600,900
      false | bands=300,600,900 metric=planar site-delay=100
      true  | bands=0.4km,900,2500 oneway=way
      true  | bands=1,2,3 oneway=way speed=kmh site-delay=turnout direction=to-site
      """)
  void eachClientLiesInItsOwnDistrictAndBands(boolean onRoads, String settings) {
    Random random = new Random(settings.length());
    Inputs inputs = Rows.inputs(scattered(random, 400), scattered(random, 6));
    Plan plan =
        plan(
            onRoads ? inputs.withRoads(streets(random)) : inputs,
            settings + " districts weight=people radius=1");
    assertDistricts(plan);
    assertBands(plan, onRoads ? 0 : 1e-3);
  }

  private static void assertDistricts(Plan plan) {
    List<Geometry> homes = shapes(plan.clients());
    List<Object> first = column(plan.clients(), "fk_site1");
    SimpleFeatureCollection layer = plan.districts().orElseThrow();
    List<Geometry> districts = shapes(layer);
    List<Object> sites = column(layer, "site");
    assertThat(sites).isEqualTo(plan.summary().opened());
    for (int row = 0; row < districts.size(); row++) {
      Geometry district = districts.get(row);
      assertThat(district.isValid()).isTrue();
      int count = 0;
      for (int home = 0; home < homes.size(); home++) {
        boolean own = sites.get(row).equals(first.get(home));
        assertThat(district.intersects(homes.get(home))).as("home %s", home).isEqualTo(own);
        count += own ? 1 : 0;
      }
      assertThat(column(layer, "clients").get(row)).isEqualTo(count);
      for (Geometry other : districts.subList(0, row)) {
        assertThat(district.intersection(other).getArea()).as("overlap in m²").isLessThan(1);
      }
    }
  }

  /** A straight band lies outside its true circles by up to the slack, a share of its cost. */
  private static void assertBands(Plan plan, double slack) {
    List<Geometry> homes = shapes(plan.clients());
    List<Object> costs = column(plan.clients(), "fk_first");
    List<Object> weights = column(plan.clients(), "fk_weight");
    SimpleFeatureCollection layer = plan.bands().orElseThrow();
    List<Geometry> bands = shapes(layer);
    assertThat(bands).hasSize(3).allMatch(Geometry::isValid);
    for (int row = 0; row < bands.size(); row++) {
      double limit = (Double) column(layer, "cost").get(row);
      double weight = 0;
      for (int home = 0; home < homes.size(); home++) {
        double cost = (Double) costs.get(home);
        if (cost <= limit || cost > limit * (1 + slack)) {
          assertThat(bands.get(row).intersects(homes.get(home)))
              .as("home %s at %s, band %s", home, cost, limit)
              .isEqualTo(cost <= limit);
        }
        weight += cost <= limit ? ((Number) weights.get(home)).doubleValue() : 0;
      }
      assertThat(column(layer, "weight").get(row)).isEqualTo(weight);
      if (row > 0) {
        assertThat(bands.get(row - 1).difference(bands.get(row)).getArea()).isLessThan(1);
      }
    }
  }

  @Test
  void clientsInARowAndAtOnePlaceHaveDistrictsToo() {
    assertDistricts(plan(Rows.inputs(points(0, 0, 0, 0), points(0, 0)), "districts"));
    assertDistricts(
        plan(Rows.inputs(points(0, 0, 499, 0, 501, 0), points(0, 0, 1000, 0)), "districts"));
  }

  @Test
  void straightBordersRunHalfwayBetweenTheSitesOfATownFarAway() {
    Rows homes = Rows.in(UTM);
    homes.at(EAST, NORTH).at(EAST + 1e5, NORTH).at(EAST + 1e5, NORTH + 1e5).at(EAST, NORTH + 1e5);
    Rows sites = Rows.in(UTM).at(EAST + 7e4, NORTH + 6e4);
    sites.at(EAST + 2e4, NORTH + 22e3).at(EAST + 21e3, NORTH + 21.2e3).at(EAST + 22e3, NORTH + 2e4);
    List<Geometry> places = shapes(sites.layer());
    Plan plan = plan(Rows.inputs(homes, sites), "districts metric=planar");
    Geometry lone = shapes(plan.districts().orElseThrow()).get(0);
    for (Coordinate corner : lone.getCoordinates()) {
      double[] costs =
          places.stream().mapToDouble(site -> site.getCoordinate().distance(corner)).toArray();
      assertThat(costs[0]).isLessThan(Math.min(costs[1], Math.min(costs[2], costs[3])) + 100);
    }
  }

  @Test
  void aDistrictFollowsTheRoadsAndNotTheStraightLine() {
    // The second site is just across a river, whose bridge is 2 km away.
    Rows roads = layer().shape(line("0 0, 2000 0, 2000 200, 0 200"));
    Inputs inputs =
        Rows.inputs(points(0, 0, 0, 200, 2000, 0, 2000, 200), points(1000, 0, 100, 200))
            .withRoads(Roads.of(roads.layer()));
    Geometry south = shapes(plan(inputs, "districts").districts().orElseThrow()).get(0);
    assertThat(shapes(points(100, 20, 1900, 190, 800, 190).layer()))
        .map(south::intersects)
        .containsExactly(true, true, false);
  }

  @ParameterizedTest
  @ValueSource(strings = {"metric=geodesic", "metric=planar"})
  void aGridHasASiteNearEveryClient(String metric) {
    Rows homes = scattered(new Random(1), 200);
    Plan plan = Fkso.solve(Inputs.of(homes.layer()), Rows.options("k=1 site-grid=400 " + metric));
    List<Geometry> sites = shapes(plan.sites());
    for (Geometry home : shapes(homes.layer())) {
      assertThat(sites).anyMatch(site -> site.distance(home) < 0.72 * 400);
    }
    for (Geometry site : sites) {
      double gap =
          sites.stream().mapToDouble(site::distance).filter(metres -> metres > 0).min().orElse(0);
      assertThat(gap).isCloseTo(400, within(1.0));
    }
  }

  @Test
  void aGridLiesOnTheRoads() {
    Random random = new Random(2);
    Inputs inputs = Inputs.of(scattered(random, 200).layer()).withRoads(streets(random));
    Plan plan = Fkso.solve(inputs, Rows.options("k=1 site-grid=0.5km oneway=way"));
    assertThat(column(plan.sites(), "fk_to_road"))
        .hasSizeBetween(16, 40)
        .allMatch(metres -> (Double) metres < 0.01);
  }

  @Test
  void aGridOfTooManySitesIsRefused() {
    Inputs inputs = Inputs.of(scattered(new Random(3), 20).layer());
    assertThatThrownBy(() -> Fkso.solve(inputs, Rows.options("k=1 site-grid=5")))
        .isInstanceOf(FksoException.class)
        .hasMessageContainingAll("--site-grid 5", "50,000", "Give a spacing of");
  }
}
