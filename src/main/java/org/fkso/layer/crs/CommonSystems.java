package org.fkso.layer.crs;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Web Mercator, and the widespread modern datums with their UTM zones. They need no database, and a
 * {@code .prj} of one gets its code back, which GeoTools takes over 20 seconds to look for.
 */
final class CommonSystems {
  static final int WEB_MERCATOR = 3857;

  static final String WGS84 =
      "GEOGCS[\"WGS 84\",DATUM[\"WGS_1984\",SPHEROID[\"WGS 84\",6378137,298.257223563,"
          + "AUTHORITY[\"EPSG\",\"7030\"]],AUTHORITY[\"EPSG\",\"6326\"]],"
          + "PRIMEM[\"Greenwich\",0,AUTHORITY[\"EPSG\",\"8901\"]],"
          + "UNIT[\"degree\",0.0174532925199433,AUTHORITY[\"EPSG\",\"9122\"]],"
          + "AXIS[\"Latitude\",NORTH],AXIS[\"Longitude\",EAST],AUTHORITY[\"EPSG\",\"4326\"]]";

  private static final String GEOGRAPHIC =
      "GEOGCS[\"GCS_%1$s\",DATUM[\"D_%1$s\",SPHEROID[%2$s]],PRIMEM[\"Greenwich\",0.0],"
          + "UNIT[\"Degree\",0.0174532925199433]]";

  private static final String MERCATOR =
      "PROJCS[\"WGS_1984_Web_Mercator_Auxiliary_Sphere\",%s,"
          + "PROJECTION[\"Mercator_Auxiliary_Sphere\"],PARAMETER[\"False_Easting\",0.0],"
          + "PARAMETER[\"False_Northing\",0.0],PARAMETER[\"Central_Meridian\",0.0],"
          + "PARAMETER[\"Standard_Parallel_1\",0.0],PARAMETER[\"Auxiliary_Sphere_Type\",0.0],"
          + "UNIT[\"Meter\",1.0]]";

  private static final String UTM =
      "PROJCS[\"%s\",%s,PROJECTION[\"Transverse_Mercator\"],"
          + "PARAMETER[\"False_Easting\",500000.0],PARAMETER[\"False_Northing\",%s.0],"
          + "PARAMETER[\"Central_Meridian\",%s.0],PARAMETER[\"Scale_Factor\",0.9996],"
          + "PARAMETER[\"Latitude_Of_Origin\",0.0],UNIT[\"Meter\",1.0]]";

  /** GeoTools lacks the method that EPSG names for this grid. PROJ and ArcGIS use this one. */
  private static final String YAP =
      "PROJCS[\"Guam_1963_Yap_Islands\","
          + GEOGRAPHIC.formatted("Guam_1963", "\"Clarke_1866\",6378206.4,294.978698213898")
          + ",PROJECTION[\"Azimuthal_Equidistant\"],PARAMETER[\"False_Easting\",40000.0],"
          + "PARAMETER[\"False_Northing\",60000.0],PARAMETER[\"Central_Meridian\",138.168744444444],"
          + "PARAMETER[\"Latitude_Of_Origin\",9.54670833333333],UNIT[\"Meter\",1.0]]";

  private static final String ATF_PARIS =
      "GEOGCS[\"GCS_ATF_Paris\",DATUM[\"D_ATF\",SPHEROID[\"Plessis_1817\",6376523.0,308.64]],"
          + "PRIMEM[\"Paris_RGS\",2.33720833333333],UNIT[\"Grad\",0.0157079632679489]]";

  /**
   * Outside a .prj, GDAL 3.6 misplaces or refuses these texts of ArcGIS's; it needs their codes.
   */
  private static final Map<Integer, String> FROM_PARIS =
      Map.of(
          4807,
          "GEOGCS[\"GCS_NTF_Paris\",DATUM[\"D_NTF\",SPHEROID[\"Clarke_1880_IGN\",6378249.2,293.466021293627]],"
              + "PRIMEM[\"Paris\",2.33722917],UNIT[\"Grad\",0.0157079632679489]]",
          4811,
          "GEOGCS[\"GCS_Voirol_1875_Paris\",DATUM[\"D_Voirol_1875\",SPHEROID[\"Clarke_1880_IGN\",6378249.2,293.466021293627]],"
              + "PRIMEM[\"Paris\",2.33722917],UNIT[\"Grad\",0.0157079632679489]]",
          4901,
          ATF_PARIS,
          27500,
          "PROJCS[\"Nord_de_Guerre\","
              + ATF_PARIS
              + ",PROJECTION[\"Lambert_Conformal_Conic\"],PARAMETER[\"False_Easting\",500000.0],"
              + "PARAMETER[\"False_Northing\",300000.0],PARAMETER[\"Central_Meridian\",6.0],"
              + "PARAMETER[\"Standard_Parallel_1\",55.0],PARAMETER[\"Scale_Factor\",0.99950908],"
              + "PARAMETER[\"Latitude_Of_Origin\",55.0],UNIT[\"Meter\",1.0]]");

