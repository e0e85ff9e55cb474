package org.fkso.layer.shp;

import static org.fkso.layer.base.LayerBuilder.SHAPES;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;

/** Sorts the rings of a record, which may come in any order, into polygons. */
final class Rings {
  private record Shell(
      LinearRing ring, double area, IndexedPointInAreaLocator inside, List<LinearRing> holes) {}

  private Rings() {}

  /** Shells run clockwise. Any other ring is a hole of the smallest shell around it, or a shell. */
  static Geometry assemble(List<LinearRing> rings) {
    if (rings.size() == 1) {
      return SHAPES.createPolygon(rings.get(0));
    }
    List<Shell> shells = new ArrayList<>();
    List<LinearRing> holes = new ArrayList<>();
    // A writer that ignores the rule has the largest ring, which must be a shell, the other way.
    double sense =
        rings.stream().map(Rings::clockwiseArea).max(Comparator.comparing(Math::abs)).orElse(1.0);
    STRtree index = new STRtree();
    for (LinearRing ring : rings) {
      if (clockwiseArea(ring) * sense < 0) {
        holes.add(ring);
      } else {
        index.insert(ring.getEnvelopeInternal(), shells.size());
        shells.add(shell(ring));
      }
    }
    for (LinearRing hole : holes) {
      List<?> near = index.query(hole.getEnvelopeInternal());
      near.stream()
          .map(position -> shells.get((Integer) position))
          .filter(shell -> contains(shell, hole))
          .min(Comparator.comparingDouble(Shell::area))
          .ifPresentOrElse(shell -> shell.holes().add(hole), () -> shells.add(shell(hole)));
    }
    Polygon[] polygons =
        shells.stream()
            .map(
                shell ->
                    SHAPES.createPolygon(shell.ring(), shell.holes().toArray(LinearRing[]::new)))
            .toArray(Polygon[]::new);
    return polygons.length == 1 ? polygons[0] : SHAPES.createMultiPolygon(polygons);
  }

  static double clockwiseArea(LinearRing ring) {
    return Area.ofRingSigned(ring.getCoordinateSequence());
  }

  private static Shell shell(LinearRing ring) {
    return new Shell(
        ring,
        Math.abs(clockwiseArea(ring)),
        new IndexedPointInAreaLocator(ring),
        new ArrayList<>());
  }

  private static boolean contains(Shell shell, LinearRing hole) {
    if (!shell.ring().getEnvelopeInternal().covers(hole.getEnvelopeInternal())) {
      return false;
    }
    for (Coordinate vertex : hole.getCoordinates()) {
      int location = shell.inside().locate(vertex);
      if (location != Location.BOUNDARY) {
        return location == Location.INTERIOR;
      }
    }
    return true;
  }
}
