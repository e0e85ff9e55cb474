package org.fkso.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fkso.cli.Workspace.VILLAGE;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fkso.cli.Workspace.Run;
import org.fkso.layer.Output;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What takes a process of its own: signals, a kill, and a heap that is too small. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProcessTest {
  private static final String LONG_RUN =
      "solve --clients ~/points.csv --sites ~/points.csv --metric planar --k 60 --time-limit 600 --json --out ~/plan.gpkg";

  private Workspace here;
  private Process process;

  @BeforeEach
  void writeInputs(@TempDir Path folder) throws IOException {
    here = Workspace.village(folder);
    here.scatter("points.csv", 2000);
  }

  @AfterEach
  void endProcess() throws InterruptedException {
    process.destroyForcibly().waitFor();
  }

  private void awaitLine(String regex) throws IOException {
    BufferedReader lines = process.errorReader(UTF_8);
    StringBuilder seen = new StringBuilder();
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      if (line.matches(regex)) {
        return;
      }
      seen.append(line).append('\n');
    }
    throw new AssertionError("No line like " + regex + " in:\n" + seen);
  }

  private Run end() throws IOException, InterruptedException {
    String err = String.join("\n", process.errorReader(UTF_8).lines().toList());
    return new Run(process.waitFor(), Files.readString(here.path("stdout")), err);
  }

  private void assertStoppedWithPlan() throws IOException, InterruptedException {
    Run run = end();
    assertThat(run.code()).as(run.err()).isEqualTo(130);
    assertThat(run.json().get("stopped").asBoolean()).isTrue();
    assertThat(run.json().get("opened").size()).isBetween(1, 60);
    assertThat(Output.summary(here.path("plan.gpkg"))).hasValue(run.out().strip());
  }

  /** Termination stands in for Ctrl-C, which a build that runs in the background ignores. */
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSignalWritesTheBestPlanSoFar() throws Exception {
    process = here.start("512m", LONG_RUN);
    awaitLine("Solving: radius .*, bound .*, gap .*%");
    process.toHandle().destroy();
    assertStoppedWithPlan();
  }

  @Test
  void aHostStopsTheRunByClosingItsInput() throws Exception {
    process = here.start("512m", LONG_RUN + " --hosted");
    awaitLine(".*\"value\":\\d.*");
    process.getOutputStream().close();
    assertStoppedWithPlan();
  }

  @Test
  void aKilledBatchResumesWhereItStood() throws Exception {
    String jobs =
        """
        name,k,clients,sites,metric,time-limit
        first,1,,,,
        second,2,,,,
        slow,60,points.csv,points.csv,planar,%s
        last,3,,,,
        """;
    String command = "batch ~/jobs.csv" + VILLAGE + "--out ~/plans --json";
    here.write("jobs.csv", jobs.formatted(600));
    process = here.start("512m", command + " --hosted");
    awaitLine(".*slow: Solving.*");
    process.destroyForcibly().waitFor();
    assertThat(here.files("plans")).containsExactly("first.gpkg", "results.csv", "second.gpkg");
    byte[] first = Files.readAllBytes(here.path("plans/first.gpkg"));

    here.write("jobs.csv", jobs.formatted(0.1));
    Run resumed = here.run(command + " --resume");
    assertThat(resumed.code()).as(resumed.err()).isZero();
    assertThat(resumed.json().findValuesAsText("status"))
        .containsExactly("skipped", "skipped", "done", "done");
    assertThat(here.path("plans/first.gpkg")).hasBinaryContent(first);
    assertThat(here.lines("plans/results.csv")).hasSize(5);
  }

  @Test
  void aStoppedJobOfABatchIsWrittenAndNotCountedAsFinished() throws Exception {
    here.write("jobs.csv", "name,k\nslow,60\nnext,1\n");
    String command =
        "batch ~/jobs.csv --clients ~/points.csv --sites ~/points.csv --metric planar --time-limit 600"
            + " --out ~/plans --json --hosted --resume";
    for (int attempt = 0; attempt < 2; attempt++) {
      process = here.start("512m", command);
      awaitLine(".*slow: Solving.*\"value\":\\d.*");
      process.getOutputStream().close();
      Run run = end();
      assertThat(run.code()).isEqualTo(130);
      assertThat(run.json().findValuesAsText("status")).containsExactly("stopped", "pending");
      assertThat(here.files("plans")).containsExactly("results.csv", "slow.gpkg");
    }
  }

  @Test
  void aTemporaryFolderThatCannotHoldSqliteIsNamed() throws Exception {
    String folder = here.path("homes.csv").toString();
    process =
        here.start(
            "512m", "solve" + VILLAGE + "--k 1 --out ~/plan.gpkg", "-Dorg.sqlite.tmpdir=" + folder);
    Run run = end();
    assertThat(run.err()).contains("SQLite's library", folder).doesNotContain("\tat ");
    assertThat(run.code()).isEqualTo(1);
    assertThat(here.path("plan.gpkg")).doesNotExist();
  }

  @Test
  void aHeapThatIsTooSmallIsToldTheSizeToAskFor() throws Exception {
    here.scatter("points.csv", 400_000);
    process = here.start("24m", LONG_RUN);
    Run run = end();
    assertThat(run.err()).containsPattern("JAVA_OPTS=-Xmx\\d+g").doesNotContain("\tat ");
    assertThat(run.code()).isEqualTo(2);
    assertThat(here.path("plan.gpkg")).doesNotExist();
  }
}
