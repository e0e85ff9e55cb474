package org.fkso.distance.support;

/**
 * Axes turned so that z points up in the middle of some places on the earth. Boxes along these axes
 * are flat and tight, and x and y make a map with no seam nearby.
 */
public record Frame(Vector3 east, Vector3 north, Vector3 up) {
  /** The frame for these points of the surface, given as triples. */
  public static Frame around(double[] points) {
    Vector3 sum = new Vector3(0, 0, 0);
    for (int point = 0; point < points.length / 3; point++) {
      sum = sum.plus(Vector3.at(points, point));
    }
    Vector3 up = sum.length() > 1 ? sum.unit() : new Vector3(1, 0, 0);
    Vector3 across = new Vector3(-up.y(), up.x(), 0);
    Vector3 north = up.cross(across.length() > 1e-6 ? across : new Vector3(0, 1, 0)).unit();
    return new Frame(north.cross(up), north, up);
  }

  public Vector3 turn(Vector3 point) {
    return new Vector3(point.dot(east), point.dot(north), point.dot(up));
  }

  /** A copy of these triples, along the frame's axes. */
  public double[] turn(double[] points) {
    double[] turned = new double[points.length];
    for (int point = 0; point < points.length / 3; point++) {
      turn(Vector3.at(points, point)).store(turned, point);
    }
    return turned;
  }

  /** Turned triples as x, y pairs on an equal-area map of the whole earth. */
  public static double[] flatten(double[] turned) {
    double[] flat = new double[turned.length / 3 * 2];
    for (int index = 0; index < flat.length / 2; index++) {
      Vector3 point = Vector3.at(turned, index);
      double scale = 1 / Math.sqrt(Math.max(1e-12, 1 + point.z() / point.length()));
      flat[2 * index] = scale * point.x();
      flat[2 * index + 1] = scale * point.y();
    }
    return flat;
  }
}
