package org.fkso.layer.crs;

import java.util.List;
import java.util.Locale;
import org.geotools.api.referencing.FactoryException;

/** Rewrites WKT 1 as GDAL and ArcGIS write it into the WKT that GeoTools reads the same way. */
final class Dialects {
  private static final double PARIS_DEGREES = 2.33722917;

  private Dialects() {}

  /** Whether this is Web Mercator in the disguise of an ordinary Mercator on the ellipsoid. */
  static boolean isDisguisedWebMercator(Wkt system) {
    String proj = system.child("EXTENSION").map(extension -> extension.value(1)).orElse("");
    String name = system.value(0).toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
    boolean plain =
        system.child("PROJECTION").filter(p -> p.value(0).startsWith("Mercator")).isPresent()
            && system.child("UNIT").filter(unit -> unit.number(1) == 1).isPresent()
            && system.all("PARAMETER").stream().allMatch(p -> p.number(1) == 0 || p.number(1) == 1);
    return plain
        && (proj.contains("+a=6378137 +b=6378137")
            || name.matches(".*(pseudo|web|google(maps)?(global)?|visualisationcrs)mercator.*"));
  }

  /** Mends a GEOGCS or PROJCS in place. */
  static void mend(Wkt system) throws FactoryException {
    Wkt geographic = system.child("GEOGCS").orElse(system);
    Datums.addShift(geographic);
    system.prune("EXTENSION");
    // With a code, GeoTools would trust its database over the text, and over the axis order.
    system.prune("AUTHORITY");
    geographic.children().removeIf(child -> child.keyword().equals("AXIS"));
    mendMeridian(geographic);
    List<Wkt> axes = system.all("AXIS");
    // Files hold the easting first whatever the axes say. Only west and south change the numbers.
    if (axes.stream().noneMatch(axis -> axis.value(1).equalsIgnoreCase("WEST"))) {
      system.prune("AXIS");
    }
  }

  /** GDAL and ArcGIS give Paris in degrees even when the unit is the grad. */
  private static void mendMeridian(Wkt geographic) {
    double unit = geographic.child("UNIT").map(u -> u.number(1)).orElse(Double.NaN);
    geographic
        .child("PRIMEM")
        .filter(meridian -> Math.abs(meridian.number(1) - PARIS_DEGREES) < 1e-3)
        .ifPresent(m -> m.values().set(1, Double.toString(Math.toRadians(m.number(1)) / unit)));
  }
}
