package org.fkso.cli;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.fkso.Fkso;
import org.fkso.Plan;
import org.fkso.Summary;
import org.fkso.cli.Outcome.Status;
import org.fkso.layer.Output;

/**
 * Solves many jobs in one JVM. Each plan's summary holds its job's fingerprint, and a plan appears
 * whole or not at all, so the plans themselves tell a resumed run what is finished.
 */
final class Batch {
  private static final String FINGERPRINT = "job_fingerprint";
  private static final long SAVE_NANOS = TimeUnit.SECONDS.toNanos(1);

  private final Call call;
  private final Terminal terminal;
  private final Stop stop;
  private final Loader loader = new Loader();
  private final Fingerprints fingerprints = new Fingerprints();
  private final Deque<Task> waiting = new ArrayDeque<>();
  private final List<Outcome> finished = new ArrayList<>();

  /** Of all jobs: no job may replace what another one reads. */
  private final Set<Path> inputs = new HashSet<>();

  private final Set<String> stems = new HashSet<>();
  private final Map<Path, String> writers = new HashMap<>();

  Batch(Call call, Terminal terminal, Stop stop) {
    this.call = call;
    this.terminal = terminal;
    this.stop = stop;
  }

  int run() {
    listTasks();
    Results results = new Results(call, inputs);
    writers.put(results.file().toAbsolutePath().normalize(), Flag.RESULTS.dashed());
    results.write(outcomes());
    long savedAt = System.nanoTime();
    while (!waiting.isEmpty() && !stop.wanted()) {
      stop.setWorthWaiting(false);
      attempt(waiting.removeFirst());
      if (System.nanoTime() - savedAt > SAVE_NANOS) {
        results.write(outcomes());
        savedAt = System.nanoTime();
      }
    }
    stop.setWorthWaiting(true);
    results.write(outcomes());
    terminal.print(call.has(Flag.JSON) ? results.json(outcomes()) : results.tally(outcomes()));
    return outcomes().stream()
        .mapToInt(outcome -> Objects.requireNonNullElse(outcome.code(), Failure.INTERRUPTED))
        .max()
        .orElse(0);
  }

  private void listTasks() {
    Path file = call.jobFile();
    Job defaults = call.job();
    List<Task> rows;
    if (file != null) {
      refuseExpandedPattern(file, defaults);
      inputs.add(file);
      rows = JobFile.read(file, defaults, terminal::warning);
    } else if (defaults.has(Flag.BY)
        || Wildcards.isPattern(String.valueOf(defaults.text(Flag.CLIENTS)))) {
      rows = List.of(new Task("", defaults, "", false, null, null));
    } else {
      throw Failure.usage(
          "batch needs a job file, a pattern in quotes such as --clients 'districts/*.shp', or"
              + " --by FIELD. See fkso batch --help.");
    }
    rows.forEach(row -> waiting.addAll(Wildcards.expand(row)));
    for (Task task : waiting) {
      for (Flag flag : Job.INPUTS) {
        String input = task.job().text(flag);
        if (input != null && new File(input).exists()) {
          inputs.add(Path.of(input));
        }
      }
    }
    if (file == null) {
      // All jobs would fail alike, so once is enough.
      Task first = waiting.getFirst();
      if (first.fault() != null) {
        throw Failure.usage(first.fault().message());
      }
      first.job().check();
      first.job().outFolder();
    }
  }

  /** Where a shell expands a pattern to two files, the second arrives as the job file. */
  private static void refuseExpandedPattern(Path file, Job defaults) {
    if (defaults.has(Flag.CLIENTS) && file.toString().matches("(?is).*\\.(shp|zip|gpkg|geojson)")) {
      throw Failure.usage(
          "%s is a layer, and no job file. %s".formatted(file, JobFile.QUOTE_PATTERNS));
    }
  }

  private List<Outcome> outcomes() {
    List<Outcome> all = new ArrayList<>(finished);
    waiting.forEach(task -> all.add(Outcome.pending(name(task))));
    return all;
  }

  private static String name(Task task) {
    return task.name().isEmpty() ? "all" : task.name();
  }

