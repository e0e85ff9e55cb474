package org.fkso.layer.crs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fkso.layer.base.BadFileException;
import org.fkso.layer.base.Names;

/**
 * Rewrites a geographic or projected system from WKT 2 (ISO 19162) in WKT 1, the only version that
 * GeoTools reads. Methods and parameters keep their EPSG names, which GeoTools knows. In WKT 2 each
 * value has a unit of its own; in WKT 1 it has the system's.
 */
final class SecondWkt {
  static final String SYSTEMS = "PROJCRS|PROJECTEDCRS|GEOGCRS|GEOGRAPHICCRS|GEODCRS|GEODETICCRS";

  private static final double DEGREE = Math.PI / 180;
  private static final String DEGREES = "UNIT[\"degree\",0.0174532925199433]";

  /** GeoTools lacks these methods. Over the islands where they are used, the other is as good. */
  private static final Map<String, String> STAND_INS =
      Map.of(
          "modified azimuthal equidistant", "Azimuthal_Equidistant",
          "guam projection", "Azimuthal_Equidistant",
          "azimuthal equidistant", "Azimuthal_Equidistant");

  private static final Map<String, String> STAND_IN_PARAMETERS =
      Map.of(
          "latitude of natural origin", "latitude_of_center",
          "longitude of natural origin", "longitude_of_center",
          "false easting", "false_easting",
          "false northing", "false_northing");

  private SecondWkt() {}

  /**
   * The system in WKT 1.
   *
   * @param shift the ABRIDGEDTRANSFORMATION to WGS 84 that it is bound to, if any
   */
  static WktElement toFirst(WktElement system, Optional<WktElement> shift) {
    String kind = system.child("CS").map(cs -> lower(cs.value(0))).orElse("");
    Optional<WktElement> base = system.child("BASEGEOGCRS", "BASEGEODCRS");
    if (base.isEmpty()) {
      if (!kind.equals("ellipsoidal")) {
        throw unsupported(system);
      }
      return WktElement.parse(geographic(system, axisUnit(system, DEGREE), shift));
    }
    double metres = axisUnit(system, 1);
    WktElement conversion = required(system, "CONVERSION");
    String method = required(conversion, "METHOD", "PROJECTION").value(0);
    String standIn = STAND_INS.get(lower(method));
    List<String> items = new ArrayList<>();
    items.add(quoted(system.value(0)));
    items.add(geographic(base.get(), DEGREE, shift));
    items.add("PROJECTION[%s]".formatted(quoted(standIn == null ? method : standIn)));
    for (WktElement parameter : conversion.all("PARAMETER")) {
      String name = parameter.value(0);
      name = standIn == null ? name : STAND_IN_PARAMETERS.getOrDefault(lower(name), name);
      items.add("PARAMETER[%s,%s]".formatted(quoted(name), inUnits(parameter, metres)));
    }
    items.add("UNIT[\"%s\",%s]".formatted(metres == 1 ? "metre" : "unit", metres));
    // An axis along a meridian, as at a pole, is an easting or a northing whatever it is called.
    for (WktElement axis : system.all("AXIS").stream().limit(2).toList()) {
      if (axis.child("MERIDIAN").isEmpty()) {
        items.add(
            "AXIS[%s,%s]".formatted(quoted(axis.value(1)), axis.value(1).toUpperCase(Locale.ROOT)));
      }
    }
    return WktElement.parse("PROJCS[" + String.join(",", items) + "]");
  }

