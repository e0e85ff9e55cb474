package org.fkso.report.canvas;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;

/**
 * A point symbol, the same on paper, on the web page and in a GIS.
 *
 * @param size its width in a GIS, in millimetres. On paper it is a little smaller
 */
public record Mark(MarkForm form, int fill, int outline, double size) {
  private static final double POINTS_PER_MILLIMETRE = 0.8 * 72 / 25.4;

  /** Up to so many are drawn one by one, so that each hides the outline of the one below. */
  private static final int MOST_SINGLY = 600;

  /** The shapes. They carry the meaning where colour is lost. */
  public enum MarkForm {
    CIRCLE,
    RING,
    SQUARE,
    CROSSED_SQUARE,
    DIAMOND,
    TRIANGLE,
    CROSS,
    PLUS,
    /** Stands for a line in a legend. */
    DASH,
    /** Stands for a broken line. */
    DASHES,
    /** Points along a line. */
    ARROW;

    public boolean isFilled() {
      return this != RING && this != CROSS && this != PLUS && this != DASH && this != DASHES;
    }
  }

  public static Mark dot(int colour) {
    return new Mark(MarkForm.CIRCLE, colour, colour, 1.4);
  }

  /** Stands for an area in a legend. */
  public static Mark swatch(int colour) {
    return new Mark(MarkForm.SQUARE, colour, Palette.FRAME, 4);
  }

  /** Stands for a line in a legend. */
  public static Mark dash(int colour) {
    return new Mark(MarkForm.DASH, colour, colour, 5);
  }

  /** Stands for a broken line in a legend. */
  public static Mark brokenLine(int colour) {
    return new Mark(MarkForm.DASHES, colour, colour, 5);
  }

  public Mark scaled(double factor) {
    return new Mark(form, fill, outline, Math.round(10 * size * factor) / 10.0);
  }

  /** In millimetres; 0 for a plain patch of colour. */
  public double outlineWidth() {
    if (form.isFilled() && fill == outline) {
      return 0;
    }
    return switch (form) {
      case CROSS, PLUS, CIRCLE -> Math.min(0.5, size / 4);
      case RING, DASH -> 0.25;
      case DASHES -> 0.5;
      default -> outline == Palette.FRAME ? 0.15 : size / 10;
    };
  }

  /** Half the width on paper, in points. */
  public double half(double scale) {
    return size / 2 * scale * POINTS_PER_MILLIMETRE;
  }

  /** Draws the mark at each pair x, y. */
  public void draw(Canvas canvas, double scale, double... xy) {
    if (form == MarkForm.CIRCLE && outlineWidth() == 0) {
      canvas.dots(xy, half(scale), fill);
      return;
    }
    int batch = xy.length / 2 <= MOST_SINGLY && form.isFilled() ? 2 : 2 * MOST_SINGLY;
    for (int from = 0; from < xy.length; from += batch) {
      var shapes = new Path2D.Double();
      for (int i = from; i < Math.min(xy.length, from + batch); i += 2) {
        shapes.append(shape(xy[i], xy[i + 1], half(scale)), false);
      }
      if (form.isFilled()) {
        canvas.fill(shapes, fill);
      }
      if (outlineWidth() > 0) {
        canvas.stroke(shapes, outline, outlineWidth() * scale * POINTS_PER_MILLIMETRE);
      }
    }
  }

  /** The outline around x, y. */
  public Shape shape(double x, double y, double half) {
    var square = new Rectangle2D.Double(x - half, y - half, 2 * half, 2 * half);
    return switch (form) {
      case CIRCLE, RING -> new Ellipse2D.Double(x - half, y - half, 2 * half, 2 * half);
      case SQUARE -> square;
      case CROSSED_SQUARE -> {
        Path2D both = strokes(x, y, half, half);
        both.append(square, false);
        yield both;
      }
      case DIAMOND -> polygon(x, y - half, x + half, y, x, y + half, x - half, y);
      case TRIANGLE ->
          polygon(x, y - 1.1 * half, x + half, y + 0.7 * half, x - half, y + 0.7 * half);
      case ARROW -> polygon(x + half, y, x - half, y + half, x - half, y - half);
      case CROSS -> strokes(x, y, half, half);
      case PLUS -> strokes(x, y, half, 0);
      case DASH -> new Line2D.Double(x - half, y, x + half, y);
      case DASHES -> {
        var both = new Path2D.Double(new Line2D.Double(x - half, y, x - half / 3, y));
        both.append(new Line2D.Double(x + half / 3, y, x + half, y), false);
        yield both;
      }
    };
  }

  /** Two strokes at right angles, one of which ends at x + dx, y + dy. */
  private static Path2D strokes(double x, double y, double dx, double dy) {
    var path = new Path2D.Double();
    path.moveTo(x - dx, y - dy);
    path.lineTo(x + dx, y + dy);
    path.moveTo(x - dy, y + dx);
    path.lineTo(x + dy, y - dx);
    return path;
  }

  private static Path2D polygon(double... xy) {
    var path = new Path2D.Double();
    path.moveTo(xy[0], xy[1]);
    for (int i = 2; i < xy.length; i += 2) {
      path.lineTo(xy[i], xy[i + 1]);
    }
    path.closePath();
    return path;
  }
}
