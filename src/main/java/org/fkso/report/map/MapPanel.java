package org.fkso.report.map;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.fkso.report.canvas.Canvas;
import org.fkso.report.canvas.Mark;
import org.fkso.report.canvas.Mark.MarkForm;
import org.fkso.report.canvas.Palette;
import org.fkso.report.map.MapExtent.FrameExtent;
import org.fkso.report.scene.ClientTheme;
import org.fkso.report.scene.ClientTheme.ClientClass;
import org.fkso.report.scene.MapPoint;
import org.fkso.report.scene.MapSubject;
import org.fkso.report.scene.Scene;
import org.fkso.report.scene.Shading.Shade;
import org.fkso.report.scene.ShownBarriers;
import org.fkso.report.scene.ShownClient;
import org.fkso.report.scene.ShownSite;
import org.fkso.study.result.Choice;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.index.kdtree.KdTree;

/**
 * Draws the layers of a map into one frame: the main one or an inset. Symbols shrink as they get
 * more, so that a country does not drown in them, and one that would only hide its like is left
 * out, which bounds the size of the file.
 */
final class MapPanel {
  /** The area, in square points, for which the sizes of symbols were chosen. */
  private static final double USUAL_FRAME = 250_000;

  /** An inset's area against that. */
  private static final double INSET_SHARE = 0.02;

  /** Below this size, the shapes of a crowd would run together. */
  private static final double THINNED_BELOW = 0.75;

  /** Two symbols closer than this, in points, look like one. */
  private static final double FINEST_CELL = 0.45;

  private final Canvas canvas;
  private final MapSubject subject;
  private final Scene scene;
  private final Viewport view;
  private final FrameExtent ground;
  private final boolean inset;

  /** How crowded the frame is: its clients, scaled to a frame of the usual size. */
  private final double crowd;

  MapPanel(Canvas canvas, MapSubject subject, Viewport view, FrameExtent ground, boolean inset) {
    this.canvas = canvas;
    this.subject = subject;
    this.view = view;
    this.ground = ground;
    this.inset = inset;
    scene = subject.scene();
    double room = inset ? 0 : Math.min(1, view.groundArea() / USUAL_FRAME);
    crowd =
        ground.places().stream().filter(ShownClient.class::isInstance).count()
            / Math.max(INSET_SHARE, room);
  }

  void draw() {
    canvas.clipped(
        view.frame(),
        () -> {
          Optional<Graticule> graticule =
              view.hasGraticule() ? Optional.of(new Graticule(view)) : Optional.empty();
          graticule.ifPresent(lines -> lines.drawLines(canvas));
          subject
              .shading()
              .shades()
              .forEach(shade -> canvas.fill(view.area(shade.rings()), shade.colour()));
          roads();
          if (subject.borders()) {
            borders();
          }
          barriers();
          List<ShownSite> candidates =
              scene.sites().stream()
                  .filter(s -> s.choice() == Choice.NOT_CHOSEN && subject.shows(s))
                  .toList();
          double size = shrink(candidates.size(), 50, 0.26, 0.25);
          // A crowd of candidates goes under the clients.
          boolean below = size < 0.7;
          if (below) {
            stamp(candidates.stream(), ShownSite.mark(Choice.NOT_CHOSEN), size);
          }
          subject.clients().ifPresent(this::clients);
          if (!below) {
            stamp(candidates.stream(), ShownSite.mark(Choice.NOT_CHOSEN), size);
          }
          stamp(subject.ringed().stream(), ClientTheme.NEEDS_BACKUP, 1);
          var sites = new SiteSymbols(scene.sites(), view);
          sites.draw(canvas);
          graticule.filter(lines -> !inset).ifPresent(lines -> lines.drawNames(canvas));
          var furniture = new MapFurniture(canvas, view, ground);
          new SiteLabels(canvas, subject, view, sites)
              .draw(
                  List.of(
                      furniture.scaleBar(scene.unit()),
                      inset ? furniture.position() : furniture.northArrow()));
        });
    canvas.stroke(view.frame(), Palette.FRAME, 0.6);
  }

  /** 1 up to a count of {@code from}, and then falling by this power, but not below the least. */
  static double shrink(double count, double from, double power, double least) {
    return Math.max(least, Math.min(1, Math.pow(from / Math.max(1, count), power)));
  }

