package org.fkso.layer.base;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The list of what FkSO wrote into a folder. All else in it is the user's, and is kept. */
final class Manifest {
  private static final String NAME = ".fkso";

  /** Indexes and journals that a GIS adds, which would be wrong for the new files. */
  private static final Pattern DERIVED =
      Pattern.compile("(.*)\\.(qix|sbn|sbx)|(.*\\.gpkg)-(wal|shm|journal)");

  private Manifest() {}

  static boolean isIn(Path folder) {
    return Files.isRegularFile(folder.resolve(NAME));
  }

  static void write(Path folder) throws IOException {
    Files.write(
        folder.resolve(NAME), InputFiles.list(folder).stream().map(InputFiles::name).toList());
  }

  /** Gives the fresh folder the user's own files of the earlier one, which stays as it is. */
  static void carryOver(Path earlier, Path fresh) throws IOException {
    List<String> written = isIn(earlier) ? Files.readAllLines(earlier.resolve(NAME)) : List.of();
    for (Path entry : InputFiles.list(earlier)) {
      String name = InputFiles.name(entry);
      Path copy = fresh.resolve(name);
      boolean ours = name.equals(NAME) || written.contains(name) || isDerived(name, written);
      if (Files.isDirectory(entry, NOFOLLOW_LINKS) && (!ours || isIn(entry))) {
        carryOver(entry, Files.createDirectories(copy));
        if (ours && InputFiles.list(copy).isEmpty()) {
          Files.delete(copy);
        }
      } else if (!ours && !Files.exists(copy, NOFOLLOW_LINKS)) {
        linkOrCopy(entry, copy);
      }
    }
  }

  private static boolean isDerived(String name, List<String> written) {
    Matcher match = DERIVED.matcher(name);
    return match.matches()
        && written.contains(match.group(1) != null ? match.group(1) + ".shp" : match.group(3));
  }

  private static void linkOrCopy(Path file, Path copy) throws IOException {
    try {
      Files.createLink(copy, file);
    } catch (IOException | UnsupportedOperationException e) {
      Files.copy(file, copy, NOFOLLOW_LINKS);
    }
  }
}
