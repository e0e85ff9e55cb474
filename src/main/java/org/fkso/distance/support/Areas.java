package org.fkso.distance.support;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Set operations on valid areas that give areas again, never the lines where two of them touch. */
public final class Areas {
  public static final GeometryFactory FACTORY = new GeometryFactory();

  private Areas() {}

  public static MultiPolygon none() {
    return FACTORY.createMultiPolygon();
  }

  /** The whole earth, in longitude and latitude. */
  public static MultiPolygon world() {
    return of(FACTORY.toGeometry(new Envelope(-180, 180, -90, 90)));
  }

  /** The polygons of these shapes, which do not overlap. */
  public static MultiPolygon of(Geometry... shapes) {
    List<Polygon> polygons = new ArrayList<>();
    for (Geometry shape : shapes) {
      for (int part = 0; part < shape.getNumGeometries(); part++) {
        if (shape.getGeometryN(part) instanceof Polygon polygon && !polygon.isEmpty()) {
          polygons.add(polygon);
        }
      }
    }
    return FACTORY.createMultiPolygon(polygons.toArray(Polygon[]::new));
  }

  /** The polygons of a shape, repaired where rounding has made them invalid. */
  public static MultiPolygon valid(Geometry shape) {
    return of(shape.isValid() ? shape : GeometryFixer.fix(shape));
  }

  /** The area on the left of closed rings that do not cross: shells run anticlockwise. */
  public static MultiPolygon ofRings(List<List<Coordinate>> rings) {
    List<Polygon> shells = new ArrayList<>();
    List<LinearRing> holes = new ArrayList<>();
    for (List<Coordinate> corners : rings) {
      LinearRing ring = FACTORY.createLinearRing(corners.toArray(Coordinate[]::new));
      if (Orientation.isCCWArea(ring.getCoordinates())) {
        shells.add(FACTORY.createPolygon(ring));
      } else {
        holes.add(ring);
      }
    }
    // A hole belongs to the smallest shell around it.
    shells.sort(Comparator.comparingDouble(Polygon::getArea));
    List<Polygon> polygons = new ArrayList<>();
    for (Polygon shell : shells) {
      IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(shell);
      Map<Boolean, List<LinearRing>> isOwn =
          holes.stream()
              .collect(
                  Collectors.partitioningBy(
                      hole ->
                          shell.getEnvelopeInternal().covers(hole.getEnvelopeInternal())
                              && locator.locate(hole.getCoordinate()) != Location.EXTERIOR));
      LinearRing[] own = isOwn.getOrDefault(true, List.of()).toArray(LinearRing[]::new);
      polygons.add(FACTORY.createPolygon(shell.getExteriorRing(), own));
      holes = isOwn.getOrDefault(false, List.of());
    }
    return of(polygons.toArray(Geometry[]::new));
  }

  public static MultiPolygon union(MultiPolygon one, MultiPolygon other) {
    return of(
        overlay(one, other, OverlayNG.UNION), parts(one, other, false), parts(other, one, false));
  }

  public static MultiPolygon intersection(MultiPolygon one, MultiPolygon other) {
    return overlay(one, other, OverlayNG.INTERSECTION);
  }

  public static MultiPolygon difference(MultiPolygon one, MultiPolygon other) {
    return of(overlay(one, other, OverlayNG.DIFFERENCE), parts(one, other, false));
  }

  /** Overlays only the parts that may meet, which for neighbouring areas are few. */
  private static MultiPolygon overlay(MultiPolygon one, MultiPolygon other, int operation) {
    MultiPolygon first = parts(one, other, true);
    MultiPolygon second = parts(other, one, true);
    if (!first.isEmpty() && !second.isEmpty()) {
      return of(OverlayNGRobust.overlay(first, second, operation));
    }
    return switch (operation) {
      case OverlayNG.UNION -> of(first, second);
      case OverlayNG.DIFFERENCE -> first;
      default -> none();
    };
  }

  /** The parts of an area that are near the other's bounds, or those that are not. */
  private static MultiPolygon parts(MultiPolygon area, MultiPolygon other, boolean near) {
    Envelope bounds = other.getEnvelopeInternal();
    return where(area, part -> part.getEnvelopeInternal().intersects(bounds) == near);
  }

  public static MultiPolygon where(MultiPolygon area, Predicate<Geometry> isKept) {
    return of(
        IntStream.range(0, area.getNumGeometries())
            .mapToObj(area::getGeometryN)
            .filter(isKept)
            .toArray(Geometry[]::new));
  }

  /** Cuts an area at the date line, and moves what lies beyond it to the other side of the map. */
  public static MultiPolygon wrapped(MultiPolygon lonLat) {
    if (lonLat.isEmpty() || world().getEnvelopeInternal().covers(lonLat.getEnvelopeInternal())) {
      return lonLat;
    }
    MultiPolygon whole = none();
    for (int shift = -360; shift <= 360; shift += 360) {
      MultiPolygon moved = of(AffineTransformation.translationInstance(shift, 0).transform(lonLat));
      whole = union(whole, intersection(moved, world()));
    }
    return whole;
  }
}
