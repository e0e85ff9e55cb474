package org.fkso.layer.crs;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fkso.layer.base.BadFileException;
import org.fkso.layer.base.Names;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.jspecify.annotations.Nullable;

/** Reads a coordinate system from a code or from WKT. Its first axis is always the eastward one. */
public final class CoordinateSystems {
  private static final Pattern CODE =
      Pattern.compile(
          "(?:(?:urn:(?:x-)?ogc:def:crs:|https?://www\\.opengis\\.net/(?:def/crs|gml/srs)/|\\+init=)?"
              + "(?:epsg|esri)(?:\\.xml#|[:/][\\d.]*[:/]|\\s*:?\\s*))?(\\d{1,7})(?:\\+(?:epsg:)?\\d+)?");

  /** OGC's two names for a horizontal system with a vertical one. The horizontal comes first. */
  private static final Pattern COMPOUND_NAME =
      Pattern.compile("urn:ogc:def:crs,crs:([^,]+),.+|.+/crs-compound\\?1=([^&]+)&.+");

  private static final Pattern LON_LAT = Pattern.compile("(.*[:/])?crs:?84h?|wgs[ _-]?(19)?84");

  /**
   * GeoTools has only the sphere's formulas for these, which on an ellipsoid are kilometres off.
   */
  private static final Pattern SPHERE_ONLY =
      Pattern.compile("(?i).*(equal.earth|cylindrical.equal.area|behrmann).*");

  private CoordinateSystems() {}

  /**
   * Parses {@code EPSG:27700}, {@code 27700}, {@code ESRI:102003}, an OGC URN or URL, or WKT.
   *
   * @throws BadFileException when it is none of these, or names no system of the Earth's surface
   */
  public static CoordinateReferenceSystem parse(String text) {
    CoordinateReferenceSystem crs = parseStored(text);
    if (crs == null) {
      throw new BadFileException("A local coordinate system has no place on the Earth.");
    }
    return crs;
  }

  /** Like {@link #parse}, for what a file holds: null for a local grid with no place on Earth. */
  public static @Nullable CoordinateReferenceSystem parseStored(String text) {
    if (text.contains("[") || text.contains("(")) {
      return fromWkt(text.strip());
    }
    String lower = text.strip().toLowerCase(Locale.ROOT);
    Matcher compound = COMPOUND_NAME.matcher(lower);
    if (compound.matches()) {
      lower = compound.group(compound.group(1) == null ? 2 : 1);
    }
    if (LON_LAT.matcher(lower).matches()) {
      return DefaultGeographicCRS.WGS84;
    }
    Matcher code = CODE.matcher(lower);
    if (!code.matches()) {
      throw new BadFileException(
          Names.quote(text) + " is not a coordinate system: a code, such as EPSG:27700, or WKT.");
    }
    return fromCode(Integer.parseInt(code.group(1)));
  }

  /** A system of which a file has both the code, which counts first, and the definition. */
  public static @Nullable CoordinateReferenceSystem parseStored(int code, String wkt) {
    CoordinateReferenceSystem crs;
    try {
      crs = fromCode(code);
    } catch (BadFileException e) {
      return parseStored(wkt);
    }
    CrsDefinition known = CrsDefinition.of(crs);
    boolean keepText = wkt.matches("(?s)(PROJCS|GEOGCS).*") && known.epsg() != 4326;
    return keepText ? new CrsDefinition(known.name(), known.epsg(), wkt).attachTo(crs) : crs;
  }

  private static CoordinateReferenceSystem fromCode(int given) {
    int code =
        switch (given) {
          case 900913, 102100, 102113, 3785 -> CommonSystems.WEB_MERCATOR;
          case 4979 -> 4326;
          default -> given;
        };
    if (code == 4326) {
      return DefaultGeographicCRS.WGS84;
    }
    try {
      String common = CommonSystems.esriWkt(code).orElse(null);
      if (common != null) {
        return new CrsDefinition(WktElement.parse(common).value(0), code, common)
            .attachTo(CRS.parseWKT(common));
      }
      CoordinateReferenceSystem crs = decode(code, true);
      // Files keep the order of a system that counts south and west; only north and east swap.
      boolean westward =
          AxisDirection.WEST.equals(crs.getCoordinateSystem().getAxis(0).getDirection());
      return westward ? decode(code, false) : crs;
    } catch (FactoryException | IllegalArgumentException e) {
      throw new BadFileException(
          "The code %s is not known, or its projection is not supported. Check it, or reproject the layer."
              .formatted(code),
          e);
    }
  }

