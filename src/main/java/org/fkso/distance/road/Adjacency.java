package org.fkso.distance.road;

import java.util.List;

/**
 * The edges at each node. Edge e has the two <em>sides</em> 2e, which runs forward, and 2e + 1,
 * which runs backward.
 */
final class Adjacency {
  private final int[] tails;
  private final int[] start;
  private final int[] sides;

  /** Takes the node at which each side begins. */
  Adjacency(int nodeCount, int[] tails) {
    this.tails = tails;
    IndexGroups groups = IndexGroups.of(nodeCount, tails);
    start = groups.start;
    sides = groups.members;
  }

  static Adjacency of(int vertexCount, List<RoadEdge> edges) {
    int[] tails = new int[2 * edges.size()];
    for (int edge = 0; edge < edges.size(); edge++) {
      tails[2 * edge] = edges.get(edge).from();
      tails[2 * edge + 1] = edges.get(edge).to();
    }
    return new Adjacency(vertexCount, tails);
  }

  /** The cost of a metre along this side; infinite when it is forbidden. */
  static double rate(List<RoadEdge> edges, int side) {
    RoadEdge edge = edges.get(side / 2);
    return side % 2 == 0 ? edge.forward() : edge.backward();
  }

  static int opposite(int side) {
    return side ^ 1;
  }

  int nodeCount() {
    return start.length - 1;
  }

  int degree(int node) {
    return start[node + 1] - start[node];
  }

  /** One of the sides that leave the node, by an index below its degree. */
  int side(int node, int index) {
    return sides[start[node] + index];
  }

  int head(int side) {
    return tails[opposite(side)];
  }
}
