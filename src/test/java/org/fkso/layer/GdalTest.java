package org.fkso.layer;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import net.sf.geographiclib.Geodesic;
import org.fkso.distance.Reprojection;
import org.fkso.layer.base.StyledLayer;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.algorithm.distance.DiscreteHausdorffDistance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKTReader;

/** What GDAL writes is read as GDAL means it, and the other way round. */
@Tag("external")
class GdalTest extends FileCase {
  private static final List<String> FORMATS = List.of("gpkg", "shp", "geojson", "csv");

  /** Two programs may choose different published shifts for a datum. */
  private static final double METRES = 5;

  private static final List<String> SYSTEMS =
      List.of(
          "EPSG:4326|179.9|-16.8",
          "EPSG:3857|-0.13|51.5",
          "EPSG:32733|15.1|-20.2",
          "EPSG:2263|-73.9|40.7", // feet
          "EPSG:4807|3.1|47.2", // grads, from Paris
          "EPSG:27572|3.1|47.2",
          "EPSG:4811|3.1|36.2",
          "EPSG:4901|3.1|47.2",
          "EPSG:27500|7.6|48.4",
          "EPSG:2154|3.1|47.2",
          "EPSG:31370|4.8|50.7",
          "EPSG:31467|9.2|48.8", // northing first
          "EPSG:3035|9.5|47.1",
          "EPSG:27700|-1.5|53.8",
          "EPSG:2056|7.4|46.9",
          "EPSG:28992|5.1|52.1",
          "EPSG:5514|14.4|50.1",
          "EPSG:5513|14.4|50.1", // south and west
          "EPSG:2053|28.2|-25.7",
          "EPSG:3031|100|-89.9",
          "EPSG:3413|-50|70",
          "EPSG:3832|-179.9|-16.8",
          "EPSG:3295|138.1|9.5", // far from the region of its datum's only shift
          "EPSG:9518|8.1|47.2", // with heights
          "EPSG:4979|8.1|47.2",
          "EPSG:7415|5.1|52.1",
          "ESRI:102003|-100|40",
          "+proj=tmerc +lon_0=9.3 +x_0=1000 +ellps=bessel +towgs84=600,70,420 +units=ft|9.5|47.1");

  private static final List<String> SHAPES =
      List.of(
          "POINT M (1 2 7)",
          "POINT ZM (1 2 3 7)",
          "MULTIPOINT Z ((1 2 3),(4 5 6))",
          "LINESTRING M (0 0 7,1 1 8)",
          "MULTILINESTRING ZM ((0 0 3 7,1 1 4 8),(2 2 5 9,3 3 6 9))",
          "POLYGON ((0 0,0 9,9 9,9 0,0 0),(1 1,8 1,8 8,1 1))",
          "MULTIPOLYGON Z (((0 0 3,0 1 3,1 1 3,0 0 3)),((5 5 3,5 6 3,6 6 3,5 5 3)))");

  private List<String> judge(String command, List<?> arguments) throws Exception {
    Path script = Path.of(GdalTest.class.getResource("gdal_judge.py").toURI());
    List<String> words =
        new ArrayList<>(List.of("/usr/bin/python3", "-X", "utf8", "" + script, command));
    arguments.forEach(argument -> words.add(argument.toString()));
    return run(words.toArray(String[]::new)).lines().toList();
  }

  private List<Path> writeAll(SimpleFeatureCollection layer, String name) {
    List<Path> files = new ArrayList<>();
    for (String format : FORMATS) {
      Path out = folder.resolve(name + (format.equals("gpkg") ? "." : "-") + format);
      Output.check(out, format, false, List.of())
          .write(List.of(new StyledLayer("clients", layer, "<a/>", "<b/>")), "{}", warnings::add);
      files.add(format.equals("gpkg") ? out : out.resolve("clients." + format));
    }
    return files;
  }

  private static Geometry first(SimpleFeatureCollection layer) {
    return (Geometry) DataUtilities.first(layer).getDefaultGeometry();
  }

  private static double metresFrom(String place, double lon, double lat) {
    String[] parts = place.split("\\|", -1);
    return Geodesic.WGS84.Inverse(
            Double.parseDouble(parts[2]), Double.parseDouble(parts[1]), lat, lon)
        .s12;
  }

