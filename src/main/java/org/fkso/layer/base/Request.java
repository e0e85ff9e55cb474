package org.fkso.layer.base;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;

/**
 * What a reader is asked for.
 *
 * @param layer the layer that the user named
 * @param crs the system that the user named, which overrides the file's
 * @param idField the field that the user chose for the ids
 * @param option the option that named the file, such as {@code --clients}
 * @param mover given when the study measures on the earth. A table's positions with a known system
 *     then come before those with none, and positions in two systems are compared.
 */
public record Request(
    Path file,
    @Nullable String layer,
    @Nullable CoordinateReferenceSystem crs,
    @Nullable String idField,
    String option,
    @Nullable ShapeMover mover,
    Consumer<String> warnings) {

  /** The name of the only layer of a file. */
  public String stem() {
    return InputFiles.stem(InputFiles.name(file));
  }

  /** Whether the ids come from this field. */
  public boolean holdsIds(String field) {
    return field.strip().equalsIgnoreCase(idField == null ? "id" : idField.strip());
  }

  /** The layer that was named, or else the only one. */
  public String choose(List<String> layers) {
    if (layer == null && layers.size() == 1) {
      return layers.get(0);
    }
    List<String> matches =
        layers.contains(layer == null ? "" : layer)
            ? layers.stream().filter(name -> name.equals(layer)).toList()
            : layers.stream().filter(name -> name.equalsIgnoreCase(layer)).toList();
    if (matches.size() == 1) {
      return matches.get(0);
    }
    String fault = layer == null ? "several layers" : "no layer " + Names.quote(layer);
    throw new BadFileException(
        "%s has %s. Choose one with %s-layer: %s."
            .formatted(file, fault, option, Names.list(layers)));
  }

  /** The user's system, or else the file's own, which is only then parsed. */
  public @Nullable CoordinateReferenceSystem crsOr(
      Supplier<@Nullable CoordinateReferenceSystem> own) {
    try {
      return crs != null ? crs : own.get();
    } catch (BadFileException e) {
      throw new BadFileException(
          "%s: %s Name the layer's system with %s-crs.".formatted(file, e.getMessage(), option), e);
    }
  }
}
