package org.fkso.distance.road;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fkso.distance.road.Sketch.METRES;

import org.assertj.core.data.Offset;
import org.fkso.distance.Points;
import org.fkso.model.BadInputException;
import org.fkso.model.Workers;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;

class RoadsByHandTest {
  private static final Offset<Double> CM = within(0.01);
  private static final double[] SQUARE = {0, 0, 100, 0, 100, 100, 0, 100, 0, 0};

  @AutoClose private final Workers workers = new Workers(1);

  /**
   * Blocks of 100 m, whose lines meet at their inner vertices too.
   *
   * <pre>
   * +--+--+
   * |  |  |
   * +--+--+
   * |  |  |
   * O--+--+
   * </pre>
   */
  private static Sketch grid(double lon) {
    Sketch sketch = new Sketch(lon);
    for (int at = 0; at <= 200; at += 100) {
      sketch.twoWay(0, at, 100, at, 200, at).twoWay(at, 0, at, 100, at, 200);
    }
    return sketch;
  }

  @ParameterizedTest(name = "at longitude {0}")
  @ValueSource(doubles = {10, 179.9995, -180})
  void pointsOnAVertexMidSegmentAndOffTheRoad(double lon) {
    Sketch grid = grid(lon);
    assertThat(grid.cost(0, 0, 200, 100)).isCloseTo(300, CM);
    assertThat(grid.cost(100, 100, 100, 100)).isZero();
    assertThat(grid.cost(30, 0, 60, 100)).isCloseTo(30 + 100 + 60, CM);
    assertThat(grid.cost(30, 0, 80, 0)).isCloseTo(50, CM);
    assertThat(grid.cost(30, 10, 150, -5000)).isCloseTo(10 + 120 + 5000, CM);
    assertThat(grid.cost(0, 0, 500, 600)).isCloseTo(400 + 500, CM);
  }

  @Test
  void theWayToTheRoadIsReportedInMetres() {
    Sketch grid = grid(10);
    RoadCosts costs =
        grid.costs(
            Sketch.options(true, 5, false, 0, false),
            grid.points(50, 0, 150, -700),
            grid.points(208, 50),
            workers);
    assertThat(costs.clientMetresToRoad(0)).isZero();
    assertThat(costs.clientMetresToRoad(1)).isCloseTo(700, CM);
    assertThat(costs.siteMetresToRoad(0)).isCloseTo(8, CM);
  }

  @Test
  void twoPointsOnOneOneWaySegmentInEitherOrder() {
    Sketch ring = new Sketch().oneWay(SQUARE);
    assertThat(ring.cost(20, 0, 70, 0)).isCloseTo(50, CM);
    assertThat(ring.cost(70, 0, 20, 0)).isCloseTo(350, CM);
    assertThat(ring.cost(70, 5, 70, -3)).as("across the street").isCloseTo(8, CM);
    assertThat(ring.cost(70, -3, 70, 5)).isCloseTo(8, CM);
    assertThat(ring.cost(100, 0, 100, 0)).isZero();
  }

  @Test
  void directionAndReversedLinesTurnTheTripAround() {
    RoadOptions toSite = Sketch.options(false, 40, true, 0, false);
    Sketch reversed = new Sketch().road(Sketch.Flow.BACKWARD, 40, SQUARE);
    assertThat(new Sketch().oneWay(SQUARE).cost(toSite, 20, 0, 70, 0)).isCloseTo(350, CM);
    assertThat(reversed.cost(20, 0, 70, 0)).isCloseTo(350, CM);
    assertThat(reversed.cost(toSite, 20, 0, 70, 0)).isCloseTo(50, CM);
  }

  /**
   * One line, which passes over itself at the x.
   *
   * <pre>
   *    +--+
   *    |  |
   * S--x--+
   *    C
   * </pre>
   */
  @Test
  void aBridgeIsNoJunctionUnlessCrossingsAreJoined() {
    Sketch loop = new Sketch().twoWay(0, 0, 200, 0, 200, 100, 100, 100, 100, -50);
    assertThat(loop.cost(0, 0, 100, -50)).isCloseTo(550, CM);
    assertThat(loop.cost(Sketch.options(false, 40, false, 0, true), 0, 0, 100, -50))
        .isCloseTo(150, CM);
  }

  @Test
  void aSmallIslandIsPassedOverAndALargeOneIsNot() {
    Sketch small = new Sketch().dense(0, 0, 300).dense(0, 500, 199);
    assertThat(small.cost(0, 0, 50, 490)).isCloseTo(50 + 490, CM);
    RoadNetwork network = small.network(METRES);
    RoadCosts costs = small.costs(METRES, small.points(0, 0), small.points(0, 0), workers);
    assertThat(network.pieceCount()).isEqualTo(2);
    assertThat(costs.usablePieceCount()).isEqualTo(1);
    assertThat(network.vertexCount()).isEqualTo(499);
    assertThat(costs.unusableVertexCount()).isEqualTo(199);

    Sketch large = new Sketch().dense(0, 0, 300).dense(0, 500, 200);
    assertThat(large.cost(0, 0, 50, 490)).isInfinite();
    assertThat(
            large.costs(METRES, large.points(0, 0), large.points(0, 0), workers).usablePieceCount())
        .isEqualTo(2);
  }

