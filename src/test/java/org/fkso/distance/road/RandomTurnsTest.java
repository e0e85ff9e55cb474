package org.fkso.distance.road;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.fkso.distance.PlainCosts;
import org.fkso.distance.Points;
import org.fkso.distance.road.Obstacles.TurnRule;
import org.fkso.distance.road.RoadOptions.JoinRule;
import org.fkso.model.Workers;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** Turn restrictions on random grids, against a plain Dijkstra whose nodes are the lanes. */
class RandomTurnsTest {
  private static final int SIDE = 5;
  private static final double NO_WAY = Double.POSITIVE_INFINITY;

  @AutoClose private final Workers workers = new Workers(2);

  /** One direction of a street. */
  private record Lane(Coordinate from, Coordinate to) {
    Lane back() {
      return new Lane(to, from);
    }

    double metres() {
      return from.distance(to);
    }

    boolean holds(Coordinate place) {
      return new LineSegment(from, to).distance(place) < 1e-6;
    }
  }

  private record TurnSign(Lane in, Lane out, boolean only) {}

  /** A crooked grid with missing streets, one-way streets and signs. */
  private static final class SignedGrid {
    final Sketch sketch = new Sketch();
    final List<Lane> lanes = new ArrayList<>();
    final List<TurnSign> signs = new ArrayList<>();

    SignedGrid(Random random) {
      Coordinate[] corners = new Coordinate[SIDE * SIDE];
      for (int at = 0; at < corners.length; at++) {
        int row = at / SIDE;
        corners[at] =
            new Coordinate(
                100 * (at % SIDE) + 40 * random.nextDouble(), 100 * row + 40 * random.nextDouble());
        if (at % SIDE > 0) {
          maybeAdd(new Lane(corners[at - 1], corners[at]), random);
        }
        if (at >= SIDE) {
          maybeAdd(new Lane(corners[at], corners[at - SIDE]), random);
        }
      }
      for (Lane in : lanes) {
        for (Lane out : exits(in)) {
          if (random.nextInt(6) == 0) {
            boolean only = random.nextInt(3) == 0;
            signs.add(new TurnSign(in, out, only));
            sketch.turns.add(new TurnRule(at(in.from), at(in.to), at(out.to), only));
          }
        }
      }
    }

    private Coordinate at(Coordinate metres) {
      return sketch.at(metres.x, metres.y);
    }

    private void maybeAdd(Lane lane, Random random) {
      int kind = random.nextInt(6);
      if (kind > 0) {
        Sketch.Flow flow = kind == 1 ? Sketch.Flow.FORWARD : Sketch.Flow.BOTH;
        sketch.road(flow, 40, lane.from.x, lane.from.y, lane.to.x, lane.to.y);
        lanes.addAll(kind == 1 ? List.of(lane) : List.of(lane, lane.back()));
      }
    }

    private List<Lane> exits(Lane in) {
      return lanes.stream().filter(out -> out.from.equals(in.to)).toList();
    }

    /** The exits that the signs allow. The way back is one only where there is no other. */
    private List<Lane> allowed(Lane in) {
      boolean ordered = signs.stream().anyMatch(sign -> sign.only && sign.in.equals(in));
      List<Lane> exits =
          exits(in).stream()
              .filter(out -> !signs.contains(new TurnSign(in, out, false)))
              .filter(out -> !ordered || signs.contains(new TurnSign(in, out, true)))
              .toList();
      return exits.size() == 1
          ? exits
          : exits.stream().filter(out -> !out.equals(in.back())).toList();
    }

    /** A corner, or a place within a street. */
    Coordinate place(Random random) {
      Lane lane = lanes.get(random.nextInt(lanes.size()));
      double share = random.nextInt(3) == 0 ? 0 : random.nextDouble(0.1, 0.9);
      return new LineSegment(lane.from, lane.to).pointAlong(share);
    }

    Points points(List<Coordinate> places) {
      return sketch.points(
          places.stream().flatMapToDouble(place -> DoubleStream.of(place.x, place.y)).toArray());
    }

    double trip(Coordinate start, Coordinate end) {
      double best = start.equals(end) ? 0 : NO_WAY;
      // The cost at the far end of each lane.
      Map<Lane, Double> waiting = new HashMap<>();
      for (Lane lane : lanes) {
        if (lane.holds(start) && !lane.to.equals(start)) {
          waiting.put(lane, start.distance(lane.to));
          if (lane.holds(end) && end.distance(lane.to) <= start.distance(lane.to)) {
            best = Math.min(best, start.distance(end));
          }
        }
      }
      List<Lane> settled = new ArrayList<>();
      while (!waiting.isEmpty()) {
        Lane in = waiting.entrySet().stream().min(Map.Entry.comparingByValue()).get().getKey();
        double cost = waiting.remove(in);
        settled.add(in);
        for (Lane out : allowed(in)) {
          best = out.holds(end) ? Math.min(best, cost + out.from.distance(end)) : best;
          if (!settled.contains(out)) {
            waiting.merge(out, cost + out.metres(), Math::min);
          }
        }
      }
      return best;
    }
  }

  @Test
  void costsEqualThoseOfAPlainSearchOverLanes() {
    int lengthened = 0;
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed);
      SignedGrid grid = new SignedGrid(random);
      List<Coordinate> clients = Stream.generate(() -> grid.place(random)).limit(12).toList();
      List<Coordinate> sites = Stream.generate(() -> grid.place(random)).limit(4).toList();
      boolean toSite = seed % 2 == 1;
      RoadOptions options = new RoadOptions(false, 40, toSite, 0, false, JoinRule.NEAREST);
      RoadCosts costs =
          grid.sketch.costs(options, grid.points(clients), grid.points(sites), workers);
      double[][] table = PlainCosts.tableOf(costs);
      new PlainCosts(table).judge(costs, random);
      grid.sketch.turns.clear();
      double[][] free =
          PlainCosts.tableOf(
              grid.sketch.costs(options, grid.points(clients), grid.points(sites), workers));
      for (int client = 0; client < clients.size(); client++) {
        for (int site = 0; site < sites.size(); site++) {
          double plain =
              toSite
                  ? grid.trip(clients.get(client), sites.get(site))
                  : grid.trip(sites.get(site), clients.get(client));
          assertThat(Math.min(table[client][site], 1e9))
              .as("seed %s, client %s, site %s", seed, client, site)
              .isCloseTo(Math.min(plain, 1e9), within(0.01));
          lengthened += plain > free[client][site] + 1 ? 1 : 0;
        }
      }
    }
    assertThat(lengthened).as("trips that the signs lengthen").isGreaterThan(200);
  }
}
