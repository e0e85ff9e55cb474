package org.fkso.report.map;

import java.awt.geom.Rectangle2D;
import java.util.List;
import org.fkso.report.canvas.Canvas;
import org.fkso.report.canvas.Lettering;
import org.fkso.report.canvas.TextAnchor;
import org.fkso.report.scene.LegendGroup;
import org.fkso.report.scene.LegendGroup.LegendEntry;

/** Draws a legend in as many columns as its box has room for, and never splits a group. */
final class LegendPainter {
  /** The width of a legend of one column. */
  static final double COLUMN = 128;

  private static final double NARROWEST = 112;
  private static final double GAP = 14;
  private static final double ROW = 12;
  private static final double BETWEEN_GROUPS = 7;
  private static final double INDENT = 17;
  private static final Lettering LABEL = Lettering.plain(7.5);
  private static final Lettering COUNT = Lettering.muted(7.5);

  private final List<LegendGroup> groups;

  LegendPainter(List<LegendGroup> groups) {
    this.groups = groups;
  }

  private static int columns(double width) {
    return Math.max(1, (int) ((width + GAP) / (NARROWEST + GAP)));
  }

  private static double height(LegendGroup group) {
    return ROW * (group.entries().size() + (group.heading().isEmpty() ? 0 : 1)) + BETWEEN_GROUPS;
  }

  /** The least height at which the groups, in their order, fit the columns. */
  double height(double width) {
    double height = groups.stream().mapToDouble(LegendPainter::height).max().orElse(0);
    while (columnsNeeded(height) > columns(width)) {
      height++;
    }
    return height;
  }

  private int columnsNeeded(double height) {
    int columns = 1;
    double used = 0;
    for (LegendGroup group : groups) {
      used += height(group);
      if (used > height) {
        columns++;
        used = height(group);
      }
    }
    return columns;
  }

  /** A legend that is taller than its box is squeezed. */
  void draw(Canvas canvas, Rectangle2D box) {
    double height = height(box.getWidth());
    double squeeze = Math.min(1, box.getHeight() / height);
    double pitch = (box.getWidth() + GAP) / columns(box.getWidth());
    double x = box.getX();
    double used = 0;
    for (LegendGroup group : groups) {
      if (used + height(group) > height) {
        x += pitch;
        used = 0;
      }
      var row = new Rectangle2D.Double(x, box.getY() + used * squeeze, pitch - GAP, ROW * squeeze);
      if (!group.heading().isEmpty()) {
        fitted(canvas, group.heading(), row.x, row, row.width, Lettering.strong(8));
        row.y += row.height;
      }
      // Counts stand near their labels, or they would seem to belong to the next column.
      double counts =
          row.x
              + (columns(box.getWidth()) == 1
                  ? row.width
                  : Math.min(row.width, width(canvas, group)));
      for (LegendEntry entry : group.entries()) {
        entry.mark().draw(canvas, 0.9 * squeeze, row.x + 6, row.getCenterY());
        double room = row.width - INDENT - canvas.width(entry.count(), COUNT) - 3;
        fitted(canvas, entry.label(), row.x + INDENT, row, room, LABEL);
        if (!entry.count().isEmpty()) {
          canvas.text(entry.count(), counts, baseline(row), COUNT, TextAnchor.END);
        }
        row.y += row.height;
      }
      used += height(group);
    }
  }

  private static double width(Canvas canvas, LegendGroup group) {
    return INDENT
        + GAP
        + group.entries().stream()
            .mapToDouble(
                entry -> canvas.width(entry.label(), LABEL) + canvas.width(entry.count(), COUNT))
            .max()
            .orElse(0);
  }

  /** A long text gets smaller, and is cut short only when that is not enough. */
  private static void fitted(
      Canvas canvas, String text, double x, Rectangle2D row, double room, Lettering type) {
    Lettering smaller = type.fittedTo(canvas, text, room);
    smaller
        .wrap(canvas, text, room, 1)
        .forEach(line -> canvas.text(line, x, baseline(row), smaller));
  }

  private static double baseline(Rectangle2D row) {
    return row.getCenterY() + 2.7;
  }
}
