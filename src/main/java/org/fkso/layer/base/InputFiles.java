package org.fkso.layer.base;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds input files, and words what goes wrong with any of them. */
public final class InputFiles {
  /** Reads a file. */
  public interface Reading<T> {
    T read() throws IOException;
  }

  private InputFiles() {}

  /** Runs a reading whose every failure to get at the file becomes a {@link BadFileException}. */
  public static <T> T read(Path file, Reading<T> reading) {
    if (!Files.exists(file)) {
      throw new BadFileException("There is no file " + file + ". Check its name and folder.");
    }
    if (!Files.isRegularFile(file) && !Files.isDirectory(file)) {
      throw new BadFileException(file + " is a pipe or a device. Save the data to a file first.");
    }
    try {
      return reading.read();
    } catch (IOException e) {
      throw new BadFileException("Cannot read %s: %s.".formatted(file, reason(e)), e);
    } catch (UncheckedIOException e) {
      throw new BadFileException("Cannot read %s: %s.".formatted(file, reason(e.getCause())), e);
    } catch (OutOfMemoryError e) {
      // All that the reading held is garbage by now.
      throw Limits.outOfMemory(file, 0);
    }
  }

  static String reason(@Nullable IOException e) {
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof NoSuchFileException) {
      return "there is no " + e.getMessage();
    }
    if (e instanceof FileSystemException failure && failure.getReason() != null) {
      return failure.getReason();
    }
    return e == null || e.getMessage() == null ? String.valueOf(e) : e.getMessage();
  }

  /** The last part of a path. */
  public static String name(Path file) {
    return String.valueOf(file.getFileName());
  }

  /** What follows the last dot, in lower case; empty when there is none. */
  public static String extension(String name) {
    int dot = name.lastIndexOf('.');
    return dot <= name.lastIndexOf('/') ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** The name without its extension. */
  public static String stem(String name) {
    int dot = name.lastIndexOf('.');
    return dot <= name.lastIndexOf('/') ? name : name.substring(0, dot);
  }

  /** The file beside this one with the same stem and this extension, in any letter case. */
  public static Optional<Path> sidecar(Path file, String extension) throws IOException {
    String wanted = stem(name(file)) + "." + extension;
    if (Files.isRegularFile(file.resolveSibling(wanted))) {
      return Optional.of(file.resolveSibling(wanted));
    }
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || !Files.isReadable(folder)) {
      return Optional.empty();
    }
    return list(folder).stream()
        .filter(other -> name(other).equalsIgnoreCase(wanted) && Files.isRegularFile(other))
        // With both Roads.shp and roads.shp in a folder, neither borrows from the other.
        .filter(other -> !hasOwn(other, file))
        .findFirst()
        .map(other -> file.resolveSibling(name(other)));
  }

  private static boolean hasOwn(Path sidecar, Path file) {
    String stem = stem(name(sidecar));
    String suffix = name(file).substring(stem(name(file)).length());
    return !stem.equals(stem(name(file))) && Files.exists(sidecar.resolveSibling(stem + suffix));
  }

  /** The text of a short sidecar; empty when it is missing or blank. */
  public static Optional<String> sidecarText(Path file, String extension) throws IOException {
    Optional<Path> sidecar = sidecar(file, extension);
    if (sidecar.isEmpty()) {
      return Optional.empty();
    }
    try (var in = Files.newInputStream(sidecar.get())) {
      return Encodings.shortText(in);
    }
  }

  /** The entries of a folder, by name. */
  public static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    }
  }
}
