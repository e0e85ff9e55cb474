package org.fkso.distance;

import java.util.Map;
import java.util.Optional;
import org.fkso.model.BadInputException;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.cs.DefaultEllipsoidalCS;
import org.geotools.referencing.operation.DefaultCoordinateOperationFactory;

/** Ties one coordinate system to WGS 84: first to degrees on its own datum, then off that datum. */
final class Georeference {
  /** Converting from grads, a pole may land this far beyond 90°. */
  private static final double ROUNDING_DEGREES = 1e-9;

  /** In the system's own unit. */
  private static final double MAX_RETURN_ERROR = 1000;

  /** A point drawn beyond the date line returns at the other edge of a world map, this far away. */
  private static final double MIN_LAP = 1e7;

  private final SingleCRS system;
  private final boolean northFirst;
  private final MathTransform toDegrees;
  private final DatumShift shift;

  private Georeference(SingleCRS system, GeographicCRS base) throws FactoryException {
    this.system = system;
    northFirst = CRS.getAxisOrder(system) == CRS.AxisOrder.NORTH_EAST;
    toDegrees = plainly(system, degreesOn(base.getDatum()));
    shift = new DatumShift(base);
  }

  static Georeference of(CoordinateReferenceSystem crs) {
    SingleCRS flat = CRS.getHorizontalCRS(crs);
    SingleCRS base = flat instanceof ProjectedCRS projected ? projected.getBaseCRS() : flat;
    String problem = "it is not tied to the earth";
    try {
      if (base instanceof GeographicCRS geographic) {
        return new Georeference(flat, geographic);
      }
    } catch (FactoryException e) {
      problem = String.valueOf(e.getMessage());
    }
    throw new BadInputException(
        ("The coordinate system %s cannot be converted to longitude and latitude: %s. Name another"
                + " with --clients-crs, --sites-crs or --roads-crs, or put all layers in one system"
                + " and use --metric planar.")
            .formatted(crs.getName().getCode(), problem));
  }

  static GeographicCRS degreesOn(GeodeticDatum datum) {
    return new DefaultGeographicCRS(
        Map.of("name", datum.getName().getCode()), datum, DefaultEllipsoidalCS.GEODETIC_2D);
  }

  /** What follows from the two definitions alone. The EPSG database takes a second to open. */
  static MathTransform plainly(CoordinateReferenceSystem from, CoordinateReferenceSystem to)
      throws FactoryException {
    return new DefaultCoordinateOperationFactory().createOperation(from, to).getMathTransform();
  }

  String name() {
    return system.getName().getCode();
  }

  boolean isInAngles() {
    return system instanceof GeographicCRS;
  }

  Optional<String> warning() {
    if (system instanceof ProjectedCRS projected
        && projected.getConversionFromBase().getMethod().getName().getCode().contains("Belgium")) {
      return Optional.of(
          ("%s is read as EPSG defines it. QGIS and GDAL may leave out its rotation, and place it"
                  + " about 750 m away. If they made the layer, or it is in Belgian Lambert 72, give"
                  + " EPSG:31370 with --clients-crs, --sites-crs or --roads-crs.")
              .formatted(name()));
    }
    return shift.isKnown()
        ? Optional.empty()
        : Optional.of(
            ("The offset of %s from WGS 84 is unknown and was taken as none. Layers in other"
                    + " systems may be some hundred metres out of line with it. If it has an EPSG"
                    + " code, give that with --clients-crs, --sites-crs or --roads-crs.")
                .formatted(name()));
  }

  void toLonLat(double[] point) throws TransformException {
    if (!Double.isFinite(point[0]) || !Double.isFinite(point[1])) {
      throw new TransformException("not a number");
    }
    double x = point[0];
    double y = point[1];
    toDegrees.transform(point, 0, point, 0, 1);
    if (!(Math.abs(point[0]) <= 360 && Math.abs(point[1]) <= 90 + ROUNDING_DEGREES)) {
      throw new TransformException("not on the earth");
    }
    point[1] = Math.max(-90, Math.min(90, point[1]));
    if (!isInAngles()) {
      requireReturnTo(x, y, point);
    }
    shift.toWgs84(point);
  }

  /** Far outside its zone, a projection's formulas give a plausible place that is wrong. */
  private void requireReturnTo(double x, double y, double[] degrees) throws TransformException {
    double[] back = new double[2];
    toDegrees.inverse().transform(degrees, 0, back, 0, 1);
    double east = Math.abs(northFirst ? back[1] - y : back[0] - x);
    double north = Math.abs(northFirst ? back[0] - x : back[1] - y);
    if (!(north <= MAX_RETURN_ERROR && (east <= MAX_RETURN_ERROR || east >= MIN_LAP))) {
      throw new TransformException("outside the projection");
    }
  }

  void fromLonLat(double[] point) throws TransformException {
    shift.fromWgs84(point);
    toDegrees.inverse().transform(point, 0, point, 0, 1);
  }
}
