package org.fkso.report.print;

import java.awt.geom.Rectangle2D;
import java.util.List;
import org.fkso.report.canvas.Canvas;
import org.fkso.report.canvas.Lettering;
import org.fkso.report.content.ReportBlock.LabelledText;

/** The key figures side by side, each large above its label. */
final class KeyFigureRow {
  static final double HEIGHT = 30;

  private static final double FIGURE = 15;
  private static final double LABEL = 8;
  private static final double GAP = 24;

  private KeyFigureRow() {}

  static void draw(Canvas canvas, List<LabelledText> figures, Rectangle2D box) {
    double wanted = figures.stream().mapToDouble(figure -> width(canvas, figure) + GAP).sum() - GAP;
    double scale = Math.min(1, box.getWidth() / wanted);
    double x = box.getX();
    for (LabelledText figure : figures) {
      canvas.text(figure.text(), x, box.getY() + 14, Lettering.strong(FIGURE * scale));
      canvas.text(figure.label(), x, box.getY() + 25, Lettering.muted(LABEL * scale));
      x += (width(canvas, figure) + GAP) * scale;
    }
  }

  private static double width(Canvas canvas, LabelledText figure) {
    return Math.max(
        canvas.width(figure.text(), Lettering.strong(FIGURE)),
        canvas.width(figure.label(), Lettering.muted(LABEL)));
  }
}
