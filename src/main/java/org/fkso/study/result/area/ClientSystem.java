package org.fkso.study.result.area;

import java.util.ArrayList;
import java.util.List;
import org.fkso.distance.Reprojection;
import org.fkso.distance.support.Areas;
import org.fkso.layer.crs.CoordinateSystems;
import org.fkso.model.BadInputException;
import org.fkso.study.input.Study;
import org.fkso.study.result.LayerRecipe;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;

/**
 * Puts the shapes that the costs give into the clients' coordinate system. Where they reach beyond
 * what that projection holds, they all stay in longitude and latitude.
 */
final class ClientSystem {
  /** How far a vertex may move on its way into a projection and back: about a hundred metres. */
  private static final double ROUND_TRIP_DEGREES = 1e-3;

  /** A repair that changes more of an area than this share mends a tear, not a rounding. */
  private static final double REPAIRED_SHARE = 1e-3;

  private static final String WHAT = "a result";

  private ClientSystem() {}

  /** Starts a layer with a row for each of the shapes. An empty shape is written as none. */
  static <G extends Geometry> LayerRecipe layer(
      String name, Study study, Class<G> binding, List<G> shapes) {
    CoordinateReferenceSystem own = study.clients.crs();
    CoordinateReferenceSystem lonLat = CoordinateSystems.parse("EPSG:4326");
    List<? extends Geometry> projected =
        study.planar || own == null || CRS.equalsIgnoreMetadata(own, lonLat)
            ? shapes
            : project(shapes, lonLat, own);
    List<? extends Geometry> rows = projected == null ? shapes : projected;
    LayerRecipe layer = new LayerRecipe(name, projected == null ? lonLat : own);
    layer.add(LayerRecipe.GEOMETRY, binding, row -> rows.get(row).isEmpty() ? null : rows.get(row));
    return layer;
  }

  private static @Nullable List<Geometry> project(
      List<? extends Geometry> shapes,
      CoordinateReferenceSystem lonLat,
      CoordinateReferenceSystem own) {
    Reprojection there = Reprojection.between(lonLat, own);
    Reprojection back = Reprojection.toLonLat(own);
    List<Geometry> projected = new ArrayList<>();
    try {
      for (Geometry original : shapes) {
        Geometry shape = there.apply(original, WHAT);
        if (!back.apply(shape, WHAT).equalsExact(original, ROUND_TRIP_DEGREES)) {
          return null;
        }
        Geometry valid = shape instanceof MultiPolygon ? Areas.valid(shape) : shape;
        if (Math.abs(valid.getArea() - shape.getArea()) > REPAIRED_SHARE * shape.getArea()) {
          return null;
        }
        projected.add(valid);
      }
    } catch (BadInputException e) {
      return null;
    }
    return projected;
  }
}