  private void roads() {
    var taken = new BitSet();
    List<double[]> roads =
        scene.backdrop().roads().stream().filter(road -> addsInk(road, taken)).toList();
    double width = Math.max(0.15, Math.min(0.55, 0.55 * Math.pow(1000.0 / roads.size(), 0.35)));
    int batch = 2000;
    for (int from = 0; from < roads.size(); from += batch) {
      List<double[]> some = roads.subList(from, Math.min(roads.size(), from + batch));
      canvas.stroke(view.lines(some), Palette.ROAD, width);
    }
  }

  /** False for a speck of a road on a spot that has one already, as in a country's network. */
  private boolean addsInk(double[] road, BitSet taken) {
    Point2D.Double start = view.onSheet(road[0], road[1]);
    for (int i = road.length - 2; i > 0; i -= 2) {
      if (view.onSheet(road[i], road[i + 1]).distance(start) > FINEST_CELL) {
        return true;
      }
    }
    return claim(start, FINEST_CELL, taken);
  }

  private void borders() {
    List<Shade> districts = scene.backdrop().districts().shades();
    double width = 0.7 * shrink(districts.size(), 15, 0.3, 0.3);
    districts.forEach(
        district -> canvas.stroke(view.lines(district.rings()), Palette.BORDER, width));
  }

  private void barriers() {
    ShownBarriers barriers = scene.backdrop().barriers();
    if (!barriers.lines().isEmpty()) {
      canvas.stroke(view.lines(barriers.lines()), Palette.BARRIER, 1.1, 3);
    }
    stamp(
        barriers.points().stream(),
        ShownBarriers.POINT,
        shrink(barriers.points().size(), 15, 0.3, 0.3));
  }

  private void clients(ClientTheme theme) {
    double dots = 1.3 * shrink(crowd, 300, 0.33, 0.11);
    List<ClientClass> classes = theme.classes();
    long few = 0;
    for (int i = 0; i < classes.size(); i++) {
      few += classes.get(i).plain() ? 0 : theme.members(i).count();
    }
    double others = Math.max(dots, shrink(crowd * few / scene.clients().size(), 60, 0.2, 0.25));
    for (int i = 0; i < classes.size(); i++) {
      ClientClass kind = classes.get(i);
      Stream<ShownClient> members = theme.members(i).mapToObj(scene.clients()::get);
      if (kind.plain()) {
        stamp(members, kind.mark(), dots);
      } else {
        standOut(members, kind.mark(), Math.min(1, others));
      }
    }
  }

  /**
   * Small shapes are kept apart, each on white. Piled up, they would pass for dark dots in grey
   * print.
   */
  private void standOut(Stream<ShownClient> clients, Mark mark, double size) {
    if (size >= THINNED_BELOW) {
      stamp(clients, mark, size);
      return;
    }
    double apart = (mark.form() == MarkForm.DIAMOND ? 1.7 : 2.3) * mark.half(size);
    var drawn = new KdTree(apart);
    double[] xy =
        clients
            .filter(view::shows)
            .map(client -> view.onSheet(client.x(), client.y()))
            .filter(at -> !drawn.insert(new Coordinate(at.x, at.y)).isRepeated())
            .flatMapToDouble(at -> DoubleStream.of(at.x, at.y))
            .toArray();
    canvas.dots(xy, apart / 2, Palette.PAPER);
    mark.draw(canvas, size, xy);
  }

  private void stamp(Stream<? extends MapPoint> places, Mark mark, double size) {
    double cell = Math.max(FINEST_CELL, Math.min(1, 0.8 * mark.half(size)));
    var taken = new BitSet();
    double[] xy =
        places
            .filter(MapPoint::located)
            .map(place -> view.onSheet(place.x(), place.y()))
            .filter(at -> claim(at, cell, taken))
            // Row by row, the steps between symbols are short, and so is the file.
            .sorted(Comparator.comparingInt(at -> cellOf(at, cell)))
            .flatMapToDouble(at -> DoubleStream.of(at.x, at.y))
            .toArray();
    mark.draw(canvas, size, xy);
  }

  /** Takes the cell of a point in the frame, and tells whether it was free. */
  private boolean claim(Point2D.Double at, double cell, BitSet taken) {
    if (!view.frame().contains(at) || taken.get(cellOf(at, cell))) {
      return false;
    }
    taken.set(cellOf(at, cell));
    return true;
  }

  private int cellOf(Point2D.Double at, double cell) {
    Rectangle2D frame = view.frame();
    int columns = (int) (frame.getWidth() / cell) + 1;
    int row = (int) ((at.y - frame.getY()) / cell);
    return row * columns + (int) ((at.x - frame.getX()) / cell);
  }
}
