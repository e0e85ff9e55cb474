package org.fkso.layer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.fkso.layer.base.AtomicOutput;
import org.fkso.layer.base.InputFiles;
import org.fkso.layer.base.StyledLayer;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;

class OutputTest extends FileCase {
  private static AtomicOutput target(Path path, boolean isFolder) {
    return isFolder
        ? AtomicOutput.folder(path, "--out", true, List.of())
        : AtomicOutput.file(path, "--out", true, List.of());
  }

  private static Path content(Path path, boolean isFolder) {
    return isFolder ? path.resolve("a.txt") : path;
  }

  private Path earlier(boolean isFolder) {
    Path out = folder.resolve("out");
    target(out, isFolder).write(to -> Files.writeString(content(to, isFolder), "earlier"));
    return out;
  }

  @ParameterizedTest
  @ValueSource(strings = {"gpkg", "shp", "geojson", "csv"})
  void everyFormatReadsBackWhatWasWritten(String format) throws IOException {
    assertPlaces(read(write(places(), format)));
    for (String wkt :
        List.of(
            "POINT Z (1 2 3)",
            "MULTIPOINT ((1 2), (0.1 1e-9))",
            "MULTILINESTRING Z ((0 0 1, 1 1 2), (2 2 3, 500000.123456789 3 4))",
            "MULTIPOLYGON (((0 0, 9 0, 9 9, 0 9, 0 0), (1 1, 1 8, 8 8, 8 1, 1 1)),"
                + " ((2 2, 7 2, 7 7, 2 7, 2 2), (3 3, 3 4, 4 4, 3 3)))")) {
      SimpleFeatureCollection layer = layer("", wkt, "");
      SimpleFeatureCollection back = read(write(layer, format));
      Geometry before = (Geometry) DataUtilities.first(layer).getDefaultGeometry();
      Geometry after = (Geometry) DataUtilities.first(back).getDefaultGeometry();
      assertThat(after.equalsNorm(before)).as("%s", after).isTrue();
      assertThat(after.getCoordinate().equals3D(before.getCoordinate())).isTrue();
      assertThat(shapes(back).get(1)).isEqualTo("null");
      assertThat(back.getSchema().getCoordinateReferenceSystem())
          .isEqualTo(layer.getSchema().getCoordinateReferenceSystem());
    }
    SimpleFeatureCollection table = read(write(read(file("t.csv", "id\na\n")), format));
    assertThat(column(table, "id")).containsExactly("a");
    assertThat(table.getSchema().getGeometryDescriptor()).isNull();
    assertThat(warnings).isEmpty();
  }

  @Test
  void aFolderHasStylesAndTheSummary() throws IOException {
    Path out = write(places(), "shp").getParent();
    assertThat(out.resolve("clients.qml")).hasContent("<qml/>");
    assertThat(out.resolve("clients.sld")).hasContent("<sld/>");
    assertThat(Output.summary(out)).contains("{}");
    assertThat(Output.summary(folder)).isEmpty();
    assertThat(Output.summary(file("other.gpkg", "text"))).isEmpty();
  }

  @Test
  void anInterruptedThreadStillSavesItsPlan() throws IOException {
    SimpleFeatureCollection places = places();
    for (String format : List.of("gpkg", "shp", "geojson", "csv")) {
      Thread.currentThread().interrupt();
      Path written = write(places, format);
      assertThat(Thread.interrupted()).isTrue();
      assertPlaces(read(written));
    }
  }