  private static CoordinateReferenceSystem decode(int code, boolean eastFirst)
      throws FactoryException {
    CoordinateReferenceSystem whole = CRS.decode("EPSG:" + code, eastFirst);
    CoordinateReferenceSystem flat = surface(CRS.getHorizontalCRS(whole), "The code " + code);
    // GeoTools leaves the axes of a compound system's parts in the database's order.
    int own = flat == whole ? 0 : CrsDefinition.of(flat).epsg();
    return own == 0 || own == code ? flat : fromCode(own);
  }

  private static @Nullable CoordinateReferenceSystem fromWkt(String text) {
    WktElement system = WktElement.parse(text);
    if (system.keyword().matches("COMPD_CS|COMPOUNDCRS") && !system.children().isEmpty()) {
      return fromWkt(system.children().get(0).toString());
    }
    Optional<WktElement> shift = Optional.empty();
    if (system.keyword().equals("BOUNDCRS")) {
      WktElement source = system.child("SOURCECRS").flatMap(WktElement::firstChild).orElse(system);
      boolean toWgs84 =
          system
              .child("TARGETCRS")
              .flatMap(WktElement::firstChild)
              .filter(to -> to.value(0).matches("WGS.?(19)?84"))
              .isPresent();
      shift = system.child("ABRIDGEDTRANSFORMATION").filter(any -> toWgs84);
      system = source.keyword().equals("COMPOUNDCRS") ? source.firstChild().orElse(source) : source;
    }
    if (system.keyword().matches("LOCAL_CS|ENGCRS|ENGINEERINGCRS")) {
      return null;
    }
    String code = system.code().filter(id -> id.matches("(EPSG|ESRI):\\d{1,7}")).orElse(null);
    if (system.keyword().matches("PROJCS|GEOGCS")) {
      return fromFirstWkt(system, code, text);
    }
    boolean translatable = system.keyword().matches(SecondWkt.SYSTEMS);
    if (code != null) {
      try {
        return parse(code);
      } catch (BadFileException e) {
        if (!translatable || system.child("DATUM", "ENSEMBLE", "CONVERSION").isEmpty()) {
          throw e;
        }
      }
    }
    if (!translatable) {
      throw new BadFileException(
          "The coordinate system %s is neither a geographic nor a projected one."
              .formatted(Names.quote(system.value(0))));
    }
    return fromFirstWkt(SecondWkt.toFirst(system, shift), null, null);
  }

  /**
   * The system of this WKT 1.
   *
   * @param text what an output calls it; null to have that worded anew, as a .prj cannot hold WKT 2
   */
  private static CoordinateReferenceSystem fromFirstWkt(
      WktElement system, @Nullable String code, @Nullable String text) {
    String name = system.value(0);
    if ("EPSG:4326".equals(code) && system.keyword().equals("GEOGCS")) {
      return DefaultGeographicCRS.WGS84;
    }
    if (WktDialects.hidesItsAxes(system)) {
      if (code != null) {
        return parse(code);
      }
      throw new BadFileException(
          "The definition of %s does not say whether it counts south and west, as EPSG:8044 and EPSG:8045 do."
              .formatted(Names.quote(name)));
    }
    int common =
        WktDialects.isDisguisedWebMercator(system)
            ? CommonSystems.WEB_MERCATOR
            : CommonSystems.identify(system);
    if (common != 0) {
      return fromCode(common);
    }
    try {
      WktDialects.mend(system);
      if (WktDialects.isPlainWgs84(system)) {
        return DefaultGeographicCRS.WGS84;
      }
      CoordinateReferenceSystem crs = surface(CRS.parseWKT(system.toString()), Names.quote(name));
      return text == null ? crs : new CrsDefinition(name, 0, text).attachTo(crs);
    } catch (FactoryException | RuntimeException e) {
      // GeoTools' parser answers odd values with unchecked exceptions of many kinds.
      if (code != null) {
        return parse(code);
      }
      throw new BadFileException(
          "The coordinate system %s is damaged or not supported (%s)."
              .formatted(
                  Names.quote(name), String.valueOf(e.getMessage()).lines().findFirst().orElse("")),
          e);
    }
  }

  private static CoordinateReferenceSystem surface(
      @Nullable CoordinateReferenceSystem crs, String name) {
    if (crs instanceof ProjectedCRS projected
        && SPHERE_ONLY
            .matcher(projected.getConversionFromBase().getMethod().getName().getCode())
            .matches()
        && !projected.getDatum().getEllipsoid().isSphere()) {
      throw new BadFileException(
          name + " has a projection that is not supported. Reproject the layer.");
    }
    if (crs instanceof GeographicCRS || crs instanceof ProjectedCRS) {
      return crs;
    }
    throw new BadFileException(name + " is neither a geographic nor a projected system.");
  }
}
