package org.fkso.report.map;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.fkso.report.canvas.Canvas;
import org.fkso.report.canvas.Lettering;
import org.fkso.report.canvas.Palette;
import org.fkso.report.canvas.TextAnchor;
import org.fkso.report.map.SiteSymbols.PlacedSite;
import org.fkso.report.scene.MapPoint;
import org.fkso.report.scene.MapSubject;
import org.fkso.study.result.Choice;

/**
 * Names the sites of a frame, those that the plan opens or closes first. Each name takes the free
 * spot around its site that is beside no other site and hides fewest clients, and is left out if
 * there is none.
 */
final class SiteLabels {
  private static final int MOST_LABELS = 40;
  private static final double LONGEST_LINE = 75;

  /** So many clients stand for all when a spot is chosen. */
  private static final int SAMPLE = 2000;

  private final Canvas canvas;
  private final MapSubject subject;
  private final Viewport view;
  private final SiteSymbols symbols;

  SiteLabels(Canvas canvas, MapSubject subject, Viewport view, SiteSymbols symbols) {
    this.canvas = canvas;
    this.subject = subject;
    this.view = view;
    this.symbols = symbols;
  }

  /** Keeps out of the boxes in which something else stands. */
  void draw(List<Rectangle2D> occupied) {
    long changed = symbols.count(Choice.NEW) + symbols.count(Choice.CLOSED);
    long all = changed + symbols.count(Choice.EXISTING);
    if (changed > MOST_LABELS) {
      return;
    }
    List<PlacedSite> named =
        symbols.placed().stream()
            .filter(one -> all <= MOST_LABELS || one.site().choice() != Choice.EXISTING)
            .sorted(Comparator.comparing(one -> one.site().choice() == Choice.EXISTING))
            .toList();
    var taken = new ArrayList<>(symbols.placed().stream().map(one -> square(one, 0)).toList());
    taken.addAll(occupied);
    List<Point2D.Double> clients = clientsToSpare();
    double size = (all <= MOST_LABELS ? all : changed) > 15 ? 5.5 : 7;
    for (PlacedSite one : named) {
      var type = new Lettering(size, one.site().isOpen(), Palette.INK);
      List<String> lines = new ArrayList<>(type.wrap(canvas, one.site().label(), LONGEST_LINE, 3));
      one.site().fullness().ifPresent(lines::add);
      double width = lines.stream().mapToDouble(line -> canvas.width(line, type)).max().orElse(0);
      List<Rectangle2D> spots = spots(one.at(), width, lines.size() * (size + 1));
      spots.stream()
          .filter(box -> view.frame().contains(box) && taken.stream().noneMatch(box::intersects))
          .min(
              Comparator.comparingLong((Rectangle2D box) -> sitesBeside(box))
                  .thenComparingDouble(
                      box ->
                          (2 + clients.stream().filter(box::contains).count())
                              * (1 + spots.indexOf(box) / 5.0)))
          .ifPresent(
              box -> {
                write(lines, type, box, one.at());
                taken.add(box);
              });
    }
  }

  /** A name beside two sites could be that of either. */
  private long sitesBeside(Rectangle2D box) {
    return symbols.placed().stream().filter(one -> square(one, 5).intersects(box)).count();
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

  /** Right, left, above, below, and then the corners: the earlier, the clearer whose name it is. */
  private List<Rectangle2D> spots(Point2D.Double at, double width, double height) {
    double away = symbols.half() + 1.5;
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

  /**
   * The lines are set from the side of their site, so a wider font than ours grows away from it.
   */
  private void write(List<String> lines, Lettering type, Rectangle2D box, Point2D.Double site) {
    double lean =
        Math.max(0, Math.min(1, Math.rint(2 * (site.x - box.getX()) / box.getWidth()) / 2));
    TextAnchor anchor =
        lean == 0 ? TextAnchor.START : lean == 1 ? TextAnchor.END : TextAnchor.MIDDLE;
    double y = box.getY() - 1.5;
    for (String line : lines) {
      y += type.size() + 1;
      canvas.label(line, box.getX() + lean * box.getWidth(), y, type, anchor);
    }
  }

  private Rectangle2D square(PlacedSite site, double margin) {
    double half = symbols.half() + margin;
    return new Rectangle2D.Double(site.at().x - half, site.at().y - half, 2 * half, 2 * half);
  }
}
