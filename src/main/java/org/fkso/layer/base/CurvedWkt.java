package org.fkso.layer.base;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fkso.layer.base.Curves.ShapeKind;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * Reads the WKT of curves and surfaces, which JTS does not know. The reader of GeoTools knows
 * curves, but neither their heights nor triangles.
 */
public final class CurvedWkt {
  /** The keywords of these types, as alternatives in a regular expression. */
  public static final String TYPES =
      "CIRCULARSTRING|COMPOUNDCURVE|CURVEPOLYGON|MULTICURVE|MULTISURFACE|POLYHEDRALSURFACE|TIN|TRIANGLE";

  private static final Pattern TOKEN = Pattern.compile("[(),]|[^\\s(),]+");
  private static final int DEEPEST = 16;

  private final Matcher tokens;
  private String token = "";
  private boolean measuresOnly;

  private CurvedWkt(String text) {
    tokens = TOKEN.matcher(text.toUpperCase(Locale.ROOT));
    advance();
  }

  /**
   * The shape, with arcs turned into lines.
   *
   * @throws IllegalArgumentException when the text is not such WKT
   */
  public static Geometry parse(String text) {
    CurvedWkt parser = new CurvedWkt(text);
    Geometry shape = parser.shape(ShapeKind.CURVE, 0);
    parser.expect("");
    return shape;
  }

  private String advance() {
    String passed = token;
    token = tokens.find() ? tokens.group() : "";
    return passed;
  }

  private boolean accept(String wanted) {
    boolean found = token.equals(wanted);
    if (found) {
      advance();
    }
    return found;
  }

  private void expect(String wanted) {
    if (!token.equals(wanted)) {
      throw new IllegalArgumentException("expected " + wanted + " and found " + token);
    }
    if (!wanted.isEmpty()) {
      advance();
    }
  }

  /** A shape with its keyword, or else one of the kind that its parent implies. */
  private Geometry shape(ShapeKind implied, int depth) {
    if (depth > DEEPEST) {
      throw new IllegalArgumentException("nested too deeply");
    }
    ShapeKind kind = token.equals("(") || token.equals("EMPTY") ? implied : keyword();
    List<Coordinate> vertices = new ArrayList<>();
    List<Geometry> parts = new ArrayList<>();
    if (!accept("EMPTY")) {
      expect("(");
      do {
        if (kind.hasVertices()) {
          vertices.add(vertex());
        } else {
          parts.add(shape(partOf(kind), depth + 1));
        }
      } while (accept(","));
      expect(")");
    }
    return kind.hasVertices()
        ? Curves.of(kind, vertices.toArray(Coordinate[]::new))
        : Curves.of(kind, parts);
  }

  private ShapeKind keyword() {
    String word = advance();
    word += token.matches("Z|M|ZM") ? advance() : "";
    measuresOnly |= word.endsWith("M") && !word.endsWith("ZM");
    return ShapeKind.valueOf(word.replaceFirst("Z?M?$", ""));
  }

  private static ShapeKind partOf(ShapeKind kind) {
    return switch (kind) {
      case MULTIPOINT -> ShapeKind.POINT;
      case MULTIPOLYGON, MULTISURFACE, POLYHEDRALSURFACE, TIN -> ShapeKind.POLYGON;
      default -> ShapeKind.LINESTRING;
    };
  }

  private Coordinate vertex() {
    Coordinate vertex =
        new Coordinate(Double.parseDouble(advance()), Double.parseDouble(advance()));
    for (int axis = 2; axis < 4 && !token.equals(",") && !token.equals(")"); axis++) {
      double value = Double.parseDouble(advance());
      if (axis == 2 && !measuresOnly) {
        vertex.setZ(value);
      }
    }
    return vertex;
  }
}
