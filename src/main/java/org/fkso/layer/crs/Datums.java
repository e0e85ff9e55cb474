package org.fkso.layer.crs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.datum.DatumAuthorityFactory;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.api.util.GenericName;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.datum.BursaWolfParameters;
import org.geotools.referencing.datum.DefaultGeodeticDatum;
import si.uom.SI;

/**
 * Finds the shift from a datum to WGS 84. A {@code .prj} only names its datum, and without the
 * shift a layer lies up to several hundred metres beside the others.
 */
final class Datums {
  /** Datums within about two metres of WGS 84, as {@link #key} spells them. */
  private static final Pattern MODERN =
      Pattern.compile(
          "etrs89|europeanterrestrialreference89.*|northamerican83.*|nad83.*|sirgas2000|gda94"
              + "|gda2020|rgf93|nzgd2000|sweref99|jgd2000|jgd2011|china2000|twd97|korea2000");

  private static final Pattern NOISE =
      Pattern.compile("^(d|gcs)_|datum|system|ensemble|19(?=\\d\\d(?!\\d))|[^a-z0-9+]");

  private Datums() {}

  /** Gives the DATUM of a GEOGCS a TOWGS84, if it has none and one is known. */
  static void addShift(Wkt geographic) throws FactoryException {
    Wkt datum = geographic.child("DATUM").orElse(null);
    Wkt spheroid = datum == null ? null : datum.child("SPHEROID").orElse(null);
    if (datum == null || spheroid == null || datum.child("TOWGS84").isPresent()) {
      return;
    }
    String name = key(datum.value(0));
    boolean modernShape = spheroid.number(1) == 6378137 && spheroid.number(2) > 0;
    if (modernShape && (name.equals("wgs84") || name.equals("worldgeodetic84"))) {
      return;
    }
    Optional<String> shift =
        modernShape && MODERN.matcher(name).matches()
            ? Optional.of("TOWGS84[0,0,0,0,0,0,0]")
            : lookUp(datum, List.of(name, key(geographic.value(0))), spheroid.number(1));
    shift.ifPresent(text -> datum.children().add(1, Wkt.parse(text)));
  }

  private static Optional<String> lookUp(Wkt datum, List<String> names, double semiMajor)
      throws FactoryException {
    DatumAuthorityFactory epsg = ReferencingFactoryFinder.getDatumAuthorityFactory("EPSG", null);
    List<String> codes = new ArrayList<>(epsg.getAuthorityCodes(GeodeticDatum.class));
    String meridian =
        "(paris|ferro|rome|jakarta|lisbon|oslo|madrid|bern|bogota|brussels|stockholm|athens)$";
    // The shift is published for the twin of a datum that counts from Greenwich.
    List<String> wanted = new ArrayList<>(names);
    names.forEach(name -> wanted.add(name.replaceFirst("(?<=.)" + meridian, "")));
    String own = datum.code().orElse("");
    // Names are quick to list; aliases need each datum to be built.
    for (boolean byAlias : new boolean[] {false, true}) {
      for (String code : codes) {
        if (byAlias
            || own.equals("EPSG:" + code)
            || wanted.contains(key(epsg.getDescriptionText(code).toString()))) {
          Optional<String> shift =
              create(epsg, code)
                  .filter(found -> !byAlias || isCalled(found, wanted))
                  .filter(found -> Math.abs(semiMajor(found) - semiMajor) < 1)
                  .flatMap(Datums::shift);
          if (shift.isPresent()) {
            return shift;
          }
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<GeodeticDatum> create(DatumAuthorityFactory epsg, String code) {
    try {
      return Optional.of(epsg.createGeodeticDatum(code));
    } catch (FactoryException e) {
      // The database lists a few datums that GeoTools cannot build.
      return Optional.empty();
    }
  }

  private static double semiMajor(GeodeticDatum datum) {
    var ellipsoid = datum.getEllipsoid();
    return ellipsoid.getAxisUnit().getConverterTo(SI.METRE).convert(ellipsoid.getSemiMajorAxis());
  }

  private static boolean isCalled(GeodeticDatum datum, List<String> names) {
    for (GenericName alias : datum.getAlias()) {
      if (names.contains(key(alias.tip().toString()))) {
        return true;
      }
    }
    return false;
  }

  private static Optional<String> shift(GeodeticDatum datum) {
    if (datum instanceof DefaultGeodeticDatum known) {
      for (BursaWolfParameters p : known.getBursaWolfParameters()) {
        if (DefaultGeodeticDatum.isWGS84(p.targetDatum)) {
          return Optional.of("TOWGS84" + List.of(p.dx, p.dy, p.dz, p.ex, p.ey, p.ez, p.ppm));
        }
      }
    }
    return Optional.empty();
  }

  /** What is left of a name without the habits of ESRI, GDAL and EPSG. */
  private static String key(String name) {
    return NOISE.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
  }
}
