package org.fkso.distance.road;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * What hinders a trip beyond the roads' own directions. All places are longitude and latitude.
 *
 * @param blockedVertices vertices that a trip may reach but not pass, such as bollards; the network
 *     falls into pieces there
 * @param turns the turn restrictions
 * @param barriers points, lines and polygons that close the roads they meet; points join the
 *     network as if these were not there, so those that are cut off become unreachable
 */
public record Obstacles(
    List<Coordinate> blockedVertices, List<TurnRule> turns, List<Geometry> barriers) {
  /** A barrier that is a point closes the nearest road within this distance. */
  public static final double POINT_METRES = 20;

  /**
   * A turn at the vertex {@code via}, from one neighbouring vertex towards another.
   *
   * @param only true when a trip that arrives this way must take the turn, false when it must not
   */
  public record TurnRule(Coordinate from, Coordinate via, Coordinate to, boolean only) {}
}
