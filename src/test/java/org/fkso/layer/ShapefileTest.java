package org.fkso.layer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.fkso.layer.base.StyledLayer;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShapefileTest extends FileCase {
  private static final List<String> PARTS = List.of("shp", "shx", "dbf", "prj", "cpg");

  private Path shp;

  @BeforeEach
  void writePlaces() throws IOException {
    shp = write(places(), "shp");
  }

  private Path part(String extension) {
    return shp.resolveSibling("clients." + extension);
  }

  private void patch(String extension, Consumer<ByteBuffer> change) throws IOException {
    byte[] bytes = Files.readAllBytes(part(extension));
    change.accept(ByteBuffer.wrap(bytes));
    Files.write(part(extension), bytes);
  }

  private void replaceInDbf(String text, byte[] bytes) throws IOException {
    int at = Files.readString(part("dbf"), ISO_8859_1).indexOf(text);
    patch("dbf", dbf -> dbf.put(at, bytes));
  }

  private Map<String, byte[]> entries(String... stems) throws IOException {
    Map<String, byte[]> entries = new HashMap<>();
    for (String stem : stems) {
      for (String extension : PARTS) {
        entries.put(stem + "." + extension, Files.readAllBytes(part(extension)));
      }
    }
    return entries;
  }

  @Test
  void readsUpperCaseExtensions() throws IOException {
    for (String extension : PARTS) {
      Files.move(part(extension), folder.resolve("A." + extension.toUpperCase(Locale.ROOT)));
    }
    SimpleFeatureCollection layer = read(folder.resolve("A.SHP"));
    assertPlaces(layer);
    assertThat(layer.getSchema().getCoordinateReferenceSystem()).isNotNull();
  }

  @Test
  void needsNeitherIndexNorCodePageNorSystem() throws IOException {
    for (String extension : List.of("shx", "cpg", "prj")) {
      Files.delete(part(extension));
    }
    assertPlaces(read(shp));
    assertThat(read(shp).getSchema().getCoordinateReferenceSystem()).isNull();
    assertThat(warnings).isEmpty();
  }

  @Test
  void readsAZipWithoutUnpackingIt() throws IOException {
    assertPlaces(read(zip("a.zip", entries("data/a", "__MACOSX/data/._a"))));
    assertPlaces(read(zip("b.zip", entries("../escaped"))));
    assertThat(folder.resolveSibling("escaped.shp")).doesNotExist();
    Path two = zip("c.zip", entries("data/a", "data/b"));
    assertRefused(() -> read(two), "several layers", "--clients-layer", "\"a\", \"b\"");
    assertPlaces(read(two, "B", null));
    assertPlaces(read(zip("d.zip", entries("2020/a", "2021/a")), "2021/a", null));
    assertRefused(() -> read(zip("e.zip", Map.of("a.txt", new byte[1]))), "no shapefile");
  }

  @Test
  void skipsDeletedRowsWithTheirShapes() throws IOException {
    replaceInDbf(" 007", new byte[] {'*'});
    assertThat(shapes(read(shp))).containsExactly("POINT (9.75 47.125)");
    assertThat(column(read(shp), "id")).containsExactly("008");
  }

  @Test
  void followsTheIndexOfAnEditedFile() throws IOException {
    patch(
        "shx",
        shx -> {
          long first = shx.getLong(100);
          shx.putLong(100, shx.getLong(108)).putLong(108, first);
        });
    assertThat(shapes(read(shp))).containsExactly("POINT (9.75 47.125)", "POINT (9.5 47.25)");
  }

  @ParameterizedTest
  @CsvSource({
    "Straße, windows-1252, ANSI 1252, 0",
    "Straße, ISO-8859-1, 88591, 0",
    "Straße, IBM850, '', 2",
    "Straße, windows-1252, '', 87",
    "Straße, UTF-8, '', 87",
    "Caffè, windows-1252, '', 0",
    "Москва, windows-1251, '', 201",
    "中山區, Big5, 950, 87",
    "中山區, Big5, '', 79",
    "中山區, GBK, GB2312, 0",
    "髙島①, windows-31j, SJIS, 87",
    "髙島①, windows-31j, Shift_JIS, 0",
    "똠방각, x-windows-949, EUC-KR, 0",
    "Москва, IBM866, OEM 866, 0",
    "Москва, KOI8-R, KOI8-R, 0",
    "Москва, windows-1251, LDID/201, 0",
    "Αθήνα, x-IBM737, 737, 0",
    "Straße, UTF-8, System, 0",
    "plain, US-ASCII, System, 0"
  })
  void takesTheEncodingFromTheCpgOrElseTheHeader(
      String text, String charset, String cpg, int driver) throws IOException {
    writeName(text.getBytes(Charset.forName(charset)), cpg, driver);
    assertThat(column(read(shp), "name")).containsExactly(text);
    assertThat(warnings).hasSize(cpg.isEmpty() && driver == 0 ? 1 : 0);
  }

  @ParameterizedTest
  @CsvSource({
    "Zürich, windows-1252, UTF-8, 0, Windows-1252",
    "Zürich, windows-1252, System, 0, Windows-1252",
    "Zürich, UTF-8, 1252, 0, UTF-8",
    "Москва, windows-1251, UTF-8, 201, windows-1251"
  })
  void aCodePageThatDoesNotFitGivesWayAloud(
      String text, String charset, String cpg, int driver, String taken) throws IOException {
    writeName(text.getBytes(Charset.forName(charset)), cpg, driver);
    assertThat(column(read(shp), "name")).containsExactly(text);
    assertThat(warnings).singleElement().asString().contains(cpg, "read as " + taken);
  }

  @Test
  void readsACodePageThatJavaLacks() throws IOException {
    writeName(new byte[] {'G', 'u', 'o', (byte) 0xBF, 'a'}, "ISO-8859-10", 0);
    assertThat(column(read(shp), "name")).containsExactly("Guoŋa");
    assertThat(warnings).isEmpty();
  }

  @Test
  void aWholeNumberOfNineteenDigitsBecomesText() throws IOException {
    var back =
        read(write(layer("\"cell\": 1234567890123456789, \"n\": 123456789012345678"), "shp"));
    assertThat(column(back, "cell")).containsExactly("1234567890123456789");
    assertThat(column(back, "n")).containsExactly(123456789012345678L);
    assertThat(warnings).singleElement().asString().contains("\"cell\" is text");
  }

  private void writeName(byte[] bytes, String cpg, int driver) throws IOException {
    shp = write(layer("\"name\": \"" + "x".repeat(bytes.length) + "\""), "shp");
    replaceInDbf("xxxxx", bytes);
    patch("dbf", dbf -> dbf.put(29, (byte) driver));
    Files.writeString(part("cpg"), cpg);
  }

  @Test
  void namesWhatIsBroken() throws IOException {
    for (String extension : List.of("shp", "dbf")) {
      byte[] whole = Files.readAllBytes(part(extension));
      Files.write(part(extension), Arrays.copyOf(whole, whole.length - 9));
      assertRefused(() -> read(shp), "truncated", "row 2");
      Files.write(part(extension), whole);
    }
    Files.writeString(part("prj"), "PROJCS[\"cut");
    assertRefused(() -> read(shp), "clients.shp", "--clients-crs");
    assertPlaces(read(shp, null, "EPSG:4326"));
    patch("dbf", dbf -> dbf.put(4, (byte) 1));
    assertRefused(() -> read(shp), "2 shapes", "1 rows");
  }

  @Test
  void cutsNamesWithoutCollisionsAndSaysWhatItCut() throws IOException {
    String properties =
        "'population_2020': 1, 'population_2021': 2, 'POPULATION': 3, '中山區人口': 4, 'note': '%s'";
    SimpleFeatureCollection back =
        read(write(layer(properties.formatted("區".repeat(100)).replace('\'', '"')), "shp"));
    assertThat(fields(back))
        .containsExactly("populati_2", "populati_3", "POPULATION", "中山區", "note");
    assertThat(column(back, "populati_3")).containsExactly(2);
    assertThat(column(back, "note")).containsExactly("區".repeat(84));
    assertThat(warnings).hasSize(2);
    assertThat(warnings.get(0)).contains("\"population_2021\" is now \"populati_3\"");
    assertThat(warnings.get(1)).contains("\"note\" is cut in 1 of the rows");
  }

  @Test
  void theSummaryIsAskedForAfterTheWarningsOfWriting() throws IOException {
    Path out = folder.resolve("plan");
    var layer = new StyledLayer("clients", layer("\"inhabitants\": 1"), null, null);
    Output.check(out, "shp", false, List.of())
        .write(List.of(layer), warnings::toString, warnings::add);
    assertThat(Output.summary(out).orElseThrow()).contains("inhabitants");
  }

  @Test
  void mixedShapesBecomePointsAloud() throws IOException {
    SimpleFeatureCollection mixed =
        layer("", "POINT (5 5)", "POLYGON ((0 0, 0 2, 2 2, 2 0, 0 0))", "LINESTRING (0 0, 8 0)");
    assertThat(shapes(read(write(mixed, "shp"))))
        .containsExactly("POINT (5 5)", "POINT (1 1)", "POINT (4 0)");
    assertThat(warnings).singleElement().asString().contains("cannot mix");
  }
}