  private void attempt(Task task) {
    Follower follower = new Follower(terminal, stop, name(task) + ": ");
    try {
      String by = task.job().text(Flag.BY);
      if (task.fault() != null) {
        finish(Outcome.of(name(task), task.fault()));
      } else if (by != null && task.region() == null) {
        split(task, by, follower);
      } else {
        finish(solve(task, follower));
      }
    } catch (RuntimeException | OutOfMemoryError | UnsatisfiedLinkError e) {
      finish(Outcome.of(name(task), Failure.of(e)));
    }
  }

  private void finish(Outcome outcome) {
    finished.add(outcome);
    if (outcome.status() == Status.FAILED) {
      terminal.error(outcome.job() + ": " + outcome.message());
    } else if (call.has(Flag.JSON)) {
      terminal.note(outcome.line());
    } else {
      terminal.print(outcome.line());
    }
  }

  private void split(Task task, String field, Follower follower) {
    task.job().check();
    Loaded whole = loader.load(task.job(), follower);
    Deque<Task> parts = new ArrayDeque<>();
    whole
        .inputs()
        .splitBy(field)
        .forEach(
            (value, own) -> {
              Loaded loaded = new Loaded(own, whole.clients(), whole.sites(), whole.roads());
              parts.addFirst(task.part(value, task.job(), new Task.Region(value, loaded)));
            });
    parts.forEach(waiting::addFirst);
  }

  private Outcome solve(Task task, Follower follower) {
    Job job = placed(task).countedFrom(Instant.now());
    Path out = job.required(Flag.OUT);
    Task.Region region = task.region();
    String fingerprint = fingerprints.of(job, region == null ? "" : region.value());
    if (call.has(Flag.RESUME) && Files.exists(out)) {
      Map<String, Object> stored = Output.summary(out).map(Json::read).orElse(Map.of());
      if (fingerprint.equals(stored.get(FINGERPRINT))) {
        if (Boolean.FALSE.equals(stored.get("stopped"))
            && job.mapFiles().stream().allMatch(Files::exists)) {
          return new Outcome(name(task), Status.SKIPPED, 0, out.toString(), stored, "");
        }
        job = job.with(Flag.OVERWRITE, "true");
      } else if (!stored.isEmpty() && !job.has(Flag.OVERWRITE)) {
        throw Failure.usage(
            "%s was made with other options or inputs. Add --overwrite to solve it again."
                .formatted(out));
      }
    } else if (Files.exists(out) && !job.has(Flag.OVERWRITE) && Output.summary(out).isPresent()) {
      throw Failure.usage(
          "%s already exists. Add --resume to skip finished jobs, or --overwrite to solve them again."
              .formatted(out));
    }
    Destination destination = Destination.check(job, inputs);
    Loaded loaded = region == null ? loader.load(job, follower) : region.loaded();
    loaded.checkMaps(job);
    Plan plan = Fkso.solve(loaded.inputs(), job.options(), follower);
    Function<Summary, String> json =
        summary ->
            "{\"%s\":\"%s\",%s".formatted(FINGERPRINT, fingerprint, summary.toJson().substring(1));
    Summary written = destination.write(plan, json, loaded.roads(), follower);
    boolean stopped = written.stopped();
    return new Outcome(
        name(task),
        stopped ? Status.STOPPED : Status.DONE,
        stopped ? Failure.INTERRUPTED : 0,
        out.toString(),
        Json.read(written.toJson()),
        "");
  }

  /** The job with the names of its own outputs, which no other job may then use. */
  private Job placed(Task task) {
    Job job = task.job();
    String stem = unusedStem(Objects.requireNonNullElse(task.stem(), task.name()));
    job.check();
    if (task.stem() != null) {
      job = job.with(Flag.OUT, job.outFolder().resolve(job.planName(stem)).toString());
    }
    job = task.ownMaps() ? job : job.withMapsNamed(stem);
    List<Path> outputs = new ArrayList<>(job.mapFiles());
    outputs.add(job.required(Flag.OUT));
    for (Path output : outputs) {
      String other =
          writers.putIfAbsent(output.toAbsolutePath().normalize(), "The job " + name(task));
      if (other != null) {
        throw Failure.usage("%s writes %s too. Give each job its own.".formatted(other, output));
      }
    }
    return job;
  }

  /** Two names may give one file name, also where the file system ignores letter case. */
  private String unusedStem(String name) {
    String stem = Task.fileName(name);
    for (int n = 2; !stems.add(stem.toLowerCase(Locale.ROOT)); n++) {
      stem = Task.fileName(name) + "-" + n;
    }
    return stem;
  }
}
