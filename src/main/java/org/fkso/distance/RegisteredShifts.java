package org.fkso.distance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.apache.logging.log4j.LogManager;
import org.fkso.distance.DatumShift.Regional;
import org.geotools.api.metadata.extent.GeographicBoundingBox;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.factory.BackingStoreException;
import org.geotools.referencing.operation.AbstractCoordinateOperation;
import org.geotools.referencing.operation.transform.ConcatenatedTransform;

/** Looks up a datum's shifts to WGS 84 in the EPSG database. Those that need a grid are absent. */
final class RegisteredShifts {
  private RegisteredShifts() {}

  /** The most accurate comes first. All take and give degrees from Greenwich, longitude first. */
  static List<Regional> of(GeographicCRS crs) throws FactoryException {
    GeographicCRS source = RegisteredDatums.find(crs);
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
}
