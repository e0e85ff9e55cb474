package org.fkso.distance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.fkso.distance.support.Earth;
import org.geotools.api.metadata.extent.GeographicBoundingBox;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.cs.DefaultEllipsoidalCS;
import org.geotools.referencing.datum.BursaWolfParameters;
import org.geotools.referencing.datum.DefaultGeodeticDatum;
import org.geotools.referencing.operation.AbstractCoordinateOperation;
import org.geotools.referencing.operation.transform.ConcatenatedTransform;
import org.jspecify.annotations.Nullable;
import si.uom.NonSI;

/**
 * Moves longitude and latitude between a datum and WGS 84. An old datum has different shifts for
 * different regions; like PROJ, this takes for each point the most accurate one that covers it.
 * With no shift the degrees stay as they are, which is also what a sphere's users expect.
 */
final class DatumShift {
  /** Datums that are within about two metres of WGS 84, by their names without punctuation. */
  private static final Pattern MODERN =
      Pattern.compile(
          "d?(wgs(19)?84|worldgeodeticsystem1984|etrs|europeanterrestrial|sirgas|sistemadereferenciageoc"
              + "|nad(19)?83|northamerican(datum)?1983|gda|geocentricdatumofaustralia).*");

  private record Regional(
      GeographicBoundingBox box, double accuracyMetres, MathTransform transform) {
    double width() {
      double width = box.getEastBoundLongitude() - box.getWestBoundLongitude();
      return width < 0 ? width + 360 : width;
    }

    double size() {
      return width() * (box.getNorthBoundLatitude() - box.getSouthBoundLatitude());
    }

    boolean covers(double lon, double lat) {
      return lat >= box.getSouthBoundLatitude()
          && lat <= box.getNorthBoundLatitude()
          && (lon - box.getWestBoundLongitude() + 720) % 360 <= width();
    }
  }

  private final double primeMeridian;
  private final List<Regional> regional;
  private final @Nullable MathTransform elsewhere;
  private final boolean known;

  private DatumShift(
      GeodeticDatum datum,
      List<Regional> regional,
      @Nullable MathTransform elsewhere,
      boolean known) {
    var meridian = datum.getPrimeMeridian();
    primeMeridian =
        meridian
            .getAngularUnit()
            .getConverterTo(NonSI.DEGREE_ANGLE)
            .convert(meridian.getGreenwichLongitude());
    this.regional = regional;
    this.elsewhere = elsewhere;
    this.known = known;
  }

  static DatumShift of(GeographicCRS crs) throws FactoryException {
    GeodeticDatum datum = crs.getDatum();
    BursaWolfParameters stated =
        datum instanceof DefaultGeodeticDatum full
            ? full.getBursaWolfParameters(DefaultGeodeticDatum.WGS84)
            : null;
    String name = datum.getName().getCode().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    boolean modernShape = Math.abs(datum.getEllipsoid().getSemiMajorAxis() - 6378137) < 0.01;
    if (datum.getEllipsoid().isSphere()
        || (modernShape
            && (MODERN.matcher(name).matches() || (stated != null && stated.isIdentity())))) {
      return new DatumShift(datum, List.of(), null, true);
    }
    // A file that states a shift of its own, and names no registered datum, is taken at its word.
    boolean custom = stated != null && crs.getIdentifiers().isEmpty();
    List<Regional> regional = custom ? List.of() : registered(crs);
    MathTransform elsewhere =
        stated != null
            ? Georeference.plainly(degreesOn(datum), DefaultGeographicCRS.WGS84)
            : regional.stream()
                .max(Comparator.comparingDouble(Regional::size))
                .map(Regional::transform)
                .orElse(null);
    return new DatumShift(datum, regional, elsewhere, elsewhere != null);
  }

  private static GeographicCRS degreesOn(GeodeticDatum datum) {
    return Georeference.geographic(datum, DefaultEllipsoidalCS.GEODETIC_2D);
  }

  /** The shifts of the EPSG database that need no grid file, the best first. */
  private static List<Regional> registered(GeographicCRS crs) throws FactoryException {
    GeographicCRS source = inDatabase(crs);
    List<Regional> found = new ArrayList<>();
    if (source != null) {
      CoordinateReferenceSystem target = CRS.decode("urn:ogc:def:crs:EPSG::4326");
      MathTransform before = Georeference.plainly(degreesOn(source.getDatum()), source);
      MathTransform after = Georeference.plainly(target, DefaultGeographicCRS.WGS84);
      for (CoordinateOperation operation :
          CRS.getCoordinateOperationFactory(true).findOperations(source, target)) {
        var area = operation.getDomainOfValidity();
        if (area != null && !operation.getIdentifiers().isEmpty()) {
          MathTransform whole =
              ConcatenatedTransform.create(
                  ConcatenatedTransform.create(before, operation.getMathTransform()), after);
          double metres = AbstractCoordinateOperation.getAccuracy(operation);
          area.getGeographicElements().stream()
              .filter(GeographicBoundingBox.class::isInstance)
              .map(box -> new Regional((GeographicBoundingBox) box, metres, whole))
              .forEach(found::add);
        }
      }
    }
    found.sort(
        Comparator.comparingDouble(Regional::accuracyMetres)
            .thenComparingDouble(Regional::size)
            .thenComparing(shift -> shift.transform().toString()));
    return found;
  }

  /** The registered system with this datum. An ESRI file names no code, so it is searched for. */
  private static @Nullable GeographicCRS inDatabase(GeographicCRS crs) throws FactoryException {
    Integer code = CRS.lookupEpsgCode(crs, false);
    if (code == null) {
      code = CRS.lookupEpsgCode(crs, true);
    }
    return code != null
            && CRS.decode("urn:ogc:def:crs:EPSG::" + code) instanceof GeographicCRS found
        ? found
        : null;
  }

  boolean isKnown() {
    return known;
  }

  void toWgs84(double[] point) throws TransformException {
    MathTransform shift = at(point[0] + primeMeridian, point[1]);
    if (shift == null) {
      point[0] += primeMeridian;
    } else {
      shift.transform(point, 0, point, 0, 1);
    }
  }

  void fromWgs84(double[] point) throws TransformException {
    MathTransform shift = at(point[0], point[1]);
    if (shift == null) {
      point[0] = Earth.wrap(point[0] - primeMeridian);
    } else {
      shift.inverse().transform(point, 0, point, 0, 1);
    }
  }

  private @Nullable MathTransform at(double lon, double lat) {
    for (Regional shift : regional) {
      if (shift.covers(lon, lat)) {
        return shift.transform();
      }
    }
    return elsewhere;
  }
}
