package org.fkso.distance;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.fkso.distance.support.Earth;
import org.geotools.api.metadata.extent.GeographicBoundingBox;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.api.referencing.datum.PrimeMeridian;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.datum.BursaWolfParameters;
import org.geotools.referencing.datum.DefaultGeodeticDatum;
import org.geotools.referencing.datum.DefaultPrimeMeridian;
import org.jspecify.annotations.Nullable;
import si.uom.NonSI;
import si.uom.SI;

/**
 * Moves longitude and latitude between a datum and WGS 84. An old datum has different shifts for
 * different regions; like PROJ, this takes for each point the most accurate one that covers it.
 * With no shift the degrees stay as they are, which is also what the users of a sphere expect.
 */
final class DatumShift {
  /** Common datums within about two metres of WGS 84, which spare opening the EPSG database. */
  private static final Pattern MODERN =
      Pattern.compile(
          "(wgs84|worldgeodeticsystem84|etr[sf]|europeanterrestrial|sirgas|sistemadereferenciageoc"
              + "|nad83|northamerican(datum)?83|gda|geocentricdatumofaustralia|rgf93|unknown).*");

  private static final double MARGIN_DEGREES = 3;

  /** One shift, and the region it is meant for. */
  record Regional(GeographicBoundingBox box, double accuracyMetres, MathTransform transform) {
    private double width() {
      double width = box.getEastBoundLongitude() - box.getWestBoundLongitude();
      return width < 0 ? width + 360 : width;
    }

    private double degreesOutside(double lon, double lat) {
      double east = Math.abs(Earth.wrap(lon - box.getWestBoundLongitude() - width() / 2));
      double north = Math.max(box.getSouthBoundLatitude() - lat, lat - box.getNorthBoundLatitude());
      return Math.max(0, Math.max(east - width() / 2, north));
    }
  }

  private final double primeMeridian;
  private final List<Regional> regional;
  private final @Nullable MathTransform stated;
  private final boolean known;

  DatumShift(GeographicCRS crs) throws FactoryException {
    GeodeticDatum datum = crs.getDatum();
    PrimeMeridian meridian = datum.getPrimeMeridian();
    primeMeridian =
        meridian
            .getAngularUnit()
            .getConverterTo(NonSI.DEGREE_ANGLE)
            .convert(meridian.getGreenwichLongitude());
    BursaWolfParameters own =
        datum instanceof DefaultGeodeticDatum full
            ? full.getBursaWolfParameters(DefaultGeodeticDatum.WGS84)
            : null;
    boolean modernShape = Math.abs(equatorMetres(crs) - 6378137) < 0.01;
    boolean modernName =
        MODERN.matcher(RegisteredDatums.plain(datum.getName().getCode())).matches();
    boolean none =
        datum.getEllipsoid().isSphere()
            || (modernShape
                && (own == null
                    ? modernName
                    : own.isIdentity() || (modernName && isRegistered(crs))));
    // A file that states a shift of its own, and names no registered datum, is taken at its word.
    regional = none || (own != null && !isRegistered(crs)) ? List.of() : RegisteredShifts.of(crs);
    stated = none || own == null ? null : transform(datum.getEllipsoid(), own);
    known = none || modernShape || stated != null || !regional.isEmpty();
  }

  private static boolean isRegistered(GeographicCRS crs) {
    return !crs.getIdentifiers().isEmpty() || !crs.getDatum().getIdentifiers().isEmpty();
  }

  static double equatorMetres(GeographicCRS crs) {
    Ellipsoid ellipsoid = crs.getDatum().getEllipsoid();
    return ellipsoid.getAxisUnit().getConverterTo(SI.METRE).convert(ellipsoid.getSemiMajorAxis());
  }

  private static MathTransform transform(Ellipsoid ellipsoid, BursaWolfParameters shift)
      throws FactoryException {
    Map<String, Object> properties =
        Map.of("name", "stated", DefaultGeodeticDatum.BURSA_WOLF_KEY, shift);
    var datum = new DefaultGeodeticDatum(properties, ellipsoid, DefaultPrimeMeridian.GREENWICH);
    return Georeference.plainly(Georeference.degreesOn(datum), DefaultGeographicCRS.WGS84);
  }

  boolean isKnown() {
    return known;
  }

  void toWgs84(double[] point) throws TransformException {
    point[0] = Earth.wrap(point[0] + primeMeridian);
    MathTransform shift = at(point[0], point[1]);
    if (shift != null) {
      shift.transform(point, 0, point, 0, 1);
    }
  }

  void fromWgs84(double[] point) throws TransformException {
    MathTransform shift = at(point[0], point[1]);
    if (shift != null) {
      shift.inverse().transform(point, 0, point, 0, 1);
    }
    point[0] = Earth.wrap(point[0] - primeMeridian);
  }

  /**
   * Just outside all regions the nearest one serves, so that a layer does not tear at a border.
   * Farther off, as on another island, its shift says nothing, and like PROJ this takes none.
   */
  private @Nullable MathTransform at(double lon, double lat) {
    MathTransform nearest = stated;
    double least = MARGIN_DEGREES;
    for (int at = 0; at < regional.size() && least > 0; at++) {
      double degrees = regional.get(at).degreesOutside(lon, lat);
      if (degrees < least) {
        least = degrees;
        nearest = regional.get(at).transform();
      }
    }
    return nearest;
  }
}
