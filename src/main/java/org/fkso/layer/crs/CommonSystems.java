package org.fkso.layer.crs;

import java.util.Optional;

/** WGS 84, its UTM zones and Web Mercator, which need no database. */
final class CommonSystems {
  static final int WEB_MERCATOR = 3857;

  static final String WGS84 =
      "GEOGCS[\"WGS 84\",DATUM[\"WGS_1984\",SPHEROID[\"WGS 84\",6378137,298.257223563,"
          + "AUTHORITY[\"EPSG\",\"7030\"]],AUTHORITY[\"EPSG\",\"6326\"]],"
          + "PRIMEM[\"Greenwich\",0,AUTHORITY[\"EPSG\",\"8901\"]],"
          + "UNIT[\"degree\",0.0174532925199433,AUTHORITY[\"EPSG\",\"9122\"]],"
          + "AXIS[\"Latitude\",NORTH],AXIS[\"Longitude\",EAST],AUTHORITY[\"EPSG\",\"4326\"]]";

  private static final String ESRI_WGS84 =
      "GEOGCS[\"GCS_WGS_1984\",DATUM[\"D_WGS_1984\",SPHEROID[\"WGS_1984\",6378137.0,298.257223563]],"
          + "PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]]";

  private static final String ESRI_WEB_MERCATOR =
      "PROJCS[\"WGS_1984_Web_Mercator_Auxiliary_Sphere\","
          + ESRI_WGS84
          + ",PROJECTION[\"Mercator_Auxiliary_Sphere\"],PARAMETER[\"False_Easting\",0.0],"
          + "PARAMETER[\"False_Northing\",0.0],PARAMETER[\"Central_Meridian\",0.0],"
          + "PARAMETER[\"Standard_Parallel_1\",0.0],PARAMETER[\"Auxiliary_Sphere_Type\",0.0],"
          + "UNIT[\"Meter\",1.0]]";

  private static final String ESRI_UTM =
      "PROJCS[\"WGS_1984_UTM_Zone_%s%s\",%s,PROJECTION[\"Transverse_Mercator\"],"
          + "PARAMETER[\"False_Easting\",500000.0],PARAMETER[\"False_Northing\",%s.0],"
          + "PARAMETER[\"Central_Meridian\",%s.0],PARAMETER[\"Scale_Factor\",0.9996],"
          + "PARAMETER[\"Latitude_Of_Origin\",0.0],UNIT[\"Meter\",1.0]]";

  private CommonSystems() {}

  /** The definition of an EPSG code as ArcGIS writes it; empty for a code that is not common. */
  static Optional<String> esriWkt(int epsg) {
    int zone = epsg % 100;
    boolean south = epsg / 100 == 327;
    if ((south || epsg / 100 == 326) && zone >= 1 && zone <= 60) {
      return Optional.of(
          ESRI_UTM.formatted(
              zone, south ? "S" : "N", ESRI_WGS84, south ? 10_000_000 : 0, 6 * zone - 183));
    }
    return switch (epsg) {
      case 4326 -> Optional.of(ESRI_WGS84);
      case WEB_MERCATOR -> Optional.of(ESRI_WEB_MERCATOR);
      default -> Optional.empty();
    };
  }

  /** The EPSG code of exactly this definition; 0 when it is not a common one. */
  static int identify(Wkt system) {
    String name = system.value(0);
    int guess = system.keyword().equals("GEOGCS") ? 4326 : WEB_MERCATOR;
    if (name.matches("WGS_1984_UTM_Zone_\\d\\d?[NS]")) {
      int zone = Integer.parseInt(name.substring(name.lastIndexOf('_') + 1, name.length() - 1));
      guess = (name.endsWith("S") ? 32700 : 32600) + zone;
    }
    return esriWkt(guess).filter(wkt -> same(Wkt.parse(wkt), system)).isPresent() ? guess : 0;
  }

  private static boolean same(Wkt one, Wkt other) {
    double number = one.number(1);
    return one.keyword().equals(other.keyword())
        && one.value(0).equalsIgnoreCase(other.value(0))
        && (Double.isNaN(number) || Math.abs(number - other.number(1)) <= 1e-12 * Math.abs(number))
        && one.children().size() == other.children().size()
        && one.children().stream()
            .allMatch(child -> other.children().stream().anyMatch(its -> same(child, its)));
  }
}
