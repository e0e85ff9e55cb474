package org.fkso.distance.road;

import java.util.Arrays;

/** A directed graph with a cost on each arc. */
final class Arcs {
  /** Node n's arcs are those from {@code first[n]} to before {@code first[n + 1]}. */
  final int[] first;

  final int[] heads;
  final double[] costs;

  Arcs(int[] first, int[] heads, double[] costs) {
    this.first = first;
    this.heads = heads;
    this.costs = costs;
  }

  int nodeCount() {
    return first.length - 1;
  }

  /** The same graph with every arc turned around. */
  Arcs reversed() {
    int[] tails = new int[heads.length];
    for (int node = 0; node < nodeCount(); node++) {
      Arrays.fill(tails, first[node], first[node + 1], node);
    }
    IndexGroups byHead = IndexGroups.of(nodeCount(), heads);
    return new Arcs(
        byHead.start,
        Arrays.stream(byHead.members).map(arc -> tails[arc]).toArray(),
        Arrays.stream(byHead.members).mapToDouble(arc -> costs[arc]).toArray());
  }
}
