package org.fkso.layer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.fkso.layer.base.BadFileException;
import org.fkso.layer.base.InputFiles;
import org.fkso.layer.crs.CoordinateSystems;
import org.fkso.layer.crs.CrsDefinition;
import org.fkso.layer.matrix.Matrix;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A damaged file is read or refused, and nothing else. {@code -Dfuzz.rounds=N} runs longer. */
class FuzzTest extends FileCase {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 200);
  private static final String POLYGONS =
      "MULTIPOLYGON Z (((0 0 1, 9 0 1, 9 9 1, 0 0 1), (5 1 1, 8 4 1, 8 1 1, 5 1 1)),"
          + " ((20 0 1, 29 0 1, 29 9 1, 20 0 1)))";
  private static final List<String> SPLINTERS =
      List.of(
          "\"",
          ",",
          ";",
          "\n",
          "\t",
          "[",
          "]",
          "{",
          "}",
          "(",
          ")",
          "-",
          ".",
          "0",
          "null",
          "NaN",
          "[]",
          "1e999",
          "99999999999999999999",
          "\0\0\0\0",
          "\377\377\377\377",
          "\377\377\377\177",
          "\370\177");

  private static String mutate(String bytes, Random random, boolean sameLength) {
    StringBuilder mutant = new StringBuilder(bytes);
    for (int edits = 1 + random.nextInt(3); edits > 0 && !mutant.isEmpty(); edits--) {
      int at = random.nextInt(mutant.length());
      // Most of a database's pages are blank.
      for (int tries = 0; mutant.length() > 4096 && mutant.charAt(at) == 0 && tries < 99; tries++) {
        at = random.nextInt(mutant.length());
      }
      int end = Math.min(mutant.length(), at + random.nextInt(12));
      String splinter = SPLINTERS.get(random.nextInt(SPLINTERS.size()));
      switch (random.nextInt(sameLength ? 2 : 6)) {
        case 0 -> mutant.setCharAt(at, (char) random.nextInt(256));
        case 1 -> mutant.replace(at, at + splinter.length(), splinter);
        case 2 -> mutant.insert(at, splinter);
        case 3 -> mutant.delete(at, end);
        case 4 -> mutant.insert(random.nextInt(mutant.length()), mutant.substring(at, end));
        default -> mutant.setLength(at);
      }
    }
    return mutant.toString();
  }

  private void fuzz(Path file, Runnable reader) throws IOException {
    fuzz(file, reader, ROUNDS);
  }

  private void fuzz(Path file, Runnable reader, int rounds) throws IOException {
    reader.run();
    String whole = Files.readString(file, ISO_8859_1);
    boolean binary = whole.indexOf(0) >= 0;
    int refused = 0;
    for (int seed = 0; seed < rounds; seed++) {
      String mutant = mutate(whole, new Random(seed * 7919L), binary && seed % 4 > 0);
      Files.writeString(file, mutant, ISO_8859_1);
      warnings.clear();
      try {
        reader.run();
      } catch (BadFileException e) {
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError(
            file.getFileName() + ", seed " + seed + (binary ? "" : ": " + mutant), e);
      }
    }
    Files.writeString(file, whole, ISO_8859_1);
    assertThat(refused).isPositive();
  }

  @ParameterizedTest
  @ValueSource(strings = {"gpkg", "shp", "geojson", "csv"})
  void layers(String format) throws IOException {
    for (SimpleFeatureCollection layer : List.of(places(), layer("", POLYGONS))) {
      Path file = write(layer, format);
      fuzz(file, () -> read(file));
    }
  }

  @Test
  void thePartsOfAShapefile() throws IOException {
    Path shp = write(places(), "shp");
    for (String part : List.of("dbf", "shx")) {
      fuzz(shp.resolveSibling("clients." + part), () -> read(shp));
    }
    Path zip = zip("a.zip", Map.of("in/a.shp", Files.readAllBytes(shp)));
    fuzz(zip, () -> read(zip));
    Path lines = write(layer("", "MULTILINESTRING ((0 0, 1 1), (2 2, 3 3))"), "shp");
    Files.delete(lines.resolveSibling("clients.shx"));
    fuzz(lines, () -> read(lines));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void openStreetMap(boolean compressed) throws IOException {
    Pbf roads = new Pbf().way("highway=primary maxspeed=30~mph", 1, 2, 3).way("highway=road", 3, 4);
    Path file = Files.write(folder.resolve("a.osm.pbf"), roads.bytes(compressed));
    fuzz(file, () -> read(file));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Title\nid;lon;lat;pop\n\"a\";9,5;47,125;1.234\nb;1;2;3\n",
        "client,site,cost\na,1,1.5\nb,2,NULL\n",
        ",1,2\na,1,2\nb,3,4\n",
        "t,to_id,from_id,km\n-1,1,a,\n9999,2,b,1.250\n0,3,c,\"1,250\"\n",
        "Title\nid,WKT,lon,lat,at\na,\"CURVEPOLYGON (CIRCULARSTRING (0 0,2 0,0 0))\",1,0,\"(0.5, 1.5)\"\nTotal,,,,\n",
        "Name,OriginID,DestinationID,Total_Time\na - 1,1,1,5\n"
      })
  void tables(String text) throws IOException {
    Path file = file("a.csv", text);
    fuzz(file, () -> JobTable.read(file, warnings::add));
    fuzz(file, () -> read(file));
    if (!text.startsWith("Title")) {
      fuzz(
          file,
          () ->
              Matrix.read(
                  file,
                  null,
                  MatrixTest.request(List.of("a", "b"), List.of("1", "2")),
                  warnings::add));
    }
  }

  /** A checksum catches nearly any change to the zip, so the XML is changed before it is packed. */
  @Test
  void workbooks() throws IOException {
    String rows =
        WorkbookTest.row("id", "lon", "lat")
            + WorkbookTest.row("a", "9.5", "<c r='C2' s='1'><f>1</f><v>47</v></c>");
    Map<String, byte[]> parts = new HashMap<>(WorkbookTest.parts(rows));
    Path packed = zip("a.xlsx", parts);
    fuzz(packed, () -> read(packed));
    for (String part : List.of("xl/a.xml", "xl/workbook.xml")) {
      Path loose = Files.write(folder.resolve("part.xml"), parts.get(part));
      fuzz(
          loose,
          () -> {
            try {
              Map<String, byte[]> changed = new HashMap<>(parts);
              changed.put(part, Files.readAllBytes(loose));
              read(zip("b.xlsx", changed));
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          });
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"homes.shp", "homes.dbf", "roads.shp", "sites.prj"})
  void theSampleTown(String part) throws IOException {
    String stem = InputFiles.stem(part);
    for (String extension : List.of(".shp", ".shx", ".dbf", ".prj")) {
      Files.copy(Path.of("sample-data", stem + extension), folder.resolve(stem + extension));
    }
    fuzz(folder.resolve(part), () -> read(folder.resolve(stem + ".shp")), ROUNDS / 8);
  }

  @Test
  void theSecondVersionOfWkt() throws IOException {
    String wkt =
        """
        PROJCRS["grid",BASEGEOGCRS["base",DATUM["old",ELLIPSOID["Bessel",6377397.155,299.15]],
        PRIMEM["Greenwich",0]],CONVERSION["zone",METHOD["Transverse Mercator"],
        PARAMETER["Longitude of natural origin",10,ANGLEUNIT["grad",0.01570796]],
        PARAMETER["False easting",5,LENGTHUNIT["foot",0.3048]]],CS[Cartesian,2],
        AXIS["x",east],AXIS["y",north],LENGTHUNIT["metre",1]]
        """;
    Path csv = file("a.csv", "x,y\n1,2\n");
    fuzz(file("a.prj", wkt), () -> read(csv));
  }

  @ParameterizedTest
  @ValueSource(strings = {"32632", "27572", "3031"})
  void coordinateSystems(String code) throws IOException {
    Path csv = file("a.csv", "x,y\n1,2\n");
    fuzz(file("a.prj", CrsDefinition.of(CoordinateSystems.parse(code)).prj()), () -> read(csv));
  }
}
