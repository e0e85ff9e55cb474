package org.fkso.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;

/**
 * Splits places into a main mass and a few far groups, so that an island or a stray point gets an
 * inset and does not shrink the map. The places are binned into cells, and the long edges of the
 * cells' minimum spanning tree are cut. Distances are chords, so the date line is nowhere special.
 */
final class Regions {
  private static final int MOST_INSETS = 4;

  // Fractions of the size of the core, which holds the middle 90% along each axis.
  private static final double CELL = 0.03;
  private static final double GAP_TO_MAIN = 0.17;
  private static final double GAP_BETWEEN_OTHERS = 0.35;

  private static final double COUNTRY_METRES = 300_000;

  private Regions() {}

  private static final class Group {
    final List<Place> places = new ArrayList<>();
    Box box = new Box();

    void absorb(Group other) {
      box = places.isEmpty() ? other.box : box.with(other.box);
      places.addAll(other.places);
    }
  }

  /** Every place, in the main mass (first) or in a group for an inset. */
  static List<List<Place>> split(List<Place> places, boolean onEarth) {
    List<double[]> points =
        places.stream()
            .map(p -> onEarth ? Projection.direction(p.x(), p.y()) : new double[] {p.x(), p.y(), 0})
            .toList();
    Box core = core(points);
    if (core.diagonal() == 0) {
      return List.of(places);
    }
    List<Group> groups = connect(cells(places, points, CELL * core.diagonal()), core);
    groups.sort(Comparator.comparingInt(group -> -group.places.size()));
    Group main = groups.get(0);
    double size = main.box.diagonal();
    Box all = main.box;
    var far = new ArrayList<Group>();
    for (Group group : groups.subList(1, groups.size())) {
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

  private static Box core(List<double[]> points) {
    double[] low = new double[3];
    double[] high = new double[3];
    int skipped = points.size() / 20;
    for (int axis = 0; axis < 3; axis++) {
      int along = axis;
      double[] sorted = points.stream().mapToDouble(point -> point[along]).sorted().toArray();
      low[axis] = sorted[skipped];
      high[axis] = sorted[sorted.length - 1 - skipped];
    }
    var core = new Box();
    core.add(low);
    core.add(high);
    return core;
  }

  private static List<Group> cells(List<Place> places, List<double[]> points, double side) {
    record Key(long x, long y, long z) {}
    var cells = new LinkedHashMap<Key, Group>();
    for (int i = 0; i < places.size(); i++) {
      double[] p = points.get(i);
      var key = new Key(Math.round(p[0] / side), Math.round(p[1] / side), Math.round(p[2] / side));
      Group cell = cells.computeIfAbsent(key, unused -> new Group());
      cell.places.add(places.get(i));
      cell.box.add(p);
    }
    return List.copyOf(cells.values());
  }

  /** Prim's algorithm from the cell nearest the core's middle; a long edge starts a new group. */
  private static List<Group> connect(List<Group> cells, Box core) {
    double[][] at = cells.stream().map(cell -> cell.box.middle()).toArray(double[][]::new);
    double[] gap = new double[at.length];
    Arrays.fill(gap, Double.POSITIVE_INFINITY);
    int[] groupOfNearest = new int[at.length];
    boolean[] done = new boolean[at.length];
    double[] middle = core.middle();
    int next = 0;
    for (int i = 0; i < at.length; i++) {
      if (Box.distance(at[i], middle) < Box.distance(at[next], middle)) {
        next = i;
      }
    }
    var groups = new ArrayList<Group>();
    while (next >= 0) {
      int cell = next;
      int group = groupOfNearest[cell];
      if (gap[cell] > (group == 0 ? GAP_TO_MAIN : GAP_BETWEEN_OTHERS) * core.diagonal()) {
        group = groups.size();
        groups.add(new Group());
      }
      groups.get(group).absorb(cells.get(cell));
      done[cell] = true;
      next = -1;
      for (int i = 0; i < at.length; i++) {
        if (!done[i]) {
          double distance = Box.distance(at[i], at[cell]);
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
