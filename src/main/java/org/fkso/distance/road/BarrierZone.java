package org.fkso.distance.road;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.fkso.distance.support.Earth;
import org.fkso.distance.support.Vector3;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.linearref.LengthIndexedLine;

/**
 * The ground that one point, line or polygon closes. It is worked on in metres east and north of
 * the barrier's first vertex, which is linear in longitude and latitude.
 */
final class BarrierZone {
  /** A point or a line closes this much to each side, so that rounding cannot make it miss. */
  private static final double HALF_WIDTH_METRES = 0.5;

  /** Enough to clear a road that meets the line's end at an angle of 20° or more. */
  private static final double END_METRES = 4 * HALF_WIDTH_METRES;

  private static final double METRES_PER_DEGREE = Math.toRadians(Earth.MIN_RADIUS);

  private final Coordinate origin;
  private final double metresPerLon;
  private final Vector3 centre;
  private final double reachMetres;
  private final IndexedPointInAreaLocator locator;
  private final STRtree outline = new STRtree();

  private BarrierZone(Geometry barrier, double trimMetres) {
    origin = barrier.getCoordinate().copy();
    metresPerLon = METRES_PER_DEGREE * Math.max(1e-6, Math.cos(Math.toRadians(origin.y)));
    centre = Earth.point(origin.x, origin.y);
    double farthest =
        Arrays.stream(barrier.getCoordinates())
            .mapToDouble(vertex -> Earth.point(vertex.x, vertex.y).squaredDistance(centre))
            .max()
            .orElse(0);
    // A side that is straight in longitude and latitude may bulge beyond its ends.
    reachMetres = 1.5 * Math.sqrt(farthest) + 2 * HALF_WIDTH_METRES;
    Geometry flat = barrier.copy();
    flat.apply((CoordinateFilter) vertex -> vertex.setCoordinate(flat(vertex)));
    flat.geometryChanged();
    if (trimMetres > 0) {
      double trim = Math.min(trimMetres, flat.getLength() / 2);
      flat = new LengthIndexedLine(flat).extractLine(trim, flat.getLength() - trim);
    }
    Geometry area = flat.getDimension() < 2 ? flat.buffer(HALF_WIDTH_METRES, 2) : flat;
    locator = new IndexedPointInAreaLocator(area);
    List<LineString> rings = new ArrayList<>();
    LinearComponentExtracter.getLines(area, rings);
    for (LineString ring : rings) {
      for (int at = 1; at < ring.getNumPoints(); at++) {
        LineSegment side = new LineSegment(ring.getCoordinateN(at - 1), ring.getCoordinateN(at));
        outline.insert(new Envelope(side.p0, side.p1), side);
      }
    }
  }

  /** The zone of a single shape in longitude and latitude that is not empty. */
  static BarrierZone of(Geometry barrier) {
    return new BarrierZone(barrier, 0);
  }

  /** The zone of a line, short of the roads that pass through its two ends. */
  static BarrierZone withoutEnds(LineString line) {
    return new BarrierZone(line, END_METRES);
  }

  private Coordinate flat(Coordinate lonLat) {
    return new Coordinate(
        Earth.wrap(lonLat.x - origin.x) * metresPerLon, (lonLat.y - origin.y) * METRES_PER_DEGREE);
  }

  Vector3 centre() {
    return centre;
  }

  /** No part of the zone is farther than this from {@link #centre}. */
  double reachMetres() {
    return reachMetres;
  }

  /** The parts of a segment in longitude and latitude that lie in the zone, as pairs of shares. */
  double[] sharesInside(LineSegment lonLat) {
    LineSegment segment = new LineSegment(flat(lonLat.p0), flat(lonLat.p1));
    TreeSet<Double> crossings = new TreeSet<>(List.of(1.0));
    outline.query(
        new Envelope(segment.p0, segment.p1),
        side -> {
          Coordinate crossing = segment.intersection((LineSegment) side);
          if (crossing != null) {
            crossings.add(segment.segmentFraction(crossing));
          }
        });
    DoubleStream.Builder inside = DoubleStream.builder();
    double from = 0;
    for (double to : crossings) {
      if (to > from && locator.locate(segment.pointAlong((from + to) / 2)) != Location.EXTERIOR) {
        inside.add(from).add(to);
      }
      from = to;
    }
    return inside.build().toArray();
  }
}