  @Test
  void aLongSegmentCountsAsItsTwoVertices() {
    Sketch sketch = new Sketch().twoWay(0, 0, 50, 0, 100, 0).twoWay(0, 500, 300_000, 500);
    assertThat(sketch.cost(0, 0, 50, 490)).isCloseTo(50 + 490, CM);
    assertThat(new Sketch().twoWay(0, 0, 900_000, 0).cost(123_456, 30, 700_000, 0))
        .isCloseTo(30 + 700_000 - 123_456, CM);
  }

  @Test
  void aOneWayRoadBetweenLargePiecesIsDrivenButNotJoined() {
    Sketch sketch = new Sketch().dense(0, 0, 200).dense(0, 500, 200).oneWay(0, 0, 0, 250, 0, 500);
    assertThat(sketch.cost(10, 0, 20, 500)).isCloseTo(530, CM);
    assertThat(sketch.cost(20, 500, 10, 0)).isInfinite();
    assertThat(sketch.cost(0, 0, 3, 200)).isCloseTo(203, CM);
    assertThat(sketch.network(METRES).pieceCount()).isEqualTo(1);
  }

  @Test
  void minutesTakeTheFasterRoadAndTheDefaultSpeedOffIt() {
    Sketch sketch =
        new Sketch()
            .road(Sketch.Flow.BOTH, 10, 0, 0, 1000, 0)
            .road(Sketch.Flow.BOTH, 60, 0, 0, 0, 500, 1000, 500, 1000, 0);
    assertThat(sketch.cost(0, 0, 1000, -100)).isCloseTo(1100, CM);
    assertThat(sketch.cost(Sketch.options(true, 6, false, 0, false), 0, 0, 1000, -100))
        .isCloseTo(2 + 1, within(1e-5));
  }

  @Test
  void twinLinesAreOneTwoWayStreet() {
    Sketch twins = new Sketch().oneWay(0, 0, 5000, 100).oneWay(5000, 100, 0, 0);
    Sketch single = new Sketch().twoWay(0, 0, 5000, 100);
    assertThat(twins.cost(20, 9, 70, 9)).isEqualTo(single.cost(20, 9, 70, 9));
    assertThat(twins.cost(70, 9, 20, 9)).isEqualTo(single.cost(70, 9, 20, 9));
    assertThat(twins.network(METRES).isSymmetric()).isTrue();
  }

  @Test
  void onlyRoadsThatCostTheSameBothWaysAreAMetric() {
    Sketch ring = new Sketch().oneWay(SQUARE);
    Points point = ring.points(0, 0);
    assertThat(ring.costs(METRES, point, point, workers).isMetric()).isFalse();
    assertThat(grid(10).costs(METRES, point, point, workers).isMetric()).isTrue();
  }

  @Test
  void thePartsOfAMultilineStayApartAndRepeatedVerticesDoNoHarm() {
    Sketch sketch = new Sketch().twoWay(100, 0, 100, 100).twoWay(7, 7, 7, 7);
    LineString[] parts = {sketch.line(100, 0, 50, 0, 50, 0, 0, 0), sketch.line(0, 100, 100, 100)};
    sketch.road(Sketch.Flow.BOTH, 40, Sketch.FACTORY.createMultiLineString(parts));
    assertThat(sketch.cost(0, 0, 0, 100)).isCloseTo(300, CM);
    assertThat(sketch.network(METRES).pieceCount()).isEqualTo(1);
  }

  @Test
  void roadsMeetAtThePoleWhateverLongitudeTheyGiveIt() {
    Sketch sketch = new Sketch();
    for (int lon : new int[] {20, 110}) {
      Coordinate[] line = {new Coordinate(lon, 89.99), new Coordinate(lon, 90)};
      sketch.road(Sketch.Flow.BOTH, 40, Sketch.FACTORY.createLineString(line));
    }
    RoadCosts costs =
        sketch.costs(
            METRES,
            new Points(new double[] {20}, new double[] {89.99}),
            new Points(new double[] {110}, new double[] {89.99}),
            workers);
    assertThat(costs.above(0)).isCloseTo(2 * 1116.94, CM);
    assertThat(new RoadAreas(costs).coverage(new int[] {0}, 3000))
        .singleElement()
        .matches(a -> a.area().isValid());
  }

  @Test
  void aNetworkWithNoUsableRoadIsRefused() {
    assertThatThrownBy(() -> new Sketch().oneWay(0, 0, 100, 0).cost(0, 0, 50, 0))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("--oneway");
    assertThatThrownBy(() -> new Sketch().twoWay(5, 5, 5, 5).cost(0, 0, 50, 0))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("no line of any length");
  }
}
