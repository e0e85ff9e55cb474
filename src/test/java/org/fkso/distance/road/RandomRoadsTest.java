package org.fkso.distance.road;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.fkso.distance.PlainCosts;
import org.fkso.distance.Points;
import org.fkso.model.Workers;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

class RandomRoadsTest {
  private static final int SIDE = 7;
  private static final double NO_WAY = Double.POSITIVE_INFINITY;

  @AutoClose private final Workers workers = new Workers(2);

  private record Street(int from, int to, double forward, double backward) {}

  /** A crooked grid with missing and one-way streets, solved on the flat by Floyd and Warshall. */
  private static final class Maze {
    final Sketch sketch = new Sketch();
    final RoadOptions options;
    final Coordinate[] corners = new Coordinate[SIDE * SIDE];
    final List<Street> streets = new ArrayList<>();
    final double[][] between = new double[corners.length][corners.length];

    Maze(Random random, double crookedness) {
      options = Sketch.options(random.nextBoolean(), 25, random.nextBoolean(), 0, false);
      for (int at = 0; at < corners.length; at++) {
        int row = at / SIDE;
        corners[at] =
            new Coordinate(
                100 * (at % SIDE) + crookedness * random.nextDouble(),
                100 * row + crookedness * random.nextDouble());
        Arrays.fill(between[at], NO_WAY);
        between[at][at] = 0;
      }
      for (int at = 0; at < corners.length; at++) {
        if (at % SIDE > 0 && random.nextInt(5) > 0) {
          add(at - 1, at, random);
        }
        if (at >= SIDE && random.nextInt(5) > 0) {
          add(at - SIDE, at, random);
        }
      }
      for (int via = 0; via < corners.length; via++) {
        for (double[] row : between) {
          for (int to = 0; to < row.length; to++) {
            row[to] = Math.min(row[to], row[via] + between[via][to]);
          }
        }
      }
    }

    private void add(int from, int to, Random random) {
      Sketch.Flow oneway =
          random.nextInt(3) > 0
              ? Sketch.Flow.BOTH
              : random.nextBoolean() ? Sketch.Flow.FORWARD : Sketch.Flow.BACKWARD;
      double kmh = 10 * random.nextInt(1, 6);
      sketch.road(oneway, kmh, corners[from].x, corners[from].y, corners[to].x, corners[to].y);
      double cost = corners[from].distance(corners[to]) * (options.minutes() ? 0.06 / kmh : 1);
      between[from][to] = oneway == Sketch.Flow.BACKWARD ? NO_WAY : cost;
      between[to][from] = oneway == Sketch.Flow.FORWARD ? NO_WAY : cost;
      streets.add(new Street(from, to, between[from][to], between[to][from]));
    }

    private long pieceSize(int corner) {
      return IntStream.range(0, corners.length)
          .filter(other -> between[corner][other] + between[other][corner] < NO_WAY)
          .count();
    }

    private LineSegment segment(Street street) {
      return new LineSegment(corners[street.from], corners[street.to]);
    }

    List<Street> usable() {
      long largest = IntStream.range(0, corners.length).mapToLong(this::pieceSize).max().orElse(0);
      return streets.stream()
          .filter(s -> pieceSize(s.from) == largest)
          .filter(s -> between[s.from][s.to] + between[s.to][s.from] < NO_WAY)
          .toList();
    }

    double trip(List<Street> usable, Coordinate start, Coordinate end) {
      Street first = nearest(usable, start);
      Street last = nearest(usable, end);
      double s = segment(first).segmentFraction(start);
      double t = segment(last).segmentFraction(end);
      double best = first.equals(last) ? along(first, s, t) : NO_WAY;
      for (int exit = 0; exit < 2; exit++) {
        for (int entry = 0; entry < 2; entry++) {
          double middle =
              between[exit == 0 ? first.from : first.to][entry == 0 ? last.from : last.to];
          best = Math.min(best, along(first, s, exit) + middle + along(last, entry, t));
        }
      }
      double offRoad = segment(first).distance(start) + segment(last).distance(end);
      return best + offRoad * (options.minutes() ? 0.06 / 25 : 1);
    }

