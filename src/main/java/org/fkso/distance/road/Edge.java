package org.fkso.distance.road;

/**
 * A straight stretch of road between two vertices.
 *
 * @param forward the cost of a metre from {@code from} to {@code to}; infinite when forbidden
 * @param backward the same for the other way
 * @param drawnMetres the length of the layer's segment, of which this may be a part
 */
record Edge(int from, int to, double forward, double backward, double drawnMetres) {
  Edge reversed() {
    return new Edge(to, from, backward, forward, drawnMetres);
  }

  /** The same road between other vertices. */
  Edge between(int start, int end) {
    return new Edge(start, end, forward, backward, drawnMetres);
  }

  /** What this edge and another between the same vertices allow together. */
  Edge with(Edge twin) {
    return new Edge(
        from,
        to,
        Math.min(forward, twin.forward),
        Math.min(backward, twin.backward),
        Math.max(drawnMetres, twin.drawnMetres));
  }
}
