package org.fkso.distance.road;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.fkso.distance.support.MinHeap;
import org.fkso.distance.support.Ranking;
import org.fkso.model.Heap;
import org.fkso.model.Nearest;
import org.fkso.model.Workers;

/** Dijkstra's searches from sites to clients. It keeps no result, and is thread-safe. */
final class Trips {
  private final Skeleton graph;
  private final int[] order;

  /** The positions of the clients at each node. */
  private final Groups clientsAt;

  private final Queue<Search> idle = new ConcurrentLinkedQueue<>();

  /** Takes the clients' spots, the client at each position, and the sites' spots. */
  Trips(RoadNetwork network, Spot[] clients, int[] order, Spot[] sites) {
    this.order = order;
    Spot[] spots =
        Stream.concat(Arrays.stream(order).mapToObj(client -> clients[client]), Stream.of(sites))
            .toArray(Spot[]::new);
    graph = new Skeleton(new Stops(network, spots));
    clientsAt = Groups.of(graph.nodeCount(), Arrays.copyOf(graph.nodes, order.length));
  }

  /** The clients that cost at most {@code horizon} from the site. */
  Ball ball(int site, double horizon) {
    Search search = idle.poll();
    if (search == null) {
      search = new Search();
    }
    Ball ball = search.run(order.length + site, horizon);
    idle.add(search);
    return ball;
  }

  /** As {@link org.fkso.model.Costs#nearest}. */
  Nearest nearest(int[] open, int[] counts, Workers workers) {
    Ranking ranking = new Ranking(counts, open.length);
    int most = Math.min(open.length, Arrays.stream(counts).max().orElse(0));
    // A shared search scans a node's sites at each step, so its work grows with their square.
    if ((long) most * most <= 4L * open.length) {
      searchTogether(open, most, ranking);
    } else {
      workers.forEach(
          open.length,
          at -> {
            Ball ball = ball(open[at], Double.MAX_VALUE);
            synchronized (ranking) {
              offer(open[at], ball, ranking);
            }
          });
    }
    return ranking.toNearest();
  }

  /** Offers the site to all the clients of its ball. */
  void offer(int site, Ball ball, Ranking ranking) {
    for (int at = 0; at < ball.positions.length; at++) {
      ranking.offer(order[ball.positions[at]], site, ball.costs[at]);
    }
  }

  /** One search from all the sites, in which a node lets only its first few sites pass. */
  private void searchTogether(int[] open, int most, Ranking ranking) {
    Heap.require(
        16.0 * most * graph.nodeCount(), "Finding the " + most + " nearest sites along the roads");
    int[] passed = new int[Math.multiplyExact(most, graph.nodeCount())];
    int[] passedCount = new int[graph.nodeCount()];
    MinHeap heap = new MinHeap();
    for (int site : open) {
      int spot = order.length + site;
      heap.push(graph.access[spot], (long) site << Integer.SIZE | graph.nodes[spot]);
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
        ranking.offer(order[position], site, cost + graph.access[position]);
      }
      for (int arc = graph.firstArc[node]; arc < graph.firstArc[node + 1]; arc++) {
        int head = graph.heads[arc];
        if (mayPass(passed, head * most, passedCount[head], most, site)) {
          heap.push(cost + graph.costs[arc], (long) site << Integer.SIZE | head);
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

  /** The work arrays of a search from one site; only what it touched is reset. */
  private final class Search {
    private final double[] nodeCosts = new double[graph.nodeCount()];
    private final int[] touched = new int[graph.nodeCount()];
    private final double[] clientCosts = new double[order.length];
    private final BitSet found = new BitSet(order.length);
    private final MinHeap heap = new MinHeap();
    private int touchedCount;

    Search() {
      Arrays.fill(nodeCosts, Double.POSITIVE_INFINITY);
    }

    Ball run(int spot, double horizon) {
      double beyond = Double.POSITIVE_INFINITY;
      reach(graph.nodes[spot], graph.access[spot]);
      while (!heap.isEmpty() && heap.minKey() < beyond) {
        double cost = heap.minKey();
        int node = (int) heap.pop();
        if (cost > nodeCosts[node]) {
          continue;
        }
        for (int at = clientsAt.start[node]; at < clientsAt.start[node + 1]; at++) {
          int position = clientsAt.members[at];
          clientCosts[position] = cost + graph.access[position];
          if (clientCosts[position] <= horizon) {
            found.set(position);
          } else {
            beyond = Math.min(beyond, clientCosts[position]);
          }
        }
        for (int arc = graph.firstArc[node]; arc < graph.firstArc[node + 1]; arc++) {
          reach(graph.heads[arc], cost + graph.costs[arc]);
        }
      }
      return finish(beyond);
    }

    private void reach(int node, double cost) {
      if (cost < nodeCosts[node]) {
        if (nodeCosts[node] == Double.POSITIVE_INFINITY) {
          touched[touchedCount++] = node;
        }
        nodeCosts[node] = cost;
        heap.push(cost, node);
      }
    }

    private Ball finish(double beyond) {
      int[] positions = new int[found.cardinality()];
      double[] costs = new double[positions.length];
      for (int at = 0, position = -1; at < positions.length; at++) {
        position = found.nextSetBit(position + 1);
        positions[at] = position;
        costs[at] = clientCosts[position];
      }
      found.clear();
      heap.clear();
      while (touchedCount > 0) {
        nodeCosts[touched[--touchedCount]] = Double.POSITIVE_INFINITY;
      }
      return new Ball(positions, costs, beyond);
    }
  }
}
