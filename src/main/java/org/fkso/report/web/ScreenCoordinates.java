package org.fkso.report.web;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fkso.report.map.MapExtent;
import org.fkso.report.map.MapExtent.FrameExtent;
import org.fkso.report.map.Projection;
import org.fkso.report.scene.MapPoint;
import org.fkso.report.scene.Scene;
import org.locationtech.jts.geom.Envelope;

/**
 * The coordinates of the interactive map, as whole multiples of {@link #step}. They are degrees for
 * Web Mercator, which base maps need, with longitudes running on past the date line. Plain
 * coordinates, and places too near a pole for Mercator, are fitted into a square of side 256.
 */
final class ScreenCoordinates {
  private static final double MERCATOR_LIMIT = 85;

  private final boolean mercator;
  private final Projection projection;
  private final List<MapPoint> main;
  private final Envelope extent;

  ScreenCoordinates(Scene scene) {
    List<MapPoint> places = scene.places();
    boolean onEarth = scene.onEarth() && !places.isEmpty();
    mercator = onEarth && places.stream().allMatch(p -> Math.abs(p.y()) < MERCATOR_LIMIT);
    Optional<FrameExtent> frame = MapExtent.of(scene).map(MapExtent::main);
    main = frame.map(FrameExtent::places).orElse(places);
    projection = frame.map(FrameExtent::projection).orElse(Projection.around(places, false));
    extent = frame.map(FrameExtent::bounds).orElse(new Envelope());
  }

  boolean mercator() {
    return mercator;
  }

  double step() {
    return mercator ? 1e-6 : 1e-4;
  }

  /** West, south, east and north of the first view; empty when nothing has coordinates. */
  double[] home() {
    var box = new Envelope();
    main.stream().map(this::of).forEach(at -> box.expandToInclude(at.x, at.y));
    return box.isNull()
        ? new double[0]
        : new double[] {box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()};
  }

  Point2D.Double of(MapPoint place) {
    return place.located()
        ? of(place.x(), place.y(), projection.lon())
        : new Point2D.Double(Double.NaN, Double.NaN);
  }

  private Point2D.Double of(double x, double y, double nearLon) {
    if (mercator) {
      double lon = x - 360 * Math.rint((x - nearLon) / 360);
      return new Point2D.Double(Math.rint(lon / step()), Math.rint(y / step()));
    }
    Point2D.Double at = projection.apply(x, y);
    double scale = 256 / (extent.maxExtent() > 0 ? extent.maxExtent() : 1) / step();
    return new Point2D.Double(
        Math.rint((at.x - extent.getMinX()) * scale), Math.rint((at.y - extent.getMinY()) * scale));
  }

  /** The first vertex, then the change to each further one. A line is never torn at a seam. */
  long[] steps(double[] xy, boolean ring) {
    long[] steps = new long[xy.length];
    int size = 0;
    double west = Double.POSITIVE_INFINITY;
    double east = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < xy.length; i += 2) {
      west = Math.min(west, xy[i]);
      east = Math.max(east, xy[i]);
    }
    // A ring that was cut at the date line moves as a whole, even if it spans the globe.
    double turns = Math.rint(((west + east) / 2 - projection.lon()) / 360);
    boolean whole = ring && (east - west <= 180 || west <= -180 || east >= 180);
    var last = new Point2D.Double();
    for (int i = 0; i < xy.length; i += 2) {
      double near = i == 0 ? projection.lon() : last.x * step();
      Point2D.Double at = of(xy[i], xy[i + 1], whole ? xy[i] - 360 * turns : near);
      if (i == 0 || !at.equals(last)) {
        steps[size++] = (long) (at.x - last.x);
        steps[size++] = (long) (at.y - last.y);
        last = at;
      }
    }
    return Arrays.copyOf(steps, size);
  }
}