  /** The same goes for these two in any wording, so their EPSG names stand for their codes. */
  private static final Map<String, Integer> NAMED_FROM_PARIS =
      Map.of("ATF (Paris)", 4901, "ATF (Paris) / Nord de Guerre", 27500);

  /** The zones from first to last have the codes {@code base + zone}, and a # in their name. */
  private record Zones(String name, int geographic, int base, int first, int last, boolean south) {
    String name(int zone) {
      return name.replace("#", Integer.toString(zone));
    }
  }

  private static final List<Zones> ZONES =
      List.of(
          new Zones("WGS_1984_UTM_Zone_#N", 4326, 32600, 1, 60, false),
          new Zones("WGS_1984_UTM_Zone_#S", 4326, 32700, 1, 60, true),
          new Zones("ETRS_1989_UTM_Zone_#N", 4258, 25800, 28, 37, false),
          new Zones("NAD_1983_UTM_Zone_#N", 4269, 26900, 1, 23, false),
          new Zones("SIRGAS_2000_UTM_Zone_#N", 4674, 31954, 11, 22, false),
          new Zones("SIRGAS_2000_UTM_Zone_#S", 4674, 31960, 17, 25, true),
          new Zones("GDA_1994_MGA_Zone_#", 4283, 28300, 48, 58, true));

  private CommonSystems() {}

  /** The definition of an EPSG code as ArcGIS writes it; empty for a code that is not common. */
  static Optional<String> esriWkt(int epsg) {
    for (Zones zones : ZONES) {
      int zone = epsg - zones.base();
      if (zone >= zones.first() && zone <= zones.last()) {
        int falseNorthing = zones.south() ? 10_000_000 : 0;
        return esriWkt(zones.geographic())
            .map(base -> UTM.formatted(zones.name(zone), base, falseNorthing, 6 * zone - 183));
      }
    }
    String grs80 = "\"GRS_1980\",6378137.0,298.257222101";
    return switch (epsg) {
      case 4326 ->
          Optional.of(GEOGRAPHIC.formatted("WGS_1984", "\"WGS_1984\",6378137.0,298.257223563"));
      case 4258 -> Optional.of(GEOGRAPHIC.formatted("ETRS_1989", grs80));
      case 4269 -> Optional.of(GEOGRAPHIC.formatted("North_American_1983", grs80));
      case 4283 -> Optional.of(GEOGRAPHIC.formatted("GDA_1994", grs80));
      case 4674 -> Optional.of(GEOGRAPHIC.formatted("SIRGAS_2000", grs80));
      case 3295 -> Optional.of(YAP);
      case WEB_MERCATOR -> esriWkt(4326).map(MERCATOR::formatted);
      default -> Optional.empty();
    };
  }

  /** The EPSG code of exactly this definition; 0 when it is not a common one. */
  static int identify(WktElement system) {
    if (NAMED_FROM_PARIS.containsKey(system.value(0))) {
      return NAMED_FROM_PARIS.get(system.value(0));
    }
    for (Map.Entry<Integer, String> known : FROM_PARIS.entrySet()) {
      if (same(WktElement.parse(known.getValue()), system)) {
        return known.getKey();
      }
    }
    IntStream.Builder guesses = IntStream.builder().add(WEB_MERCATOR);
    for (Zones zones : ZONES) {
      guesses.add(zones.geographic());
      IntStream.rangeClosed(zones.first(), zones.last())
          .filter(zone -> zones.name(zone).equalsIgnoreCase(system.value(0)))
          .forEach(zone -> guesses.add(zones.base() + zone));
    }
    return guesses
        .build()
        .filter(code -> same(WktElement.parse(esriWkt(code).orElseThrow()), system))
        .findFirst()
        .orElse(0);
  }

  private static boolean same(WktElement one, WktElement other) {
    return one.keyword().equals(other.keyword())
        && one.value(0).equalsIgnoreCase(other.value(0))
        && IntStream.range(1, one.values().size())
            .allMatch(
                i -> Math.abs(one.number(i) - other.number(i)) <= 2e-9 * Math.abs(one.number(i)))
        && one.children().size() == other.children().size()
        && one.children().stream()
            .allMatch(child -> other.children().stream().anyMatch(its -> same(child, its)));
  }
}
