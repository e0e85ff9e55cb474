package org.fkso.study.result.area;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fkso.distance.CoverageArea;
import org.fkso.distance.Reprojection;
import org.fkso.distance.SpatialCosts;
import org.fkso.layer.crs.CoordinateSystems;
import org.fkso.model.BadInputException;
import org.fkso.study.input.Study;
import org.fkso.study.result.Field;
import org.fkso.study.result.LayerRecipe;
import org.fkso.study.result.Service;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.util.GeometryFixer;

/**
 * The coverage layer. It is in the clients' system, unless the areas reach beyond where that
 * projection holds: then it stays in longitude and latitude.
 */
final class CoverageLayer {
  /** How far a vertex may move on its way into a projection and back: about a hundred metres. */
  private static final double ROUND_TRIP_DEGREES = 1e-3;

  /** A repair that changes more of an area than this share mends a tear, not a rounding. */
  private static final double REPAIRED_SHARE = 1e-3;

  private static final String WHAT = "the coverage";

  private CoverageLayer() {}

  static Optional<SimpleFeatureCollection> of(Study study, Service service) {
    if (!(study.costs instanceof SpatialCosts costs)) {
      return Optional.empty();
    }
    List<CoverageArea> areas = costs.coverage(service.open, service.radius);
    CoordinateReferenceSystem own = study.clients.crs();
    CoordinateReferenceSystem lonLat = CoordinateSystems.parse("EPSG:4326");
    if (study.planar || own == null || CRS.equalsIgnoreMetadata(own, lonLat)) {
      return Optional.of(layer(areas, own));
    }
    List<CoverageArea> projected = project(areas, lonLat, own);
    return Optional.of(projected == null ? layer(areas, lonLat) : layer(projected, own));
  }

  private static @Nullable List<CoverageArea> project(
      List<CoverageArea> areas, CoordinateReferenceSystem lonLat, CoordinateReferenceSystem own) {
    Reprojection there = Reprojection.between(lonLat, own);
    Reprojection back = Reprojection.toLonLat(own);
    List<CoverageArea> projected = new ArrayList<>();
    try {
      for (CoverageArea area : areas) {
        Geometry shape = there.apply(area.area(), WHAT);
        if (!back.apply(shape, WHAT).equalsExact(area.area(), ROUND_TRIP_DEGREES)) {
          return null;
        }
        Geometry valid = shape.isValid() ? shape : GeometryFixer.fix(shape);
        if (!(valid instanceof MultiPolygon polygons)
            || Math.abs(valid.getArea() - shape.getArea()) > REPAIRED_SHARE * shape.getArea()) {
          return null;
        }
        projected.add(new CoverageArea(area.count(), polygons));
      }
    } catch (BadInputException e) {
      return null;
    }
    return projected;
  }

  private static SimpleFeatureCollection layer(
      List<CoverageArea> areas, @Nullable CoordinateReferenceSystem crs) {
    LayerRecipe layer = new LayerRecipe("coverage", crs);
    layer.add(LayerRecipe.GEOMETRY, MultiPolygon.class, row -> areas.get(row).area());
    layer.add(Field.COUNT, row -> areas.get(row).count());
    return layer.build(areas.size());
  }
}
