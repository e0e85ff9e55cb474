package org.fkso.layer.shp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.fkso.layer.base.BadFileException;
import org.fkso.layer.base.Encodings;
import org.fkso.layer.base.InputFiles;
import org.fkso.layer.base.LayerBuilder;
import org.fkso.layer.base.Limits;
import org.fkso.layer.base.Request;
import org.fkso.layer.crs.CoordinateSystems;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Reads a shapefile from its files or from a zip, which is never unpacked to the disk. */
public final class ShapefileReader {
  /** The files of one shapefile. */
  private interface Parts {
    /** The content of the one with this extension, if it exists. */
    byte @Nullable [] read(String extension) throws IOException;
  }

  private ShapefileReader() {}

  /** Reads the shapefile of which the request names any part, or a {@code .dbf} alone. */
  public static SimpleFeatureCollection read(Request request) throws IOException {
    return read(request, request.choose(List.of(request.stem())), beside(request.file()));
  }

  public static SimpleFeatureCollection readFolder(Request request) throws IOException {
    List<String> names = InputFiles.list(request.file()).stream().map(InputFiles::name).toList();
    String chosen = choose(request, names);
    return read(request, InputFiles.stem(chosen), beside(request.file().resolve(chosen)));
  }

  public static SimpleFeatureCollection readZip(Request request) throws IOException {
    try (ZipFile zip = openZip(request.file())) {
      String stem =
          InputFiles.stem(choose(request, zip.stream().map(ShapefileReader::path).toList()));
      return read(
          request,
          baseName(stem),
          extension -> unpack(zip, stem + "." + extension, request.file()));
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw BadFileException.damaged(
          request.file(), "it is not a whole zip file without a password (" + e.getMessage() + ")");
    }
  }

  /** Windows writes entry names in its old code page, and does not say so. */
  private static ZipFile openZip(Path file) throws IOException {
    try {
      return new ZipFile(file.toFile(), UTF_8);
    } catch (ZipException e) {
      return new ZipFile(file.toFile(), Charset.forName("IBM437"));
    }
  }

  private static String path(ZipEntry entry) {
    return entry.getName().replace('\\', '/');
  }

  private static String baseName(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** The path of the chosen shapefile. Its name will do for it unless another has the same. */
  private static String choose(Request request, List<String> paths) {
    List<String> shapefiles =
        paths.stream()
            .filter(path -> InputFiles.extension(path).equals("shp"))
            .filter(path -> !baseName(path).startsWith("._"))
            .toList();
    if (shapefiles.isEmpty()) {
      throw new BadFileException(
          "%s holds no shapefile. Give %s the layer's own file, unpacked."
              .formatted(request.file(), request.option()));
    }
    List<String> stems = shapefiles.stream().map(InputFiles::stem).toList();
    List<String> names = stems.stream().map(ShapefileReader::baseName).toList();
    boolean byPath =
        names.stream().distinct().count() < names.size()
            || stems.contains(String.valueOf(request.layer()));
    List<String> offered = byPath ? stems : names;
    return shapefiles.get(offered.indexOf(request.choose(offered)));
  }

  private static Parts beside(Path file) {
    return extension -> {
      Path part = InputFiles.sidecar(file, extension).orElse(null);
      if (part == null) {
        return null;
      }
      expect(Files.size(part), part);
      return Files.readAllBytes(part);
    };
  }

  private static void expect(long bytes, Path file) {
    Limits.UNPACKED_BYTES.check(bytes, file);
    Limits.expectBytes(bytes, file);
  }

  private static byte @Nullable [] unpack(ZipFile zip, String path, Path file) throws IOException {
    ZipEntry entry =
        zip.stream().filter(e -> path(e).equalsIgnoreCase(path)).findFirst().orElse(null);
    if (entry == null) {
      return null;
    }
    expect(entry.getSize(), file);
    try (InputStream in = zip.getInputStream(entry)) {
      byte[] bytes = new byte[(int) Math.max(0, entry.getSize())];
      boolean whole = in.readNBytes(bytes, 0, bytes.length) == bytes.length && in.read() < 0;
      CRC32 checksum = new CRC32();
      checksum.update(bytes);
      if (!whole || checksum.getValue() != entry.getCrc()) {
        throw BadFileException.damaged(
            file, path + " does not have the size or checksum it claims");
      }
      return bytes;
    }
  }

  private static Optional<String> text(Parts parts, String extension) throws IOException {
    byte[] bytes = parts.read(extension);
    return bytes == null ? Optional.empty() : Encodings.shortText(new ByteArrayInputStream(bytes));
  }

  private static SimpleFeatureCollection read(Request request, String name, Parts parts)
      throws IOException {
    Path file = request.file();
    LayerBuilder layer = new LayerBuilder(request);
    byte[] shp = parts.read("shp");
    ShapeDecoder shapes =
        shp == null ? null : new ShapeDecoder(shp, parts.read("shx"), file, layer);
    byte[] dbf = parts.read("dbf");
    DbfReader table = dbf == null ? null : new DbfReader(dbf, text(parts, "cpg"), request, layer);
    if (shapes == null
        && (table == null || !InputFiles.extension(InputFiles.name(file)).equals("dbf"))) {
      throw new BadFileException("There is no .shp file for " + file + ". Copy all of its files.");
    }
    if (table == null) {
      request
          .warnings()
          .accept(file + " has no .dbf file, and so no fields. Copy all of its files.");
    }
    int count = shapes != null ? shapes.size() : table != null ? table.size() : 0;
    if (table != null && table.size() != count) {
      throw BadFileException.damaged(
          file, "it has %s shapes, but %s rows in its .dbf".formatted(count, table.size()));
    }
    Limits.expectFeatures(count, file);
    for (int record = 0; record < count; record++) {
      if (table == null || !table.isDeleted(record)) {
        Geometry shape = shapes == null ? null : shapes.read(record);
        layer.add(shape, table == null ? new Object[0] : table.read(record));
      }
    }
    layer.withoutTotal();
    if (shapes == null || shapes.isTable()) {
      return layer.table(name);
    }
    Optional<String> prj = text(parts, "prj");
    return layer.layer(
        name, request.crsOr(() -> prj.map(CoordinateSystems::parseStored).orElse(null)));
  }
}
