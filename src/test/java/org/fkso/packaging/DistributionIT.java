package org.fkso.packaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fkso.packaging.Built.NAME;
import static org.fkso.packaging.Built.ROOT;
import static org.fkso.packaging.Built.TARGET;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.fkso.packaging.Built.Library;
import org.fkso.packaging.Built.Outcome;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The two ways to get the command line, the zip and a clone, each outside this checkout. */
class DistributionIT {
  @TempDir Path folder;

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theUnpackedZipRunsTheSample() throws Exception {
    Path home = unpack();

    assertRunsTheSample(home);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theLauncherSaysWhichJavaItNeeds() throws Exception {
    Path home = unpack();
    Path java = Files.createDirectories(folder.resolve("old/bin")).resolve("java");
    Map<String, String> environment = Map.of("JAVA_HOME", folder.resolve("old").toString());

    Outcome missing = Built.run(home, environment, "./fkso", "--version");
    assertThat(Files.writeString(java, "#!/bin/sh\n").toFile().setExecutable(true)).isTrue();
    Files.writeString(folder.resolve("old/release"), "JAVA_VERSION=\"1.8.0_402\"\n");
    Outcome old = Built.run(home, environment, "./fkso", "--version");

    assertThat(missing.output()).contains("cannot find", "Install Java 17");
    assertThat(old.output()).contains("is Java 8", "Install Java 17");
    assertThat(List.of(missing.code(), old.code())).containsOnly(1);
  }

  @Test
  @Tag("external")
  void aCloneBuildsOnceAndRunsTheSample() throws Exception {
    Path clone = folder.resolve("a clone");
    Built.succeed(folder, "git", "clone", "--quiet", "file://" + ROOT, clone.toString());

    assertThat(assertRunsTheSample(clone)).contains("building");

    Path link = Files.createSymbolicLink(folder.resolve("link"), clone.resolve("fkso"));
    assertThat(Built.succeed(folder, link.toString(), "--version")).doesNotContain("building");
    assertThat(clone.resolve("target/launcher/fkso.jsa")).exists();
    assertThat(Built.succeed(clone, "git", "status", "--porcelain")).isEmpty();
  }

  @Test
  void bothZipsHoldTheJarAndTheLicences() throws IOException {
    for (String zip : List.of(NAME, "fkso-qgis")) {
      String top = zip.equals(NAME) ? NAME : "fkso";
      assertThat(Built.entries(zip + ".zip"))
          .allMatch(name -> name.startsWith(top + "/"))
          .contains(top + "/fkso.jar", top + "/licences/README.md", top + "/licences/LGPL-3.txt")
          .contains(top + "/licences/BSD-3-Clause.txt");
    }
    assertThat(Built.entries(NAME + ".zip")).contains(NAME + "/fkso", NAME + "/fkso.cmd");
  }

  @Test
  void theListOfLicencesNamesExactlyTheBundledLibraries() throws IOException {
    String page = Files.readString(ROOT.resolve("docs/licences.md"));

    assertThat(Pattern.compile("`([\\w.-]+:[\\w.-]+)`").matcher(page).results())
        .map(id -> id.group(1))
        .containsExactlyInAnyOrderElementsOf(Built.libraries().stream().map(Library::id).toList());
  }

  @Test
  void theBenchmarkAndItsPeerAreNotShipped() throws IOException {
    assertThat(Built.entries("fkso.jar"))
        .contains("org/fkso/cli/Main.class")
        .noneMatch(name -> name.contains("ortools") || name.startsWith("org/fkso/bench/"));
  }

  private Path unpack() throws IOException, InterruptedException {
    Path place = Files.createDirectory(folder.resolve("with spaces"));
    String jar = Built.JDK_TOOLS.resolve("jar").toString();
    Built.succeed(place, jar, "xf", TARGET.resolve(NAME + ".zip").toString());
    Path home = place.resolve(NAME);
    // Unlike unzip, the JDK's tool drops the mode.
    assertThat(home.resolve("fkso").toFile().setExecutable(true)).isTrue();
    return home;
  }

  /** Returns what the run printed. */
  private static String assertRunsTheSample(Path home) throws IOException, InterruptedException {
    String command =
        "./fkso solve --clients sample-data/homes.shp --sites sample-data/sites.shp"
            + " --roads sample-data/roads.shp --oneway oneway --need need --weight people"
            + " --existing existing --k 8 --serve 98% --out plan.gpkg";

    String output = Built.succeed(home, "sh", "-c", command);

    assertThat(output).contains("Radius", "Optimal").doesNotContain("Exception", "SLF4J", "WARN");
    assertThat(home.resolve("plan.gpkg")).isNotEmptyFile();
    return output;
  }
}