  @Test
  void aPointStaysInPlaceOnTheWayInAndOut() throws Exception {
    judge("project", SYSTEMS);
    List<Path> outputs = new ArrayList<>();
    List<String> expected = new ArrayList<>();
    for (int n = 0; n < SYSTEMS.size(); n++) {
      String place = SYSTEMS.get(n);
      Path gpkg = folder.resolve(n + ".gpkg");
      List<SimpleFeatureCollection> layers = new ArrayList<>();
      layers.add(read(gpkg));
      layers.add(read(folder.resolve(n + ".shp")));
      layers.add(read(gpkg, null, Files.readString(folder.resolve(n + ".wkt"))));
      layers.add(read(gpkg, null, Files.readString(folder.resolve(n + ".wkt2"))));
      if (place.startsWith("+")) {
        // A .prj of ESRI's kind has no room for a datum's shift.
        layers.remove(1);
      } else {
        layers.add(read(gpkg, null, place.substring(0, place.indexOf('|'))));
      }
      for (SimpleFeatureCollection layer : layers) {
        var toLonLat = Reprojection.toLonLat(layer.getSchema().getCoordinateReferenceSystem());
        Coordinate at = toLonLat.apply(first(layer), place).getCoordinate();
        assertThat(metresFrom(place, at.x, at.y)).as(place).isLessThan(METRES);
        for (Path file : writeAll(layer, "out" + outputs.size())) {
          outputs.add(file);
          expected.add(place);
        }
      }
    }
    List<String> found = judge("locate", outputs);
    assertThat(found).hasSameSizeAs(outputs);
    List<String> misplaced = new ArrayList<>();
    for (int n = 0; n < found.size(); n++) {
      String[] at = found.get(n).split(" ", -1);
      double off =
          metresFrom(expected.get(n), Double.parseDouble(at[0]), Double.parseDouble(at[1]));
      if (Double.isNaN(off) || off > METRES) {
        misplaced.add(expected.get(n) + " is " + off + " m off in " + outputs.get(n));
      }
    }
    assertThat(String.join("\n", misplaced)).isEmpty();
  }

  @Test
  void gdalFindsTheCodeOfANationalGridThatCameInAnEsriPrj() throws Exception {
    List<String> codes = List.of("2263", "2229", "27700", "2154", "31467", "28992", "2056");
    judge("project", codes.stream().map(code -> "EPSG:" + code + "|5|50").toList());
    List<Path> outputs = new ArrayList<>();
    for (int n = 0; n < codes.size(); n++) {
      outputs.add(writeAll(read(folder.resolve(n + ".shp")), "out" + n).get(0));
    }
    assertThat(judge("identify", outputs)).isEqualTo(codes);
  }

  @Test
  void shapesKeepTheirHeightsAndLoseTheirMeasures() throws Exception {
    judge("shapes", SHAPES);
    List<Path> outputs = new ArrayList<>();
    for (int n = 0; n < SHAPES.size(); n++) {
      for (String format : FORMATS.subList(0, 3)) {
        assertSame(first(read(folder.resolve(n + "." + format))), SHAPES.get(n));
      }
      outputs.addAll(writeAll(read(folder.resolve(n + ".gpkg")), "out" + n));
    }
    List<String> lines = judge("describe", outputs);
    for (int n = 0; n < outputs.size(); n++) {
      String row = lines.get(2 * n + 1);
      assertSame(
          new WKTReader().read(row.substring(0, row.lastIndexOf(')') + 1)),
          SHAPES.get(n / FORMATS.size()));
    }
  }

