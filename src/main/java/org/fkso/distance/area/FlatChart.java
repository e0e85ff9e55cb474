package org.fkso.distance.area;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fkso.distance.Points;
import org.fkso.distance.support.Areas;
import org.fkso.distance.support.Earth;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * A plane on which to draw around some points. It is linear in their own coordinates, so a straight
 * line stays straight. For longitude and latitude its unit is about a metre near the points, and
 * its seam lies in their widest gap of longitude.
 */
public final class FlatChart {
  private static final double METRES_PER_DEGREE = Math.toRadians(Earth.MIN_RADIUS);

  private final boolean onEarth;
  private final double originX;
  private final double originY;
  private final double scaleX;
  private final double scaleY;

  /** Takes at least one point. */
  public FlatChart(Points points, boolean onEarth) {
    this.onEarth = onEarth;
    originX = onEarth ? middleLongitude(points) : points.x(0);
    originY = IntStream.range(0, points.size()).mapToDouble(points::y).average().orElseThrow();
    scaleY = onEarth ? METRES_PER_DEGREE : 1;
    scaleX = onEarth ? scaleY * Math.max(0.01, StrictMath.cos(Math.toRadians(originY))) : 1;
  }

  private static double middleLongitude(Points points) {
    double[] lons = IntStream.range(0, points.size()).mapToDouble(points::x).sorted().toArray();
    double widest = lons[0] + 360 - lons[lons.length - 1];
    double west = lons[0];
    for (int at = 1; at < lons.length; at++) {
      if (lons[at] - lons[at - 1] > widest) {
        widest = lons[at] - lons[at - 1];
        west = lons[at];
      }
    }
    return Earth.wrap(west + (360 - widest) / 2);
  }

  public Coordinate[] draw(Points points) {
    Coordinate[] drawn = new Coordinate[points.size()];
    for (int point = 0; point < drawn.length; point++) {
      double east = points.x(point) - originX;
      drawn[point] =
          new Coordinate(
              scaleX * (onEarth ? Earth.wrap(east) : east), scaleY * (points.y(point) - originY));
    }
    return drawn;
  }

  /** The points that are drawn at these places. A place beyond a pole stands for the pole. */
  Points points(Coordinate[] drawn) {
    double[] x = Arrays.stream(drawn).mapToDouble(place -> originX + place.x / scaleX).toArray();
    double[] y = Arrays.stream(drawn).mapToDouble(place -> originY + place.y / scaleY).toArray();
    for (int point = 0; onEarth && point < x.length; point++) {
      x[point] = Earth.wrap(x[point]);
      y[point] = Math.max(-90, Math.min(90, y[point]));
    }
    return new Points(x, y);
  }

  /** The convex hull of drawn places. */
  static Geometry hull(Coordinate[] drawn) {
    return new ConvexHull(drawn.clone(), Areas.FACTORY).getConvexHull();
  }

  /** The part of a drawn area that lies once on the earth. */
  MultiPolygon withinSeam(MultiPolygon drawn) {
    if (!onEarth) {
      return drawn;
    }
    Envelope earth =
        new Envelope(
            -180 * scaleX, 180 * scaleX, (-90 - originY) * scaleY, (90 - originY) * scaleY);
    return earth.covers(drawn.getEnvelopeInternal())
        ? drawn
        : Areas.intersection(drawn, Areas.of(Areas.FACTORY.toGeometry(earth)));
  }

  /** A drawn area in the points' own coordinates. */
  public MultiPolygon area(MultiPolygon drawn) {
    AffineTransformation back =
        AffineTransformation.scaleInstance(1 / scaleX, 1 / scaleY).translate(originX, originY);
    MultiPolygon area = Areas.valid(back.transform(drawn));
    return onEarth ? Areas.wrapped(area) : area;
  }
}
