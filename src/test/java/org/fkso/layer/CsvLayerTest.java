package org.fkso.layer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import org.fkso.layer.crs.CrsDefinition;
import org.fkso.layer.csv.Table;
import org.fkso.layer.table.TextRow;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvLayerTest extends FileCase {
  private static final String CLEAN =
      "id,name,pop,share,lon,lat\n007,Straße,12,-0.5,9.5,47.25\n008,中山區,,2.0,9.75,47.125\n";

  private SimpleFeatureCollection csv(String text) throws IOException {
    return read(file("a.csv", text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void readsUnicodeWithAByteOrderMark(String charset) throws IOException {
    assertPlaces(
        read(
            Files.writeString(
                folder.resolve("a.csv"), "\uFEFF" + CLEAN, Charset.forName(charset))));
    assertThat(warnings).isEmpty();
  }

  @Test
  void readsTheFormsThatSpreadsheetsAndPeopleSave() throws IOException {
    String semicolons = CLEAN.replace(',', ';').replace('.', ',');
    for (String text :
        List.of(
            CLEAN.strip(),
            CLEAN.replace("\n", "\r\n"),
            CLEAN.replace('\n', '\r'),
            CLEAN.replace(',', '\t'),
            CLEAN.replace(',', '|'),
            CLEAN.replace(",", " , "),
            CLEAN.replace("\n", ",,\n,,,,,\n\n"),
            CLEAN.replace(",Straße", ", \"Straße\" ").replace("007", "=\"007\""),
            CLEAN.replace(",,", ",NULL,"),
            semicolons,
            "sep=;\n" + semicolons,
            "Homes, by street;;;;;\n\n" + semicolons,
            "Homes, 2024\nby street\n" + CLEAN,
            "a,b,c,d,e,f\n" + CLEAN)) {
      SimpleFeatureCollection layer = csv(text);
      assertPlaces(layer);
      assertThat(layer.getSchema().getCoordinateReferenceSystem())
          .isEqualTo(DefaultGeographicCRS.WGS84);
    }
  }

  @Test
  void assumesWindowsWesternAloudUnlessACpgNamesTheCodePage() throws IOException {
    Path file = folder.resolve("a.csv");
    Files.writeString(file, "id\nStraße\n", Charset.forName("windows-1252"));
    assertThat(column(read(file), "id")).containsExactly("Straße");
    Files.writeString(file, "id\nМосква\n", Charset.forName("windows-1251"));
    file("a.cpg", "1251");
    assertThat(column(read(file), "id")).containsExactly("Москва");
    assertThat(warnings).singleElement().asString().contains("Windows-1252", ".cpg");
  }

  @ParameterizedTest
  @CsvSource({
    "' LONGITUDE ', Latitude, true",
    "lng, lat, true",
    "Longitude (deg), Latitude (deg), true",
    "stop_lon, stop_lat, true",
    "decimalLongitude, decimalLatitude, true",
    "INTPTLON20, INTPTLAT20, true",
    "X, Y, false",
    "POINT_X, POINT_Y, false",
    "Easting, Northing, false",
    "x_mp_100m, y_mp_100m, false"
  })
  void findsCoordinatesByTheirUsualNames(String x, String y, boolean degrees) throws IOException {
    SimpleFeatureCollection layer = csv(y + "," + x + "\n+47.25,-009.5\n");
    assertThat(shapes(layer)).containsExactly("POINT (-9.5 47.25)");
    assertThat(layer.getSchema().getCoordinateReferenceSystem() != null).isEqualTo(degrees);
  }

  @Test
  void aProjectedSystemChoosesXAndYOverDegrees() throws IOException {
    Path file = file("a.csv", "lon,lat,x,y\n9,47,500000,5200000\n");
    assertThat(shapes(read(file))).containsExactly("POINT (9 47)");
    assertThat(shapes(read(file, null, "32632"))).containsExactly("POINT (500000 5200000)");
  }

  @Test
  void readsWktUnderAnyName() throws IOException {
    SimpleFeatureCollection layer = csv("id;course\na;\"SRID=3857;LINESTRING(0 0,1 1)\"\nb;\n");
    assertThat(shapes(layer)).containsExactly("LINESTRING (0 0, 1 1)", "null");
    assertThat(fields(layer)).containsExactly("id");
    assertThat(CrsDefinition.of(layer.getSchema().getCoordinateReferenceSystem()).epsg())
        .isEqualTo(3857);
  }

  @Test
  void codesStayTextAndQuantitiesBecomeNumbers() throws IOException {
    SimpleFeatureCollection table =
        csv(
            "id,zone,phone,long_code,area\n1.10,01,+4912,12345678901234567890,1.10\n1.1,2,3,4,1e3\n");
    assertThat(table.getSchema().getGeometryDescriptor()).isNull();
    assertThat(column(table, "id")).containsExactly("1.10", "1.1");
    assertThat(column(table, "zone")).containsExactly("01", "2");
    assertThat(column(table, "phone")).containsExactly("+4912", "3");
    assertThat(column(table, "long_code")).containsExactly("12345678901234567890", "4");
    assertThat(column(table, "area")).containsExactly(1.1, 1000.0);
  }

  @Test
  void theFieldThatIsChosenForIdsKeepsItsText() throws IOException {
    var file = file("plots.csv", "Plot,price\n12.10,12.10\n1e3,3\n2.0,4\n");
    SimpleFeatureCollection table = Layers.read(file, null, null, "plot", "--sites", warnings::add);
    assertThat(column(table, "Plot")).containsExactly("12.10", "1e3", "2");
    assertThat(column(table, "price")).containsExactly(12.1, 3.0, 4.0);
  }

  @Test
  void cellsThatDifferDoNotBecomeOneNumber() throws IOException {
    SimpleFeatureCollection table = csv("id,plot,price\na,12.1,2.0\nb,12.10,2\n");
    assertThat(column(table, "plot")).containsExactly("12.1", "12.10");
    assertThat(column(table, "price")).containsExactly(2.0, 2.0);
  }

  @Test
  void aLastZeroIsKeptUnlessTheColumnIsAQuantity() throws IOException {
    SimpleFeatureCollection table =
        csv("id,section,price,v\na,12.10,12.10,1.500000\nb,7.25,3,2.0\n");
    assertThat(column(table, "section")).containsExactly("12.10", "7.25");
    assertThat(column(table, "price")).containsExactly(12.1, 3.0);
    assertThat(column(table, "v")).containsExactly(1.5, 2.0);
  }

  @Test
  void aStrayByteDoesNotTurnUtf8IntoACodePage() throws IOException {
    Path file =
        Files.write(
            file("a.csv", CLEAN), new byte[] {'x', (byte) 0xE9, '\n'}, StandardOpenOption.APPEND);
    assertRefused(() -> read(file), "line 4", "UTF-8");
  }

  @Test
  void aCodePageThatDoesNotFitGivesWayAloud() throws IOException {
    Path file =
        Files.writeString(folder.resolve("a.csv"), "id\nZürich\n", Charset.forName("windows-1252"));
    file("a.cpg", "UTF-8");
    assertThat(column(read(file), "id")).containsExactly("Zürich");
    assertThat(warnings).singleElement().asString().contains("\"UTF-8\"", "Windows-1252");
  }

  @Test
  void aShortLastLineIsReadAloud() throws IOException {
    assertThat(shapes(csv("id,lon,lat,note\na,1,2,x\nb,3,4")))
        .containsExactly("POINT (1 2)", "POINT (3 4)");
    assertThat(warnings).singleElement().asString().contains("last line, 3");
  }

  @Test
  void repeatedAndMissingNamesAreMadeDistinct() throws IOException {
    assertThat(fields(csv(",the_geom,n,n,x,y\n0,a,1,2,3,4\n")))
        .containsExactly("field_1", "the_geom", "n", "n_2", "x", "y");
    assertThat(warnings).singleElement().asString().contains("\"n\" is now \"n_2\"");
  }

  @Test
  void namesTheLineOfAFault() {
    assertRefused(() -> csv("id,lon,lat\na,1,2\nb,9°30'E,2\n"), "line 3", "\"lon\"", "9°30'E");
    assertRefused(() -> csv("id,lon,lat\na,9,5,47,2\n"), "line 2", "5 cells", "decimal comma");
    assertRefused(() -> csv("id,name\na,\"open\nb,c\n"), "line 2", "quote");
    assertRefused(() -> csv("id,name\n\n\na,\"big\" shop\n"), "line 4", "quote");
    assertRefused(() -> csv("id;lon;lat\na;9.512.345;47.123.456\n"), "line 2", "9.512.345");
    assertRefused(() -> csv("wkt\nPOINT (1 2)\nPOINT (1\n"), "line 3", "WKT");
    assertRefused(() -> csv("a,9.501,47.251\nb,9.502,47.252\n"), "line 1", "header");
    assertRefused(() -> csv("PK\3\4\0\0"), "not text");
    assertRefused(() -> csv("\n \n"), "empty");
    assertRefused(() -> read(folder.resolve("none.csv")), "no file", "none.csv");
    assertRefused(() -> read(file("a.ods", "x")), "--clients", "GeoPackage");
  }

  @Test
  void aTableRoundTripsWithNoCellThatWouldRun() throws IOException {
    Path file = folder.resolve("results.csv");
    List<String> header = List.of("a", "b", "c", "d", "e", "=f", "g");
    Table.write(
        file, header, List.of(Arrays.asList("=1+1", "-5", -2.5, "@x, \"y\"", null, "-2+3", "'=z")));
    assertThat(file).hasContent("a,b,c,d,e,'=f,g\n'=1+1,-5,-2.5,\"'@x, \"\"y\"\"\",,'-2+3,''=z\n");
    JobTable table = JobTable.read(file, warnings::add);
    assertThat(table.header()).isEqualTo(header);
    assertThat(table.rows().get(0).cells())
        .containsExactly("=1+1", "-5", "-2.5", "@x, \"y\"", "", "-2+3", "'=z");
  }

  @Test
  void aJobFileKeepsItsLinesAndGetsDecimalPoints() throws IOException {
    JobTable jobs =
        JobTable.read(
            file("jobs.csv", "Jobs\nk;serve;out\n\n5;97,5%;a,b.gpkg\n6\n"), warnings::add);
    assertThat(jobs.rows())
        .containsExactly(
            new TextRow(4, List.of("5", "97.5%", "a,b.gpkg")),
            new TextRow(5, List.of("6", "", "")));
  }
}
