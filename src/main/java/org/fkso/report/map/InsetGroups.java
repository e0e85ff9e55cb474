package org.fkso.report.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import org.fkso.report.scene.MapPoint;

/**
 * Splits places into a main mass and a few far groups, so that an island or a stray point gets an
 * inset and does not shrink the map. The places are binned into cells, and the long edges of the
 * cells' minimum spanning tree are cut. Distances are chords, so the date line is nowhere special.
 */
final class InsetGroups {
  private static final int MOST_INSETS = 4;

  // Fractions of the size of the core, which holds the middle 90% along each axis.
  private static final double CELL = 0.03;
  private static final double GAP_TO_MAIN = 0.17;
  private static final double GAP_BETWEEN_OTHERS = 0.35;

  private static final double COUNTRY_METRES = 300_000;

  private InsetGroups() {}

  private static final class PlaceCluster {
    final List<MapPoint> places = new ArrayList<>();
    SpaceBounds box = new SpaceBounds();

    void absorb(PlaceCluster other) {
      box = places.isEmpty() ? other.box : box.with(other.box);
      places.addAll(other.places);
    }
  }

  /** Every place, in the main mass (first) or in a group for an inset. */
  static List<List<MapPoint>> split(List<MapPoint> places, boolean onEarth) {
    List<double[]> points =
        places.stream()
            .map(p -> onEarth ? Projection.direction(p.x(), p.y()) : new double[] {p.x(), p.y(), 0})
            .toList();
    SpaceBounds core = core(points);
    if (core.diagonal() == 0) {
      return List.of(places);
    }
    List<PlaceCluster> groups = connect(cells(places, points, CELL * core.diagonal()), core);
    groups.sort(Comparator.comparingInt(group -> -group.places.size()));
    PlaceCluster main = groups.get(0);
    double size = main.box.diagonal();
    SpaceBounds all = main.box;
    var far = new ArrayList<PlaceCluster>();
    for (PlaceCluster group : groups.subList(1, groups.size())) {
      all = all.with(group.box);
      if (main.box.with(group.box).diagonal() <= 1.1 * size) {
        main.absorb(group);
      } else if (far.size() == MOST_INSETS) {
        far.get(MOST_INSETS - 1).absorb(group);
      } else {
        far.add(group);
      }
    }
    // Readers expect insets for a country. Around a town, the way to a remote client is the story.
    boolean country = onEarth && size * Projection.EARTH_RADIUS > COUNTRY_METRES;
    boolean dominant = main.places.size() >= 0.8 * places.size();
    boolean fewPlaces = main.places.size() < 10;
    if (fewPlaces || all.diagonal() < (country && dominant ? 1.3 : 4) * size) {
      return List.of(places);
    }
    far.add(0, main);
    return far.stream().map(group -> group.places).toList();
  }

  private static SpaceBounds core(List<double[]> points) {
    double[] low = new double[3];
    double[] high = new double[3];
    int skipped = points.size() / 20;
    for (int axis = 0; axis < 3; axis++) {
      int along = axis;
      double[] sorted = points.stream().mapToDouble(point -> point[along]).sorted().toArray();
      low[axis] = sorted[skipped];
      high[axis] = sorted[sorted.length - 1 - skipped];
    }
    var core = new SpaceBounds();
    core.add(low);
    core.add(high);
    return core;
  }

  private static List<PlaceCluster> cells(
      List<MapPoint> places, List<double[]> points, double side) {
    record CellKey(long x, long y, long z) {}
    var cells = new LinkedHashMap<CellKey, PlaceCluster>();
    for (int i = 0; i < places.size(); i++) {
      double[] p = points.get(i);
      var key =
          new CellKey(Math.round(p[0] / side), Math.round(p[1] / side), Math.round(p[2] / side));
      PlaceCluster cell = cells.computeIfAbsent(key, unused -> new PlaceCluster());
      cell.places.add(places.get(i));
      cell.box.add(p);
    }
    return List.copyOf(cells.values());
  }

  /** Prim's algorithm from the cell nearest the core's middle; a long edge starts a new group. */
  private static List<PlaceCluster> connect(List<PlaceCluster> cells, SpaceBounds core) {
    double[][] at = cells.stream().map(cell -> cell.box.middle()).toArray(double[][]::new);
    double[] gap = new double[at.length];
    Arrays.fill(gap, Double.POSITIVE_INFINITY);
    int[] groupOfNearest = new int[at.length];
    boolean[] done = new boolean[at.length];
    double[] middle = core.middle();
    int next = 0;
    for (int i = 0; i < at.length; i++) {
      if (SpaceBounds.distance(at[i], middle) < SpaceBounds.distance(at[next], middle)) {
        next = i;
      }
    }
    var groups = new ArrayList<PlaceCluster>();
    while (next >= 0) {
      int cell = next;
      int group = groupOfNearest[cell];
      if (gap[cell] > (group == 0 ? GAP_TO_MAIN : GAP_BETWEEN_OTHERS) * core.diagonal()) {
        group = groups.size();
        groups.add(new PlaceCluster());
      }
      groups.get(group).absorb(cells.get(cell));
      done[cell] = true;
      next = -1;
      for (int i = 0; i < at.length; i++) {
        if (!done[i]) {
          double distance = SpaceBounds.distance(at[i], at[cell]);
          if (distance < gap[i]) {
            gap[i] = distance;
            groupOfNearest[i] = group;
          }
          if (next < 0 || gap[i] < gap[next]) {
            next = i;
          }
        }
      }
    }
    return groups;
  }
}
