package org.fkso.distance;

import java.util.Arrays;
import org.locationtech.jts.algorithm.InteriorPoint;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.linearref.LengthIndexedLine;

/** An immutable list of places; on the earth, x is longitude and y is latitude. */
public final class Points {
  private final double[] x;
  private final double[] y;

  /** Takes over the arrays, whose values are finite. */
  public Points(double[] x, double[] y) {
    if (x.length != y.length
        || !Arrays.stream(x).allMatch(Double::isFinite)
        || !Arrays.stream(y).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("each point takes a finite x and y");
    }
    this.x = x;
    this.y = y;
  }

  /**
   * The point that stands for a shape that is not empty, and lies on it: the middle of the longest
   * line, a point inside a polygon, or the member of a multipoint that is nearest its centre.
   */
  public static Coordinate standIn(Geometry shape) {
    if (shape.isEmpty()) {
      throw new IllegalArgumentException("an empty shape has no point");
    }
    if (shape.getNumPoints() == 1) {
      return shape.getCoordinates()[0];
    }
    if (shape.getArea() == 0 && shape.getLength() > 0) {
      Geometry longest = shape.getFactory().createLineString();
      for (Object part : LinearComponentExtracter.getLines(shape)) {
        if (part instanceof LineString line && line.getLength() > longest.getLength()) {
          longest = line;
        }
      }
      return new LengthIndexedLine(longest).extractPoint(longest.getLength() / 2);
    }
    Coordinate inside = InteriorPoint.getInteriorPoint(shape);
    return inside != null && inside.isValid() ? inside : shape.getCoordinates()[0];
  }

  public int size() {
    return x.length;
  }

  public double x(int point) {
    return x[point];
  }

  public double y(int point) {
    return y[point];
  }
}
