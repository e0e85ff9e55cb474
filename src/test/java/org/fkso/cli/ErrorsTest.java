package org.fkso.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fkso.cli.Workspace.VILLAGE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fkso.FksoException;
import org.fkso.cli.Workspace.Run;
import org.fkso.job.Failure;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A run that fails gives its exit code and one message, and leaves the folder as it was. */
class ErrorsTest {
  private Workspace here;

  @BeforeEach
  void writeVillage(@TempDir Path folder) throws IOException {
    here = Workspace.village(folder);
    here.write("odd.csv", "lon,lat,zero,half,minus\n9.5,47.1,1,1,1\n9.51,47.1,0,1.5,-3\n");
  }

  private void fails(String command, int code, String message) throws IOException {
    List<String> before = here.files("");
    Run run = here.run(command);
    assertThat(run.err()).contains("fkso: ", message).doesNotContain("Exception", "\tat ");
    assertThat(run.code()).isEqualTo(code);
    assertThat(run.out()).isEmpty();
    assertThat(here.files("")).isEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          nowhere.shp | --k 1                  | 2 | nowhere.shp
          homes.csv   | --k 1 --weight pop     | 2 | Its fields are: id,
          homes.csv   | --k 1 --need 0         | 2 | --need is "0"
          homes.csv   | --k 1 --need 1.5       | 2 | --need is "1.5"
          odd.csv     | --k 1 --need zero      | 2 | odd.csv, row 2, field "zero"
          odd.csv     | --k 1 --need half      | 2 | odd.csv, row 2, field "half"
          odd.csv     | --k 1 --weight minus   | 2 | odd.csv, row 2, field "minus"
          homes.csv   | --k 1 --existing old   | 2 | 2 existing sites (west, east)
          homes.csv   | --k 1 --need need      | 3 | allows: Straße. The most that they leave possible is --serve 75%
          homes.csv   | --k 9 --need 4         | 3 | the 3 sites that there are
          homes.csv   | --need 2               | 2 | --k is missing
          homes.csv   | --k 1 --serve 100% --outliers 1 | 2 | not both
          homes.csv   | --k -1                 | 2 | --k is "-1"
          homes.csv   | --k 1 --k 2            | 2 | --k is given twice
          homes.csv   | --k 1 --weight=        | 2 | --weight is empty
          homes.csv   | --k 1 --wieght people  | 2 | There is no option --wieght
          homes.csv   | --k 1 --radius 5       | 2 | --radius does not apply to solve
          homes.csv   | --k 1 stray            | 2 | "stray" belongs to no option
          homes.csv   | --k 1 --roads-layer a  | 2 | Add --roads
          homes.csv   | --k 1 --format kml     | 2 | --format is "kml"
          homes.csv   | --k 1 --map ~/map.jpg  | 2 | .png, .svg or .html
          homes.csv   | --k 1 --format shp     | 2 | --format shp does not go with --out
          homes.csv   | --k 9 --need 4         | 3 | add sites, or lower --need
          homes.csv   | --k 1 --map ~/new/plan.gpkg/map.svg | 2 | in each other's way
          """)
  void solveFails(String clients, String options, int code, String message) throws IOException {
    fails(
        "solve --clients ~/%s --sites ~/sites.csv --out ~/new/plan.gpkg --json %s"
            .formatted(clients, options),
        code,
        message);
  }

  @Test
  void aValueThatStartsWithAnAtSignIsTakenAsTyped() throws IOException {
    here.write("field", "people");
    fails("solve" + VILLAGE + "--k 1 --out ~/plan.gpkg --weight @~/field", 2, "no field \"@");
  }

  @Test
  void aCommandMustBeNamed() throws IOException {
    fails("", 2, "A command is missing");
    fails("slove", 2, "slove is not a command");
    fails("solve --k 1", 2, "--clients is missing");
    fails("solve" + VILLAGE + "--k 1", 2, "--out is missing");
    fails("batch" + VILLAGE + "--k 1 --out ~/plans", 2, "needs a job file");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cover    | --radius 9 --k 1 --serve 100% --out ~/a.gpkg      | --serve or --k, not both
          evaluate | --radius 9 --open old --serve 100% --out ~/a.gpkg | --serve or --radius, not both
          solve    | --k 1 --format csv --out ~/a.svg --map ~/a.svg    | in each other's way
          sweep    | --k 1 --existing old --out ~/sweep                | 2 existing sites
          batch    | ~/south.shp --k 1 --out ~/plans                   | put quotes around the pattern
          batch    | ~/odd.csv --k 1 --out ~/plans                     | put quotes around the pattern
          """)
  void optionsThatContradictAreRefused(String command, String options, String message)
      throws IOException {
    fails(command + VILLAGE + options, 2, message);
  }

