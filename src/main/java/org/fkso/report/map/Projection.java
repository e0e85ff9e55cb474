package org.fkso.report.map;

import java.awt.geom.Point2D;
import java.util.List;
import org.fkso.report.scene.MapPoint;
import org.fkso.text.Words;

/**
 * Lays places flat. On the earth both projections keep areas, so shading can be compared by eye:
 * Lambert's azimuthal around the middle of the places, which has no seam at the date line or a
 * pole, and Equal Earth when they span most of a hemisphere or more. The earth is a sphere here,
 * which puts a scale bar off by less than 1%.
 *
 * @param lon the longitude of the centre
 * @param lat the latitude of the centre
 */
public record Projection(ProjectionFamily family, double lon, double lat) {
  static final double EARTH_RADIUS = 6_371_007;
  private static final double WIDEST_AZIMUTHAL = Math.cos(Math.toRadians(75));

  public enum ProjectionFamily {
    PLAIN,
    AZIMUTHAL,
    WORLD
  }

  public static Projection around(List<MapPoint> places, boolean onEarth) {
    if (!onEarth) {
      return new Projection(ProjectionFamily.PLAIN, 0, 0);
    }
    var box = new SpaceBounds();
    places.forEach(place -> box.add(direction(place.x(), place.y())));
    double[] middle = box.middle();
    double lon = Math.toDegrees(Math.atan2(middle[1], middle[0]));
    double lat = Math.toDegrees(Math.atan2(middle[2], Math.hypot(middle[0], middle[1])));
    var azimuthal = new Projection(ProjectionFamily.AZIMUTHAL, lon, lat);
    return places.stream().allMatch(p -> azimuthal.nearness(p.x(), p.y()) > WIDEST_AZIMUTHAL)
        ? azimuthal
        : new Projection(ProjectionFamily.WORLD, 0, 0);
  }

  public boolean isOnEarth() {
    return family != ProjectionFamily.PLAIN;
  }

  /** The unit vector from the centre of the earth. */
  static double[] direction(double lon, double lat) {
    double lambda = Math.toRadians(lon);
    double phi = Math.toRadians(lat);
    double cos = Math.cos(phi);
    return new double[] {cos * Math.cos(lambda), cos * Math.sin(lambda), Math.sin(phi)};
  }

  /** The cosine of the angle from the centre: 1 there, -1 on the far side of the earth. */
  double nearness(double x, double y) {
    double phi = Math.toRadians(y);
    double phi0 = Math.toRadians(lat);
    return Math.sin(phi0) * Math.sin(phi)
        + Math.cos(phi0) * Math.cos(phi) * Math.cos(Math.toRadians(x - lon));
  }

  /** Metres east and north, or the plain coordinates. */
  public Point2D.Double apply(double x, double y) {
    return switch (family) {
      case PLAIN -> new Point2D.Double(x, y);
      case AZIMUTHAL -> azimuthal(x, y);
      case WORLD -> equalEarth(Math.abs(x) <= 180 ? x : Math.IEEEremainder(x, 360), y);
    };
  }

  private Point2D.Double azimuthal(double x, double y) {
    double[] v = direction(x - lon, y);
    double sin = Math.sin(Math.toRadians(lat));
    double cos = Math.cos(Math.toRadians(lat));
    double k = EARTH_RADIUS * Math.sqrt(2 / Math.max(1e-12, 1 + sin * v[2] + cos * v[0]));
    return new Point2D.Double(k * v[1], k * (cos * v[2] - sin * v[0]));
  }

  /** The polynomial of Šavrič, Patterson and Jenny (2018). */
  private static Point2D.Double equalEarth(double x, double y) {
    double m = Math.sqrt(3) / 2;
    double t = Math.asin(m * Math.sin(Math.toRadians(y)));
    double t2 = t * t;
    double t6 = t2 * t2 * t2;
    double north = t * (1.340264 - 0.081106 * t2 + t6 * (0.000893 + 0.003796 * t2));
    double slope = 1.340264 - 3 * 0.081106 * t2 + t6 * (7 * 0.000893 + 9 * 0.003796 * t2);
    double east = Math.toRadians(x) * Math.cos(t) / (m * slope);
    return new Point2D.Double(EARTH_RADIUS * east, EARTH_RADIUS * north);
  }

  /** The centre, as in "47.1°N 9.5°E". */
  String centre() {
    return degrees(lat, "N", "S") + " " + degrees(lon, "E", "W");
  }

  private static String degrees(double value, String positive, String negative) {
    return Words.number(Math.round(Math.abs(value) * 10) / 10.0)
        + "°"
        + (value < 0 ? negative : positive);
  }

  String description() {
    return switch (family) {
      case PLAIN -> "Plain coordinates, not tied to the earth.";
      case AZIMUTHAL -> "Lambert azimuthal equal-area projection, centred on " + centre() + ".";
      case WORLD -> "Equal Earth projection; the scale varies across the map.";
    };
  }
}
