package org.fkso.layer.crs;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Translates between the WKT 1 of GDAL and ArcGIS and that of GeoTools, which look alike. */
final class WktDialects {
  private static final double PARIS_DEGREES = 2.33722917;

  private static final String POLAR_B = "Polar Stereographic (variant B)";

  private WktDialects() {}

  /** Whether this is Web Mercator in the disguise of an ordinary Mercator on the ellipsoid. */
  static boolean isDisguisedWebMercator(WktElement system) {
    String proj = system.child("EXTENSION").map(extension -> extension.value(1)).orElse("");
    String name = system.value(0).toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
    boolean plain =
        system
                .child("PROJECTION")
                .filter(p -> p.value(0).matches("(Popular Visualisation Pseudo )?Mercator.*"))
                .isPresent()
            && system.child("UNIT").filter(unit -> unit.number(1) == 1).isPresent()
            && system.all("PARAMETER").stream().allMatch(p -> p.number(1) == 0 || p.number(1) == 1);
    return plain
        && (system.child("PROJECTION").filter(p -> p.value(0).startsWith("Popular")).isPresent()
            || proj.contains("+a=6378137 +b=6378137")
            || name.matches(".*(pseudo|web|google(maps)?(global)?|visualisationcrs)mercator.*"));
  }

  /**
   * Whether this is an Austrian cadastral grid with no axes. Such a grid counts south and west,
   * which ArcGIS's dialect cannot say, so the same text serves for either direction.
   */
  static boolean hidesItsAxes(WktElement system) {
    return system.all("AXIS").isEmpty()
        && system.child("PROJECTION").filter(p -> p.value(0).startsWith("Cassini")).isPresent()
        && system
            .child("GEOGCS")
            .flatMap(geographic -> geographic.child("DATUM"))
            .filter(datum -> datum.value(0).matches("(?i).*(gusterberg|st\\W*_?stephen).*"))
            .isPresent();
  }

  /** Whether this is longitude and latitude in degrees on WGS 84, under any name. */
  static boolean isPlainWgs84(WktElement system) {
    Optional<WktElement> datum = system.child("DATUM");
    return datum
            .filter(
                d ->
                    d.value(0).matches("(?i)(D_)?(WGS|World.Geodetic.System).?(19)?84")
                        && d.child("TOWGS84").isEmpty())
            .isPresent()
        && datum
            .flatMap(d -> d.child("SPHEROID"))
            .filter(shape -> shape.number(1) == 6378137 && shape.number(2) > 298)
            .isPresent()
        && system.child("PRIMEM").filter(meridian -> meridian.number(1) == 0).isPresent()
        && system
            .child("UNIT")
            .filter(unit -> Math.abs(Math.toDegrees(unit.number(1)) - 1) < 1e-9)
            .isPresent();
  }

  /** Mends a GEOGCS or PROJCS in place. */
  static void mend(WktElement system) {
    WktElement geographic = system.child("GEOGCS").orElse(system);

    system.prune("EXTENSION");
    // ArcGIS gives a system with heights their unit, and a moving datum its epoch.
    List.of("LINUNIT", "DYNAMIC").forEach(system::prune);
    // With a code, GeoTools would trust its database over the text. The datum's code stays.
    system.children().removeIf(child -> child.keyword().equals("AUTHORITY"));
    geographic.children().removeIf(child -> child.keyword().equals("AXIS"));
    mendMeridian(geographic);
    system
        .children()
        .removeIf(child -> child.keyword().equals("AXIS") && child.value(1).matches("(?i)up|down"));
    List<WktElement> axes = system.all("AXIS");
    // Files hold the easting first whatever the axes say. Only west and south change the numbers.
    if (axes.stream().noneMatch(axis -> axis.value(1).equalsIgnoreCase("WEST"))) {
      system.prune("AXIS");
    }
    system.child("PROJECTION").ifPresent(projection -> mendProjection(system, projection));
  }

