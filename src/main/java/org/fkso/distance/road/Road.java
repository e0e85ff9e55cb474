package org.fkso.distance.road;

import org.fkso.distance.support.Earth;
import org.fkso.distance.support.Vector3;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;

/**
 * One feature of a road layer. A speed of 0 closes its direction. Any other speed matters only when
 * costs are minutes.
 *
 * @param lines a line or several, in longitude and latitude
 * @param row the feature's position in its layer, from 0
 * @param forwardKmh the speed in the order of the vertices
 * @param backwardKmh the speed against that order
 * @param joinable whether a client or a site may join it, as none may join a tunnel
 * @param startLevel the level of its first vertex; vertices on different levels do not join
 * @param endLevel the level of its last vertex
 */
public record Road(
    Geometry lines,
    int row,
    double forwardKmh,
    double backwardKmh,
    boolean joinable,
    float startLevel,
    float endLevel) {

  /** The length on the ellipsoid of lines in longitude and latitude. */
  public static double metres(Geometry lines) {
    double metres = 0;
    if (lines instanceof GeometryCollection) {
      for (int part = 0; part < lines.getNumGeometries(); part++) {
        metres += metres(lines.getGeometryN(part));
      }
      return metres;
    }
    Vector3 previous = null;
    for (Coordinate vertex : lines.getCoordinates()) {
      Vector3 point = Earth.point(vertex.x, vertex.y);
      metres += previous == null ? 0 : Earth.metres(previous, point);
      previous = point;
    }
    return metres;
  }
}
