package org.fkso.distance;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.IntFunction;
import org.fkso.distance.support.Earth;
import org.fkso.model.BadInputException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.TransformException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.CoordinateSequenceFilter;
import org.locationtech.jts.geom.Geometry;

/**
 * Moves points between coordinate systems, by way of WGS 84. Coordinates are in the axis order and
 * units that their system declares. It is immutable and thread-safe.
 */
public final class Reprojection {
  private final Georeference from;

  /** Null stands for longitude and latitude on WGS 84. */
  private final @Nullable Georeference to;

  private Reprojection(Georeference from, @Nullable Georeference to) {
    this.from = from;
    this.to = to;
  }

  /** To degrees on WGS 84: longitude from -180 to 180, then latitude. */
  public static Reprojection toLonLat(CoordinateReferenceSystem from) {
    return new Reprojection(Georeference.of(from), null);
  }

  public static Reprojection between(CoordinateReferenceSystem from, CoordinateReferenceSystem to) {
    return new Reprojection(Georeference.of(from), Georeference.of(to));
  }

  /**
   * Says so when a datum's offset from WGS 84 is unknown, and was taken as none, or when programs
   * differ on a system.
   */
  public Optional<String> warning() {
    return from.warning().or(() -> Optional.ofNullable(to).flatMap(Georeference::warning));
  }

  /**
   * The moved points.
   *
   * @throws BadInputException with the layer's name and the row of a point that is out of range
   */
  public Points apply(Points points, String layerName) {
    return apply(points, row -> "Row " + (row + 1) + " of " + layerName);
  }

  /** The moved points, for a layer that words the place of each row itself. */
  public Points apply(Points points, IntFunction<String> where) {
    double[] x = new double[points.size()];
    double[] y = new double[x.length];
    for (int row = 0; row < x.length; row++) {
      double[] moved = move(points.x(row), points.y(row));
      if (moved == null) {
        throw outOfRange(where.apply(row), points.x(row), points.y(row));
      }
      x[row] = moved[0];
      y[row] = moved[1];
    }
    return new Points(x, y);
  }

  /**
   * A moved copy of the shape.
   *
   * @param where its row, to stand at the start of a message
   */
  public Geometry apply(Geometry shape, String where) {
    Geometry copy = shape.copy();
    copy.apply(
        new CoordinateSequenceFilter() {
          @Override
          public void filter(CoordinateSequence line, int at) {
            double[] moved = move(line.getX(at), line.getY(at));
            if (moved == null) {
              throw outOfRange(where, line.getX(at), line.getY(at));
            }
            line.setOrdinate(at, CoordinateSequence.X, moved[0]);
            line.setOrdinate(at, CoordinateSequence.Y, moved[1]);
          }

          @Override
          public boolean isDone() {
            return false;
          }

          @Override
          public boolean isGeometryChanged() {
            return true;
          }
        });
    return copy;
  }

  /** The moved x and y; null when the point has no place in one of the systems. */
  public double @Nullable [] move(double x, double y) {
    double[] point = {x, y};
    try {
      from.toLonLat(point);
      point[0] = Earth.wrap(point[0]);
      if (to != null) {
        to.fromLonLat(point);
      }
    } catch (TransformException e) {
      return null;
    }
    return Double.isFinite(point[0]) && Double.isFinite(point[1]) ? point : null;
  }

  private BadInputException outOfRange(String where, double x, double y) {
    String place = where + " lies at (" + plain(x) + ", " + plain(y) + "), which ";
    if (!Double.isFinite(x) || !Double.isFinite(y)) {
      return new BadInputException(place + "is no place. Correct or delete the row.");
    }
    if (from.isInAngles() && move(y, x) != null) {
      return new BadInputException(
          place
              + "has a latitude beyond 90°. Latitude and longitude seem to be swapped: exchange"
              + " the two coordinates.");
    }
    return new BadInputException(
        place
            + "is out of range for %s%s. Correct the row, or name the layer's true coordinate system"
                .formatted(from.name(), to == null ? "" : " or " + to.name())
            + " with --clients-crs, --sites-crs or --roads-crs.");
  }

  private static String plain(double value) {
    return Math.abs(value) < 1e15
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : String.valueOf(value);
  }
}