  @Test
  void curvesAndSurfacesBecomeWhatGdalMakesOfThem() throws Exception {
    List<String> curved =
        List.of(
            "CIRCULARSTRING Z (0 0 1,10 10 2,20 0 3)",
            "COMPOUNDCURVE ((0 0,5 0),CIRCULARSTRING (5 0,6 -1,5 -2))",
            "CURVEPOLYGON (CIRCULARSTRING (0 0,20 0,0 0),(8 -1,9 -1,9 1,8 -1))",
            "MULTICURVE M ((0 0 7,5 0 7),CIRCULARSTRING M (0 0 7,1 0 7,2 0 7))",
            "MULTISURFACE (((0 0,9 0,9 9,0 0)),CURVEPOLYGON (CIRCULARSTRING (20 0,30 0,20 0)))",
            "TIN Z (((0 0 1,9 0 1,9 9 2,0 0 1)),((0 0 1,9 9 2,0 9 1,0 0 1)))",
            "POLYHEDRALSURFACE Z (((0 0 1,9 0 1,9 9 1,0 0 1)))");
    List<String> linear = judge("curves", curved);
    for (int n = 0; n < curved.size(); n++) {
      Geometry expected = new WKTReader().read(linear.get(n));
      List<Geometry> read = new ArrayList<>();
      read.add(first(read(folder.resolve(n + ".gpkg"))));
      read.add(first(layer("", curved.get(n))));
      if (curved.get(n).startsWith("TIN")) {
        read.add(first(read(folder.resolve(n + ".shp"))));
      }
      for (Geometry shape : read) {
        assertThat(shape.getGeometryType()).isEqualTo(expected.getGeometryType());
        assertThat(DiscreteHausdorffDistance.distance(shape, expected))
            .as(curved.get(n))
            .isLessThan(0.02);
      }
    }
  }

  @Test
  void gdalKeepsTheSpatialIndexTrueWhenItEdits() throws Exception {
    String plan = write(places(), "gpkg").toString();
    run("ogr2ogr", "-append", "-unsetFid", "-nln", "clients", plan, "places.geojson");
    run("ogrinfo", plan, "-sql", "DELETE FROM clients WHERE fid = 1");
    assertThat(run("ogrinfo", plan, "-sql", "SELECT HasSpatialIndex('clients', 'geom')"))
        .contains("= 1");
    assertThat(
            run(
                "ogrinfo",
                plan,
                "-sql",
                "SELECT group_concat(id) FROM rtree_clients_geom WHERE minx < 9.6"))
        .contains("= 3\n");
  }

  private static void assertSame(Geometry shape, String wkt) throws Exception {
    assertThat(shape.equalsNorm(new WKTReader().read(wkt))).as("%s is %s", shape, wkt).isTrue();
    assertThat(Double.valueOf(shape.getCoordinate().getZ()))
        .as(wkt)
        .isEqualTo(Double.valueOf(wkt.contains(" Z") ? 3 : Double.NaN));
  }

  @Test
  void fieldsKeepTheirTypesAndText() throws Exception {
    file(
        "in.csv",
        "WKT,fid,name,big,share,day\nPOINT (1 2),007,Straße 中山區,5000000000,-1e-30,2020-02-29\n,b,,,,\n");
    file("in.csvt", "WKT,String,String,Integer64,Real,Date");
    run(
        "ogr2ogr",
        "-lco",
        "FID=key",
        "-oo",
        "KEEP_GEOM_COLUMNS=NO",
        "-oo",
        "EMPTY_STRING_AS_NULL=YES",
        "-a_srs",
        "EPSG:4326",
        "in.gpkg",
        "in.csv");
    List<Path> outputs = writeAll(read(folder.resolve("in.gpkg")), "out");
    List<String> lines = judge("describe", outputs);
    for (int n = 0; n < outputs.size(); n++) {
      assertThat(lines.get(3 * n))
          .endsWith("fid:String name:String big:Integer64 share:Real day:Date");
      assertThat(lines.get(3 * n + 1))
          .startsWith("POINT (1 2)")
          .endsWith("007 Straße 中山區 5000000000 -1e-30 2020/02/29");
      assertThat(lines.get(3 * n + 2)).startsWith("None").endsWith("None None None");
    }
  }

  @Test
  void aFieldThatIsCalledByANumberDoesNotHideTheHeader() throws Exception {
    Path csv = write(layer("\"2020\": 7"), "csv");
    assertThat(judge("describe", List.of(csv))).containsExactly("2020:Integer", "POINT (1 2) 7");
  }

  @Test
  void readsWhatGdalConverts() throws Exception {
    file("in.geojson", PLACES);
    run("ogr2ogr", "-lco", "ENCODING=UTF-8", "a.shp.zip", "in.geojson");
    run("ogr2ogr", "a.gpkg", "in.geojson");
    run("ogr2ogr", "-lco", "GEOMETRY=AS_XY", "-lco", "SEPARATOR=TAB", "a.csv", "in.geojson");
    for (String name : List.of("a.shp.zip", "a.gpkg", "a.csv")) {
      assertPlaces(read(folder.resolve(name)));
    }
  }
}
