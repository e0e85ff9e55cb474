package org.fkso.distance.road;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.fkso.distance.support.Earth;
import org.fkso.distance.support.Vector3;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;

/**
 * Closes the parts of a network that meet a barrier. A polygon closes what lies in it. A line
 * closes the roads that it crosses or runs along. A point closes the nearest road at its nearest
 * spot.
 */
final class RoadClosures {
  /** A line that closes less road than this crosses it, and does not run along it. */
  private static final double CUT_METRES = 5;

  /** Parts that are shorter than this are rounding. */
  private static final double LEAST_METRES = 0.01;

  private final VertexTable vertices;
  private final List<RoadEdge> edges;
  private final EdgeIndex index;
  private final Map<Integer, List<ClosedPart>> closed = new TreeMap<>();

  /** The shares of an edge between which it is closed, and whether points may still join there. */
  private record ClosedPart(int edge, double from, double to, boolean joinable) {}

  private RoadClosures(Linework linework) {
    vertices = linework.vertices;
    edges = linework.edges();
    index = new EdgeIndex(vertices, edges, IntStream.range(0, edges.size()).toArray(), edge -> 0);
  }

  /** Divides and closes the edges, and returns the barriers that meet none. */
  static BitSet apply(Linework linework, List<Geometry> barriers) {
    BitSet idle = new BitSet();
    if (!barriers.isEmpty()) {
      RoadClosures closures = new RoadClosures(linework);
      for (int barrier = 0; barrier < barriers.size(); barrier++) {
        List<ClosedPart> parts = closures.partsUnder(barriers.get(barrier));
        idle.set(barrier, parts.isEmpty());
        for (ClosedPart part : parts) {
          closures.closed.computeIfAbsent(part.edge(), edge -> new ArrayList<>()).add(part);
        }
      }
      closures.closed.forEach(closures::divide);
    }
    return idle;
  }

  private List<ClosedPart> partsUnder(Geometry barrier) {
    if (barrier.isEmpty()) {
      return List.of();
    }
    if (barrier instanceof GeometryCollection) {
      return IntStream.range(0, barrier.getNumGeometries())
          .mapToObj(barrier::getGeometryN)
          .flatMap(part -> partsUnder(part).stream())
          .toList();
    }
    if (barrier instanceof Point point) {
      RoadSpot spot =
          index.nearest(Earth.point(point.getX(), point.getY()), Obstacles.POINT_METRES);
      if (spot == null) {
        return List.of();
      }
      Vector3 place = index.place(spot.edge(), spot.share());
      Coordinate onRoad = new Coordinate(Earth.lon(place), Earth.lat(place));
      return partsIn(BarrierZone.of(barrier.getFactory().createPoint(onRoad)), false);
    }
    if (!(barrier instanceof LineString line)) {
      return partsIn(BarrierZone.of(barrier), true);
    }
    List<ClosedPart> parts = partsIn(BarrierZone.of(line), false);
    double metres = parts.stream().mapToDouble(this::metres).sum();
    // A copy of a bridge's own line is not meant to close the junctions at its ends.
    boolean runsAlong = metres > CUT_METRES && metres > Road.metres(line) / 2;
    return runsAlong ? partsIn(BarrierZone.withoutEnds(line), true) : parts;
  }

  private double metres(ClosedPart part) {
    RoadEdge edge = edges.get(part.edge());
    return (part.to() - part.from()) * vertices.metres(edge.from(), edge.to());
  }

  private List<ClosedPart> partsIn(BarrierZone zone, boolean joinable) {
    List<ClosedPart> parts = new ArrayList<>();
    index.forEachNear(
        zone.centre(),
        zone.reachMetres(),
        edge -> {
          double[] shares = zone.sharesInside(vertices.lonLat(edges.get(edge)));
          for (int at = 0; at < shares.length; at += 2) {
            parts.add(new ClosedPart(edge, shares[at], shares[at + 1], joinable));
          }
        });
    parts.removeIf(part -> metres(part) < 2 * LEAST_METRES && part.to() - part.from() < 1);
    return parts;
  }

  private void divide(int number, List<ClosedPart> parts) {
    RoadEdge edge = edges.get(number);
    double least = LEAST_METRES / vertices.metres(edge.from(), edge.to());
    NavigableSet<Double> shares = new TreeSet<>(List.of(1.0));
    for (ClosedPart part : parts) {
      shares.addAll(List.of(part.from(), part.to()));
    }
    List<RoadEdge> pieces = new ArrayList<>();
    int start = edge.from();
    double done = 0;
    for (double share : shares) {
      if (share < 1 && (share - done < least || 1 - share < least)) {
        continue;
      }
      Vector3 place = index.place(number, share);
      int end = share < 1 ? vertices.apart(Earth.lon(place), Earth.lat(place)) : edge.to();
      double middle = (done + share) / 2;
      List<ClosedPart> over =
          parts.stream().filter(part -> part.from() <= middle && middle <= part.to()).toList();
      RoadEdge piece = edge.between(start, end);
      pieces.add(
          over.isEmpty() ? piece : piece.asClosed(over.stream().anyMatch(ClosedPart::joinable)));
      start = end;
      done = share;
    }
    edges.set(number, pieces.remove(0));
    edges.addAll(pieces);
  }
}
