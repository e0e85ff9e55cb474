package org.fkso.report;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.fkso.report.Canvas.Lettering;

/** Draws the layers of a scene into one frame: the main map or an inset. */
final class Panel {
  private static final int MOST_LABELS = 40;
  private static final Lettering LABEL = new Lettering(7, true, Palette.INK);
  private static final double GRATICULE_FROM_METRES = 400_000;

  private final Canvas canvas;
  private final Scene scene;
  private final View view;
  private final Sizes sizes;

  /**
   * Symbols shrink as they get more, so that a country does not drown in them.
   *
   * @param dot the radius of a served client, in points
   */
  record Sizes(double dot, double outlier, double open, double closed) {
    /** For the places of a frame that has the given share of the main map's area. */
    static Sizes of(Scene scene, List<Place> places, double share) {
      long clients = places.stream().filter(Client.class::isInstance).count();
      long served = places.stream().filter(p -> p instanceof Client c && c.served()).count();
      long open = scene.sites().stream().filter(Site::open).count();
      return new Sizes(
          2.1 * shrink(served, 300 * share, 0.33, 0.11),
          shrink(clients - served, 30 * share, 0.27, 0.2),
          shrink(open, 20, 0.23, 0.3),
          shrink(scene.sites().size() - open, 50, 0.26, 0.25));
    }

    private static double shrink(long count, double from, double power, double least) {
      return Math.max(least, Math.min(1, Math.pow(from / Math.max(1, count), power)));
    }
  }

  Panel(Canvas canvas, Scene scene, View view, Sizes sizes) {
    this.canvas = canvas;
    this.scene = scene;
    this.view = view;
    this.sizes = sizes;
  }

  void draw() {
    canvas.clipped(
        view.frame(),
        () -> {
          graticule();
          for (int i = 0; i < scene.coverage().size(); i++) {
            Path2D area = view.area(scene.coverage().get(i));
            canvas.fill(area, Palette.COVERAGE.get(i));
          }
          roads();
          boolean crowded = sizes.closed() < 0.7;
          if (crowded) {
            sites(false, sizes.closed());
          }
          served();
          if (!crowded) {
            sites(false, sizes.closed());
          }
          outliers();
          scene.needingBackup().forEach(client -> mark(client, Mark.NEEDS_BACKUP, 1));
          sites(true, sizes.open());
          labels();
        });
    canvas.stroke(view.frame(), Palette.FRAME, 0.6);
  }

  /** Whether the view is so wide that meridians say more than a north arrow. */
  static boolean hasGraticule(View view) {
    return view.projection().kind() != Projection.Kind.PLAIN
        && (view.frame().getWidth() / view.scale() > GRATICULE_FROM_METRES
            || Math.abs(view.projection().lat()) > 85);
  }

  private void graticule() {
    if (!hasGraticule(view)) {
      return;
    }
    double degrees =
        Math.toDegrees(view.frame().getWidth() / view.scale() / Projection.EARTH_RADIUS);
    int step = degrees > 120 ? 30 : degrees > 30 ? 10 : degrees > 10 ? 5 : 2;
    var lines = new ArrayList<double[]>();
    for (int lon = -180; lon <= 180; lon += step) {
      lines.add(new double[] {lon, -90, lon, 90});
    }
    for (int lat = -90; lat <= 90; lat += step) {
      lines.add(new double[] {-180, lat, 0, lat, 180, lat});
    }
    canvas.stroke(view.lines(lines), Palette.GRID, 0.4);
  }

  private void roads() {
    List<double[]> roads = scene.roads();
    double width = Math.max(0.15, Math.min(0.6, 0.6 * Math.pow(1000.0 / roads.size(), 0.3)));
    int batch = 2000;
    for (int from = 0; from < roads.size(); from += batch) {
      Path2D lines = view.lines(roads.subList(from, Math.min(roads.size(), from + batch)));
      canvas.stroke(lines, Palette.ROAD, width);
    }
  }

  /** Far clients go on top, and a dot that would hide another of its colour is left out. */
  private void served() {
    ReachScale scale = scene.reachScale();
    Rectangle2D frame = view.frame();
    double cell = sizes.dot() / 2;
    int columns = (int) (frame.getWidth() / cell) + 1;
    double[] xy = new double[2 * scene.clients().size()];
    for (int index = 0; index < scale.size(); index++) {
      var taken = new BitSet();
      int count = 0;
      for (Client client : scene.clients()) {
        if (!client.served() || !client.located() || scale.classOf(client.reach()) != index) {
          continue;
        }
        Point2D.Double at = view.onSheet(client.x(), client.y());
        int row = (int) ((at.y - frame.getY()) / cell);
        int bit = row * columns + (int) ((at.x - frame.getX()) / cell);
        if (frame.contains(at) && !taken.get(bit)) {
          taken.set(bit);
          xy[2 * count] = at.x;
          xy[2 * count + 1] = at.y;
          count++;
        }
      }
      canvas.dots(xy, count, sizes.dot(), scale.colour(index));
    }
  }

  private void outliers() {
    for (Client client : scene.clients()) {
      if (!client.served()) {
        mark(client, client.unreachable() ? Mark.UNREACHABLE : Mark.OUTLIER, sizes.outlier());
      }
    }
  }

  private void sites(boolean open, double size) {
    for (Site site : scene.sites()) {
      if (site.open() == open) {
        mark(site, site.mark(), size);
      }
    }
  }

  private void mark(Place place, Mark mark, double size) {
    if (view.shows(place)) {
      Point2D.Double at = view.onSheet(place.x(), place.y());
      mark.draw(canvas, at.x, at.y, size);
    }
  }

  /** Names each open site at the free spot around it that hides fewest rings, if there is one. */
  private void labels() {
    List<Site> open = scene.sites().stream().filter(s -> s.open() && view.shows(s)).toList();
    if (scene.sites().stream().filter(Site::open).count() > MOST_LABELS) {
      return;
    }
    double half = Mark.OPEN.half(sizes.open());
    var taken = new ArrayList<>(open.stream().map(site -> square(site, half)).toList());
    List<Rectangle2D> rings =
        scene.needingBackup().stream()
            .filter(view::shows)
            .map(client -> square(client, Mark.NEEDS_BACKUP.half(1)))
            .toList();
    for (Site site : open) {
      Point2D.Double at = view.onSheet(site.x(), site.y());
      String text = site.label();
      double width = canvas.width(text, LABEL);
      double height = LABEL.size() + 1;
      double away = half + 1.5;
      double[][] corners = {
        {away, -height / 2}, {-away - width, -height / 2},
        {-width / 2, -away - height}, {-width / 2, away},
        {0, -away - height}, {-width, -away - height},
        {0, away}, {-width, away}
      };
      Arrays.stream(corners)
          .map(corner -> new Rectangle2D.Double(at.x + corner[0], at.y + corner[1], width, height))
          .filter(box -> view.frame().contains(box) && taken.stream().noneMatch(box::intersects))
          .min(Comparator.comparingLong(box -> rings.stream().filter(box::intersects).count()))
          .ifPresent(
              box -> {
                canvas.label(text, box.x, box.getMaxY() - 1.5, LABEL);
                taken.add(box);
              });
    }
  }

  private Rectangle2D square(Place place, double half) {
    Point2D.Double at = view.onSheet(place.x(), place.y());
    return new Rectangle2D.Double(at.x - half, at.y - half, 2 * half, 2 * half);
  }
}
