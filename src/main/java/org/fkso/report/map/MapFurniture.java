package org.fkso.report.map;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.fkso.report.canvas.Canvas;
import org.fkso.report.canvas.Lettering;
import org.fkso.report.canvas.Palette;
import org.fkso.report.canvas.RoundSteps;
import org.fkso.report.canvas.TextAnchor;
import org.fkso.report.map.MapExtent.FrameExtent;
import org.fkso.text.Words;
import org.locationtech.jts.geom.Coordinate;

/**
 * What stands in the corners of a frame: the scale bar at the foot and the north arrow at the head,
 * each on the side where it hides fewer places, and an inset's position. Each tells the room that
 * it took, which names then keep out of.
 */
final class MapFurniture {
  private static final Lettering TYPE = Lettering.plain(7);
  private static final double METRES_PER_FOOT = 0.3048;

  /** What counts as hidden lies this near, in points. */
  private static final double NEAR = 4;

  private final Canvas canvas;
  private final Viewport view;
  private final FrameExtent ground;
  private final Rectangle2D frame;

  MapFurniture(Canvas canvas, Viewport view, FrameExtent ground) {
    this.canvas = canvas;
    this.view = view;
    this.ground = ground;
    frame = view.frame();
  }

  /** In feet where the costs are, else in metres. A map of the world has no one scale. */
  Rectangle2D scaleBar(String costUnit) {
    if (view.projection().family() == Projection.ProjectionFamily.WORLD) {
      return new Rectangle2D.Double();
    }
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
    double width = length * perUnit + 4 + canvas.width(text, TYPE);
    double y = frame.getMaxY() - margin;
    Rectangle2D box =
        clearer(
            new Rectangle2D.Double(frame.getX() + margin, y - 6, width, 7),
            new Rectangle2D.Double(frame.getMaxX() - margin - width, y - 6, width, 7));
    double x = box.getX();
    var bar = new Path2D.Double();
    bar.moveTo(x, y - 3);
    bar.lineTo(x, y);
    bar.lineTo(x + length * perUnit, y);
    bar.lineTo(x + length * perUnit, y - 3);
    strokeWithRim(bar);
    canvas.label(text, x + length * perUnit + 4, y + 0.5, TYPE);
    return box;
  }

  Rectangle2D northArrow() {
    if (!view.projection().isOnEarth() || view.hasGraticule()) {
      return new Rectangle2D.Double();
    }
    Rectangle2D box =
        clearer(
            new Rectangle2D.Double(frame.getMaxX() - 18, frame.getY() + 9, 8, 25),
            new Rectangle2D.Double(frame.getX() + 10, frame.getY() + 9, 8, 25));
    double x = box.getCenterX();
    double y = box.getY() + 9;
    var arrow = new Path2D.Double();
    arrow.moveTo(x, box.getMaxY());
    arrow.lineTo(x, y);
    arrow.moveTo(x - 3, y + 5);
    arrow.lineTo(x, y);
    arrow.lineTo(x + 3, y + 5);
    strokeWithRim(arrow);
    canvas.label("N", x, y - 3, TYPE, TextAnchor.MIDDLE);
    return box;
  }

  /** Says where on the earth an inset lies. */
  Rectangle2D position() {
    Coordinate centre = ground.bounds().centre();
    String where =
        switch (ground.projection().family()) {
          case AZIMUTHAL -> ground.projection().centre();
          case WORLD -> "Elsewhere";
          case PLAIN -> "x " + Words.number(centre.x) + "  y " + Words.number(centre.y);
        };
    double width = canvas.width(where, TYPE);
    Rectangle2D box =
        clearer(
            new Rectangle2D.Double(frame.getX() + 4, frame.getY() + 4, width, 7),
            new Rectangle2D.Double(frame.getMaxX() - 4 - width, frame.getY() + 4, width, 7));
    canvas.label(where, box.getX(), box.getY() + 6, TYPE);
    return box;
  }

  private Rectangle2D clearer(Rectangle2D usual, Rectangle2D other) {
    return Collections.min(List.of(usual, other), Comparator.comparingLong(this::hiddenBy));
  }

  private long hiddenBy(Rectangle2D box) {
    return ground.places().stream()
        .map(place -> view.onSheet(place.x(), place.y()))
        .filter(at -> box.intersects(at.x - NEAR, at.y - NEAR, 2 * NEAR, 2 * NEAR))
        .count();
  }

  private void strokeWithRim(Path2D path) {
    canvas.stroke(path, Palette.PAPER, 2.6);
    canvas.stroke(path, Palette.INK, 0.8);
  }
}
