package org.fkso.distance;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.referencing.AuthorityFactory;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.IdentifiedObject;
import org.geotools.api.referencing.NoSuchAuthorityCodeException;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.referencing.CRS;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.jspecify.annotations.Nullable;

/**
 * Finds a datum in the EPSG database by its code or its names; ESRI files give no code. GeoTools'
 * own search builds every system in the database, which takes many seconds.
 */
final class RegisteredDatums {
  /** Unlike "EPSG:", this gives the database's axis order whatever the host has configured. */
  private static final String URN = "urn:ogc:def:crs:EPSG::";

  /** A datum with a code from 6000 on has its geographic system this far below. */
  private static final int DATUM_OFFSET = 2000;

  private static final Pattern SPELLING = Pattern.compile("^(gcs|d)_|[^a-z0-9+]|19(?=\\d\\d)");

  private RegisteredDatums() {}

  /** The registered system on this one's datum that counts from Greenwich. */
  static @Nullable GeographicCRS find(GeographicCRS crs) throws FactoryException {
    GeographicCRS found = matching(crs, codes(crs));
    if (found == null) {
      found = matching(crs, esriCodes(crs.getDatum()));
    }
    if (found != null) {
      return found;
    }
    String meridian = plain(crs.getDatum().getPrimeMeridian().getName().getCode());
    Set<String> names =
        Stream.concat(Stream.of(plain(crs.getName().getCode())), names(crs.getDatum()))
            .map(name -> name.replaceFirst(Pattern.quote(meridian) + "$", ""))
            .collect(Collectors.toSet());
    found = matching(crs, systemsNamed(names));
    return found != null ? found : matching(crs, systemsOnDatumsNamed(names));
  }

  /** A name as all its spellings have it: GCS_OSGB_1936 and OSGB36 are both osgb36. */
  static String plain(String name) {
    return SPELLING.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  private static Stream<String> names(GeodeticDatum datum) {
    return Stream.concat(
            Stream.of(datum.getName().getCode()),
            datum.getAlias().stream().map(alias -> alias.tip().toString()))
        .map(RegisteredDatums::plain);
  }

  private static List<String> codes(IdentifiedObject object) {
    return object.getIdentifiers().stream()
        .filter(id -> "EPSG".equalsIgnoreCase(id.getCodeSpace()))
        .map(id -> id.getCode())
        .toList();
  }

  private static List<String> esriCodes(GeodeticDatum datum) {
    Properties table = new Properties();
    try (InputStream in = RegisteredDatums.class.getResourceAsStream("esri-datums.properties")) {
      table.load(Objects.requireNonNull(in));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Set<String> names = names(datum).collect(Collectors.toSet());
    return table.stringPropertyNames().stream()
        .filter(name -> names.contains(plain(name)))
        .map(table::getProperty)
        .toList();
  }

  private static List<String> systemsNamed(Set<String> names) throws FactoryException {
    var epsg = ReferencingFactoryFinder.getCRSAuthorityFactory("EPSG", null);
    return named(epsg, GeographicCRS.class, names);
  }

  private static List<String> systemsOnDatumsNamed(Set<String> names) throws FactoryException {
    var epsg = ReferencingFactoryFinder.getDatumAuthorityFactory("EPSG", null);
    List<String> systems = new ArrayList<>();
    for (String code : named(epsg, GeodeticDatum.class, names)) {
      if (code.matches("6\\d{3}")) {
        systems.add(Integer.toString(Integer.parseInt(code) - DATUM_OFFSET));
      } else {
        // A system is called by its datum's abbreviation.
        systems.addAll(
            systemsNamed(names(epsg.createGeodeticDatum(code)).collect(Collectors.toSet())));
      }
    }
    return systems;
  }

  private static List<String> named(
      AuthorityFactory epsg, Class<? extends IdentifiedObject> kind, Set<String> names)
      throws FactoryException {
    List<String> codes = new ArrayList<>();
    for (String code : epsg.getAuthorityCodes(kind)) {
      if (names.contains(plain(epsg.getDescriptionText(code).toString()))) {
        codes.add(code.substring(code.indexOf(':') + 1));
      }
    }
    return codes;
  }

  private static @Nullable GeographicCRS matching(GeographicCRS crs, List<String> codes)
      throws FactoryException {
    for (String code : codes) {
      GeographicCRS found = geographic(code);
      if (found != null
          && found.getCoordinateSystem().getDimension() == 2
          && found.getDatum().getPrimeMeridian().getGreenwichLongitude() == 0
          && Math.abs(DatumShift.equatorMetres(found) - DatumShift.equatorMetres(crs)) < 1) {
        return found;
      }
    }
    return null;
  }

  private static @Nullable GeographicCRS geographic(String code) throws FactoryException {
    try {
      return CRS.decode(URN + code) instanceof GeographicCRS found ? found : null;
    } catch (NoSuchAuthorityCodeException e) {
      return null;
    }
  }
}
