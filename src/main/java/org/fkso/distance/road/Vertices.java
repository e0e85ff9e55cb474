package org.fkso.distance.road;

import java.util.Arrays;
import java.util.BitSet;
import org.fkso.distance.support.Earth;
import org.fkso.distance.support.Vector3;
import org.fkso.model.Heap;
import org.locationtech.jts.geom.LineSegment;

/** Numbers the distinct places of a network. Places that agree to nine decimals are one. */
final class Vertices {
  private static final double STEPS_PER_DEGREE = 1e9;

  /** The vertex, its edges, their index, and the graphs made from them. */
  static final double BYTES_PER_VERTEX = 320;

  private long[] keys = new long[0];
  private double[] points = new double[0];

  /** Open addressing; holds a vertex plus 1, or 0. A map of objects takes ten times the memory. */
  private int[] table = new int[0];

  private final BitSet drawn = new BitSet();
  private int size;

  Vertices(long expected) {
    reserve(expected + 16);
  }

  /** The vertex at a place where a line of the layer has one. */
  int drawnAt(double lon, double lat) {
    int vertex = at(lon, lat);
    drawn.set(vertex);
    return vertex;
  }

  int at(Vector3 point) {
    return at(Earth.lon(point), Earth.lat(point));
  }

  int at(double lon, double lat) {
    long north = Math.round(lat * STEPS_PER_DEGREE);
    long east = Math.round(Earth.wrap(lon) * STEPS_PER_DEGREE);
    if (Math.abs(north) == 90 * (long) STEPS_PER_DEGREE) {
      east = 0;
    } else if (east == -180 * (long) STEPS_PER_DEGREE) {
      east = -east;
    }
    if (2 * size == keys.length) {
      reserve(size + size / 4L);
    }
    int slot = slotOf(east, north);
    if (table[slot] == 0) {
      keys[2 * size] = east;
      keys[2 * size + 1] = north;
      Earth.point(lon(size), lat(size)).store(points, size);
      table[slot] = ++size;
    }
    return table[slot] - 1;
  }

  private int slotOf(long east, long north) {
    long hash = (east * 0x9E3779B97F4A7C15L + north) * 0xBF58476D1CE4E5B9L;
    int slot = (int) (hash >>> 32) & (table.length - 1);
    while (table[slot] != 0
        && (keys[2 * table[slot] - 2] != east || keys[2 * table[slot] - 1] != north)) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }

  private void reserve(long capacity) {
    Heap.require(BYTES_PER_VERTEX * capacity, "A road network of " + capacity + " vertices");
    keys = Arrays.copyOf(keys, Math.toIntExact(2 * capacity));
    points = Arrays.copyOf(points, Math.toIntExact(3 * capacity));
    table = new int[Integer.highestOneBit(points.length)];
    for (int vertex = 0; vertex < size; vertex++) {
      table[slotOf(keys[2 * vertex], keys[2 * vertex + 1])] = vertex + 1;
    }
  }

  int size() {
    return size;
  }

  /** False for the vertices that were added to divide a long segment or to make a join. */
  boolean isDrawn(int vertex) {
    return drawn.get(vertex);
  }

  /** An order of places that does not depend on the order of the file. */
  boolean precedes(int one, int other) {
    return Arrays.compare(keys, 2 * one, 2 * one + 2, keys, 2 * other, 2 * other + 2) < 0;
  }

  double lon(int vertex) {
    return keys[2 * vertex] / STEPS_PER_DEGREE;
  }

  double lat(int vertex) {
    return keys[2 * vertex + 1] / STEPS_PER_DEGREE;
  }

  LineSegment lonLat(Edge edge) {
    return new LineSegment(lon(edge.from()), lat(edge.from()), lon(edge.to()), lat(edge.to()));
  }

  Vector3 point(int vertex) {
    return Vector3.at(points, vertex);
  }

  double metres(int from, int to) {
    return Earth.metres(point(from), point(to));
  }
}
