package org.fkso.distance.road;

/**
 * A straight stretch of road between two vertices.
 *
 * @param forward the cost of a metre from {@code from} to {@code to}; infinite when forbidden
 * @param backward the same for the other way
 * @param drawnMetres the length of the layer's segment, of which this may be a part
 * @param row the {@link Road#row} that it comes from, or {@link #LINK}
 * @param joinable as {@link Road#joinable}
 * @param closed a barrier closes it in both directions
 */
record RoadEdge(
    int from,
    int to,
    double forward,
    double backward,
    float drawnMetres,
    int row,
    boolean joinable,
    boolean closed) {
  /** The row of an edge that was added to bridge a gap. */
  static final int LINK = -1;

  /** A two-way edge that is no part of the layer. */
  static RoadEdge link(int from, int to, double rate, boolean joinable) {
    return new RoadEdge(from, to, rate, rate, 0, LINK, joinable, false);
  }

  RoadEdge reversed() {
    return new RoadEdge(to, from, backward, forward, drawnMetres, row, joinable, closed);
  }

  /** The same road between other vertices. */
  RoadEdge between(int start, int end) {
    return new RoadEdge(start, end, forward, backward, drawnMetres, row, joinable, closed);
  }

  RoadEdge asClosed(boolean staysJoinable) {
    return new RoadEdge(
        from, to, forward, backward, drawnMetres, row, joinable && staysJoinable, true);
  }

  /** What this edge and another between the same vertices allow together. */
  RoadEdge with(RoadEdge twin) {
    return new RoadEdge(
        from,
        to,
        Math.min(forward, twin.forward),
        Math.min(backward, twin.backward),
        Math.max(drawnMetres, twin.drawnMetres),
        row == LINK ? twin.row : row,
        joinable || twin.joinable,
        closed && twin.closed);
  }

  boolean isOneWay() {
    return Double.isInfinite(forward) || Double.isInfinite(backward);
  }
}
