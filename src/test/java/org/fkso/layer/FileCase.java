package org.fkso.layer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.fkso.layer.base.BadFileException;
import org.fkso.layer.base.StyledLayer;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.io.TempDir;

/** A folder for a test's files, and short ways to write and read them. */
abstract class FileCase {
  /** Two synthetic places, with text beyond ASCII and a field of each common type. */
  static final String PLACES =
      """
      {"type": "FeatureCollection", "features": [
      {"type": "Feature", "properties": {"id": "007", "name": "Straße", "pop": 12, "share": -0.5},
       "geometry": {"type": "Point", "coordinates": [9.5, 47.25]}},
      {"type": "Feature", "properties": {"id": "008", "name": "中山區", "pop": null, "share": 2.0},
       "geometry": {"type": "Point", "coordinates": [9.75, 47.125]}}]}
      """;

  @TempDir Path folder;
  final List<String> warnings = new ArrayList<>();

  Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  Path zip(String name, Map<String, byte[]> entries) throws IOException {
    try (OutputStream out = Files.newOutputStream(folder.resolve(name));
        ZipOutputStream zip = new ZipOutputStream(out)) {
      for (String entry : entries.keySet().stream().sorted().toList()) {
        ZipEntry dated = new ZipEntry(entry);
        dated.setTime(0);
        zip.putNextEntry(dated);
        zip.write(entries.get(entry));
      }
    }
    return folder.resolve(name);
  }

  SimpleFeatureCollection read(Path file) {
    return read(file, null, null);
  }

  SimpleFeatureCollection read(Path file, String layer, String crs) {
    return Layers.read(file, layer, crs, "--clients", warnings::add);
  }

  SimpleFeatureCollection places() throws IOException {
    return read(file("places.geojson", PLACES));
  }

  /** A layer of one feature with these properties, or of one for each geometry. */
  SimpleFeatureCollection layer(String properties, String... wkt) throws IOException {
    if (wkt.length > 0) {
      String rows = String.join("", Stream.of(wkt).map(w -> "\"" + w + "\",1\n").toList());
      return read(file("shapes.csv", "wkt,n\n" + rows), null, "EPSG:32632");
    }
    String point = "{\"type\": \"Point\", \"coordinates\": [1, 2]}";
    return read(
        file("one.json", "{\"geometry\": %s, \"properties\": {%s}}".formatted(point, properties)));
  }

  /** Writes the layer under the name "clients", and returns its file. */
  Path write(SimpleFeatureCollection layer, String format) {
    Path out = folder.resolve(format.equals("gpkg") ? "plan.gpkg" : "plan-" + format);
    Output.check(out, format, true, List.of())
        .write(List.of(new StyledLayer("clients", layer, "<qml/>", "<sld/>")), "{}", warnings::add);
    return format.equals("gpkg") ? out : out.resolve("clients." + format);
  }

  static List<Object> column(SimpleFeatureCollection layer, String field) {
    return DataUtilities.list(layer).stream().map(row -> row.getAttribute(field)).toList();
  }

  static List<String> shapes(SimpleFeatureCollection layer) {
    return DataUtilities.list(layer).stream()
        .map(SimpleFeature::getDefaultGeometry)
        .map(String::valueOf)
        .toList();
  }

  static List<String> fields(SimpleFeatureCollection layer) {
    return Stream.of(DataUtilities.attributeNames(layer.getSchema()))
        .skip(layer.getSchema().getGeometryDescriptor() == null ? 0 : 1)
        .toList();
  }

  static void assertPlaces(SimpleFeatureCollection layer) {
    assertThat(shapes(layer)).containsExactly("POINT (9.5 47.25)", "POINT (9.75 47.125)");
    assertThat(column(layer, "id")).containsExactly("007", "008");
    assertThat(column(layer, "name")).containsExactly("Straße", "中山區");
    assertThat(column(layer, "pop")).containsExactly(12, null);
    assertThat(column(layer, "share")).containsExactly(-0.5, 2.0);
  }

  static void assertRefused(ThrowingCallable call, String... words) {
    assertThatThrownBy(call).isInstanceOf(BadFileException.class).hasMessageContainingAll(words);
  }

  /** Runs a program in the test's folder, and returns what it printed. It must succeed. */
  String run(String... command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  /** The command that runs a class of the tests in a JVM of its own, with a 256 MB heap. */
  static String[] java(Class<?> main, String... arguments) {
    Stream<String> jvm =
        Stream.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xmx256m",
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            main.getName());
    return Stream.concat(jvm, Stream.of(arguments)).toArray(String[]::new);
  }
}
