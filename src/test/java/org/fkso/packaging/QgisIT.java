package org.fkso.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** Runs the tests of src/test/qgis, which load the built zip into a headless QGIS. */
@Tag("external")
class QgisIT {
  /** Names a conda environment that holds QGIS. */
  private static final String CONDA = "FKSO_CONDA_QGIS";

  @Test
  void thePluginWorksInDebiansQgis() throws Exception {
    assertPass("test_*.py", "/usr/bin/python3");
  }

  /** Debian's qgis_process does not start, so its tests run only here. */
  @Test
  @EnabledIfEnvironmentVariable(named = CONDA, matches = ".+")
  void thePluginWorksInCondaForgesQgisAndItsCommandLine() throws Exception {
    assertPass("*test_*.py", "micromamba", "run", "--prefix", System.getenv(CONDA), "python");
  }

  private static void assertPass(String files, String... python) throws Exception {
    List<String> command = new ArrayList<>(List.of(python));
    command.addAll(List.of("-B", "-m", "unittest", "discover", "-s", "src/test/qgis", "-p", files));

    String report = Built.succeed(Built.ROOT, command.toArray(String[]::new));

    assertThat(report).containsPattern("Ran [1-9]\\d* tests").doesNotContain("skipped=");
  }
}
