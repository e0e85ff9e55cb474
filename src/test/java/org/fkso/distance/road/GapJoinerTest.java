package org.fkso.distance.road;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;

class GapJoinerTest {
  private static final RoadOptions CROSSINGS = Sketch.options(false, 40, false, 0, true);

  private static RoadOptions tolerance(double metres) {
    return Sketch.options(false, 40, false, metres, false);
  }

  private static int pieces(Sketch sketch, RoadOptions options) {
    return sketch.network(options).pieceCount();
  }

  @Test
  void aGapBetweenEndsClosesOnlyWithinTheToleranceAndItsLengthCounts() {
    Sketch sketch = new Sketch().twoWay(0, 0, 100, 0).twoWay(102, 0, 200, 0);
    assertThat(pieces(sketch, tolerance(1.9))).isEqualTo(2);
    assertThat(sketch.cost(tolerance(2), 0, 0, 200, 0)).isCloseTo(200, within(0.01));
  }

  @Test
  void anEndThatStopsShortOrOvershootsJoinsTheMiddleOfASegment() {
    Sketch sketch =
        new Sketch().twoWay(0, 0, 300, 0).twoWay(100, 50, 100, 1).twoWay(200, 50, 200, -1);
    assertThat(sketch.cost(tolerance(2), 100, 50, 200, 50)).isCloseTo(50 + 100 + 52, within(0.01));
  }

  @Test
  void theToleranceLeavesABridgeAlone() {
    Sketch sketch = new Sketch().twoWay(0, 0, 200, 0).twoWay(100, -50, 100, 0.5, 100, 50);
    assertThat(pieces(sketch, tolerance(2))).isEqualTo(2);
  }

  @Test
  void theToleranceOpensNoWayAgainstAShortOneWayStreet() {
    Sketch ring = new Sketch().oneWay(0, 0, 2, 0).oneWay(2, 0, 100, 0, 100, 100, 0, 100, 0, 0);
    assertThat(ring.cost(tolerance(3), 50, 0, 0, 50)).isCloseTo(300, within(0.01));
  }

  @Test
  void aRingThatFallsShortOfItsOwnStartCloses() {
    Sketch ring = new Sketch().oneWay(0, 0, 100, 0, 100, 100, 0, 100, 0, 1);
    assertThat(ring.cost(tolerance(2), 0, 50, 50, 0)).isCloseTo(100, within(0.01));
  }

  @Test
  void aGridWhoseEndsAllMissEachOtherCostsNearlyWhatAnExactOneDoes() {
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed);
      Sketch sketch = new Sketch();
      for (int a = 0; a <= 400; a += 100) {
        for (int b = 0; b < 400; b += 100) {
          double[] off = random.doubles(8, -0.3, 0.3).toArray();
          sketch.twoWay(a + off[0], b + off[1], a + off[2], b + 100 + off[3]);
          sketch.twoWay(b + off[4], a + off[5], b + 100 + off[6], a + off[7]);
        }
      }
      assertThat(pieces(sketch, tolerance(1))).isEqualTo(1);
      assertThat(sketch.cost(tolerance(1), 0, 200, 400, 200)).isCloseTo(400, within(6.0));
      assertThat(sketch.cost(tolerance(1), 100, 50, 150, 100)).isCloseTo(100, within(3.0));
    }
  }

  @Test
  void longLinesJoinAtEveryCrossingAndWhereTheyTouch() {
    Sketch sketch = new Sketch();
    for (int at = 0; at <= 3000; at += 500) {
      sketch.twoWay(0, at, 3000, at).twoWay(at, 0, at, 3000);
    }
    assertThat(pieces(sketch, CROSSINGS)).isEqualTo(1);
    assertThat(sketch.cost(CROSSINGS, 500, 700, 2200, 1500)).isCloseTo(2500, within(0.02));
    assertThat(sketch.cost(CROSSINGS, 0, 400, 100, 500)).isCloseTo(200, within(0.02));
  }

  @Test
  void threeLinesThroughOnePlaceKeepTheirOneWayRules() {
    Sketch sketch =
        new Sketch()
            .twoWay(
                -100, 0, -100, 100, 0, 100, 100, 100, 100, 0, 100, -100, 0, -100, -100, -100, -100,
                0)
            .oneWay(-100, 0, 100, 0)
            .oneWay(0, -100, 0, 100)
            .oneWay(-100, -100, 100, 100);
    assertThat(sketch.cost(CROSSINGS, -50, 0, 0, 50)).isCloseTo(100, within(0.01));
    assertThat(sketch.cost(CROSSINGS, 0, 50, -50, 0)).isCloseTo(300, within(0.01));
  }

  @Test
  void anEndDrawnOntoALongLineTouchesItThoughTheGeodesicBendsAway() {
    Sketch sketch = new Sketch();
    Coordinate[][] lines = {
      {new Coordinate(10, 60), new Coordinate(10.2, 60)},
      {new Coordinate(10.1, 59.99), new Coordinate(10.1, 60)}
    };
    for (Coordinate[] line : lines) {
      sketch.road(Sketch.Flow.BOTH, 40, Sketch.FACTORY.createLineString(line));
    }
    assertThat(pieces(sketch, Sketch.METRES)).isEqualTo(2);
    assertThat(pieces(sketch, CROSSINGS)).isEqualTo(1);
  }
}
