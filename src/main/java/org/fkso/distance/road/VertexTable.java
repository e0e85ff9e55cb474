package org.fkso.distance.road;

import java.util.Arrays;
import java.util.BitSet;
import org.fkso.distance.support.Earth;
import org.fkso.distance.support.Vector3;
import org.fkso.model.Heap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** Numbers the vertices of a network. Places on one level that agree to nine decimals are one. */
final class VertexTable {
  private static final double STEPS_PER_DEGREE = 1e9;

  /** The vertex, its edges, their index, and the graphs made from them. */
  static final double BYTES_PER_VERTEX = 320;

  private long[] keys = new long[0];
  private double[] points = new double[0];
  private float[] levels = new float[0];

  /** Open addressing; holds a vertex plus 1, or 0. A map of objects takes ten times the memory. */
  private int[] table = new int[0];

  private final BitSet drawn = new BitSet();
  private int size;

  VertexTable(long expected) {
    reserve(expected + 16);
  }

  /** The vertex at a place where a line of the layer has one. */
  int drawnAt(double lon, double lat, float level) {
    int vertex = at(lon, lat, level);
    drawn.set(vertex);
    return vertex;
  }

  int at(Vector3 point, float level) {
    return at(Earth.lon(point), Earth.lat(point), level);
  }

  /** The vertex at this place, which is added if there is none. */
  int at(double lon, double lat, float level) {
    makeRoom();
    int slot = slotOf(east(lon, lat), steps(lat), level);
    if (table[slot] == 0) {
      table[slot] = add(lon, lat, level) + 1;
    }
    return table[slot] - 1;
  }

  /** The vertex at this place on the ground level; -1 when there is none. */
  int find(Coordinate place) {
    return table[slotOf(east(place.x, place.y), steps(place.y), 0)] - 1;
  }

  /** A new vertex that joins no other, even at the same place. */
  int apart(double lon, double lat) {
    makeRoom();
    return add(lon, lat, Float.NaN);
  }

  private int add(double lon, double lat, float level) {
    keys[2 * size] = east(lon, lat);
    keys[2 * size + 1] = steps(lat);
    levels[size] = level;
    Earth.point(lon(size), lat(size)).store(points, size);
    return size++;
  }

  private static long steps(double degrees) {
    return Math.round(degrees * STEPS_PER_DEGREE);
  }

  /** A pole has one longitude, and so has the date line. */
  private static long east(double lon, double lat) {
    long east = Math.abs(steps(lat)) == steps(90) ? 0 : steps(Earth.wrap(lon));
    return east == steps(-180) ? -east : east;
  }

  /** Whether two places would be one vertex if they were on one level. */
  static boolean samePlace(Coordinate one, Coordinate other) {
    return steps(one.y) == steps(other.y) && east(one.x, one.y) == east(other.x, other.y);
  }

  private int slotOf(long east, long north, float level) {
    long hash = (east * 0x9E3779B97F4A7C15L + north) * 0xBF58476D1CE4E5B9L;
    int slot = (int) (hash >>> 32) & (table.length - 1);
    while (table[slot] != 0 && !isAt(table[slot] - 1, east, north, level)) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }

  private boolean isAt(int vertex, long east, long north, float level) {
    return keys[2 * vertex] == east && keys[2 * vertex + 1] == north && levels[vertex] == level;
  }

  private void makeRoom() {
    if (size == levels.length) {
      reserve(size + size / 4L);
    }
  }

  private void reserve(long capacity) {
    Heap.require(BYTES_PER_VERTEX * capacity, "A road network of " + capacity + " vertices");
    keys = Arrays.copyOf(keys, Math.toIntExact(2 * capacity));
    points = Arrays.copyOf(points, Math.toIntExact(3 * capacity));
    levels = Arrays.copyOf(levels, (int) capacity);
    table = new int[Integer.highestOneBit(points.length)];
    for (int vertex = 0; vertex < size; vertex++) {
      table[slotOf(keys[2 * vertex], keys[2 * vertex + 1], levels[vertex])] = vertex + 1;
    }
  }

  float level(int vertex) {
    return levels[vertex];
  }

  /** The level between two ends. A ramp counts as the end that is nearer the ground. */
  static float levelBetween(float start, float end) {
    return Math.abs(start) == Math.abs(end)
        ? Math.max(start, end)
        : Math.abs(start) < Math.abs(end) ? start : end;
  }

  /** The level at this share of an edge. */
  float level(RoadEdge edge, double share) {
    float from = levels[edge.from()];
    float to = levels[edge.to()];
    return share == 0 ? from : share == 1 ? to : levelBetween(from, to);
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

  LineSegment lonLat(RoadEdge edge) {
    return new LineSegment(lon(edge.from()), lat(edge.from()), lon(edge.to()), lat(edge.to()));
  }

  Vector3 point(int vertex) {
    return Vector3.at(points, vertex);
  }

  double metres(int from, int to) {
    return Earth.metres(point(from), point(to));
  }
}
