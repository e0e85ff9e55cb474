package org.fkso.distance.road;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fkso.distance.support.MinHeap;
import org.fkso.distance.support.Ranking;
import org.fkso.model.Heap;
import org.fkso.model.Nearest;
import org.fkso.model.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Dijkstra's searches from sites to clients. Clients are known by their position in an order, and
 * their spots come before the sites' spots. It keeps no result, and is thread-safe.
 */
final class TripSearch {
  /** Up to this many sites for each client, one search from all sites is the faster way. */
  private static final int FEW_SITES = 4;

  private final SearchGraph graph;
  private final int[] order;
  private final double[] delays;
  private final int[][] samePlace;

  /** The positions of the clients at each node. */
  private final IndexGroups clientsAt;

  private final Queue<BallSearch> idle = new ConcurrentLinkedQueue<>();
  private @Nullable Arcs reversed;

  /**
   * Prepares the searches.
   *
   * @param order the client at each position
   * @param delays what each site adds to all its trips
   * @param samePlace for each site, the rising positions of the clients that cost only its delay
   */
  TripSearch(
      RoadNetwork network,
      RoadSpot[] clients,
      int[] order,
      RoadSpot[] sites,
      double[] delays,
      int[][] samePlace) {
    this.order = order;
    this.delays = delays;
    this.samePlace = samePlace;
    RoadSpot[] spots =
        Stream.concat(Arrays.stream(order).mapToObj(client -> clients[client]), Stream.of(sites))
            .toArray(RoadSpot[]::new);
    double[] spotDelays = new double[spots.length];
    System.arraycopy(delays, 0, spotDelays, order.length, sites.length);
    StopGraph stops = new StopGraph(network, spots, spotDelays);
    graph =
        network.turns.isEmpty()
            ? ChainContraction.of(stops)
            : TurnExpansion.of(network, stops, order.length);
    clientsAt = IndexGroups.of(graph.arcs.nodeCount(), Arrays.copyOf(graph.nodes, order.length));
  }

  /** Whether every client at a site's place also joins the roads where that site does. */
  boolean samePlacesShareTheirSpot() {
    for (int site = 0; site < samePlace.length; site++) {
      for (int position : samePlace[site]) {
        if (graph.nodes[position] != graph.nodes[order.length + site]) {
          return false;
        }
      }
    }
    return true;
  }

  /** The clients that cost at most {@code horizon} from the site. */
  SiteBall ball(int site, double horizon) {
    return ball(site, horizon, null);
  }

  private SiteBall ball(int site, double horizon, double @Nullable [] limits) {
    BallSearch search = idle.poll();
    if (search == null) {
      search = new BallSearch();
    }
    SiteBall ball = search.run(site, horizon, limits);
    idle.add(search);
    return ball;
  }

  /** As {@link org.fkso.model.Costs#nearest}. */
  Nearest nearest(int[] open, int[] counts, Workers workers) {
    return nearest(open, counts, workers, () -> false);
  }

  /** The same, but sites may be missing once it is told to stop. */
  Nearest nearest(int[] open, int[] counts, Workers workers, BooleanSupplier stop) {
    Ranking ranking = new Ranking(counts, open.length);
    int most = Math.min(open.length, Arrays.stream(counts).max().orElse(0));
    if (most <= FEW_SITES) {
      searchTogether(open, most, ranking);
      return ranking.toNearest();
    }
    double[] limits =
        SearchLimits.of(
            graph,
            reversed(),
            IntStream.of(open).map(site -> order.length + site).toArray(),
            IntStream.of(order).map(client -> Math.min(most, counts[client])).toArray(),
            most);
    workers.forEach(
        open.length,
        at -> {
          if (stop.getAsBoolean()) {
            return;
          }
          SiteBall ball = ball(open[at], Double.MAX_VALUE, limits);
          synchronized (ranking) {
            offer(open[at], ball, ranking);
          }
        });
    return ranking.toNearest();
  }

  private synchronized Arcs reversed() {
    if (reversed == null) {
      reversed = graph.arcs.reversed();
    }
    return reversed;
  }

