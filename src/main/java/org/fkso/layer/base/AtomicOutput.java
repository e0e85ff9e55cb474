package org.fkso.layer.base;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Collection;
import java.util.List;
import java.util.Objects;

/**
 * A file or folder that appears whole or not at all. It is written under a hidden name beside its
 * place, flushed to the disk, and renamed. A link is followed, so the link stays.
 */
public final class AtomicOutput {
  /** Writes the content. */
  public interface Content {
    /** Creates the file {@code scratch}, or fills the empty folder of that name. */
    void writeTo(Path scratch) throws IOException;
  }

  /** SQLite would apply these leftovers of an earlier database to the new one. */
  private static final List<String> JOURNALS = List.of("-wal", "-shm", "-journal");

  private static final int MOST_LINKS = 40;

  private final Path path;
  private final String option;
  private final boolean folder;
  private final boolean overwrite;
  private final List<Path> inputs;

  private AtomicOutput(
      Path path, String option, boolean folder, boolean overwrite, Collection<Path> inputs) {
    this.path = path;
    this.option = option;
    this.folder = folder;
    this.overwrite = overwrite;
    this.inputs = List.copyOf(inputs);
  }

  /**
   * Checks that a file can be written here, and leaves nothing behind.
   *
   * @param option the option that named it, for messages
   * @param inputs files that must not be replaced, whatever their name or link
   * @throws BadFileException when it cannot or may not be written
   */
  public static AtomicOutput file(
      Path path, String option, boolean overwrite, Collection<Path> inputs) {
    return new AtomicOutput(path, option, false, overwrite, inputs).checked();
  }

  /** Like {@link #file}. Only a folder that is empty, or that FkSO wrote, is ever replaced. */
  public static AtomicOutput folder(
      Path path, String option, boolean overwrite, Collection<Path> inputs) {
    return new AtomicOutput(path, option, true, overwrite, inputs).checked();
  }

  /** The path as it was given. */
  public Path path() {
    return path;
  }

  private AtomicOutput checked() {
    try {
      Path place = resolve(path.toAbsolutePath(), 0);
      Scratch.recover(place);
      check(place);
      Path nearest = place;
      while (!Files.exists(parent(nearest))) {
        nearest = parent(nearest);
      }
      if (!Files.isDirectory(parent(nearest))) {
        throw refusal(parent(nearest) + " is a file, not a folder. Choose another place.");
      }
      requireWritable(parent(nearest));
      // Only a trial shows a full quota, a read-only share or a name that is too long.
      try (Scratch trial = new Scratch(nearest)) {
        Files.createFile(trial.resolve(InputFiles.name(place)));
      }
      return this;
    } catch (IOException e) {
      throw refusal(
          "it cannot be written (%s). Choose another place.".formatted(InputFiles.reason(e)));
    }
  }

  private Path parent(Path place) {
    Path parent = place.getParent();
    if (parent == null) {
      throw refusal("it is the root of a drive, or on one that is missing. Choose another place.");
    }
    return parent;
  }

  /** The path without links, also when its end does not exist. */
  private Path resolve(Path absolute, int links) throws IOException {
    if (Files.exists(absolute)) {
      return absolute.toRealPath();
    }
    if (links > MOST_LINKS) {
      throw refusal("its links lead in a circle. Choose another name.");
    }
    return Files.isSymbolicLink(absolute)
        ? resolve(absolute.resolveSibling(Files.readSymbolicLink(absolute)), links + 1)
        : resolve(parent(absolute), links).resolve(InputFiles.name(absolute)).normalize();
  }

