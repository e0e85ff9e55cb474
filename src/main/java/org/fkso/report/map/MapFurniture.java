package org.fkso.report.map;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.fkso.report.canvas.Canvas;
import org.fkso.report.canvas.Lettering;
import org.fkso.report.canvas.Palette;
import org.fkso.report.canvas.RoundSteps;
import org.fkso.report.map.MapExtent.FrameExtent;
import org.fkso.text.Words;
import org.locationtech.jts.geom.Coordinate;

/** What stands in the corners of a frame: the scale bar, the north arrow, an inset's position. */
final class MapFurniture {
  private static final Lettering TYPE = Lettering.plain(7);
  private static final double METRES_PER_FOOT = 0.3048;

  private MapFurniture() {}

  /** In feet where the costs are, else in metres. A map of the world has no one scale. */
  static void scaleBar(Canvas canvas, Viewport view, String costUnit) {
    if (view.projection().family() == Projection.ProjectionFamily.WORLD) {
      return;
    }
    Rectangle2D frame = view.frame();
    String unit = view.projection().isOnEarth() ? "m" : "units";
    double perUnit = view.scale();
    if (view.projection().isOnEarth() && costUnit.matches("(?i).*(ft|foot|feet).*")) {
      unit = costUnit;
      perUnit *= METRES_PER_FOOT;
    }
    double length = RoundSteps.atLeast(Math.min(55, frame.getWidth() / 8) / perUnit);
    String text =
        unit.equals("m") && length >= 1000
            ? Words.number(length / 1000) + " km"
            : Words.number(length) + " " + unit;
    double margin = frame.getHeight() > 100 ? 10 : 5;
    double x = frame.getX() + margin;
    double y = frame.getMaxY() - margin;
    var bar = new Path2D.Double();
    bar.moveTo(x, y - 3);
    bar.lineTo(x, y);
    bar.lineTo(x + length * perUnit, y);
    bar.lineTo(x + length * perUnit, y - 3);
    canvas.stroke(bar, Palette.PAPER, 2.6);
    canvas.stroke(bar, Palette.INK, 0.8);
    canvas.label(text, x + length * perUnit + 4, y + 0.5, TYPE);
  }

  static void northArrow(Canvas canvas, Viewport view) {
    if (!view.projection().isOnEarth() || view.hasGraticule()) {
      return;
    }
    double x = view.frame().getMaxX() - 14;
    double y = view.frame().getY() + 18;
    var arrow = new Path2D.Double();
    arrow.moveTo(x, y + 16);
    arrow.lineTo(x, y);
    arrow.moveTo(x - 3, y + 5);
    arrow.lineTo(x, y);
    arrow.lineTo(x + 3, y + 5);
    canvas.stroke(arrow, Palette.PAPER, 2.6);
    canvas.stroke(arrow, Palette.INK, 0.8);
    canvas.label("N", x - canvas.width("N", TYPE) / 2, y - 3, TYPE);
  }

  /** Says where on the earth an inset lies. */
  static void position(Canvas canvas, Viewport view, FrameExtent ground) {
    Coordinate centre = ground.bounds().centre();
    String where =
        switch (ground.projection().family()) {
          case AZIMUTHAL -> ground.projection().centre();
          case WORLD -> "Elsewhere";
          case PLAIN -> "x " + Words.number(centre.x) + "  y " + Words.number(centre.y);
        };
    canvas.label(where, view.frame().getX() + 4, view.frame().getY() + 10, TYPE);
  }
}