  /** The clients' file is missing too, so these messages come before anything is read. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solve | ~/plan.shp              | Name a .gpkg
          solve | ~/odd.csv/plan.gpkg     | not a folder
          solve | ~/earlier.gpkg          | --overwrite
          sweep | ~/sweep.gpkg            | Name a folder
          """)
  void aBadOutIsRefusedFirst(String command, String out, String message) throws IOException {
    here.write("earlier.gpkg", "an earlier plan");
    fails(command + " --clients ~/nowhere.csv --sites ~/sites.csv --k 1 --out " + out, 2, message);
  }

  @Test
  void neitherAnInputNorAnEarlierPlanIsLost() throws IOException {
    assertThat(here.run("solve" + VILLAGE + "--k 1 --out ~/plan.gpkg").code()).isZero();
    byte[] plan = Files.readAllBytes(here.path("plan.gpkg"));
    fails(
        "solve --clients ~/plan.gpkg --clients-layer clients --sites ~/sites.csv --k 1 --out ~/plan.gpkg --overwrite",
        2,
        "an input is never replaced");
    fails("solve" + VILLAGE + "--k 1 --need 2 --out ~/plan.gpkg --overwrite", 3, "No plan");
    assertThat(here.path("plan.gpkg")).hasBinaryContent(plan);
  }

  @Test
  void aMapThatFailsLeavesThePlanAndSaysSo() {
    // The plan's own file takes the place of the map's folder.
    Run run =
        here.run(
            "solve" + VILLAGE + "--k 1 --format csv --out ~/plan --map ~/plan/sites.csv/map.svg");
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err()).contains("map.svg", "The plan itself was written.");
    assertThat(here.path("plan/summary.json")).isRegularFile();
  }

  @Test
  void aHostGetsTheErrorAsJson() throws IOException {
    Run run = here.run("solve --hosted --k none");
    assertThat(new Run(0, run.err(), "").json().get("type").asText()).isEqualTo("error");
  }

  @Test
  void theOtherFailuresHaveTheirCodes() {
    assertThat(Failure.of(new FksoException(FksoException.Reason.NOT_FOUND, "")).code())
        .isEqualTo(4);
    assertThat(Failure.of(new FksoException(FksoException.Reason.STOPPED, "")).code())
        .isEqualTo(130);
    Failure fault = Failure.of(new IllegalStateException("broken"));
    assertThat(fault.code()).isEqualTo(1);
    assertThat(fault.message()).contains("broken", "\tat ");
  }

  @Test
  void aControlCharacterInACellCannotSteerTheTerminal() throws IOException {
    here.write("loud.csv", "id,lon,lat\na\u001b[31mred,9.5,47.1\n");
    String command =
        "solve --clients ~/homes.csv --sites ~/loud.csv --k 1 --overwrite --out ~/p.gpkg";
    assertThat(here.run(command).out()).contains("?[31mred").doesNotContain("\u001b");
    assertThat(here.json(command).get("opened").get(0).asText()).isEqualTo("a\u001b[31mred");
  }
}
