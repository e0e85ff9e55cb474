package org.fkso.distance.road;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fkso.distance.support.Areas;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.MultiPolygon;

/**
 * Outlines where the values on a grid are at most 0, by marching squares. Coordinates are columns
 * and rows. They are multiples of 1/16, so outlines of nested areas coincide exactly or not at all.
 */
final class Contours {
  private static final int STEPS = 16;

  /** A cell's corners, anticlockwise. */
  private static final int[] COLUMN = {0, 1, 1, 0};

  private static final int[] ROW = {0, 0, 1, 1};

  /** Each point of an outline and the one after it. */
  private final Map<Crossing, Crossing> next = new LinkedHashMap<>();

  private record Crossing(long x, long y) {
    @Override
    public int hashCode() {
      return Long.hashCode(x * 0x9E3779B97F4A7C15L + y);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Crossing crossing && x == crossing.x && y == crossing.y;
    }
  }

  /** Takes the finite values at a cell's corners, anticlockwise from its lowest column and row. */
  void addCell(int column, int row, double... values) {
    for (int side = 0; side < 4; side++) {
      if (values[side] <= 0 && values[(side + 1) % 4] > 0) {
        int back = (side + 1) % 4;
        while (values[(back + 1) % 4] > 0) {
          back = (back + 1) % 4;
        }
        next.put(
            crossing(column, row, values, side, (side + 1) % 4),
            crossing(column, row, values, (back + 1) % 4, back));
      }
    }
  }

  private static Crossing crossing(int column, int row, double[] values, int inside, int outside) {
    double share = values[inside] / (values[inside] - values[outside]);
    long steps = Math.max(1, Math.min(STEPS - 1, Math.round(STEPS * share)));
    return new Crossing(
        (long) STEPS * (column + COLUMN[inside]) + steps * (COLUMN[outside] - COLUMN[inside]),
        (long) STEPS * (row + ROW[inside]) + steps * (ROW[outside] - ROW[inside]));
  }

  /** The area, once all cells with a corner inside it have been added. */
  MultiPolygon area() {
    List<List<Coordinate>> rings = new ArrayList<>();
    for (Crossing start : new ArrayList<>(next.keySet())) {
      List<Coordinate> ring = new ArrayList<>();
      for (Crossing at = start; at != null; at = next.remove(at)) {
        ring.add(new Coordinate((double) at.x / STEPS, (double) at.y / STEPS));
      }
      if (ring.size() > 1) {
        rings.add(ring);
      }
    }
    return Areas.ofRings(rings);
  }
}
