package org.fkso.packaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fkso.packaging.Built.ROOT;
import static org.fkso.packaging.Built.TARGET;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Takes each library through its work in the jar of the QGIS zip. The other tests have whole
 * libraries, of which the runnable jar keeps only parts, and this jar still fewer.
 */
class StrippedJarIT {
  private static final String TOWN =
      " --clients town.gpkg --clients-layer homes --sites sites.shp --out plan.gpkg";

  private static Path jar;
  @TempDir Path folder;

  @BeforeAll
  static void unpack(@TempDir Path place) throws IOException {
    jar = place.resolve("fkso.jar");
    try (var zip = new ZipFile(TARGET.resolve("fkso-qgis.zip").toFile())) {
      Files.copy(zip.getInputStream(zip.getEntry("fkso/fkso.jar")), jar);
    }
  }

  @BeforeEach
  void copyInputs() throws IOException {
    for (String source : List.of("sample-data", "src/test/resources/org/fkso/packaging")) {
      try (Stream<Path> files = Files.list(ROOT.resolve(source))) {
        for (Path file : files.filter(file -> !file.toString().endsWith(".md")).toList()) {
          Files.copy(file, folder.resolve(file.getFileName()));
        }
      }
    }
    Files.writeString(folder.resolve("west.csv"), "id,lon,lat,people\na,9,0,1\n");
    Files.writeString(folder.resolve("east.csv"), "id,lon,lat\nb,9.01,0\nc,9.01,0.01\n");
  }

  @Test
  void theZipFitsThePluginRepository() throws IOException {
    assertThat(Files.size(TARGET.resolve("fkso-qgis.zip"))).isLessThan(25_000_000);
  }

  @ParameterizedTest
  @CsvSource({"shp, png", "geojson, svg", "csv, html"})
  void shiftsDatumsAndWritesEveryFormat(String format, String map) throws Exception {
    Files.writeString(folder.resolve("swiss.csv"), "id,x,y\na,2683000,1248000\n");
    Files.writeString(folder.resolve("site.csv"), "id,lon,lat\nb,8.54,47.38\n");

    String output =
        run(
            "solve --clients swiss.csv --clients-crs EPSG:2056 --sites site.csv --k 1 --out plan"
                + " --json --format %s --map plan.%s".formatted(format, map));

    assertThat(output).containsPattern("\"radius\":318\\.[12]");
    assertThat(folder.resolve("plan/links." + format)).isNotEmptyFile();
    assertThat(folder.resolve("plan." + map)).isNotEmptyFile();
  }

  @Test
  void writesAWholeStudyOnRoads() throws Exception {
    run(
        "solve --k 8 --roads roads.shp --oneway oneway --speed 30 --need need --serve 98%"
            + " --existing existing --districts --bands 2,4 --show-roads --report-by district"
            + " --title Zürich-Москва-東京 --map report.pdf"
            + TOWN);

    assertThat(Files.size(folder.resolve("report.pdf"))).isGreaterThan(10_000);
  }

  @Test
  void readsOpenStreetMap() throws Exception {
    String output =
        run(
            "solve --clients west.csv --sites east.csv --roads street.osm.pbf --k 1 --json"
                + " --out plan.gpkg");

    assertThat(output).contains("\"opened\":[\"c\"]");
  }

  @Test
  void readsAWorkbookWithCql() throws Exception {
    String output =
        run(
            "cover --clients west.csv --sites east.csv --radius 2km --standards standards.xlsx"
                + " --standards-layer rules --json --out plan.gpkg");

    assertThat(output).contains("\"opened\":[\"b\",\"c\"]");
  }

  @ParameterizedTest
  @CsvSource({
    "median --k 6, travel",
    "solve --k 6 --capacity 200 --gap 5%, radius",
    "solve --k 6 --need need --outliers 20 --method round-or-cut, radius",
    "cover --radius 2km --price price, price"
  })
  void runsEveryEngine(String question, String goal) throws Exception {
    assertThat(run(question + " --json" + TOWN)).contains("\"goal\":\"%s\"".formatted(goal));
  }

  @Test
  void runsASweepWithItsChart() throws Exception {
    run("sweep --clients west.csv --sites east.csv --k 1..2 --out plans");

    assertThat(folder.resolve("plans/sweep.png")).isNotEmptyFile();
  }

  @Test
  void bothJarsLeaveOutWhatTheLicencesDoNotCover() throws IOException {
    for (String name : List.of("fkso.jar", "qgis/fkso.jar")) {
      assertThat(Built.entries(name))
          .filteredOn(entry -> entry.endsWith(".class") && !entry.startsWith("META-INF/"))
          .allMatch(
              entry ->
                  entry.matches(
                      "(au|crosby|de/siegmar|jakarta/inject|javax/measure|net/sf/geographiclib"
                          + "|pabeles|picocli|si|systems|tech|com/(fasterxml|google/(protobuf|re2j))"
                          + "|org/(apache|codehaus/stax2|dhatim|ejml|fkso|geotools|hsqldb|jspecify"
                          + "|locationtech|ojalgo|slf4j|sqlite))/.*"));
    }
  }

  /** A library may swallow a missing class and only log it, so the output must be clean too. */
  private String run(String line) throws IOException, InterruptedException {
    Files.writeString(folder.resolve("arguments"), line);
    String java = Built.JDK_TOOLS.resolve("java").toString();
    var outcome =
        Built.run(
            folder, Map.of(), java, "-Dfile.encoding=UTF-8", "-jar", jar.toString(), "@arguments");
    assertThat(outcome.output()).doesNotContain("Exception", "NoClassDef", "ERROR", "SLF4J");
    assertThat(outcome.code()).withFailMessage("%s", outcome.output()).isZero();
    return outcome.output();
  }
}
