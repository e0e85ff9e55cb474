package org.fkso.report.map;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.fkso.report.map.MapExtent.FrameExtent;
import org.fkso.report.map.Projection.ProjectionFamily;
import org.fkso.report.scene.MapPoint;
import org.locationtech.jts.geom.Envelope;

/** Fits a projected extent into a frame on the sheet, and turns lines and rings into paths. */
final class Viewport {
  /** Vertices closer than this, in points, cannot be told apart in print. */
  private static final double GRAIN = 0.15;

  /** Keeps far vertices within what renderers handle. */
  private static final double FAR = 1e6;

  private static final double GRATICULE_FROM_METRES = 400_000;

  private final Projection projection;
  private final Rectangle2D frame;
  private final Envelope extent;
  private final double scale;

  /** The view shows at least {@code leastSpan}, which gives a lone place a scale. */
  Viewport(FrameExtent ground, Rectangle2D frame, double leastSpan) {
    projection = ground.projection();
    this.frame = frame;
    extent = ground.bounds();
    double margin = 6 + 0.03 * Math.min(frame.getWidth(), frame.getHeight());
    scale =
        Math.min(
            (frame.getWidth() - 2 * margin) / Math.max(extent.getWidth(), leastSpan),
            (frame.getHeight() - 2 * margin) / Math.max(extent.getHeight(), leastSpan));
  }

  /** Whether the view is so wide that meridians say more than a north arrow. */
  boolean hasGraticule() {
    return projection.isOnEarth()
        && (frame.getWidth() / scale > GRATICULE_FROM_METRES || Math.abs(projection.lat()) > 85);
  }

  /** The square points that the places spread over. */
  double groundArea() {
    return extent.getArea() * scale * scale;
  }

  /** The longer side of the ground that the places spread over. */
  double groundSpan() {
    return extent.maxExtent();
  }

  Projection projection() {
    return projection;
  }

  Rectangle2D frame() {
    return frame;
  }

  /** Points on the sheet per metre, or per plain unit. */
  double scale() {
    return scale;
  }

  Point2D.Double onSheet(double x, double y) {
    Point2D.Double at = projection.apply(x, y);
    double east = (at.x - (extent.getMinX() + extent.getMaxX()) / 2) * scale;
    double north = (at.y - (extent.getMinY() + extent.getMaxY()) / 2) * scale;
    at.x = frame.getCenterX() + Math.max(-FAR, Math.min(FAR, east));
    at.y = frame.getCenterY() - Math.max(-FAR, Math.min(FAR, north));
    return at;
  }

  boolean shows(MapPoint place) {
    return place.located() && frame.contains(onSheet(place.x(), place.y()));
  }

  Path2D lines(List<double[]> lines) {
    var path = new Path2D.Float();
    for (double[] line : lines) {
      addIfSeen(path, trace(line, false));
    }
    return path;
  }

  Path2D area(List<double[]> rings) {
    var path = new Path2D.Float(Path2D.WIND_EVEN_ODD);
    for (double[] ring : rings) {
      if (projection.family() == ProjectionFamily.AZIMUTHAL) {
        if (onFarSide(ring)) {
          continue;
        }
        if (holdsAntipode(ring)) {
          // Such a ring comes out inside out; one more ring around the frame turns it back.
          path.append(frame, false);
        }
      }
      Path2D traced = trace(ring, true);
      traced.closePath();
      addIfSeen(path, traced);
    }
    return path;
  }

  private void addIfSeen(Path2D path, Path2D part) {
    Rectangle2D box = part.getBounds2D();
    if (frame.intersects(box.getX() - 1, box.getY() - 1, box.getWidth() + 2, box.getHeight() + 2)) {
      path.append(part, false);
    }
  }

  private Path2D trace(double[] xy, boolean ring) {
    var path = new Path2D.Float();
    Point2D.Double last = onSheet(xy[0], xy[1]);
    path.moveTo(last.x, last.y);
    boolean onEarth = projection.isOnEarth();
    for (int i = 2; i < xy.length; i += 2) {
      double east = xy[i] - xy[i - 2];
      double north = xy[i + 1] - xy[i - 1];
      // A line takes the short way round. Only a ring's edge along a pole spans the whole map.
      if (onEarth && Math.abs(east) > 180 && !(ring && Math.abs(xy[i + 1]) > 89.99)) {
        east = Math.IEEEremainder(east, 360);
      }
      int steps = onEarth ? 1 + (int) Math.min(360, Math.hypot(east, north)) : 1;
      for (int step = steps - 1; step >= 0; step--) {
        double x = xy[i] - east * step / steps;
        double y = xy[i + 1] - north * step / steps;
        Point2D.Double at = onSheet(x, y);
        if (!ring && jumps(last, at, x, y)) {
          path.moveTo(at.x, at.y);
          last = at;
        } else if (at.distance(last) > GRAIN || (step == 0 && i == xy.length - 2)) {
          path.lineTo(at.x, at.y);
          last = at;
        }
      }
    }
    return path;
  }

  private boolean jumps(Point2D from, Point2D to, double x, double y) {
    return switch (projection.family()) {
      case PLAIN -> false;
      case AZIMUTHAL -> projection.nearness(x, y) < -0.9;
      case WORLD -> from.distance(to) > Projection.EARTH_RADIUS * scale;
    };
  }

  private boolean onFarSide(double[] ring) {
    for (int i = 0; i < ring.length; i += 2) {
      if (projection.nearness(ring[i], ring[i + 1]) > -0.5) {
        return false;
      }
    }
    // A ring of few vertices, such as the whole globe's, may still run past the centre.
    return !holds(ring, projection.lon(), projection.lat());
  }

  private boolean holdsAntipode(double[] ring) {
    return projection.nearness(ring[0], ring[1]) < 0.99
        && holds(ring, Math.IEEEremainder(projection.lon() + 180, 360), -projection.lat());
  }

  private static boolean holds(double[] ring, double lon, double lat) {
    var path = new Path2D.Double();
    path.moveTo(ring[0], ring[1]);
    for (int i = 2; i < ring.length; i += 2) {
      path.lineTo(ring[i], ring[i + 1]);
    }
    return path.contains(lon, lat);
  }
}
