package org.fkso.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Runs the tests of src/test/qgis, which load the built zip into a headless QGIS. */
@Tag("external")
class QgisIT {
  @Test
  void thePluginWorksInQgis() throws Exception {
    String tests = "src/test/qgis";

    String report =
        Built.succeed(
            Built.ROOT, "/usr/bin/python3", "-B", "-m", "unittest", "discover", "-s", tests);

    assertThat(report).containsPattern("Ran [1-9]\\d* tests").doesNotContain("skipped=");
  }
}
