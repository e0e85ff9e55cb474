package org.fkso.report.chart;

import java.awt.geom.Rectangle2D;
import java.util.function.DoubleFunction;
import org.fkso.report.canvas.Canvas;
import org.fkso.report.canvas.Lettering;
import org.fkso.report.canvas.Palette;
import org.fkso.report.canvas.RoundSteps;
import org.fkso.report.canvas.TextAnchor;

/**
 * The axes of a line chart, and the way from its values to the sheet. The vertical axis begins at
 * 0, so that no difference looks larger than it is.
 *
 * @param first the value at the left edge
 * @param last the value at the right edge
 * @param top the value at the upper edge
 */
record PlotArea(Canvas canvas, Rectangle2D box, double first, double last, double top) {
  static final Lettering TEXT = Lettering.plain(8.5);
  static final Lettering TICK = Lettering.muted(8);

  double x(double value) {
    return box.getX() + (value - first) / (last - first) * box.getWidth();
  }

  double y(double value) {
    return box.getMaxY() - value / top * box.getHeight();
  }

  /** A line across the chart at each multiple of the step, with its value. */
  void grid(double step, DoubleFunction<String> label) {
    for (int i = 0; RoundSteps.times(step, i) <= top; i++) {
      double y = y(i * step);
      canvas.line(box.getX(), y, box.getMaxX(), y, i == 0 ? Palette.MUTED : Palette.GRID, 0.6);
      canvas.text(
          label.apply(RoundSteps.times(step, i)), box.getX() - 5, y + 3, TICK, TextAnchor.END);
    }
  }

  /** Ticks at these rising values, named where there is room, and the axis's title. */
  void ticks(double[] values, DoubleFunction<String> label, String title) {
    double free = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      double x = x(value);
      String text = label.apply(value);
      double half = canvas.width(text, TICK) / 2 + 3;
      canvas.line(x, box.getMaxY(), x, box.getMaxY() + 3, Palette.MUTED, 0.6);
      if (x - half > free) {
        canvas.text(text, x, box.getMaxY() + 13, TICK, TextAnchor.MIDDLE);
        free = x + half;
      }
    }
    for (String line : TEXT.wrap(canvas, title, box.getWidth(), 1)) {
      canvas.text(line, box.getCenterX(), box.getMaxY() + 28, TEXT, TextAnchor.MIDDLE);
    }
  }
}
