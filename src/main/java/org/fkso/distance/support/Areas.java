package org.fkso.distance.support;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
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

  public static MultiPolygon union(MultiPolygon one, MultiPolygon other) {
    return apart(one, other) ? of(one, other) : overlay(one, other, OverlayNG.UNION);
  }

  public static MultiPolygon intersection(MultiPolygon one, MultiPolygon other) {
    return apart(one, other) ? none() : overlay(one, other, OverlayNG.INTERSECTION);
  }

  public static MultiPolygon difference(MultiPolygon one, MultiPolygon other) {
    return apart(one, other) ? one : overlay(one, other, OverlayNG.DIFFERENCE);
  }

  private static boolean apart(MultiPolygon one, MultiPolygon other) {
    return !one.getEnvelopeInternal().intersects(other.getEnvelopeInternal());
  }

  private static MultiPolygon overlay(MultiPolygon one, MultiPolygon other, int operation) {
    return of(OverlayNGRobust.overlay(one, other, operation));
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
