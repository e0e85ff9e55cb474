package org.fkso.report.map;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.fkso.report.canvas.Canvas;
import org.fkso.report.canvas.Lettering;
import org.fkso.report.canvas.Palette;
import org.fkso.report.scene.MapPoint;
import org.fkso.report.scene.MapSubject;
import org.fkso.report.scene.ShownSite;
import org.fkso.study.result.Choice;

/**
 * Names the sites of a frame, those that the plan opens or closes first. Each name takes the free
 * spot around its site that hides fewest clients, and is left out if there is none.
 */
final class SiteLabels {
  private static final int MOST_LABELS = 40;
  private static final double LONGEST_LINE = 75;

  /** So many clients stand for all when a spot is chosen. */
  private static final int SAMPLE = 2000;

  private final Canvas canvas;
  private final MapSubject subject;
  private final Viewport view;
  private final double half;

  /**
   * @param half half the width of a site's symbol
   */
  SiteLabels(Canvas canvas, MapSubject subject, Viewport view, double half) {
    this.canvas = canvas;
    this.subject = subject;
    this.view = view;
    this.half = half;
  }

  void draw() {
    List<ShownSite> sites =
        subject.scene().sites().stream().filter(s -> s.choice() != Choice.NOT_CHOSEN).toList();
    List<ShownSite> named =
        sites.stream()
            .filter(site -> sites.size() <= MOST_LABELS || site.choice() != Choice.EXISTING)
            .sorted(Comparator.comparing(site -> site.choice() == Choice.EXISTING))
            .toList();
    if (named.size() > MOST_LABELS) {
      return;
    }
    var taken = new ArrayList<>(sites.stream().filter(view::shows).map(this::square).toList());
    List<Point2D.Double> clients = clientsToSpare();
    double size = named.size() > 15 ? 5.5 : 7;
    for (ShownSite site : named.stream().filter(view::shows).toList()) {
      var type = new Lettering(size, site.isOpen(), Palette.INK);
      List<String> lines = new ArrayList<>(type.wrap(canvas, site.label(), LONGEST_LINE, 2));
      site.fullness().ifPresent(lines::add);
      double width = lines.stream().mapToDouble(line -> canvas.width(line, type)).max().orElse(0);
      Point2D.Double at = view.onSheet(site.x(), site.y());
      spots(at, width, lines.size() * (size + 1)).stream()
          .filter(box -> view.frame().contains(box) && taken.stream().noneMatch(box::intersects))
          .min(Comparator.comparingLong(box -> clients.stream().filter(box::contains).count()))
          .ifPresent(
              box -> {
                write(lines, type, box, at);
                taken.add(box);
              });
    }
  }

  /** A client with a ring counts many times, since it is there to be seen. */
  private List<Point2D.Double> clientsToSpare() {
    var clients = new ArrayList<MapPoint>();
    List<? extends MapPoint> all = subject.scene().clients();
    for (int i = 0; i < all.size() && subject.clients().isPresent(); i += 1 + all.size() / SAMPLE) {
      clients.add(all.get(i));
    }
    for (int copy = 0; copy < 20; copy++) {
      clients.addAll(subject.ringed());
    }
    return clients.stream().filter(view::shows).map(c -> view.onSheet(c.x(), c.y())).toList();
  }

  /** Right, left, above, below, and then the corners. */
  private List<Rectangle2D> spots(Point2D.Double at, double width, double height) {
    double away = half + 1.5;
    double[][] corners = {
      {away, -height / 2}, {-away - width, -height / 2},
      {-width / 2, -away - height}, {-width / 2, away},
      {0, -away - height}, {-width, -away - height},
      {0, away}, {-width, away}
    };
    var spots = new ArrayList<Rectangle2D>();
    for (double[] corner : corners) {
      spots.add(new Rectangle2D.Double(at.x + corner[0], at.y + corner[1], width, height));
    }
    return spots;
  }

  /** The lines lean towards their site. */
  private void write(List<String> lines, Lettering type, Rectangle2D box, Point2D.Double site) {
    double lean = Math.max(0, Math.min(1, (site.x - box.getX()) / box.getWidth()));
    double y = box.getY() - 1.5;
    for (String line : lines) {
      y += type.size() + 1;
      canvas.label(line, box.getX() + lean * (box.getWidth() - canvas.width(line, type)), y, type);
    }
  }

  private Rectangle2D square(MapPoint place) {
    Point2D.Double at = view.onSheet(place.x(), place.y());
    return new Rectangle2D.Double(at.x - half, at.y - half, 2 * half, 2 * half);
  }
}