  private static String geographic(WktElement system, double radians, Optional<WktElement> shift) {
    WktElement datum = required(system, "DATUM", "GEODETICDATUM", "TRF", "ENSEMBLE");
    WktElement ellipsoid = required(datum, "ELLIPSOID", "SPHEROID");
    Optional<WktElement> meridian = system.child("PRIMEM", "PRIMEMERIDIAN");
    double longitude =
        meridian.map(m -> m.number(1) * unit(m, axisUnit(system, DEGREE))).orElse(0.0);
    return "GEOGCS[%s,DATUM[%s,SPHEROID[%s,%s,%s]%s%s],PRIMEM[%s,%s],%s%s]"
        .formatted(
            quoted(system.value(0)),
            quoted(datum.value(0).replaceFirst(" ensemble$", "")),
            quoted(ellipsoid.value(0)),
            ellipsoid.number(1) * unit(ellipsoid, 1),
            ellipsoid.number(2),
            shift.map(SecondWkt::toWgs84).orElse(""),
            shift.isPresent() ? "" : authority(datum),
            quoted(meridian.map(m -> m.value(0)).orElse("Greenwich")),
            longitude / radians,
            Math.abs(radians / DEGREE - 1) < 1e-9
                ? DEGREES
                : "UNIT[\"unit\",%s]".formatted(radians),
            shift.isPresent() ? "" : authority(system));
  }

  private static String authority(WktElement element) {
    return element
        .code()
        .filter(code -> code.matches("EPSG:\\d+"))
        .map(code -> ",AUTHORITY[\"EPSG\",\"%s\"]".formatted(code.substring(5)))
        .orElse("");
  }

  /** Here a scale is a factor, where WKT 1 has its excess in millionths. A grid is left out. */
  private static String toWgs84(WktElement shift) {
    String method = lower(required(shift, "METHOD").value(0));
    if (!method.matches("(geocentric translation|position vector|coordinate frame).*")) {
      return "";
    }
    double[] values = new double[7];
    for (WktElement parameter : shift.all("PARAMETER")) {
      String name = lower(parameter.value(0));
      int axis = name.isEmpty() ? -1 : "xyz".indexOf(name.charAt(0));
      if (name.startsWith("scale")) {
        values[6] = (parameter.number(1) - 1) * 1e6;
      } else if (axis >= 0 && name.contains("rotation")) {
        values[3 + axis] = (method.startsWith("coordinate frame") ? -1 : 1) * parameter.number(1);
      } else if (axis >= 0) {
        values[axis] = parameter.number(1);
      }
    }
    return Arrays.stream(values)
        .mapToObj(Double::toString)
        .collect(Collectors.joining(",", ",TOWGS84[", "]"));
  }

  /** An angle in degrees, a length in the system's unit, or a plain factor. */
  private static double inUnits(WktElement parameter, double metres) {
    String name = lower(parameter.value(0));
    double value = parameter.number(1);
    if (name.contains("scale") || parameter.child("SCALEUNIT").isPresent()) {
      return value * unit(parameter, 1);
    }
    boolean length =
        parameter.child("LENGTHUNIT").isPresent() || name.matches(".*(easting|northing|height).*");
    double ratio = length ? unit(parameter, metres) / metres : unit(parameter, DEGREE) / DEGREE;
    // A pole must stay at 90 exactly, though the size of a degree is written with 15 digits.
    return Math.abs(ratio - 1) < 1e-12 ? value : value * ratio;
  }

  private static double axisUnit(WktElement system, double usual) {
    return system
        .child("AXIS")
        .map(axis -> unit(axis, unit(system, usual)))
        .orElse(unit(system, usual));
  }

  private static double unit(WktElement element, double usual) {
    return element
        .child("LENGTHUNIT", "ANGLEUNIT", "SCALEUNIT", "UNIT")
        .map(unit -> unit.number(1))
        .orElse(usual);
  }

  private static WktElement required(WktElement parent, String... keywords) {
    return parent.child(keywords).orElseThrow(() -> unsupported(parent));
  }

  private static BadFileException unsupported(WktElement element) {
    return new BadFileException(
        "The definition of %s is not that of a whole geographic or projected system."
            .formatted(Names.quote(element.value(0))));
  }

  private static String quoted(String name) {
    return '"' + name + '"';
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