  @Test
  void refusesABadPlaceBeforeAnyWork() throws IOException {
    Path taken = file("taken.gpkg", "x");
    assertRefused(() -> Output.check(taken, null, false, List.of()), "--out", "--overwrite");
    assertRefused(
        () -> Output.check(taken.resolve("a.gpkg"), null, true, List.of()), "not a folder");
    assertRefused(() -> Output.check(folder.resolve("a"), null, true, List.of()), "--format");
    assertRefused(() -> Output.check(folder.resolve("a.shp"), "shp", true, List.of()), "folder");
    assertRefused(() -> Output.check(taken, "csv", true, List.of()), "folder");
    assertRefused(() -> Output.check(folder.resolve("a"), "kml", true, List.of()), "\"kml\"");
    assertRefused(() -> Output.check(folder, "shp", true, List.of()), "did not write");
    assertRefused(() -> target(folder.resolve("x".repeat(300)), false), "cannot be written");
    Output deep = Output.check(folder.resolve("new/deeper/a.gpkg"), null, false, List.of());
    assertThat(InputFiles.list(folder)).containsExactly(taken);
    deep.write(List.of(new StyledLayer("a", places(), null, null)), "{}", warnings::add);
    assertPlaces(read(deep.path()));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void neverReplacesAnInputUnderAnyName() throws IOException {
    Path input = write(places(), "gpkg");
    for (Path out :
        List.of(
            input,
            folder.resolve("missing/../plan.gpkg"),
            Files.createSymbolicLink(folder.resolve("soft.gpkg"), input),
            Files.createLink(folder.resolve("hard.gpkg"), input),
            Files.createSymbolicLink(folder.resolve("here"), folder).resolve("plan.gpkg"))) {
      assertRefused(() -> Output.check(out, null, true, List.of(input)), "is the input");
    }
    Path shp = write(places(), "shp");
    assertRefused(
        () -> Output.check(shp.getParent(), "csv", true, List.of(shp)), "holds the input");
  }

  @Test
  void doesNotReplaceWhatAppearedDuringTheSolve() throws IOException {
    AtomicOutput target = AtomicOutput.file(folder.resolve("map.png"), "--map", false, List.of());
    Path other = file("map.png", "theirs");
    assertRefused(() -> target.write(to -> Files.writeString(to, "ours")), "already exists");
    assertThat(other).hasContent("theirs");
  }

  @Test
  void replacingAFolderKeepsTheUsersFilesAndNoStaleOnes() throws IOException {
    Path out = write(places(), "shp").getParent();
    Files.writeString(out.resolve("clients.qix"), "index of the earlier shapes");
    Path notes =
        Files.writeString(Files.createDirectory(out.resolve("notes")).resolve("a.txt"), "mine");
    AtomicOutput.folder(out, "--out", true, List.of())
        .write(to -> Files.writeString(to.resolve("b.txt"), "b"));
    assertThat(InputFiles.list(out))
        .map(InputFiles::name)
        .containsExactly(".fkso", "b.txt", "notes");
    assertThat(notes).hasContent("mine");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theEarlierOutputSurvivesAWriteThatFailsMidway(boolean isFolder) throws IOException {
    Path out = earlier(isFolder);
    AtomicOutput.Content failing =
        to -> {
          Files.writeString(content(to, isFolder), "half");
          throw new IOException("No space left on device");
        };
    assertThatThrownBy(() -> target(out, isFolder).write(failing))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContainingAll("No space left", "Nothing was replaced");
    assertThat(content(out, isFolder)).hasContent("earlier");
    assertThat(InputFiles.list(folder)).containsExactly(out);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  @DisabledOnOs(OS.WINDOWS)
  void theEarlierOutputSurvivesAReadOnlyFolder(boolean isFolder) throws IOException {
    Path out = earlier(isFolder);
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("r-x------"));
    assertRefused(() -> target(out, isFolder), "read-only");
    assertThat(content(out, isFolder)).hasContent("earlier");
  }

  /** Writes half an output, says so, and waits to be killed. */
  static final class Victim {
    public static void main(String[] arguments) {
      boolean isFolder = Boolean.parseBoolean(arguments[1]);
      target(Path.of(arguments[0]), isFolder)
          .write(
              to -> {
                Files.writeString(content(to, isFolder), "half");
                System.out.println("writing");
                throw new IOException("Not killed: " + System.in.read());
              });
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theEarlierOutputSurvivesAKill(boolean isFolder) throws Exception {
    Path out = earlier(isFolder);
    Process victim = new ProcessBuilder(java(Victim.class, out.toString(), "" + isFolder)).start();
    assertThat(victim.inputReader(UTF_8).readLine()).isEqualTo("writing");
    victim.toHandle().destroyForcibly();
    victim.waitFor();
    assertThat(content(out, isFolder)).hasContent("earlier");
    List<Path> left = InputFiles.list(folder);
    assertThat(left).hasSize(2);
    if (isFolder) {
      // As a kill between the two renames of a folder would leave it.
      Files.move(out, left.get(0).resolve("earlier"));
    }
    target(out, isFolder);
    assertThat(InputFiles.list(folder)).containsExactly(out);
    assertThat(content(out, isFolder)).hasContent("earlier");
  }
}