  private static void mendProjection(WktElement system, WktElement projection) {
    String method = projection.value(0).toLowerCase(Locale.ROOT);
    if (method.equals("polar_stereographic")
        && Math.abs(number(system, "latitude_of_origin")) < 90) {
      // GDAL gives the latitude of true scale under this name.
      rename(projection, POLAR_B);
      parameter(system, "latitude_of_origin").ifPresent(p -> rename(p, "standard_parallel_1"));
      remove(system, "scale_factor");
    } else if (method.equals("krovak") && parameter(system, "XY_Plane_Rotation").isPresent()) {
      // ArcGIS says by a mirror and a turn whether the axes run east and north.
      if (number(system, "XY_Plane_Rotation") == 0) {
        setAxes(system, "SOUTH", "WEST");
      }
      List.of("X_Scale", "Y_Scale", "XY_Plane_Rotation").forEach(name -> remove(system, name));
    } else if ((method.equals("transverse_mercator_south_orientated")
            || (method.equals("transverse_mercator") && number(system, "scale_factor") == -1))
        && number(system, "false_easting") == 0
        && number(system, "false_northing") == 0) {
      rename(projection, "Transverse_Mercator");
      parameter(system, "scale_factor")
          .ifPresent(p -> p.values().set(1, "" + Math.abs(p.number(1))));
      setAxes(system, "WEST", "SOUTH");
    }
  }

  /** GeoTools' text of a system, reworded so that GDAL reads the same system from it. */
  static String forGdal(String geoTools) {
    WktElement system = WktElement.parse(geoTools);
    WktElement geographic = system.child("GEOGCS").orElse(system);
    // GeoTools states one region's shift, where the datum's code lets GDAL choose the right one.
    geographic.child("DATUM").filter(d -> d.code().isPresent()).ifPresent(d -> d.prune("TOWGS84"));
    if (system.all("AXIS").stream().anyMatch(axis -> axis.value(1).contains(" along "))) {
      setAxes(system, "EAST", "NORTH");
    }
    // Longitude first goes without saying. Said, it keeps GDAL from recognising the system.
    if (geographic.child("AXIS").filter(axis -> axis.value(1).equals("EAST")).isPresent()) {
      geographic.prune("AXIS");
    }
    double unit = geographic.child("UNIT").map(u -> u.number(1)).orElse(Double.NaN);
    geographic
        .child("PRIMEM")
        .filter(meridian -> meridian.number(1) != 0 && unit > 0)
        .ifPresent(m -> m.values().set(1, Double.toString(Math.toDegrees(m.number(1) * unit))));
    for (WktElement projection : system.all("PROJECTION")) {
      if (projection.value(0).equals("Oblique_Mercator")) {
        rename(projection, "Hotine_Oblique_Mercator_Azimuth_Center");
      } else if (projection.value(0).equals(POLAR_B)) {
        rename(projection, "Polar_Stereographic");
        parameter(system, "standard_parallel_1").ifPresent(p -> rename(p, "latitude_of_origin"));
      }
    }
    return system.toString();
  }

  private static void rename(WktElement element, String name) {
    element.values().set(0, '"' + name + '"');
    element.prune("AUTHORITY");
  }

  private static Optional<WktElement> parameter(WktElement system, String name) {
    return system.all("PARAMETER").stream()
        .filter(p -> p.value(0).equalsIgnoreCase(name))
        .findFirst();
  }

  private static double number(WktElement system, String name) {
    return parameter(system, name).map(p -> p.number(1)).orElse(Double.NaN);
  }

  private static void remove(WktElement system, String name) {
    parameter(system, name).ifPresent(system.children()::remove);
  }

  private static void setAxes(WktElement system, String first, String second) {
    system.prune("AXIS");
    for (String direction : List.of(first, second)) {
      system.children().add(WktElement.parse("AXIS[\"%s\",%s]".formatted(direction, direction)));
    }
  }

  /** GDAL and ArcGIS give Paris in degrees even when the unit is the grad. */
  private static void mendMeridian(WktElement geographic) {
    double unit = geographic.child("UNIT").map(u -> u.number(1)).orElse(Double.NaN);
    geographic
        .child("PRIMEM")
        .filter(meridian -> Math.abs(meridian.number(1) - PARIS_DEGREES) < 1e-3)
        .ifPresent(m -> m.values().set(1, Double.toString(Math.toRadians(m.number(1)) / unit)));
  }
}
