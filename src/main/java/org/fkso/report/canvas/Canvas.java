package org.fkso.report.canvas;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;

/** A white sheet, measured in points (1/72 inch) from its top left corner. */
public interface Canvas {
  /** Fills by the shape's own winding rule. */
  void fill(Shape shape, int colour);

  /** Strokes with round ends and corners, in dashes of the given length, or unbroken if it is 0. */
  void stroke(Shape shape, int colour, double width, double dash);

  default void stroke(Shape shape, int colour, double width) {
    stroke(shape, colour, width, 0);
  }

  default void line(double x0, double y0, double x1, double y1, int colour, double width) {
    stroke(new Line2D.Double(x0, y0, x1, y1), colour, width);
  }

  /** Draws a disc at each pair x, y. */
  void dots(double[] xy, double radius, int colour);

  /** Writes a line of text with its baseline at y. */
  void text(String text, double x, double y, Lettering type, TextAnchor anchor);

  default void text(String text, double x, double y, Lettering type) {
    text(text, x, y, type, TextAnchor.START);
  }

  /** Writes with a white rim that keeps the text legible on a map. */
  void label(String text, double x, double y, Lettering type, TextAnchor anchor);

  default void label(String text, double x, double y, Lettering type) {
    label(text, x, y, type, TextAnchor.START);
  }

  double width(String text, Lettering type);

  /** Runs a drawing of which only the part inside the frame shows. Does not nest. */
  void clipped(Rectangle2D frame, Runnable drawing);
}
