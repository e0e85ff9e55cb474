package org.fkso.layer.base;

import static org.fkso.layer.base.LayerBuilder.SHAPES;

import java.util.Arrays;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Makes shapes of the short lines and open rings that files hold and JTS refuses. */
public final class Shapes {
  private static final int SMALLEST_RING = 4;

  private Shapes() {}

  /** A line; one of a single vertex gets it twice. */
  public static LineString line(Coordinate[] vertices) {
    return SHAPES.createLineString(
        vertices.length == 1 ? new Coordinate[] {vertices[0], vertices[0].copy()} : vertices);
  }

  /** The shape as one with several parts, though it may have only one. */
  public static Geometry asMultiple(Geometry shape) {
    if (shape instanceof Polygon polygon) {
      return SHAPES.createMultiPolygon(new Polygon[] {polygon});
    }
    if (shape instanceof LineString line) {
      return SHAPES.createMultiLineString(new LineString[] {line});
    }
    return shape instanceof Point point ? SHAPES.createMultiPoint(new Point[] {point}) : shape;
  }

  /** A ring of the row being read, closed if it was not. */
  public static LinearRing ring(Coordinate[] vertices, LayerBuilder layer) {
    if (!Arrays.stream(vertices).allMatch(Coordinate::isValid)) {
      throw new BadFileException(
          layer.where() + ": the geometry has a coordinate that is NaN. Repair or delete the row.");
    }
    return ring(vertices);
  }

  static LinearRing ring(Coordinate[] vertices) {
    int count = vertices.length;
    if (count == 0 || (count >= SMALLEST_RING && vertices[0].equals2D(vertices[count - 1]))) {
      return SHAPES.createLinearRing(vertices);
    }
    Coordinate[] closed = Arrays.copyOf(vertices, Math.max(count + 1, SMALLEST_RING));
    Arrays.fill(closed, count, closed.length, vertices[0].copy());
    return SHAPES.createLinearRing(closed);
  }
}
