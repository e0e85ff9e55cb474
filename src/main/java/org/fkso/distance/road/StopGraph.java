package org.fkso.distance.road;

import java.util.Arrays;
import java.util.Comparator;

/**
 * The network with a node at each spot where a point joins it.
 *
 * <p>Costs are rounded to a power of two so small that it changes the 16th digit of their total.
 * Every sum of them is then exact, so all searches agree to the last bit, in whatever order they
 * add.
 */
final class StopGraph {
  /** For each spot: its node, and the cost of the straight way there. */
  final int[] nodes;

  final double[] access;
  final Adjacency adjacency;

  /** By side, as in {@link Adjacency}, for a search from a site; infinite when it is forbidden. */
  final double[] costs;

  /** For each edge here, the network's edge of which it is a part. Both run the same way. */
  final int[] wholeEdges;

  private final RoadNetwork network;
  private final int[] tails;
  private final double step;
  private int sideCount;
  private int nodeCount;

  /** Takes the spots, and for each a cost to add to that of its straight way. */
  StopGraph(RoadNetwork network, RoadSpot[] spots, double[] delays) {
    this.network = network;
    int edgeCount = network.edges.size();
    nodes = new int[spots.length];
    tails = new int[2 * (edgeCount + spots.length)];
    costs = new double[tails.length];
    wholeEdges = new int[tails.length / 2];
    nodeCount = network.vertices.size();
    step = 4 * Math.ulp(longestTrip(network, spots) + Arrays.stream(delays).max().orElse(0));
    access = new double[spots.length];
    Arrays.setAll(
        access,
        spot -> rounded(spots[spot].metresAway() * network.offRoadRate) + rounded(delays[spot]));
    IndexGroups byEdge =
        IndexGroups.of(edgeCount, Arrays.stream(spots).mapToInt(RoadSpot::edge).toArray());
    Comparator<Integer> along = Comparator.comparingDouble(spot -> spots[spot].share());
    for (int edge = 0; edge < edgeCount; edge++) {
      Integer[] onEdge = new Integer[byEdge.start[edge + 1] - byEdge.start[edge]];
      for (int at = 0; at < onEdge.length; at++) {
        onEdge[at] = byEdge.members[byEdge.start[edge] + at];
      }
      Arrays.sort(onEdge, along);
      divide(edge, spots, onEdge);
    }
    adjacency = new Adjacency(nodeCount, Arrays.copyOf(tails, sideCount));
  }

  /** No trip costs more: it takes every road, and the longest straight way twice. */
  private static double longestTrip(RoadNetwork network, RoadSpot[] spots) {
    double farthest = Arrays.stream(spots).mapToDouble(RoadSpot::metresAway).max().orElse(0);
    double total = 2 * farthest * network.offRoadRate;
    for (int side = 0; side < 2 * network.edges.size(); side++) {
      double rate = Adjacency.rate(network.edges, side);
      total += Double.isFinite(rate) ? rate * network.metres(side / 2) : 0;
    }
    return total;
  }

  private void divide(int edge, RoadSpot[] spots, Integer[] onEdge) {
    double length = network.metres(edge);
    int end = network.edges.get(edge).to();
    int node = network.edges.get(edge).from();
    double done = 0;
    for (int spot : onEdge) {
      double share = spots[spot].share();
      if (share < 1 && share * length - done >= RoadSpot.SAME_METRES) {
        addPart(edge, node, nodeCount, share * length - done);
        node = nodeCount++;
        done = share * length;
      }
      nodes[spot] = share < 1 ? node : end;
    }
    addPart(edge, node, end, length - done);
  }

  private void addPart(int edge, int from, int to, double metres) {
    wholeEdges[sideCount / 2] = edge;
    tails[sideCount] = from;
    costs[sideCount++] = rounded(metres * network.searchRate(2 * edge));
    tails[sideCount] = to;
    costs[sideCount++] = rounded(metres * network.searchRate(2 * edge + 1));
  }

  private double rounded(double cost) {
    return Math.rint(cost / step) * step;
  }
}
