package org.fkso.distance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.fkso.distance.support.Earth;
import org.fkso.model.BadInputException;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultEngineeringCRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

class ReprojectionTest {
  private static Points point(double x, double y) {
    return new Points(new double[] {x}, new double[] {y});
  }

  private static double metresOff(
      CoordinateReferenceSystem crs, Points point, double lon, double lat) {
    Points moved = Reprojection.toLonLat(crs).apply(point, "homes");
    return Earth.metres(moved.x(0), moved.y(0), lon, lat);
  }

  private static CoordinateReferenceSystem degrees(String name, String datum)
      throws FactoryException {
    return CRS.parseWKT(
        "GEOGCS[\"%s\",DATUM[%s],PRIMEM[\"Greenwich\",0],UNIT[\"Degree\",0.0174532925199433]]"
            .formatted(name, datum));
  }

  /** The coordinates are those that PROJ gives, easting first. */
  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "US survey feet, 2263, -73.9, 40.7, 1011978.077, 194321.166",
    "grads from Paris, 4807, 2.35, 48.85, 0.01499310, 54.27785471",
    "a projection from Paris, 27572, 2.35, 48.85, 600990.892, 2427961.512",
    "a datum with one shift, 27700, -1.5, 53, 433653.297, 344858.883",
    "ED50 in the Alps, 4230, 9.5, 47.1, 9.50107759, 47.10088483",
    "ED50 in Portugal, 4230, -8.6, 41.1, -8.59855765, 41.10115253",
    "NAD27, 26710, -122.4, 37.7, 552985.666, 4172507.344",
    "a datum with replaced shifts, 28992, 5, 52, 128410.085, 445806.509",
    "from Ferro, 31281, 10, 47.1, -25281.711, 5217950.039",
    "an old datum on the modern ellipsoid, 2100, 23.7, 38, 473511.081, 4205569.560",
    "near the north pole, 3413, 100, 89.9, 6213.401, 8873.657",
    "across the date line, 3460, -179.9, -16.8, 2143880.576, 4021636.178",
    "Web Mercator, 3857, -0.1, 51.5, -11131.949, 6710219.083",
    "a datum with shifts that GeoTools lacks, 28407, 37.6, 55.7, 7412094.003, 6176150.953",
    "a datum with withdrawn shifts, 23700, 19, 47.5, 646425.508, 239563.983",
    "with heights, 7405, -1.5, 53, 433653.297, 344858.883"
  })
  void placesAgreeWithProj(String kind, int code, double lon, double lat, double x, double y)
      throws FactoryException {
    CoordinateReferenceSystem crs = CRS.decode("EPSG:" + code, true);
    assertThat(metresOff(crs, point(x, y), lon, lat)).isLessThan(0.2);
    assertThat(Reprojection.toLonLat(crs).warning()).isEmpty();
    Points back =
        Reprojection.between(DefaultGeographicCRS.WGS84, crs).apply(point(lon, lat), "sites");
    assertThat(metresOff(crs, back, lon, lat)).isLessThan(0.05);
  }

  @Test
  void coordinatesFollowTheAxisOrderOfTheirSystem() throws FactoryException {
    assertThat(metresOff(CRS.decode("urn:ogc:def:crs:EPSG::4326"), point(47, 9), 9, 47)).isZero();
    assertThat(metresOff(CRS.decode("urn:ogc:def:crs:EPSG::3035"), point(3210000, 4321000), 10, 52))
        .isLessThan(0.01);
  }

  @Test
  void aDatumWithOnlyItsEsriNameIsShiftedLikeItsCode() throws FactoryException {
    var named =
        degrees("GCS_OSGB_1936", "\"D_OSGB_1936\",SPHEROID[\"Airy_1830\",6377563.396,299.3249646]");
    Points coded = Reprojection.toLonLat(CRS.decode("EPSG:4277", true)).apply(point(-1, 53), "a");
    assertThat(metresOff(named, point(-1, 53), coded.x(0), coded.y(0))).isLessThan(0.001);
    assertThat(metresOff(named, point(-1, 53), -1, 53)).isBetween(80.0, 140.0);
  }

  @ParameterizedTest
  @CsvSource({
    "Belge_1972, 6378388, 297, 4313",
    "Deutsches_Hauptdreiecksnetz, 6377397.155, 299.1528128, 4314",
    "North_American_1927, 6378206.4, 294.9786982, 4267",
    "European_1950, 6378388, 297, 4230",
    "Australian_1966, 6378160, 298.25, 4202",
    "South_American_1969, 6378160, 298.25, 4618"
  })
  void anEsriNameLeadsToItsCode(String name, String axis, String flattening, String code)
      throws FactoryException {
    String datum = "\"D_%s\",SPHEROID[\"s\",%s,%s]".formatted(name, axis, flattening);
    GeographicCRS found = RegisteredDatums.find((GeographicCRS) degrees("GCS_" + name, datum));
    assertThat(CRS.toSRS(found, true)).isEqualTo(code);
  }

  /** The point is the worked example of EPSG's method 9803, in degrees on the Belgian datum. */
  @Test
  void theRotatedBelgianGridFollowsEpsgAndWarnsThatProjDoesNot() throws FactoryException {
    var moved = Reprojection.between(CRS.decode("EPSG:31300", true), CRS.decode("EPSG:4313", true));
    Points at = moved.apply(point(251763.20, 153034.13), "homes");
    assertThat(Earth.metres(at.x(0), at.y(0), 5.80737028, 50.67957250)).isLessThan(0.2);
    assertThat(moved.warning().orElseThrow()).contains("750 m", "EPSG:31370");
  }

  @Test
  void aShiftThatTheFileStatesIsUsed() throws FactoryException {
    var crs =
        degrees(
            "Own", "\"Own\",SPHEROID[\"GRS 1980\",6378137,298.257222101],TOWGS84[0,100,0,0,0,0,0]");
    assertThat(metresOff(crs, point(0, 0), Math.toDegrees(100 / 6378137.0), 0)).isLessThan(0.01);
  }

  @Test
  void anUnknownDatumOrASphereKeepsItsDegrees() throws FactoryException {
    var unknown = degrees("Isle", "\"Isle\",SPHEROID[\"Odd\",6377000,299]");
    assertThat(metresOff(unknown, point(9, 47), 9, 47)).isZero();
    assertThat(Reprojection.toLonLat(unknown).warning().orElseThrow()).contains("Isle", "unknown");
    var sphere = degrees("Ball", "\"Ball\",SPHEROID[\"Sphere\",6371007.181,0]");
    assertThat(metresOff(sphere, point(9, 47), 9, 47)).isZero();
  }

  @Test
  void aShapeIsCopiedAndItsLongitudesWrap() throws ParseException {
    Geometry line = new WKTReader().read("LINESTRING (179 5, 181 5)");
    Geometry moved = Reprojection.toLonLat(DefaultGeographicCRS.WGS84).apply(line, "Row 1");
    assertThat(moved.getCoordinates()[1].x).isEqualTo(-179);
    assertThat(line.getCoordinates()[1].x).isEqualTo(181);
  }

  @Test
  void aWorldMapMayRunOnPastTheDateLine() throws FactoryException {
    Points moved =
        Reprojection.toLonLat(CRS.decode("EPSG:3857")).apply(point(181 * 111319.49079, 0), "a");
    assertThat(moved.x(0)).isCloseTo(-179, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "4326, 37.7, -122.4, swapped",
    "4326, 500000, 5200000, --clients-crs",
    "32632, 32500000, 5200000, --clients-crs",
    "32632, 500000, 52000000, --clients-crs"
  })
  void aPointOutOfRangeIsNamedWithItsLikelyCause(int code, double x, double y, String hint)
      throws FactoryException {
    Reprojection toLonLat = Reprojection.toLonLat(CRS.decode("EPSG:" + code, true));
    assertThatThrownBy(() -> toLonLat.apply(point(x, y), "homes.csv"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("Row 1 of homes.csv", hint);
  }

  @Test
  void aLocalSystemPointsToPlanarDistance() {
    assertThatThrownBy(() -> Reprojection.toLonLat(DefaultEngineeringCRS.CARTESIAN_2D))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("--metric planar");
  }
}
