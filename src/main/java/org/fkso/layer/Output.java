package org.fkso.layer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.fkso.layer.base.AtomicOutput;
import org.fkso.layer.base.BadFileException;
import org.fkso.layer.base.InputFiles;
import org.fkso.layer.base.LayerProfile;
import org.fkso.layer.base.Names;
import org.fkso.layer.base.StyledLayer;
import org.fkso.layer.csv.CsvLayerWriter;
import org.fkso.layer.geojson.GeoJsonWriter;
import org.fkso.layer.gpkg.GeoPackageReader;
import org.fkso.layer.gpkg.GeoPackageWriter;
import org.fkso.layer.shp.ShapefileWriter;
import org.jspecify.annotations.Nullable;

/** The place of a plan's layers, styles and summary. They appear together or not at all. */
public final class Output {
  private static final String SUMMARY = "summary.json";
  private static final Set<String> SINGLE_FILES = Set.of("shp", "geojson", "json", "csv", "zip");

  private final AtomicOutput target;
  private final Format format;

  private Output(AtomicOutput target, Format format) {
    this.target = target;
    this.format = format;
  }

  /**
   * Checks {@code --out} before any long work.
   *
   * @param format the value of {@code --format}, if it was given
   * @param inputs files that must not be replaced
   * @throws BadFileException when the output cannot or may not be written
   */
  public static Output check(
      Path out, @Nullable String format, boolean overwrite, Collection<Path> inputs) {
    String extension = InputFiles.extension(InputFiles.name(out));
    Format chosen = format == null || format.isEmpty() ? Format.GPKG : parse(format);
    if (extension.equals("gpkg") != (chosen == Format.GPKG) || SINGLE_FILES.contains(extension)) {
      throw new BadFileException(
          ("--out %s: a plan has several layers. Name a .gpkg file; or a folder, with --format"
                  + " shp, geojson or csv.")
              .formatted(out));
    }
    return new Output(
        chosen == Format.GPKG
            ? AtomicOutput.file(out, "--out", overwrite, inputs)
            : AtomicOutput.folder(out, "--out", overwrite, inputs),
        chosen);
  }

  private static Format parse(String format) {
    try {
      return Format.valueOf(format.strip().toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException e) {
      throw new BadFileException(
          "--format %s is not known. Use gpkg, shp, geojson or csv.".formatted(Names.quote(format)),
          e);
    }
  }

  public Path path() {
    return target.path();
  }

  public Format format() {
    return format;
  }

  /**
   * Writes the output.
   *
   * @param warnings told of whatever the format could not hold
   * @throws java.io.UncheckedIOException when writing fails; an earlier output is then as it was
   */
  public void write(List<StyledLayer> layers, String summaryJson, Consumer<String> warnings) {
    write(layers, () -> summaryJson, warnings);
  }

  /** Asks for the summary after the layers are written, so that it can hold their warnings. */
  public void write(
      List<StyledLayer> layers, Supplier<String> summaryJson, Consumer<String> warnings) {
    target.write(
        scratch -> {
          if (format == Format.GPKG) {
            GeoPackageWriter.write(scratch, layers, summaryJson, warnings);
            return;
          }
          for (StyledLayer layer : layers) {
            writeFiles(scratch, layer, warnings);
          }
          Files.writeString(scratch.resolve(SUMMARY), summaryJson.get());
        });
  }

  private void writeFiles(Path folder, StyledLayer layer, Consumer<String> warnings)
      throws IOException {
    String name = layer.name();
    if (!name.matches("[^/\\\\:]+")) {
      throw new IllegalArgumentException("Not a name for a file: " + name);
    }
    LayerProfile profile = new LayerProfile(layer.features());
    switch (format) {
      case SHP -> ShapefileWriter.write(folder, name, profile, warnings);
      case GEOJSON -> GeoJsonWriter.write(folder, name, profile, warnings);
      default -> CsvLayerWriter.write(folder, name, profile);
    }
    if (profile.isSpatial() && layer.qml() != null) {
      Files.writeString(folder.resolve(name + ".qml"), layer.qml());
    }
    if (profile.isSpatial() && layer.sld() != null) {
      Files.writeString(folder.resolve(name + ".sld"), layer.sld());
    }
  }

  /** The summary stored with an output; empty when there is no finished output at the path. */
  public static Optional<String> summary(Path out) {
    try {
      return Files.isDirectory(out)
          ? Optional.of(Files.readString(out.resolve(SUMMARY)))
          : GeoPackageReader.summary(out);
    } catch (IOException | BadFileException e) {
      return Optional.empty();
    }
  }
}
