package org.fkso.study.input.place;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.fkso.distance.Points;
import org.fkso.layer.table.TableLayerReader;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Takes a table's X and Y for longitude and latitude when it names no system, as the downloads of
 * open-data portals do not. The evidence is that this puts it near a layer whose system is known.
 */
public final class AssumedDegrees {
  private static final Envelope EARTH = new Envelope(-180, 180, -90, 90);
  private static final int PROBED_ROWS = 2000;

  private AssumedDegrees() {}

  /**
   * The layer in WGS 84 if the evidence holds, and else as it is.
   *
   * @param option the option that would name its system
   */
  public static SimpleFeatureCollection of(
      SimpleFeatureCollection layer,
      String name,
      String option,
      List<SimpleFeatureCollection> others,
      Consumer<String> warnings) {
    SimpleFeatureType type = layer.getSchema();
    if (type.getCoordinateReferenceSystem() != null
        || !TableLayerReader.hasShapesFromColumns(type)
        || !EARTH.covers(layer.getBounds())) {
      return layer;
    }
    Points own = lonLat(layer, DefaultGeographicCRS.WGS84);
    for (SimpleFeatureCollection other : others) {
      CoordinateReferenceSystem crs = other.getSchema().getCoordinateReferenceSystem();
      if (crs != null && Extent.areNear(own, lonLat(other, crs))) {
        warnings.accept(
            ("%s names no coordinate system. It is read as longitude and latitude on WGS 84, which"
                    + " puts it near the other layers. If that is wrong, give %s.")
                .formatted(name, option));
        return inDegrees(layer);
      }
    }
    return layer;
  }

  /** A vertex of each of some rows, spread over the layer. */
  private static Points lonLat(SimpleFeatureCollection layer, CoordinateReferenceSystem crs) {
    var move = Reprojections.between(crs, DefaultGeographicCRS.WGS84);
    List<Coordinate> vertices = new ArrayList<>();
    int step = 1 + layer.size() / PROBED_ROWS;
    try (SimpleFeatureIterator rows = layer.features()) {
      for (int row = 0; rows.hasNext(); row++) {
        if (rows.next().getDefaultGeometry() instanceof Geometry shape
            && !shape.isEmpty()
            && row % step == 0) {
          Optional<Geometry> moved =
              move.apply(shape.getFactory().createPoint(shape.getCoordinate()));
          moved.ifPresent(point -> vertices.add(point.getCoordinate()));
        }
      }
    }
    return new Points(
        vertices.stream().mapToDouble(Coordinate::getX).toArray(),
        vertices.stream().mapToDouble(Coordinate::getY).toArray());
  }

  private static SimpleFeatureCollection inDegrees(SimpleFeatureCollection layer) {
    SimpleFeatureType type =
        SimpleFeatureTypeBuilder.retype(layer.getSchema(), DefaultGeographicCRS.WGS84);
    List<SimpleFeature> features = new ArrayList<>();
    try (SimpleFeatureIterator rows = layer.features()) {
      while (rows.hasNext()) {
        features.add(SimpleFeatureBuilder.retype(rows.next(), type));
      }
    }
    return new ListFeatureCollection(type, features);
  }
}
