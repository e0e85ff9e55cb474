package org.fkso.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fkso.cli.Workspace.VILLAGE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fkso.cli.Workspace.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {
  private Workspace here;

  @BeforeEach
  void writeVillage(@TempDir Path folder) throws IOException {
    here = Workspace.village(folder);
  }

  private static List<String> column(Run run, String name) throws IOException {
    return run.json().get("jobs").findValuesAsText(name);
  }

  @Test
  void aBadJobDoesNotStopTheOthers() throws IOException {
    here.write(
        "jobs/list.csv",
        """
        Clients;K;Need;outliers;Time limit;out;map;note
        ../homes.csv;1;;;0,5;one.gpkg;one.svg;the row's own k
        ../homes.csv;many;;;;bad-k.gpkg;;
        ../nowhere.csv;;;;;no-file.gpkg;;
        ../homes.csv;1;2;;;no-plan.gpkg;;
        ..\\homes.csv;;;25%;;default-k.gpkg;;
        ../homes.csv;;;;;one.gpkg;;
        """);
    Run run =
        here.run("batch ~/jobs/list.csv --sites ~/sites.csv --k 3 --serve 99% --overwrite --json");
    assertThat(run.code()).isEqualTo(3);
    assertThat(column(run, "exit_code")).containsExactly("0", "2", "2", "3", "0", "2");
    assertThat(column(run, "served_clients"))
        .containsExactly("4", "null", "null", "null", "3", "null");
    assertThat(column(run, "k")).containsSubsequence("1", "3");
    assertThat(column(run, "message").get(1)).contains("list.csv, line 3", "--k is \"many\"");
    assertThat(column(run, "message").get(5)).contains("one.gpkg too");
    assertThat(here.files("jobs"))
        .containsExactly("default-k.gpkg", "list-results.csv", "list.csv", "one.gpkg", "one.svg");
    assertThat(here.lines("jobs/list-results.csv"))
        .map(line -> line.split(",", -1)[0] + " " + line.split(",", -1)[1])
        .containsExactly(
            "job status",
            "one done",
            "bad-k failed",
            "no-file failed",
            "no-plan failed",
            "default-k done",
            "one failed");
  }

  @Test
  void aSecondRunPointsToResumeAndDoesNotTakeTheResultsForClients() throws IOException {
    here.write("in/north.csv", "lon,lat\n9.5,47.1\n");
    String command = "batch --clients ~/in/*.csv --sites ~/sites.csv --k 1 --out ~/in --json";
    assertThat(column(here.run(command), "status")).containsExactly("done");
    assertThat(here.run(command).err()).contains("north.gpkg already exists. Add --resume");
    assertThat(column(here.run(command + " --resume"), "status")).containsExactly("skipped");
  }

  @Test
  void aRowsGeoPackageOverridesTheDefaultFormat() throws IOException {
    here.write("jobs.csv", "k,out\n1,one\n2,two.gpkg\n");
    Run run = here.run("batch ~/jobs.csv" + VILLAGE + "--format csv");
    assertThat(run.code()).as(run.err()).isZero();
    assertThat(here.path("one/sites.csv")).isRegularFile();
    assertThat(here.path("two.gpkg")).isRegularFile();
  }

  @Test
  void theResultsNeverReplaceAPlan() throws IOException {
    here.write("jobs.csv", "k,out\n1,one.gpkg\n");
    Run run = here.run("batch ~/jobs.csv" + VILLAGE + "--results ~/one.gpkg --overwrite");
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("--results writes");
  }

  @Test
  void anUnknownColumnStopsTheWholeBatch() throws IOException {
    here.write("jobs.csv", "k,serv\n1,90%\n");
    Run run = here.run("batch ~/jobs.csv" + VILLAGE + "--out ~/plans");
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("\"serv\" is no option", "serve");
    assertThat(here.path("plans")).doesNotExist();
  }

  @Test
  void aPatternPairsFilesByWhatItMatched() throws IOException {
    for (String name : List.of("north", "south")) {
      here.write("in/" + name + "-homes.csv", "lon,lat\n9.5,47.1\n");
      here.write("sites/" + name + ".csv", "id,lon,lat\n" + name + ",9.51,47.1\n");
    }
    here.write("in/._north-homes.csv", "left by a file manager");
    String command =
        "batch --clients ~/in/*-homes.csv --sites ~/sites/*.csv --k 1 --out ~/plans --format csv";
    Run run = here.run(command + " --map ~/plans/map.svg");
    assertThat(run.code()).as(run.err()).isZero();
    assertThat(run.out()).contains("Jobs: 2 done.");
    assertThat(here.files("plans"))
        .containsExactly("map-north.svg", "map-south.svg", "north", "results.csv", "south");
    assertThat(here.path("plans/south/summary.json")).content().contains("\"opened\":[\"south\"]");
    assertThat(here.run(command.replace("-homes", "-houses")).err()).contains("no file matches");
  }

  @Test
  void eachRegionGetsAPlanUnderASafeName() throws IOException {
    here.write(
        "homes.csv",
        String.join("\n", here.lines("homes.csv"))
            + "\nx,9.5,47.1,1,1,w:1\ny,9.5,47.1,1,1,../up\n");
    Run run = here.run("batch" + VILLAGE + "--by side --k 1 --out ~/plans --json");
    assertThat(column(run, "job")).containsExactly("W/1", "E", "w:1", "../up");
    assertThat(column(run, "served_clients")).containsExactly("2", "2", "1", "1");
    assertThat(here.files("plans"))
        .containsExactly("E.gpkg", "W_1.gpkg", "___up.gpkg", "results.csv", "w_1-2.gpkg");
    assertThat(
            column(
                here.run("batch" + VILLAGE + "--by side --k 1 --out ~/plans --json --resume"),
                "status"))
        .hasSize(4)
        .containsOnly("skipped");
  }

  @Test
  void resumeSkipsOnlyWhatIsStillTrue() throws IOException {
    Files.copy(here.path("homes.csv"), here.path("other.csv"));
    here.write("jobs.csv", "name,k,clients\nsame,1,\ngone,1,\nedited,1,\nmoved,1,other.csv\n");
    String command = "batch ~/jobs.csv" + VILLAGE + "--out ~/plans --json";
    Run first = here.run(command);
    assertThat(column(here.run(command), "status")).containsOnly("failed");

    Files.delete(here.path("plans/gone.gpkg"));
    here.write("jobs.csv", "name,k,clients\nsame,1,\ngone,1,\nedited,2,\nmoved,1,other.csv\n");
    here.write("other.csv", "lon,lat\n9.5,47.1\n");
    Run second = here.run(command + " --resume");
    assertThat(column(second, "status")).containsExactly("skipped", "done", "failed", "failed");
    assertThat(column(second, "radius").get(0)).isEqualTo(column(first, "radius").get(0));
    assertThat(column(second, "message").get(2)).contains("other options or inputs", "--overwrite");
    assertThat(column(here.run(command + " --resume --overwrite"), "status"))
        .containsExactly("skipped", "skipped", "done", "done");
  }

  @Test
  void noJobReplacesTheInputOfAnotherOrAForeignTable() throws IOException {
    assertThat(here.run("solve" + VILLAGE + "--k 1 --out ~/base.gpkg").code()).isZero();
    here.write(
        "jobs.csv",
        "clients,clients-layer,out\nhomes.csv,,base.gpkg\nbase.gpkg,clients,next.gpkg\n");
    String command = "batch ~/jobs.csv --sites ~/sites.csv --k 1 --json";
    here.write("jobs-results.csv", "my own notes\n");
    assertThat(here.run(command).err()).contains("jobs-results.csv", "--overwrite");
    Run run = here.run(command + " --overwrite");
    assertThat(column(run, "status")).containsExactly("failed", "done");
    assertThat(column(run, "message").get(0)).contains("an input is never replaced");
  }
}
