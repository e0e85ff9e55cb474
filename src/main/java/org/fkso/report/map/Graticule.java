package org.fkso.report.map;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import org.fkso.report.canvas.Canvas;
import org.fkso.report.canvas.Lettering;
import org.fkso.report.canvas.Palette;
import org.fkso.report.canvas.TextAnchor;

/** The meridians and parallels of a wide frame, named where they meet its top and its left edge. */
final class Graticule {
  private static final Lettering TYPE = Lettering.muted(6);

  /** A name keeps so many points from a corner and from the next name. */
  private static final double CLEAR = 24;

  /** Makes the left edge of a frame its top edge. */
  private static final AffineTransform SWAP_AXES = new AffineTransform(0, 1, 1, 0, 0, 0);

  /** One edge of the frame, as if it ran from left to right, and the names that stand on it. */
  private record FrameEdge(double y, double from, double to, List<Double> names) {
    /** Reports each x at which a line crosses this edge and a name has room. */
    void crossings(PathIterator line, DoubleConsumer name) {
      double[] last = new double[6];
      for (; !line.isDone(); line.next()) {
        double[] next = new double[6];
        if (line.currentSegment(next) == PathIterator.SEG_LINETO
            && (last[1] < y) != (next[1] < y)) {
          double x = last[0] + (next[0] - last[0]) * (y - last[1]) / (next[1] - last[1]);
          if (x > from + CLEAR
              && x < to - CLEAR
              && names.stream().allMatch(other -> Math.abs(other - x) > CLEAR)) {
            names.add(x);
            name.accept(x);
          }
        }
        last = next;
      }
    }
  }

  private final Rectangle2D frame;
  private final Map<Integer, Path2D> meridians = new TreeMap<>();
  private final Map<Integer, Path2D> parallels = new TreeMap<>();

  Graticule(Viewport view) {
    frame = view.frame();
    double degrees = Math.toDegrees(view.groundSpan() / Projection.EARTH_RADIUS);
    int step = degrees > 120 ? 30 : degrees > 30 ? 10 : degrees > 12 ? 5 : 2;
    for (int lon = -180; lon <= 180; lon += step) {
      meridians.put(lon, view.lines(List.of(new double[] {lon, -90, lon, 90})));
    }
    for (int lat = -90; lat <= 90; lat += step) {
      parallels.put(lat, view.lines(List.of(new double[] {-180, lat, 0, lat, 180, lat})));
    }
  }

  void drawLines(Canvas canvas) {
    var all = new Path2D.Float();
    meridians.values().forEach(line -> all.append(line, false));
    parallels.values().forEach(line -> all.append(line, false));
    canvas.stroke(all, Palette.GRID, 0.4);
  }

  void drawNames(Canvas canvas) {
    var top = new FrameEdge(frame.getY(), frame.getX(), frame.getMaxX(), new ArrayList<>());
    meridians.forEach(
        (lon, line) ->
            top.crossings(
                line.getPathIterator(null),
                x -> canvas.label(name(lon, "E", "W"), x, top.y() + 7, TYPE, TextAnchor.MIDDLE)));
    var left = new FrameEdge(frame.getX(), frame.getY(), frame.getMaxY(), new ArrayList<>());
    parallels.forEach(
        (lat, line) ->
            left.crossings(
                line.getPathIterator(SWAP_AXES),
                y -> canvas.label(name(lat, "N", "S"), left.y() + 2, y + 2, TYPE)));
  }

  private static String name(int degrees, String positive, String negative) {
    return Math.abs(degrees) + "°" + (degrees % 180 == 0 ? "" : degrees > 0 ? positive : negative);
  }
}
