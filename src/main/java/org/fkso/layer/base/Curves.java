package org.fkso.layer.base;

import static org.fkso.layer.base.LayerBuilder.SHAPES;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Triangle;

/**
 * Builds the geometry types of SQL/MM out of those that JTS has. An arc becomes a line with a
 * vertex every 4°, and a surface of any kind becomes polygons.
 */
public final class Curves {
  /** The types, in the order of their numbers in WKB, from 1. */
  public enum ShapeKind {
    POINT,
    LINESTRING,
    POLYGON,
    MULTIPOINT,
    MULTILINESTRING,
    MULTIPOLYGON,
    GEOMETRYCOLLECTION,
    CIRCULARSTRING,
    COMPOUNDCURVE,
    CURVEPOLYGON,
    MULTICURVE,
    MULTISURFACE,
    CURVE,
    SURFACE,
    POLYHEDRALSURFACE,
    TIN,
    TRIANGLE;

    /** Whether it is made of vertices, and not of other shapes. */
    public boolean hasVertices() {
      return this == POINT || this == LINESTRING || this == CIRCULARSTRING;
    }
  }

  private static final double STEP_RADIANS = Math.toRadians(4);

  private Curves() {}

  /**
   * A shape of a kind that has vertices.
   *
   * @throws IllegalArgumentException when they do not suit the kind
   */
  public static Geometry of(ShapeKind kind, Coordinate[] vertices) {
    if (kind == ShapeKind.POINT) {
      require(vertices.length <= 1);
      return vertices.length == 0 ? SHAPES.createPoint() : SHAPES.createPoint(vertices[0]);
    }
    if (kind == ShapeKind.LINESTRING || vertices.length == 0) {
      return Shapes.line(vertices);
    }
    require(vertices.length % 2 == 1);
    CoordinateList line = new CoordinateList();
    line.add(vertices[0], true);
    for (int at = 0; at + 2 < vertices.length; at += 2) {
      addArc(line, vertices[at], vertices[at + 1], vertices[at + 2]);
    }
    return Shapes.line(line.toCoordinateArray());
  }

  /**
   * A shape of a kind that has parts. The rings of a polygon come as lines.
   *
   * @throws IllegalArgumentException when they do not suit the kind
   */
  public static Geometry of(ShapeKind kind, List<Geometry> parts) {
    return switch (kind) {
      case POLYGON, CURVEPOLYGON, TRIANGLE -> polygon(all(parts, LineString.class));
      case MULTIPOINT -> SHAPES.createMultiPoint(all(parts, Point.class).toArray(Point[]::new));
      case MULTILINESTRING, MULTICURVE ->
          SHAPES.createMultiLineString(all(parts, LineString.class).toArray(LineString[]::new));
      case MULTIPOLYGON, MULTISURFACE, POLYHEDRALSURFACE, TIN ->
          SHAPES.createMultiPolygon(all(parts, Polygon.class).toArray(Polygon[]::new));
      case GEOMETRYCOLLECTION -> SHAPES.createGeometryCollection(parts.toArray(Geometry[]::new));
      case COMPOUNDCURVE -> {
        CoordinateList line = new CoordinateList();
        all(parts, LineString.class).forEach(part -> line.add(part.getCoordinates(), false));
        yield Shapes.line(line.toCoordinateArray());
      }
      default -> throw new IllegalArgumentException(kind + " has no parts");
    };
  }

  private static Polygon polygon(List<LineString> lines) {
    List<LinearRing> rings = new ArrayList<>();
    lines.forEach(line -> rings.add(Shapes.ring(line.getCoordinates())));
    return rings.isEmpty() || rings.get(0).isEmpty()
        ? SHAPES.createPolygon()
        : SHAPES.createPolygon(
            rings.get(0), rings.subList(1, rings.size()).toArray(LinearRing[]::new));
  }

  private static <T extends Geometry> List<T> all(List<Geometry> parts, Class<T> type) {
    require(parts.stream().allMatch(type::isInstance));
    return parts.stream().map(type::cast).toList();
  }

  private static void require(boolean fits) {
    if (!fits) {
      throw new IllegalArgumentException("the shape's parts do not suit its type");
    }
  }

  /** The three given vertices stay exactly as they are, since other roads may join there. */
  private static void addArc(CoordinateList line, Coordinate from, Coordinate via, Coordinate to) {
    require(from.isValid() && via.isValid() && to.isValid());
    boolean circle = from.equals2D(to);
    Coordinate centre =
        circle
            ? new Coordinate((from.x + via.x) / 2, (from.y + via.y) / 2)
            : Triangle.circumcentre(from, via, to);
    int turn = circle ? Orientation.COUNTERCLOCKWISE : Orientation.index(from, via, to);
    boolean bent = turn != Orientation.COLLINEAR && centre.isValid();
    for (Coordinate[] piece : new Coordinate[][] {{from, via}, {via, to}}) {
      double start = Angle.angle(centre, piece[0]);
      double sweep =
          bent ? Angle.normalizePositive(turn * (Angle.angle(centre, piece[1]) - start)) : 0;
      // Rounding can turn the tiny angle of a nearly straight piece into a full turn.
      boolean straight = centre.distance(piece[0]) > 1e7 * piece[0].distance(piece[1]);
      int steps = straight ? 0 : (int) Math.ceil(sweep / STEP_RADIANS);
      for (int step = 1; step < steps; step++) {
        double share = step / (double) steps;
        Coordinate vertex =
            Angle.project(centre, start + turn * sweep * share, centre.distance(from));
        vertex.setZ(piece[0].getZ() + share * (piece[1].getZ() - piece[0].getZ()));
        line.add(vertex, true);
      }
      line.add(piece[1], true);
    }
  }
}
