package org.fkso.distance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.logging.log4j.LogManager;
import org.fkso.distance.DatumShift.Regional;
import org.geotools.api.metadata.extent.GeographicBoundingBox;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CRSAuthorityFactory;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.CRS;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.factory.BackingStoreException;
import org.geotools.referencing.operation.AbstractCoordinateOperation;
import org.geotools.referencing.operation.transform.ConcatenatedTransform;
import org.jspecify.annotations.Nullable;

/** Looks up a datum's shifts to WGS 84 in the EPSG database. Those that need a grid are absent. */
final class RegisteredShifts {
  /** Unlike "EPSG:", this gives the database's axis order whatever the host has configured. */
  private static final String URN = "urn:ogc:def:crs:EPSG::";

  private RegisteredShifts() {}

  /** The most accurate comes first. All take and give degrees from Greenwich, longitude first. */
  static List<Regional> of(GeographicCRS crs) throws FactoryException {
    GeographicCRS source = find(crs);
    if (source == null) {
      return List.of();
    }
    List<Regional> found = new ArrayList<>();
    for (CoordinateOperation shift : shiftsFrom(source)) {
      if (shift.getDomainOfValidity() == null) {
        continue;
      }
      var degrees = Georeference.degreesOn(source.getDatum());
      MathTransform before = Georeference.plainly(degrees, shift.getSourceCRS());
      MathTransform after = Georeference.plainly(shift.getTargetCRS(), DefaultGeographicCRS.WGS84);
      MathTransform whole =
          ConcatenatedTransform.create(
              ConcatenatedTransform.create(before, shift.getMathTransform()), after);
      for (var area : shift.getDomainOfValidity().getGeographicElements()) {
        if (area instanceof GeographicBoundingBox box) {
          found.add(new Regional(box, AbstractCoordinateOperation.getAccuracy(shift), whole));
        }
      }
    }
    // The sort is stable, and the database lists a shift before those that it replaces.
    found.sort(Comparator.comparingDouble(Regional::accuracyMetres));
    return found;
  }

  private static List<CoordinateOperation> shiftsFrom(GeographicCRS source)
      throws FactoryException {
    var epsg = ReferencingFactoryFinder.getCoordinateOperationAuthorityFactory("EPSG", null);
    String code = source.getIdentifiers().iterator().next().getCode();
    Set<CoordinateOperation> listed = epsg.createFromCoordinateReferenceSystemCodes(code, "4326");
    List<CoordinateOperation> shifts = new ArrayList<>();
    Iterator<CoordinateOperation> entries = null;
    // The set builds each entry when it is reached, and fails on those that GeoTools cannot apply.
    for (int tries = listed.size() + 1; tries > 0; tries--) {
      try {
        entries = entries == null ? listed.iterator() : entries;
        if (entries.hasNext()) {
          shifts.add(entries.next());
        }
      } catch (BackingStoreException e) {
        LogManager.getLogger(RegisteredShifts.class)
            .debug("A shift from EPSG:{} cannot be used", code, e);
      }
    }
    // GeoTools gives a chain of shifts the name, area and accuracy of its last step alone.
    String prefix = source.getName().getCode() + " to ";
    var direct = shifts.stream().filter(s -> s.getName().getCode().startsWith(prefix)).toList();
    return direct.isEmpty() ? shifts : direct;
  }

  /** The registered system on this datum that counts from Greenwich. ESRI files name no code. */
  private static @Nullable GeographicCRS find(GeographicCRS crs) throws FactoryException {
    GeographicCRS found = matching(crs, CRS.lookupEpsgCode(crs, false));
    if (found == null) {
      found = byName(crs);
    }
    return found != null ? found : matching(crs, CRS.lookupEpsgCode(crs, true));
  }

  private static @Nullable GeographicCRS byName(GeographicCRS crs) throws FactoryException {
    String meridian = plain(crs.getDatum().getPrimeMeridian().getName().getCode());
    List<String> names =
        Stream.of(crs.getName(), crs.getDatum().getName())
            .map(name -> plain(name.getCode()))
            .map(
                name ->
                    name.endsWith(meridian) ? name.substring(0, name.lastIndexOf(meridian)) : name)
            .toList();
    CRSAuthorityFactory epsg = ReferencingFactoryFinder.getCRSAuthorityFactory("EPSG", null);
    for (String code : epsg.getAuthorityCodes(GeographicCRS.class)) {
      if (names.contains(plain(epsg.getDescriptionText(code).toString()))) {
        GeographicCRS found = matching(crs, code.substring(code.indexOf(':') + 1));
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }

  /** A name as all its spellings have it: GCS_OSGB_1936 and OSGB36 are both osgb36. */
  static String plain(String name) {
    return name.toLowerCase(Locale.ROOT)
        .replaceFirst("^(gcs|d)_", "")
        .replaceAll("[^a-z0-9+]|19(?=\\d\\d)", "");
  }

  private static @Nullable GeographicCRS matching(GeographicCRS crs, @Nullable Object code)
      throws FactoryException {
    if (code != null && CRS.decode(URN + code) instanceof GeographicCRS found) {
      if (found.getCoordinateSystem().getDimension() == 2
          && found.getDatum().getPrimeMeridian().getGreenwichLongitude() == 0
          && Math.abs(DatumShift.equatorMetres(found) - DatumShift.equatorMetres(crs)) < 1) {
        return found;
      }
    }
    return null;
  }
}
