package org.fkso.layer.crs;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.geotools.api.referencing.IdentifiedObject;
import org.geotools.api.referencing.ReferenceIdentifier;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.metadata.iso.citation.Citations;
import org.geotools.referencing.NamedIdentifier;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.crs.DefaultProjectedCRS;
import org.geotools.referencing.wkt.Formattable;

/**
 * A coordinate system as an output names it. A system that was read from WKT carries that text in
 * its remarks, so the output has the input's very definition and not GeoTools' rewording.
 *
 * @param epsg its EPSG code, or 0
 */
public record CrsDefinition(String name, int epsg, String wkt) {
  /** Longitude and latitude on WGS 84. */
  public static final CrsDefinition WGS84 = new CrsDefinition("WGS 84", 4326, CommonSystems.WGS84);

  private static final String SOURCE = "Read from: ";

  public static CrsDefinition of(CoordinateReferenceSystem crs) {
    if (crs.equals(DefaultGeographicCRS.WGS84)) {
      return WGS84;
    }
    String remarks = crs.getRemarks() == null ? "" : crs.getRemarks().toString();
    String wkt =
        remarks.startsWith(SOURCE)
            ? remarks.substring(SOURCE.length())
            : WktDialects.forGdal(
                crs instanceof Formattable own
                    ? own.toWKT(Formattable.SINGLE_LINE, false)
                    : crs.toWKT());
    return new CrsDefinition(crs.getName().getCode(), epsg(crs.getIdentifiers()), wkt);
  }

  private static int epsg(Set<ReferenceIdentifier> identifiers) {
    for (ReferenceIdentifier id : identifiers) {
      // GeoTools also files ESRI's codes, which lie above these, under EPSG.
      if ("EPSG".equalsIgnoreCase(id.getCodeSpace())
          && id.getCode().matches("[12]?\\d{4}|3[0-2]\\d{3}")) {
        return Integer.parseInt(id.getCode());
      }
    }
    return 0;
  }

  /** The system under this definition's name, code and text. */
  CoordinateReferenceSystem attachTo(CoordinateReferenceSystem crs) {
    Map<String, Object> properties = new HashMap<>();
    properties.put(IdentifiedObject.NAME_KEY, name.isBlank() ? "unnamed" : name);
    properties.put(IdentifiedObject.REMARKS_KEY, SOURCE + wkt);
    if (epsg != 0) {
      properties.put(
          IdentifiedObject.IDENTIFIERS_KEY, new NamedIdentifier(Citations.EPSG, "" + epsg));
    }
    if (crs instanceof ProjectedCRS projected) {
      return new DefaultProjectedCRS(
          properties,
          projected.getConversionFromBase(),
          projected.getBaseCRS(),
          projected.getConversionFromBase().getMathTransform(),
          projected.getCoordinateSystem());
    }
    return crs instanceof GeographicCRS geographic
        ? new DefaultGeographicCRS(
            properties, geographic.getDatum(), geographic.getCoordinateSystem())
        : crs;
  }

  /** The text for a {@code .prj} file, in ESRI's dialect where that is at hand. */
  public String prj() {
    return CommonSystems.esriWkt(epsg).orElse(wkt);
  }
}
