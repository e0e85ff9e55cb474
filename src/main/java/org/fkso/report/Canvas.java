package org.fkso.report;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;

/** A white sheet, measured in points (1/72 inch) from its top left corner. */
interface Canvas {
  double A4_LONG = 842;
  double A4_SHORT = 595;

  /** Which part of a text lies at its x. */
  enum Anchor {
    START,
    MIDDLE,
    END
  }

  /** How a text is set. */
  record Lettering(double size, boolean bold, int colour) {}

  /** Fills by the even-odd rule. */
  void fill(Shape shape, int colour);

  /** Strokes with round ends and corners. */
  void stroke(Shape shape, int colour, double width);

  /** Draws discs at the first {@code count} pairs x, y. */
  void dots(double[] xy, int count, double radius, int colour);

  /** Writes a line of text with its baseline at y. */
  void text(String text, double x, double y, Lettering type, Anchor anchor);

  /** Writes from x, with a white rim that keeps the text legible on a map. */
  void label(String text, double x, double y, Lettering type);

  double width(String text, Lettering type);

  /** Runs a drawing of which only the part inside the frame shows. Does not nest. */
  void clipped(Rectangle2D frame, Runnable drawing);

  void writeTo(OutputStream out) throws IOException;
}