  private void check(Path place) throws IOException {
    if (!Files.exists(place)) {
      return;
    }
    for (Path input : inputs) {
      if (Files.exists(input)
          && (Files.isSameFile(input, place) || input.toRealPath().startsWith(place))) {
        throw refusal(
            "it %s the input %s, and an input is never replaced. Choose another name."
                .formatted(Files.isDirectory(place) ? "holds" : "is", input));
      }
    }
    if (folder ? !Files.isDirectory(place) : !Files.isRegularFile(place)) {
      throw refusal(
          "it exists, and is not a %s. Choose another name.".formatted(folder ? "folder" : "file"));
    }
    boolean vacant = folder && InputFiles.list(place).isEmpty();
    if (folder && !vacant && !Manifest.isIn(place)) {
      throw refusal(
          "the folder holds files that FkSO did not write, so not even --overwrite replaces it."
              + " Name a new folder.");
    }
    if (folder && Path.of("").toRealPath().startsWith(place)) {
      throw refusal("the command runs in that folder, which would be replaced. Name a new one.");
    }
    if (!vacant && !overwrite) {
      throw refusal("it already exists. Add --overwrite to replace it, or choose another name.");
    }
    requireWritable(place);
    for (Path file : folder ? InputFiles.list(place) : List.of(place)) {
      // Windows refuses to rename an open file, even to its own name, and would not replace it.
      if (File.separatorChar == '\\'
          && Files.isRegularFile(file)
          && !file.toFile().renameTo(file.toFile())) {
        throw refusal(
            "another program has %s open. Close it there, or choose another name."
                .formatted(InputFiles.name(file)));
      }
    }
  }

  /** An administrator may write anywhere, but a read-only mark still says not to. */
  private void requireWritable(Path place) throws IOException {
    PosixFileAttributeView posix = Files.getFileAttributeView(place, PosixFileAttributeView.class);
    if (!Files.isWritable(place)
        || (posix != null
            && posix.readAttributes().permissions().stream()
                .map(PosixFilePermission::name)
                .noneMatch(permission -> permission.endsWith("WRITE")))) {
      throw refusal(place + " is read-only. Choose another place, or allow writing to it.");
    }
  }

  private BadFileException refusal(String why) {
    return new BadFileException("%s %s: %s".formatted(option, path, why));
  }

  /**
   * Writes the content and puts it in place, creating the folders above it.
   *
   * @throws UncheckedIOException when writing fails; an earlier output is then as it was
   */
  public void write(Content content) {
    try {
      Path place = resolve(path.toAbsolutePath(), 0);
      Files.createDirectories(parent(place));
      try (Scratch scratch = new Scratch(place)) {
        Path fresh = scratch.resolve(InputFiles.name(place));
        if (folder) {
          Files.createDirectory(fresh);
        }
        content.writeTo(fresh);
        if (folder) {
          Manifest.write(fresh);
        }
        Scratch.flush(fresh);
        // The place may have changed during a long solve.
        check(place);
        publish(fresh, place, scratch);
      }
    } catch (IOException e) {
      throw failure(e);
    } catch (UncheckedIOException e) {
      throw failure(Objects.requireNonNull(e.getCause()));
    }
  }

  private UncheckedIOException failure(IOException cause) {
    return new UncheckedIOException(
        ("Cannot write %s: %s. Nothing was replaced. Check the free space, and that no other"
                + " program has it open.")
            .formatted(path, InputFiles.reason(cause)),
        cause);
  }

  private void publish(Path fresh, Path place, Scratch scratch) throws IOException {
    boolean replacing = Files.exists(place, NOFOLLOW_LINKS);
    PosixFileAttributeView posix = Files.getFileAttributeView(place, PosixFileAttributeView.class);
    if (replacing && folder) {
      Manifest.carryOver(place, fresh);
    }
    if (replacing && posix != null) {
      var permissions = posix.readAttributes().permissions();
      if (!permissions.equals(Files.getPosixFilePermissions(fresh))) {
        Files.setPosixFilePermissions(fresh, permissions);
      }
    }
    if (replacing && folder) {
      scratch.swap(fresh, place);
      return;
    }
    if (InputFiles.extension(InputFiles.name(path)).equals("gpkg")) {
      for (String suffix : JOURNALS) {
        Files.deleteIfExists(place.resolveSibling(InputFiles.name(place) + suffix));
      }
    }
    Files.move(fresh, place, ATOMIC_MOVE);
  }
}
