package org.fkso.layer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fkso.layer.base.BadFileException;
import org.fkso.layer.base.InputFiles;
import org.fkso.layer.base.Request;
import org.fkso.layer.base.ShapeMover;
import org.fkso.layer.crs.CoordinateSystems;
import org.fkso.layer.geojson.GeoJsonReader;
import org.fkso.layer.gpkg.GeoPackageReader;
import org.fkso.layer.osm.OsmReader;
import org.fkso.layer.shp.ShapefileReader;
import org.fkso.layer.xlsx.WorkbookArchive;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/** Reads a layer from a file of any known format. */
public final class Layers {
  private static final int SIGNATURE_BYTES = 16;
  private static final List<String> SHAPEFILE_PARTS = List.of("shp", "shx", "dbf", "prj", "cpg");
  private static final List<String> TEXT_SIDECARS = List.of("prj", "cpg", "csvt");

  private Layers() {}

  /**
   * Reads a layer into memory, in the file's order. The geometry is the first attribute, unless the
   * layer is a plain table, and may be null. The schema has no coordinate system when the file
   * names none.
   *
   * @param layer which layer of a file with several
   * @param crs a code or WKT that overrides the file's coordinate system
   * @param option the option that named the file, such as {@code --clients}, for messages
   * @throws BadFileException when the file cannot be read, or is ambiguous
   */
  public static SimpleFeatureCollection read(
      Path file,
      @Nullable String layer,
      @Nullable String crs,
      String option,
      Consumer<String> warnings) {
    return read(file, layer, crs, null, option, warnings);
  }

  /**
   * Reads a layer whose ids are in a chosen field. In a CSV file, which has no types, that field
   * keeps its text: 12.10 is not 12.1.
   */
  public static SimpleFeatureCollection read(
      Path file,
      @Nullable String layer,
      @Nullable String crs,
      @Nullable String idField,
      String option,
      Consumer<String> warnings) {
    return read(file, layer, crs, idField, option, null, warnings);
  }

  /**
   * Reads a layer for a study that measures on the earth.
   *
   * @param mover lets a table's positions in one system be checked against those in another
   */
  public static SimpleFeatureCollection read(
      Path file,
      @Nullable String layer,
      @Nullable String crs,
      @Nullable String idField,
      String option,
      @Nullable ShapeMover mover,
      Consumer<String> warnings) {
    String named = layer == null || layer.isEmpty() ? null : layer;
    Request request =
        new Request(file, named, parse(crs, option), idField, option, mover, warnings);
    return InputFiles.read(file, () -> read(request));
  }

  private static @Nullable CoordinateReferenceSystem parse(@Nullable String crs, String option) {
    try {
      return crs == null || crs.isEmpty() ? null : CoordinateSystems.parse(crs);
    } catch (BadFileException e) {
      throw new BadFileException(option + "-crs: " + e.getMessage(), e);
    }
  }

  static SimpleFeatureCollection read(Request request) throws IOException {
    Path file = request.file();
    if (Files.isDirectory(file)) {
      return ShapefileReader.readFolder(request);
    }
    if (Files.size(file) == 0) {
      throw new BadFileException(file + " is empty. Copy or export it again.");
    }
    return switch (kind(file)) {
      case "shp", "dbf", "shx" -> ShapefileReader.read(request);
      case "zip", "shz" -> ShapefileReader.readZip(request);
      case "gpkg" -> GeoPackageReader.read(request);
      case "geojson", "json", "geojsonl", "geojsons", "ndjson" -> GeoJsonReader.read(request);
      case "csv", "tsv", "txt" -> TableFiles.readCsvLayer(request);
      case "xlsx", "xlsm" -> TableFiles.readSheetLayer(request);
      case "pbf" -> OsmReader.read(request);
      default ->
          throw new BadFileException(
              ("%s %s: this kind of file is not read. Save it as a GeoPackage (.gpkg), a shapefile"
                      + " (.shp, also in a .zip), GeoJSON, CSV or .xlsx. Roads may also be an .osm.pbf.")
                  .formatted(request.option(), file));
    };
  }

  static String kind(Path file) throws IOException {
    String extension = InputFiles.extension(InputFiles.name(file));
    return extension.isEmpty() ? sniff(file) : extension;
  }

  /** The format of a download that came with no extension. */
  private static String sniff(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      String start = new String(in.readNBytes(SIGNATURE_BYTES), ISO_8859_1);
      if (start.startsWith("SQLite format 3")) {
        return "gpkg";
      }
      if (start.startsWith("PK\3\4")) {
        return WorkbookArchive.isWorkbook(file) ? "xlsx" : "zip";
      }
      return start.stripLeading().startsWith("{") ? "geojson" : "csv";
    }
  }

  /**
   * The files whose content decides what is read from a path: those of a shapefile or a folder of
   * them, a table with its sidecars, or a GeoPackage with the edits that its log still holds.
   */
  public static List<Path> files(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      return InputFiles.list(path).stream()
          .filter(file -> SHAPEFILE_PARTS.contains(InputFiles.extension(InputFiles.name(file))))
          .filter(Files::isRegularFile)
          .toList();
    }
    if (!Files.isRegularFile(path)) {
      return List.of();
    }
    return switch (kind(path)) {
      case "shp", "dbf", "shx" -> sidecars(path, SHAPEFILE_PARTS);
      case "zip", "shz", "pbf" -> List.of(path);
      case "gpkg" -> {
        Path log = GeoPackageReader.log(path);
        yield Files.isRegularFile(log) && Files.size(log) > 0 ? List.of(path, log) : List.of(path);
      }
      default -> Stream.concat(Stream.of(path), sidecars(path, TEXT_SIDECARS).stream()).toList();
    };
  }

  private static List<Path> sidecars(Path file, List<String> extensions) throws IOException {
    List<Path> found = new ArrayList<>();
    for (String extension : extensions) {
      InputFiles.sidecar(file, extension).ifPresent(found::add);
    }
    return found;
  }

  /** Whether the file is read as OpenStreetMap data, whose one-way rules need no option. */
  public static boolean isOpenStreetMap(Path file) {
    return InputFiles.extension(InputFiles.name(file)).equals("pbf");
  }
}