    private Street nearest(List<Street> usable, Coordinate point) {
      return Collections.min(usable, Comparator.comparingDouble(s -> segment(s).distance(point)));
    }

    private static double along(Street street, double from, double to) {
      return from == to ? 0 : Math.abs(to - from) * (to > from ? street.forward : street.backward);
    }
  }

  @Test
  void costsEqualThoseOfAPlainImplementation() {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      Maze maze = new Maze(random, 40);
      double[] clients = random.doubles(2 * 40, -100, 700).toArray();
      double[] sites = random.doubles(2 * 6, -100, 700).toArray();
      double[][] table = table(maze, clients, sites);
      List<Street> usable = maze.usable();
      for (int v = 0; v < table.length; v++) {
        for (int i = 0; i < table[v].length; i++) {
          Coordinate client = new Coordinate(clients[2 * v], clients[2 * v + 1]);
          Coordinate site = new Coordinate(sites[2 * i], sites[2 * i + 1]);
          double plain =
              maze.options.toSite()
                  ? maze.trip(usable, client, site)
                  : maze.trip(usable, site, client);
          assertThat(table[v][i])
              .as("seed %s, client %s, site %s", seed, v, i)
              .isCloseTo(plain, within(maze.options.minutes() ? 1e-4 : 0.01));
        }
      }
    }
  }

  private double[][] table(Maze maze, double[] clients, double[] sites) {
    return PlainCosts.tableOf(
        maze.sketch.costs(
            maze.options, maze.sketch.points(clients), maze.sketch.points(sites), workers));
  }

  @Test
  void everySearchAgreesToTheBitWhateverTheCacheHolds() {
    for (int seed = 0; seed < 45; seed++) {
      Random random = new Random(seed);
      Maze maze = new Maze(random, seed % 2 == 0 ? 0 : 40);
      // Points on a lattice share spots, so that costs tie.
      double[] clients = random.ints(2 * 70, -1, 14).mapToDouble(at -> 50 * at).toArray();
      double[] sites = random.ints(2 * 40, -1, 14).mapToDouble(at -> 50 * at).toArray();
      long cacheBytes = new long[] {0, 6000, Long.MAX_VALUE}[seed % 3];
      double[] delays =
          random.ints(40, 0, 1 + seed % 4).mapToDouble(steps -> 0.7 * steps).toArray();
      RoadNetwork network = maze.sketch.network(maze.options);
      Points clientPoints = maze.sketch.points(clients);
      Points sitePoints = maze.sketch.points(sites);
      double[][] table =
          PlainCosts.tableOf(network.costs(clientPoints, sitePoints, delays, workers));
      new PlainCosts(table)
          .judge(network.costs(clientPoints, sitePoints, delays, workers, cacheBytes), random);
    }
  }

  @Test
  void aSearchThatIsStoppedHalfWayGivesNothing() {
    Random random = new Random(1);
    Maze maze = new Maze(random, 0);
    Points points = maze.sketch.points(random.doubles(2 * 30, 0, 600).toArray());
    RoadCosts costs = maze.sketch.costs(maze.options, points, points, workers);
    int[] all = IntStream.range(0, 30).toArray();
    AtomicInteger polls = new AtomicInteger();
    assertThat(costs.nearestUnless(() -> polls.incrementAndGet() > 15, all, all)).isEmpty();
    assertThat(costs.nearestUnless(() -> false, all, all).orElseThrow())
        .usingRecursiveComparison()
        .isEqualTo(costs.nearest(all, all));
  }

  @Test
  void theOrderOfTheLinesDoesNotMatter() {
    Random random = new Random(1);
    Maze maze = new Maze(random, 0);
    double[] points = random.ints(2 * 60, -1, 14).mapToDouble(at -> 50 * at).toArray();
    double[][] before = table(maze, points, points);
    Collections.shuffle(maze.sketch.roads, random);
    double[][] after = table(maze, points, points);
    for (int client = 0; client < before.length; client++) {
      assertThat(after[client]).containsExactly(before[client], within(1e-6));
    }
  }
}
