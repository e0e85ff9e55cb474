package org.fkso.distance.road;

/** The graph that searches run on, and where the spots of a {@link StopGraph} lie in it. */
final class SearchGraph {
  final Arcs arcs;

  /** For each spot, the node at which a site's trips start or a client's trips end. */
  final int[] nodes;

  /** For each spot, the cost of the straight way to the road, and a site's delay. */
  final double[] access;

  SearchGraph(Arcs arcs, int[] nodes, double[] access) {
    this.arcs = arcs;
    this.nodes = nodes;
    this.access = access;
  }
}
