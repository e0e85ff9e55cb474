package org.fkso.report.map;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.fkso.report.canvas.Canvas;
import org.fkso.report.canvas.Drawing;
import org.fkso.report.canvas.Lettering;
import org.fkso.report.map.MapExtent.FrameExtent;
import org.fkso.report.scene.MapSubject;
import org.fkso.report.scene.Scene;

/**
 * A whole map in a box: the main frame, the insets below it, the legend, and a note on the
 * projection. The legend goes beside the map or below it, whichever leaves the map larger.
 */
public final class StillMap implements Drawing {
  private static final double GUTTER = 12;
  private static final double INSET_GAP = 5;

  private static final Lettering NOTE = Lettering.muted(7);
  private static final double NOTE_HEIGHT = 22;

  private final MapSubject subject;
  private final MapExtent extent;
  private final LegendPainter legend;

  public StillMap(MapSubject subject, MapExtent extent) {
    this.subject = subject;
    this.extent = extent;
    legend = new LegendPainter(subject.legend());
  }

  @Override
  public double height(double width, double room) {
    double rest = insetRow(width) + NOTE_HEIGHT;
    double height =
        legendIsBelow(width, room)
            ? extent.aspect() * width + rest + legend.height(width)
            : Math.max(
                extent.aspect() * besideLegend(width) + rest,
                legend.height(LegendPainter.COLUMN) + NOTE_HEIGHT);
    return Math.min(room, height);
  }

  private boolean legendIsBelow(double width, double height) {
    double free = height - insetRow(width) - NOTE_HEIGHT;
    double below = Math.min(width, (free - legend.height(width)) / extent.aspect());
    return below > 1.05 * Math.min(besideLegend(width), free / extent.aspect());
  }

  private static double besideLegend(double width) {
    return width - LegendPainter.COLUMN - GUTTER;
  }

  private double insetRow(double width) {
    return extent.insets().isEmpty() ? 0 : Math.min(80, width / 7) + INSET_GAP;
  }

  @Override
  public void draw(Canvas canvas, Rectangle2D box) {
    boolean below = legendIsBelow(box.getWidth(), box.getHeight());
    double width = below ? box.getWidth() : besideLegend(box.getWidth());
    double legendHeight = below ? legend.height(width) : 0;
    double bottom = box.getMaxY() - legendHeight - NOTE_HEIGHT;
    double insetRow = insetRow(box.getWidth());
    var frame =
        new Rectangle2D.Double(box.getX(), box.getY(), width, bottom - insetRow - box.getY());

    var views = new ArrayList<Viewport>();
    var main = new Viewport(extent.main(), frame, extent.span() / 2);
    views.add(main);
    new MapPanel(canvas, subject, main, extent.main(), false).draw();
    List<FrameExtent> insets = extent.insets();
    for (int i = 0; i < insets.size(); i++) {
      double pitch = Math.min(2.2 * insetRow, (width + INSET_GAP) / insets.size());
      var place =
          new Rectangle2D.Double(
              box.getX() + i * pitch,
              frame.getMaxY() + INSET_GAP,
              pitch - INSET_GAP,
              insetRow - INSET_GAP);
      views.add(inset(canvas, insets.get(i), place));
    }

    double y = bottom + 10;
    for (String line : NOTE.wrap(canvas, note(views), box.getWidth(), 2)) {
      canvas.text(line, box.getX(), y, NOTE);
      y += NOTE.leading();
    }
    legend.draw(
        canvas,
        below
            ? new Rectangle2D.Double(box.getX(), bottom + NOTE_HEIGHT, width, legendHeight)
            : new Rectangle2D.Double(
                frame.getMaxX() + GUTTER, box.getY(), LegendPainter.COLUMN, bottom - box.getY()));
  }

  private Viewport inset(Canvas canvas, FrameExtent ground, Rectangle2D place) {
    var view = new Viewport(ground, place, extent.span() / 40);
    new MapPanel(canvas, subject, view, ground, true).draw();
    return view;
  }

  private String note(List<Viewport> views) {
    Scene scene = subject.scene();
    long unseen =
        scene.sites().stream()
            .filter(site -> subject.shows(site) && site.located())
            .filter(site -> views.stream().noneMatch(view -> view.shows(site)))
            .count();
    return String.join(
        " ",
        extent.main().projection().description(),
        views.size() > 1 ? "Each inset has its own scale." : "",
        unseen > 0 ? "Off the map: " + scene.nouns().sites(unseen) + " not chosen." : "",
        scene.backdrop().credit());
  }
}
