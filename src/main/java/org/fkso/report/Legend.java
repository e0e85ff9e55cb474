package org.fkso.report;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.function.Predicate;
import org.fkso.report.Canvas.Anchor;
import org.fkso.report.Canvas.Lettering;

/** The column beside a printed map: the key figures, then each symbol in use with its count. */
final class Legend {
  private static final Lettering FIGURE = new Lettering(14, true, Palette.INK);
  private static final Lettering HEADING = new Lettering(8.5, true, Palette.INK);
  private static final Lettering ENTRY = new Lettering(8, false, Palette.INK);
  private static final Lettering NOTE = new Lettering(8, false, Palette.MUTED);
  private static final double ROW = 12;

  private final Canvas canvas;
  private final Scene scene;
  private final Rectangle2D column;
  private double y;

  Legend(Canvas canvas, Scene scene, Rectangle2D column) {
    this.canvas = canvas;
    this.scene = scene;
    this.column = column;
    y = column.getY();
  }

  void draw(Wording wording, long closedOffTheMap) {
    for (Wording.Fact fact : wording.facts()) {
      canvas.text(fact.value(), column.getX(), y + 11, FIGURE, Anchor.START);
      canvas.text(fact.label(), column.getX(), y + 21, NOTE, Anchor.START);
      y += 30;
    }
    canvas.stroke(new Line2D.Double(column.getX(), y, column.getMaxX(), y), Palette.FRAME, 0.6);
    y += 6;
    if (scene.sites().stream().anyMatch(Site::located)) {
      heading("Sites");
      sites(Mark.OPEN, "Open");
      sites(Mark.EXISTING, "Existing");
      sites(Mark.CLOSED, "Closed");
      if (closedOffTheMap > 0) {
        entry("of these, off the map", Numbers.plain((double) closedOffTheMap));
      }
    }
    if (scene.clients().stream().anyMatch(Client::located)) {
      clients();
    }
    if (scene.coverage().stream().anyMatch(rings -> !rings.isEmpty())) {
      coverage();
    }
    if (!scene.roads().isEmpty()) {
      y += 4;
      canvas.stroke(
          new Line2D.Double(column.getX(), middle(), column.getX() + 12, middle()),
          Palette.ROAD,
          0.8);
      entry("Road", "");
    }
  }

  private void clients() {
    heading("Clients by reach");
    ReachScale scale = scene.reachScale();
    for (int i = 0; i < scale.size(); i++) {
      int index = i;
      long count = count(c -> c.served() && scale.classOf(c.reach()) == index);
      Mark.dot(scale.colour(i)).draw(canvas, column.getX() + 6, middle(), 1.4);
      entry(scale.label(i), Numbers.plain((double) count));
    }
    symbol(Mark.OUTLIER, "Outlier", count(c -> !c.served() && !c.unreachable()));
    symbol(Mark.UNREACHABLE, "Unreachable", count(Client::unreachable));
    symbol(Mark.NEEDS_BACKUP, "Needs 2 or more", scene.needingBackup().size());
  }

  private void coverage() {
    heading("Open within the radius");
    for (int i = 0; i < Palette.COVERAGE.size(); i++) {
      var swatch = new Rectangle2D.Double(column.getX(), middle() - 4, 12, 8);
      canvas.fill(swatch, Palette.COVERAGE.get(i));
      canvas.stroke(swatch, Palette.FRAME, 0.3);
      entry(Palette.COVERAGE_LABELS.get(i), "");
    }
  }

  private long count(Predicate<Client> test) {
    return scene.clients().stream().filter(test).count();
  }

  private void sites(Mark mark, String label) {
    symbol(mark, label, scene.sites().stream().filter(site -> site.mark().equals(mark)).count());
  }

  private void symbol(Mark mark, String label, long count) {
    if (count > 0) {
      mark.draw(canvas, column.getX() + 6, middle(), 0.9);
      entry(label, Numbers.plain((double) count));
    }
  }

  private void heading(String text) {
    y += 6;
    canvas.text(text, column.getX(), y + 8, HEADING, Anchor.START);
    y += ROW + 1;
  }

  private void entry(String label, String count) {
    canvas.text(label, column.getX() + 18, middle() + 2.8, ENTRY, Anchor.START);
    if (!count.isEmpty()) {
      canvas.text(count, column.getMaxX(), middle() + 2.8, NOTE, Anchor.END);
    }
    y += ROW;
  }

  private double middle() {
    return y + ROW / 2;
  }
}
