package org.fkso.report.map;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.stream.DoubleStream;
import org.fkso.report.canvas.Canvas;
import org.fkso.report.scene.ShownSite;
import org.fkso.study.result.Choice;

/**
 * The new, existing and closed sites of a frame. While they are few, symbols that would hide each
 * other are moved apart, by about half their width: a site that moves across the street must not
 * vanish under the one that replaces it.
 */
final class SiteSymbols {
  private static final int MOST_MOVED = 100;
  private static final int ROUNDS = 3;

  /** A site, and where on the sheet it is drawn. */
  record PlacedSite(ShownSite site, Point2D.Double at) {}

  private final List<ShownSite> all;
  private final List<PlacedSite> placed;
  private final double half;

  SiteSymbols(List<ShownSite> sites, Viewport view) {
    all = sites.stream().filter(site -> site.choice() != Choice.NOT_CHOSEN).toList();
    half = ShownSite.mark(Choice.NEW).half(scale(Choice.NEW));
    placed =
        all.stream()
            .filter(view::shows)
            .map(site -> new PlacedSite(site, view.onSheet(site.x(), site.y())))
            .toList();
    for (int round = 0; round < ROUNDS && all.size() <= MOST_MOVED; round++) {
      for (int i = 0; i < placed.size(); i++) {
        for (int j = 0; j < i; j++) {
          separate(placed.get(i).at(), placed.get(j).at());
        }
      }
    }
  }

  private void separate(Point2D.Double a, Point2D.Double b) {
    double apart = a.distance(b);
    double lacking = 1.3 * half - apart;
    if (lacking > 0) {
      double east = lacking / 2 * (apart > 0 ? (a.x - b.x) / apart : 1);
      double south = lacking / 2 * (apart > 0 ? (a.y - b.y) / apart : 0);
      a.setLocation(a.x + east, a.y + south);
      b.setLocation(b.x - east, b.y - south);
    }
  }

  List<PlacedSite> placed() {
    return placed;
  }

  /** How many the whole plan has of this kind. */
  long count(Choice choice) {
    return all.stream().filter(site -> site.choice() == choice).count();
  }

  /** Half the width of the largest symbol, in points. */
  double half() {
    return half;
  }

  /** A few changes stay large among many existing sites. */
  private double scale(Choice choice) {
    double ofAll = MapPanel.shrink(all.size(), 15, 0.27, 0.3);
    double changes = (double) count(Choice.NEW) + count(Choice.CLOSED);
    return choice == Choice.EXISTING
        ? ofAll
        : Math.max(ofAll, MapPanel.shrink(changes, 5, 0.27, 0.3));
  }

  void draw(Canvas canvas) {
    for (Choice choice : List.of(Choice.EXISTING, Choice.CLOSED, Choice.NEW)) {
      double[] xy =
          placed.stream()
              .filter(one -> one.site().choice() == choice)
              .flatMapToDouble(one -> DoubleStream.of(one.at().x, one.at().y))
              .toArray();
      ShownSite.mark(choice).draw(canvas, scale(choice), xy);
    }
  }
}
