package org.fkso.layer.base;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A hidden folder beside an output, in which the new one grows. Its name holds the process id, so a
 * later run can tell what a killed one left behind.
 */
final class Scratch implements AutoCloseable {
  private static final String EARLIER = "earlier";

  private final Path root;
  private boolean holdsOnlyCopy;

  Scratch(Path place) throws IOException {
    long unique = ThreadLocalRandom.current().nextLong(Long.MAX_VALUE);
    root = place.resolveSibling(prefix(place) + ProcessHandle.current().pid() + "-" + unique);
    Files.createDirectory(root);
    Files.createDirectory(root.resolve("new"));
  }

  /** A hash stands for the name, which may be as long as a name can be. */
  private static String prefix(Path place) {
    return ".fkso-" + Integer.toHexString(InputFiles.name(place).hashCode()) + "-";
  }

  Path resolve(String name) {
    return root.resolve("new").resolve(name);
  }

  /** Replaces a folder. That takes two renames; {@link #recover} undoes a kill between them. */
  void swap(Path fresh, Path place) throws IOException {
    Files.move(place, root.resolve(EARLIER), ATOMIC_MOVE);
    holdsOnlyCopy = true;
    try {
      Files.move(fresh, place, ATOMIC_MOVE);
    } catch (IOException e) {
      Files.move(root.resolve(EARLIER), place, ATOMIC_MOVE);
      holdsOnlyCopy = false;
      throw e;
    }
    holdsOnlyCopy = false;
  }

  /** Clears away what killed runs left of this output, and puts back a folder they had moved. */
  static void recover(Path place) throws IOException {
    Path parent = place.getParent();
    if (parent == null || !Files.isDirectory(parent) || !Files.isReadable(parent)) {
      return;
    }
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(parent)) {
      String prefix = prefix(place);
      for (Path entry : entries) {
        String name = InputFiles.name(entry);
        if (name.startsWith(prefix)
            && Files.isDirectory(entry, NOFOLLOW_LINKS)
            && isAbandoned(name.substring(prefix.length()))) {
          if (Files.exists(entry.resolve(EARLIER)) && !Files.exists(place, NOFOLLOW_LINKS)) {
            Files.move(entry.resolve(EARLIER), place, ATOMIC_MOVE);
          }
          discard(entry);
        }
      }
    }
  }

  private static boolean isAbandoned(String owner) {
    return owner.matches("\\d{1,18}-\\d+")
        && ProcessHandle.of(Long.parseLong(owner.substring(0, owner.indexOf('-')))).isEmpty();
  }

  /** Forces a file, or all in a folder, to the disk, so that no rename can get there first. */
  static void flush(Path path) throws IOException {
    if (Files.isDirectory(path, NOFOLLOW_LINKS)) {
      for (Path entry : InputFiles.list(path)) {
        flush(entry);
      }
      return;
    }
    // Unlike a channel, this works on an interrupted thread, which still has a plan to save.
    try (RandomAccessFile file = new RandomAccessFile(path.toRealPath().toFile(), "rw")) {
      file.getFD().sync();
    }
  }

  @Override
  public void close() {
    if (!holdsOnlyCopy) {
      discard(root);
    }
  }

  private static void discard(Path path) {
    try {
      if (Files.isDirectory(path, NOFOLLOW_LINKS)) {
        InputFiles.list(path).forEach(Scratch::discard);
      }
      Files.deleteIfExists(path);
    } catch (IOException e) {
      // The output is not affected, and a later run tries again.
    }
  }
}
