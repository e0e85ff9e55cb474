package org.fkso.distance.support;

import net.sf.geographiclib.Constants;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicMask;

/**
 * The WGS 84 ellipsoid. Places are held as points in space, in metres from the earth's centre,
 * where neither the date line nor a pole is special.
 */
public final class Earth {
  private static final double EQUATOR_RADIUS = Constants.WGS84_a;
  private static final double AXIS_RATIO_SQUARED =
      (1 - Constants.WGS84_f) * (1 - Constants.WGS84_f);

  /** The least radius of curvature: along a meridian, at the equator. */
  public static final double MIN_RADIUS = EQUATOR_RADIUS * AXIS_RATIO_SQUARED;

  /** The greatest radius of curvature: at a pole. */
  public static final double MAX_RADIUS = EQUATOR_RADIUS / (1 - Constants.WGS84_f);

  /** Just above the longest geodesic, from pole to pole. */
  public static final double MAX_METRES = 20_003_932;

  /** Up to this chord, an arc of any of the earth's radii is within 0.1 µm of the geodesic. */
  private static final double SHORT_CHORD = 2000;

  private Earth() {}

  public static Vector3 point(double lon, double lat) {
    double lambda = Math.toRadians(wrap(lon));
    double phi = Math.toRadians(lat);
    double sin = StrictMath.sin(phi);
    double normal = EQUATOR_RADIUS / Math.sqrt(1 - (1 - AXIS_RATIO_SQUARED) * sin * sin);
    double fromAxis = normal * StrictMath.cos(phi);
    return new Vector3(
        fromAxis * StrictMath.cos(lambda),
        fromAxis * StrictMath.sin(lambda),
        normal * AXIS_RATIO_SQUARED * sin);
  }

  /** The same longitude, from -180 to 180. */
  public static double wrap(double lon) {
    return Math.abs(lon) <= 180 ? lon : Math.IEEEremainder(lon, 360);
  }

  /** The point of the surface in this direction from the centre. */
  public static Vector3 surface(Vector3 direction) {
    double squared =
        direction.x() * direction.x()
            + direction.y() * direction.y()
            + direction.z() * direction.z() / AXIS_RATIO_SQUARED;
    return direction.times(EQUATOR_RADIUS / Math.sqrt(squared));
  }

  public static double lon(Vector3 point) {
    return Math.toDegrees(StrictMath.atan2(point.y(), point.x()));
  }

  public static double lat(Vector3 point) {
    double fromAxis = Math.sqrt(point.x() * point.x() + point.y() * point.y());
    return Math.toDegrees(StrictMath.atan2(point.z(), AXIS_RATIO_SQUARED * fromAxis));
  }

  /** The length of the geodesic. */
  public static double metres(double lon1, double lat1, double lon2, double lat2) {
    return Geodesic.WGS84.Inverse(lat1, lon1, lat2, lon2, GeodesicMask.DISTANCE).s12;
  }

  /** The length of the geodesic between two points of the surface; quick when they are close. */
  public static double metres(Vector3 from, Vector3 to) {
    double squared = from.squaredDistance(to);
    if (squared > SHORT_CHORD * SHORT_CHORD) {
      return metres(lon(from), lat(from), lon(to), lat(to));
    }
    return Math.sqrt(squared) * (1 + squared / (24 * MIN_RADIUS * MAX_RADIUS));
  }
}
