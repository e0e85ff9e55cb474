package org.fkso.report.scene;

import java.util.Arrays;
import java.util.List;
import org.fkso.distance.Reprojection;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.InteriorPoint;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.linearref.LengthIndexedLine;

/**
 * Takes the geometry of one layer to the coordinates that all layers of a report share: longitude
 * and latitude when the plan lies on the earth, else the plain x and y as they are. It uses the
 * reprojection of the costs, so a map agrees with the solver on where a place is. A place that
 * cannot be shown is NaN.
 */
final class SceneCoordinates {
  private final @Nullable Reprojection reprojection;

  private SceneCoordinates(@Nullable Reprojection reprojection) {
    this.reprojection = reprojection;
  }

  /** The layer's horizontal system, or null when it has none that is tied to the earth. */
  static @Nullable CoordinateReferenceSystem system(SimpleFeatureCollection layer) {
    return onEarth(layer.getSchema().getCoordinateReferenceSystem());
  }

  private static @Nullable CoordinateReferenceSystem onEarth(
      @Nullable CoordinateReferenceSystem crs) {
    CoordinateReferenceSystem flat = crs == null ? null : CRS.getHorizontalCRS(crs);
    return flat instanceof GeographicCRS || flat instanceof ProjectedCRS ? flat : null;
  }

  /** A layer without a system of its own is taken to share the plan's. */
  static SceneCoordinates of(
      SimpleFeatureCollection layer, @Nullable CoordinateReferenceSystem plan) {
    return of(system(layer), plan);
  }

  static SceneCoordinates of(
      @Nullable CoordinateReferenceSystem layer, @Nullable CoordinateReferenceSystem plan) {
    if (plan == null) {
      return new SceneCoordinates(null);
    }
    CoordinateReferenceSystem own = onEarth(layer);
    return new SceneCoordinates(Reprojection.toLonLat(own == null ? plan : own));
  }

  /** The x and y of a point on the geometry. */
  double[] point(@Nullable Object value) {
    if (!(value instanceof Geometry shape) || shape.isEmpty()) {
      return new double[] {Double.NaN, Double.NaN};
    }
    Coordinate at;
    if (shape instanceof Point) {
      at = shape.getCoordinate();
    } else if (shape instanceof LineString) {
      at = new LengthIndexedLine(shape).extractPoint(shape.getLength() / 2);
    } else {
      at = InteriorPoint.getInteriorPoint(shape);
    }
    return move(new double[] {at.x, at.y});
  }

  /** Adds each line and each ring of the geometry, as x, y, x, y … */
  void addLines(@Nullable Object value, List<double[]> lines) {
    if (value instanceof Geometry shape) {
      shape.apply(
          (GeometryComponentFilter)
              part -> {
                if (part instanceof LineString line && line.getNumPoints() > 1) {
                  double[] xy = move(flatten(line.getCoordinateSequence()));
                  if (Double.isFinite(xy[0])) {
                    lines.add(xy);
                  }
                }
              });
    }
  }

  private static double[] flatten(CoordinateSequence points) {
    double[] xy = new double[2 * points.size()];
    for (int i = 0; i < points.size(); i++) {
      xy[2 * i] = points.getX(i);
      xy[2 * i + 1] = points.getY(i);
    }
    return xy;
  }

  private double[] move(double[] xy) {
    for (int i = 0; i < xy.length && reprojection != null; i += 2) {
      double[] moved = reprojection.move(xy[i], xy[i + 1]);
      xy[i] = moved == null ? Double.NaN : moved[0];
      xy[i + 1] = moved == null ? Double.NaN : moved[1];
    }
    for (double value : xy) {
      if (!Double.isFinite(value)) {
        Arrays.fill(xy, Double.NaN);
        break;
      }
    }
    return xy;
  }
}
