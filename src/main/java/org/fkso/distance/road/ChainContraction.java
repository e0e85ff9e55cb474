package org.fkso.distance.road;

import java.util.Arrays;

/**
 * Makes the graph for searches where every turn is allowed. Its only nodes are stops and the
 * junctions between them: dead ends with no stop are gone, and each chain of plain vertices is one
 * arc.
 */
final class ChainContraction {
  private ChainContraction() {}

  static SearchGraph of(StopGraph stops) {
    Adjacency adjacency = stops.adjacency;
    boolean[] isStop = new boolean[adjacency.nodeCount()];
    for (int node : stops.nodes) {
      isStop[node] = true;
    }
    int[] degrees = degreesWithoutDeadEnds(adjacency, isStop);

    // Numbering the nodes as they are found keeps neighbours close in memory.
    int[] numbers = new int[isStop.length];
    Arrays.fill(numbers, -1);
    int[] found = new int[isStop.length];
    int count = 0;
    int[] starts = new int[isStop.length + 1];
    int[] arcHeads = new int[stops.costs.length];
    double[] arcCosts = new double[arcHeads.length];
    int arcCount = 0;
    int done = 0;
    for (int stop : stops.nodes) {
      if (numbers[stop] < 0) {
        numbers[stop] = count;
        found[count++] = stop;
      }
      for (; done < count; starts[++done] = arcCount) {
        int tail = found[done];
        for (int at = 0; at < adjacency.degree(tail); at++) {
          int side = adjacency.side(tail, at);
          int head = adjacency.head(side);
          double cost = stops.costs[side];
          while (degrees[head] == 2 && !isStop[head]) {
            side = onward(adjacency, degrees, side);
            head = adjacency.head(side);
            cost += stops.costs[side];
          }
          if (degrees[head] >= 0 && head != tail && Double.isFinite(cost)) {
            if (numbers[head] < 0) {
              numbers[head] = count;
              found[count++] = head;
            }
            arcHeads[arcCount] = numbers[head];
            arcCosts[arcCount++] = cost;
          }
        }
      }
    }
    int[] nodes = Arrays.stream(stops.nodes).map(node -> numbers[node]).toArray();
    Arcs arcs =
        new Arcs(
            Arrays.copyOf(starts, count + 1),
            Arrays.copyOf(arcHeads, arcCount),
            Arrays.copyOf(arcCosts, arcCount));
    return new SearchGraph(arcs, nodes, stops.access);
  }

  /** Each node's number of remaining edges; -1 for the nodes of a dead end. */
  private static int[] degreesWithoutDeadEnds(Adjacency adjacency, boolean[] isStop) {
    int[] degrees = new int[isStop.length];
    Arrays.setAll(degrees, adjacency::degree);
    for (int tip = 0; tip < degrees.length; tip++) {
      for (int node = tip; degrees[node] == 1 && !isStop[node]; ) {
        degrees[node] = -1;
        node = adjacency.head(remainingSide(adjacency, degrees, node, -1));
        degrees[node]--;
      }
    }
    return degrees;
  }

  private static int onward(Adjacency adjacency, int[] degrees, int side) {
    return remainingSide(adjacency, degrees, adjacency.head(side), Adjacency.opposite(side));
  }

  private static int remainingSide(Adjacency adjacency, int[] degrees, int node, int except) {
    for (int at = 0; ; at++) {
      int side = adjacency.side(node, at);
      if (side != except && degrees[adjacency.head(side)] >= 0) {
        return side;
      }
    }
  }
}
