package org.fkso.report;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;

/** A point symbol, the same on paper and in a GIS. Its size is in millimetres. */
record Mark(Form form, int fill, int outline, double size) {
  static final Mark OPEN = new Mark(Form.TRIANGLE, Palette.INK, Palette.PAPER, 4.6);
  static final Mark EXISTING = new Mark(Form.SQUARE, Palette.INK, Palette.PAPER, 3.4);
  static final Mark CLOSED = new Mark(Form.TRIANGLE, Palette.PAPER, Palette.MUTED, 2.6);
  static final Mark OUTLIER = new Mark(Form.CROSS, Palette.OUTLIER, Palette.OUTLIER, 2.2);
  static final Mark UNREACHABLE = new Mark(Form.CIRCLE, Palette.PAPER, Palette.OUTLIER, 2.2);

  static final Mark NEEDS_BACKUP = new Mark(Form.RING, Palette.PAPER, Palette.INK, 3.4);

  private static final double POINTS_PER_MILLIMETRE = 72 / 25.4;

  enum Form {
    CIRCLE,
    RING,
    SQUARE,
    TRIANGLE,
    CROSS
  }

  static Mark dot(int colour) {
    return new Mark(Form.CIRCLE, colour, colour, 1.4);
  }

  Mark scaled(double factor) {
    return new Mark(form, fill, outline, Math.round(10 * size * factor) / 10.0);
  }

  double outlineWidth() {
    return switch (outline) {
      case Palette.OUTLIER -> Math.min(0.5, size / 4);
      case Palette.PAPER -> 0.4;
      default -> 0.25;
    };
  }

  /** Half the width on paper, in points. */
  double half(double scale) {
    return 0.4 * size * scale * POINTS_PER_MILLIMETRE;
  }

  void draw(Canvas canvas, double x, double y, double scale) {
    Shape shape = shape(x, y, half(scale));
    double width = 0.8 * outlineWidth() * scale * POINTS_PER_MILLIMETRE;
    if (form != Form.CROSS && form != Form.RING) {
      canvas.fill(shape, fill);
    }
    canvas.stroke(shape, outline, width);
  }

  private Shape shape(double x, double y, double half) {
    var path = new Path2D.Double();
    return switch (form) {
      case CIRCLE, RING -> new Ellipse2D.Double(x - half, y - half, 2 * half, 2 * half);
      case SQUARE -> new Rectangle2D.Double(x - half, y - half, 2 * half, 2 * half);
      case TRIANGLE -> {
        path.moveTo(x, y - 1.1 * half);
        path.lineTo(x + half, y + 0.7 * half);
        path.lineTo(x - half, y + 0.7 * half);
        path.closePath();
        yield path;
      }
      case CROSS -> {
        path.moveTo(x - half, y - half);
        path.lineTo(x + half, y + half);
        path.moveTo(x - half, y + half);
        path.lineTo(x + half, y - half);
        yield path;
      }
    };
  }
}
