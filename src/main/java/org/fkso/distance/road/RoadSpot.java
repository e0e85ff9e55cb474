package org.fkso.distance.road;

/**
 * Where a point joins a road.
 *
 * @param share how far along the edge, from 0 to 1
 * @param metresAway the length of the straight way from the point
 */
record RoadSpot(int edge, double share, double metresAway) {
  /** Spots that are closer than this differ by rounding alone, and count as one. */
  static final double SAME_METRES = 0.001;
}
