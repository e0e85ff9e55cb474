package org.fkso.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The parts that time whole commands, from the start of Java to the last byte written. */
final class Commands {
  private static final int JOBS = 100;

  private final Path scratch;

  Commands(Path scratch) {
    this.scratch = scratch;
  }

  Measured fkso(String command, Workload job, String out) throws IOException, InterruptedException {
    List<String> words = new ArrayList<>(List.of(System.getProperty("fkso.launcher"), command));
    words.addAll(job.with("--out", scratch.resolve(out)).options());
    words.addAll(List.of("--json", "--overwrite"));
    return Measured.run(job.folder(), words);
  }

  static JsonNode summary(Measured run) throws IOException {
    return new ObjectMapper().readTree(run.output());
  }

  void growth() throws IOException, InterruptedException {
    Markdown.header("Growth", "clients", "k", "run", "time", "gap", "peak memory");
    for (int clients = 2_500; clients <= 250_000; clients *= 10) {
      Workload job = Synthetic.country(scratch, clients);
      for (Workload variant : List.of(job.with("--gap", "2%"), job)) {
        Measured run = fkso("solve", variant, "plan.gpkg");
        Markdown.row(
            "%,d | %s | %s | %.1f s | %.2f%% | %,d MB",
            clients,
            job.get("--k").orElseThrow(),
            variant.get("--gap").map(gap -> "`--gap " + gap + "`").orElse("default effort"),
            run.seconds(),
            100 * summary(run).get("gap").asDouble(),
            run.megabytes());
      }
    }
  }

  /** The gap is loose so that the solver's share, the same in all runs, stays small. */
  void map(Workload job) throws IOException, InterruptedException {
    Workload quick = job.without("--time-limit").with("--gap", "20%");
    Measured bare = fkso("solve", quick, "plan.gpkg");
    Markdown.header("Maps of " + job.name(), "map", "added time", "peak memory", "file");
    for (String format : List.of("pdf", "png", "svg", "html")) {
      Path map = scratch.resolve("map." + format);
      Measured run = fkso("solve", quick.with("--map", map), "plan.gpkg");
      Markdown.row(
          "%s | %.1f s | %,d MB | %.1f MB",
          format, run.seconds() - bare.seconds(), run.megabytes(), (double) Files.size(map) / 1e6);
    }
  }

  /** Ten values of k, from the job's own upwards. */
  void sweep(Workload job) throws IOException, InterruptedException {
    int first = Integer.parseInt(job.get("--k").orElseThrow());
    List<String> counts = IntStream.range(first, first + 10).mapToObj(String::valueOf).toList();
    double separately = 0;
    List<Double> radii = new ArrayList<>();
    for (String k : counts) {
      Measured run = fkso("solve", job.with("--k", k), "plan.gpkg");
      separately += run.seconds();
      radii.add(summary(run).get("radius").asDouble());
    }
    Measured sweep = fkso("sweep", job.with("--k", String.join(",", counts)), "sweep");
    JsonNode swept = summary(sweep).get("plans");
    double excess =
        IntStream.range(0, radii.size())
            .mapToDouble(at -> swept.get(at).get("radius").asDouble() / radii.get(at) - 1)
            .max()
            .orElseThrow();
    Markdown.header("Sweep of " + job.name(), "ten runs", "one sweep", "share", "worst radius");
    Markdown.row(
        "%.1f s | %.1f s | %.0f%% | %+.2f%%",
        separately, sweep.seconds(), 100 * sweep.seconds() / separately, 100 * excess);
  }

  void batch() throws IOException, InterruptedException {
    StringBuilder jobs = new StringBuilder("clients,sites,need,weight,serve,k\n");
    for (int seed = 1; seed <= JOBS; seed++) {
      String town = "town-" + seed;
      Synthetic.country(scratch.resolve(town), 500, seed);
      jobs.append(town + "/clients.csv," + town + "/sites.csv,need,people,95%,8\n");
    }
    Files.writeString(scratch.resolve("jobs.csv"), jobs);
    Measured run = fkso("batch", new Workload(scratch, List.of("jobs.csv")), "batch");
    Markdown.header("Batch", "jobs", "each", "time", "peak memory");
    Markdown.row(
        "%d | 500 clients, 40 sites, k = 8 | %.1f s | %,d MB",
        JOBS, run.seconds(), run.megabytes());
  }
}
