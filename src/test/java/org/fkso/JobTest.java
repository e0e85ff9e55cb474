package org.fkso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files in and files out from Java, and the questions that a batch and a sweep can name. */
class JobTest {
  @TempDir Path folder;

  private static Job town(Command command) {
    return Job.of(command)
        .with("clients", Path.of("sample-data/homes.shp"))
        .with("sites", "sample-data/sites.shp")
        .with("weight", "people");
  }

  @Test
  void writesThePlanAndEachMap() {
    List<Path> written = new ArrayList<>();
    JobResult result =
        town(Command.SOLVE)
            .with(Rows.options("k=3"))
            .with("out", folder.resolve("plan.gpkg"))
            .with("map", folder.resolve("a.svg"))
            .with("map", folder.resolve("b.html"))
            .run(
                new JobListener() {
                  @Override
                  public void writing(Path file) {
                    written.add(file);
                  }
                });

    assertThat(result.exitCode()).isZero();
    assertThat(result.summaries()).singleElement().matches(plan -> plan.opened().size() == 3);
    assertThat(written)
        .allMatch(Files::exists)
        .map(file -> file.getFileName().toString())
        .containsExactly("plan.gpkg", "a.svg", "b.html");
  }

  @Test
  void aBadFileIsAFailureOfTheApisOwnKind() {
    Job job =
        town(Command.SOLVE)
            .with("k", 3)
            .with("sites", folder.resolve("none.shp"))
            .with("out", folder.resolve("plan.gpkg"));
    assertThatThrownBy(job::run).isInstanceOf(FksoException.class).hasMessageContaining("none.shp");
    assertThatThrownBy(() -> job.with("by", "district").run())
        .hasMessageContaining("only to a batch");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void eachRowOfABatchNamesItsCommandAndResumesOnlyAsThat() throws IOException {
    Path jobs =
        Files.writeString(
            folder.resolve("jobs.csv"),
            "name,command,k,radius\na,,2,\nb,median,2,\nc,cover,2,1km\nd,evaluate,,\n");
    Job batch = town(Command.SOLVE).with("out", folder.resolve("plans")).with("resume", true);
    JobListener silent = new JobListener() {};

    assertThat(batch.runBatch(jobs, silent).summaries())
        .map(Summary::goal)
        .containsExactly("radius", "travel", "weight", "radius");
    assertThat(batch.runBatch(jobs, silent).toString()).contains("4 skipped");

    Files.writeString(jobs, "name,command,k\na,median,2\n");
    assertThat(batch.runBatch(jobs, silent).toJson()).contains("was made with other options");
  }

  @Test
  void aBatchNoticesAnEditThatKeepsTheChecksum() throws IOException {
    // The two ids have the same length and the same CRC-32.
    Path homes = Files.writeString(folder.resolve("homes.csv"), "id,lon,lat\netislvlf,9,47\n");
    long before = checksum(homes);
    Path jobs =
        Files.writeString(
            folder.resolve("jobs.csv"), "name,clients,sites,k\na,homes.csv,homes.csv,1\n");
    Job batch =
        Job.of(Command.SOLVE)
            .with("out", folder.resolve("plans"))
            .with("resume", true)
            .with("overwrite", true);
    batch.runBatch(jobs, new JobListener() {});

    Files.writeString(homes, "id,lon,lat\ngnyijstj,9,47\n");
    assertThat(checksum(homes)).isEqualTo(before);
    assertThat(batch.runBatch(jobs, new JobListener() {}).summaries())
        .singleElement()
        .matches(plan -> plan.opened().equals(List.of("gnyijstj")));
  }

  private static long checksum(Path file) throws IOException {
    CRC32 sum = new CRC32();
    sum.update(Files.readAllBytes(file));
    return sum.getValue();
  }

  @Test
  void aSweepOfBudgetsNamesItsPlansAndColumnsByThem() throws IOException {
    town(Command.SWEEP)
        .with("command", "median")
        .with("price", "price")
        .with("budget", "100,200")
        .with("out", folder.resolve("s"))
        .run();

    assertThat(folder.resolve("s/budget200.gpkg")).exists();
    assertThat(Files.readAllLines(folder.resolve("s/sweep.csv")).get(0))
        .endsWith("budget,radius,travel,mean_trip,travel_lower_bound,served_weight,price");
  }
}