  /** Offers the site to all the clients of its ball. */
  void offer(int site, SiteBall ball, Ranking ranking) {
    for (int at = 0; at < ball.positions.length; at++) {
      ranking.offer(order[ball.positions[at]], site, ball.costs[at]);
    }
  }

  private boolean isAtSite(int position, int site) {
    return samePlace[site].length > 0 && Arrays.binarySearch(samePlace[site], position) >= 0;
  }

  /** One search from all the sites, in which a node lets only its first few sites pass. */
  private void searchTogether(int[] open, int most, Ranking ranking) {
    Arcs arcs = graph.arcs;
    Heap.require(
        16.0 * most * arcs.nodeCount(), "Finding the " + most + " nearest sites along the roads");
    int[] passed = new int[Math.multiplyExact(most, arcs.nodeCount())];
    int[] passedCount = new int[arcs.nodeCount()];
    MinHeap heap = new MinHeap();
    for (int site : open) {
      int spot = order.length + site;
      heap.push(graph.access[spot], (long) site << Integer.SIZE | graph.nodes[spot]);
      for (int position : samePlace[site]) {
        ranking.offer(order[position], site, delays[site]);
      }
    }
    while (!heap.isEmpty()) {
      double cost = heap.minKey();
      long entry = heap.pop();
      int site = (int) (entry >> Integer.SIZE);
      int node = (int) entry;
      if (!mayPass(passed, node * most, passedCount[node], most, site)) {
        continue;
      }
      passed[node * most + passedCount[node]++] = site;
      for (int at = clientsAt.start[node]; at < clientsAt.start[node + 1]; at++) {
        int position = clientsAt.members[at];
        if (!isAtSite(position, site)) {
          ranking.offer(order[position], site, cost + graph.access[position]);
        }
      }
      for (int arc = arcs.first[node]; arc < arcs.first[node + 1]; arc++) {
        int head = arcs.heads[arc];
        if (mayPass(passed, head * most, passedCount[head], most, site)) {
          heap.push(cost + arcs.costs[arc], (long) site << Integer.SIZE | head);
        }
      }
    }
  }

  private static boolean mayPass(int[] passed, int first, int count, int most, int site) {
    if (count == most) {
      return false;
    }
    for (int at = first; at < first + count; at++) {
      if (passed[at] == site) {
        return false;
      }
    }
    return true;
  }

  /** The work arrays of a search from one site. */
  private final class BallSearch {
    private final Dijkstra search = new Dijkstra(graph.arcs);
    private final double[] clientCosts = new double[order.length];
    private final BitSet found = new BitSet(order.length);
    private double beyond;

    /** Takes the {@link SearchLimits}, if any; the ball then lacks the clients beyond them. */
    SiteBall run(int site, double horizon, double @Nullable [] limits) {
      beyond = Double.POSITIVE_INFINITY;
      for (int position : samePlace[site]) {
        meet(position, delays[site], horizon);
      }
      search.reach(graph.nodes[order.length + site], graph.access[order.length + site]);
      for (int node; (node = search.next()) != Dijkstra.DONE && search.cost(node) < beyond; ) {
        double cost = search.cost(node);
        if (limits != null && cost > limits[node]) {
          continue;
        }
        for (int at = clientsAt.start[node]; at < clientsAt.start[node + 1]; at++) {
          int position = clientsAt.members[at];
          if (!isAtSite(position, site)) {
            meet(position, cost + graph.access[position], horizon);
          }
        }
        search.expand(node);
      }
      return finish();
    }

    private void meet(int position, double cost, double horizon) {
      if (cost <= horizon) {
        found.set(position);
        clientCosts[position] = cost;
      } else {
        beyond = Math.min(beyond, cost);
      }
    }

    private SiteBall finish() {
      int[] positions = new int[found.cardinality()];
      double[] costs = new double[positions.length];
      for (int at = 0, position = -1; at < positions.length; at++) {
        position = found.nextSetBit(position + 1);
        positions[at] = position;
        costs[at] = clientCosts[position];
      }
      found.clear();
      search.reset();
      return new SiteBall(positions, costs, beyond);
    }
  }
}
