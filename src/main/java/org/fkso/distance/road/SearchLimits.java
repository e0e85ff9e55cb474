package org.fkso.distance.road;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Works out how far the sites must search so that every client gets its nearest few of them.
 *
 * <p>Backward searches from a sample of nodes, the seeds, list the costs at which sites reach each
 * seed. A client's k-th site costs at most a seed's k-th plus the way from that seed to the client.
 * A site's search may then stop at any node from which it reaches no client within that bound. The
 * limits change the work and never the answer.
 */
final class SearchLimits {
  /** More seeds give tighter limits. This many lie among the sites that one client asks for. */
  private static final int SEEDS_PER_NEIGHBOURHOOD = 12;

  /** Stands for no bound, and unlike infinity can be a key of a search. */
  private static final double UNBOUNDED = Double.MAX_VALUE;

  private final SearchGraph graph;
  private final int[] siteSpots;
  private final int most;
  private final IndexGroups sitesAt;
  private final Dijkstra backward;

  private SearchLimits(SearchGraph graph, Arcs reversed, int[] siteSpots, int most) {
    this.graph = graph;
    this.siteSpots = siteSpots;
    this.most = most;
    sitesAt =
        IndexGroups.of(
            reversed.nodeCount(),
            Arrays.stream(siteSpots).map(spot -> graph.nodes[spot]).toArray());
    backward = new Dijkstra(reversed);
  }

  /**
   * For each node, the highest cost at which a site's search must still pass it.
   *
   * @param counts for each client's spot, how many sites it wants; at most {@code most}
   */
  static double[] of(SearchGraph graph, Arcs reversed, int[] siteSpots, int[] counts, int most) {
    return new SearchLimits(graph, reversed, siteSpots, most).limits(counts);
  }

  private double[] limits(int[] counts) {
    double[] bounds = clientBounds(counts);
    for (int spot = 0; spot < counts.length; spot++) {
      if (counts[spot] > 0) {
        backward.reach(graph.nodes[spot], -bounds[spot]);
      }
    }
    for (int node = backward.next(); node != Dijkstra.DONE; node = backward.next()) {
      backward.expand(node);
    }
    double[] limits = new double[graph.arcs.nodeCount()];
    Arrays.setAll(limits, node -> -backward.cost(node));
    return limits;
  }

  /** For each client's spot, a cost within which as many sites as it wants reach its node. */
  private double[] clientBounds(int[] counts) {
    Arcs arcs = graph.arcs;
    Dijkstra forward = new Dijkstra(arcs);
    List<double[]> seeds = new ArrayList<>();
    int[] seedOf = new int[arcs.nodeCount()];
    // With few sites to leave out, the seeds would cost more than they save.
    int seedable = 2 * most <= siteSpots.length ? siteSpots.length : 0;
    for (int at = 0; at < seedable; at += Math.max(1, most / SEEDS_PER_NEIGHBOURHOOD)) {
      int node = onward(graph.nodes[siteSpots[at]]);
      double[] costs = siteCostsAt(node);
      if (costs.length == most && forward.reach(node, costs[most - 1])) {
        seedOf[node] = seeds.size();
        seeds.add(costs);
      }
    }
    for (int node = forward.next(); node != Dijkstra.DONE; node = forward.next()) {
      for (int arc = arcs.first[node]; arc < arcs.first[node + 1]; arc++) {
        if (forward.reach(arcs.heads[arc], forward.cost(node) + arcs.costs[arc])) {
          seedOf[arcs.heads[arc]] = seedOf[node];
        }
      }
    }
    double[] bounds = new double[counts.length];
    Arrays.fill(bounds, UNBOUNDED);
    for (int spot = 0; spot < counts.length; spot++) {
      int node = graph.nodes[spot];
      if (counts[spot] > 0 && Double.isFinite(forward.cost(node))) {
        double[] costs = seeds.get(seedOf[node]);
        bounds[spot] = forward.cost(node) - costs[most - 1] + costs[counts[spot] - 1];
      }
    }
    return bounds;
  }

  /** A node just past a site's own, which with turn restrictions no other trip enters. */
  private int onward(int node) {
    Arcs arcs = graph.arcs;
    for (int arc = arcs.first[node]; arc < arcs.first[node + 1]; arc++) {
      if (arcs.first[arcs.heads[arc]] < arcs.first[arcs.heads[arc] + 1]) {
        return arcs.heads[arc];
      }
    }
    return node;
  }

  /** The rising costs from {@code most} nearby sites to the node; fewer when no more reach it. */
  private double[] siteCostsAt(int seed) {
    double[] costs = new double[most];
    int found = 0;
    backward.reach(seed, 0);
    for (int node; found < most && (node = backward.next()) != Dijkstra.DONE; ) {
      for (int at = sitesAt.start[node]; at < sitesAt.start[node + 1] && found < most; at++) {
        costs[found++] = backward.cost(node) + graph.access[siteSpots[sitesAt.members[at]]];
      }
      backward.expand(node);
    }
    backward.reset();
    Arrays.sort(costs, 0, found);
    return Arrays.copyOf(costs, found);
  }
}
