package org.fkso.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a release offered stays. A list is never edited; a new release adds its own. */
class ReleasedInterfaceTest {
  @Test
  void nothingOfAReleaseIsGone(@TempDir Path folder) throws Exception {
    Set<String> now = PublicInterface.of(folder);
    try (Stream<Path> lists = Files.list(Path.of("src/test/resources/org/fkso/release"))) {
      List<Path> releases = lists.filter(file -> file.toString().endsWith(".txt")).toList();
      assertThat(releases).isNotEmpty();
      for (Path release : releases) {
        assertThat(Files.readAllLines(release))
            .as("gone since " + release.getFileName())
            .filteredOn(line -> !now.contains(line))
            .isEmpty();
      }
    }
  }
}
