package org.fkso.job;

import static org.fkso.FksoException.badInput;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.fkso.JobListener;
import org.fkso.job.Outcome.JobStatus;
import org.fkso.layer.Output;
import org.fkso.option.FileOption;
import org.fkso.study.result.PlanFigures;
import org.fkso.study.result.SummaryJson;
import org.fkso.text.Json;
import org.jspecify.annotations.Nullable;

/**
 * Solves many jobs in one JVM. Each plan's summary holds its job's fingerprint, and a plan appears
 * whole or not at all, so the plans themselves tell a resumed run what is finished.
 */
public final class Batch {

  private static final long SAVE_NANOS = TimeUnit.SECONDS.toNanos(1);

  private final JobSpec defaults;
  private final @Nullable Path file;
  private final JobListener listener;
  private final List<PlanFigures> plans = new ArrayList<>();
  private final Loader loader = new Loader();
  private final Fingerprints fingerprints = new Fingerprints();
  private final Deque<Task> waiting = new ArrayDeque<>();
  private final List<Outcome> finished = new ArrayList<>();

  /** Of all jobs: no job may replace what another one reads. */
  private final Set<Path> inputs = new HashSet<>();

  private final Set<String> stems = new HashSet<>();
  private final Map<Path, String> writers = new HashMap<>();

  /** Takes the defaults of the jobs, and the job file if there is one. */
  public Batch(JobSpec defaults, @Nullable Path file, JobListener listener) {
    this.defaults = defaults;
    this.file = file;
    this.listener = listener;
  }

  public JobReport run() {
    listTasks();
    OutcomeTable results = new OutcomeTable(defaults, file, inputs);
    writers.put(results.file().toAbsolutePath().normalize(), FileOption.RESULTS.dashed());
    results.write(outcomes());
    long savedAt = System.nanoTime();
    while (!waiting.isEmpty() && !listener.cancelled()) {

      attempt(waiting.removeFirst());
      if (System.nanoTime() - savedAt > SAVE_NANOS) {
        results.write(outcomes());
        savedAt = System.nanoTime();
      }
    }
    listener.writing(results.file());
    results.write(outcomes());
    int code =
        outcomes().stream()
            .mapToInt(outcome -> Objects.requireNonNullElse(outcome.code(), Failure.INTERRUPTED))
            .max()
            .orElse(0);
    return new JobReport(
        List.copyOf(plans), code, results.json(outcomes()), results.tally(outcomes()));
  }

  private void listTasks() {

    List<Task> rows;
    if (file != null) {
      refuseExpandedPattern(file, defaults);
      inputs.add(file);
      rows = JobFile.read(file, defaults, listener::warning);
    } else if (defaults.has(FileOption.BY)
        || Wildcards.isPattern(String.valueOf(defaults.text(FileOption.CLIENTS)))) {
      rows = List.of(new Task("", defaults, "", false, null, null));
    } else {
      throw badInput(
          "batch needs a job file, a pattern in quotes such as --clients \"districts/*.shp\", or"
              + " --by FIELD. See fkso batch --help.");
    }
    rows.forEach(row -> waiting.addAll(Wildcards.expand(row)));
    for (Task task : waiting) {
      for (FileOption flag : FileOption.INPUTS) {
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
        throw badInput(first.fault().message());
      }
      first.job().asking().check();
      first.job().outFolder();
    }
  }

  /** Where a shell expands a pattern to two files, the second arrives as the job file. */
  private static void refuseExpandedPattern(Path file, JobSpec defaults) {
    if (defaults.has(FileOption.CLIENTS)
        && file.toString().matches("(?is).*\\.(shp|zip|gpkg|geojson)")) {
      throw badInput("%s is a layer, and no job file. %s".formatted(file, JobFile.QUOTE_PATTERNS));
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
    listener.started(name(task));
    try {
      String by = task.job().text(FileOption.BY);
      if (task.fault() != null) {
        finish(Outcome.of(name(task), task.fault()));
      } else if (by != null && task.region() == null) {
        split(task, by);
      } else {
        finish(solve(task));
      }
    } catch (RuntimeException | OutOfMemoryError | UnsatisfiedLinkError e) {
      finish(Outcome.of(name(task), Failure.of(e)));
    }
  }

  private void finish(Outcome outcome) {
    finished.add(outcome);
    if (outcome.status() == JobStatus.FAILED) {
      listener.failed(outcome.job(), outcome.message());
    } else {
      listener.finished(outcome.job(), outcome.line());
    }
  }

  private void split(Task task, String field) {
    task.job().asking().check();
    Loaded whole = loader.load(task.job(), listener);
    Deque<Task> parts = new ArrayDeque<>();
    whole
        .inputs()
        .splitBy(field)
        .forEach(
            (value, own) -> {
              Loaded loaded = new Loaded(own, whole.clients(), whole.sites(), whole.roads());
              parts.addFirst(task.part(value, task.job(), new Task.RegionInputs(value, loaded)));
            });
    parts.forEach(waiting::addFirst);
  }

  private Outcome solve(Task task) {
    JobSpec job = placed(task).countedFrom(Instant.now());
    Path out = job.required(FileOption.OUT);
    Task.RegionInputs region = task.region();
    Fingerprints.Identity identity = fingerprints.of(job, region == null ? "" : region.value());
    if (defaults.has(FileOption.RESUME) && Files.exists(out)) {
      Map<String, Object> stored = Output.summary(out).map(Json::read).orElse(Map.of());
      if (identity.isOf(stored)) {
        if (Boolean.FALSE.equals(stored.get("stopped"))
            && job.mapFiles().stream().allMatch(Files::exists)) {
          return new Outcome(name(task), JobStatus.SKIPPED, 0, out.toString(), stored, "");
        }
        job = job.with(FileOption.OVERWRITE, "true");
      } else if (!stored.isEmpty() && !job.has(FileOption.OVERWRITE)) {
        throw badInput(
            "%s was made with other options or inputs. Add --overwrite to solve it again."
                .formatted(out));
      }
    } else if (Files.exists(out)
        && !job.has(FileOption.OVERWRITE)
        && Output.summary(out).isPresent()) {
      throw badInput(
          "%s already exists. Add --resume to skip finished jobs, or --overwrite to solve them again."
              .formatted(out));
    }
    PlanWriter destination = PlanWriter.check(job, inputs);
    Loaded loaded = region == null ? loader.load(job, listener) : region.loaded();
    Function<PlanFigures, String> json =
        plan -> {
          Map<String, @Nullable Object> members = new LinkedHashMap<>();
          members.put(Fingerprints.FINGERPRINT, identity.fingerprint());
          members.put(Fingerprints.DIGEST, identity.digest());
          members.putAll(SummaryJson.members(plan));
          return Json.write(members);
        };
    PlanFigures written =
        destination.write(loaded.plans(job, listener).get(0), json, loaded.roads(), listener);
    plans.add(written);
    boolean stopped = written.run().stopped();
    return new Outcome(
        name(task),
        stopped ? JobStatus.STOPPED : JobStatus.DONE,
        stopped ? Failure.INTERRUPTED : 0,
        out.toString(),
        Json.read(SummaryJson.of(written)),
        "");
  }

  /** The job with the names of its own outputs, which no other job may then use. */
  private JobSpec placed(Task task) {
    JobSpec job = task.job().asking();
    String stem = unusedStem(Objects.requireNonNullElse(task.stem(), task.name()));
    job.check();
    if (task.stem() != null) {
      job = job.with(FileOption.OUT, job.outFolder().resolve(job.planName(stem)).toString());
    }
    job = task.ownMaps() ? job : job.withMapsNamed(stem);
    List<Path> outputs = new ArrayList<>(job.mapFiles());
    outputs.add(job.required(FileOption.OUT));
    for (Path output : outputs) {
      String other =
          writers.putIfAbsent(output.toAbsolutePath().normalize(), "The job " + name(task));
      if (other != null) {
        throw badInput("%s writes %s too. Give each job its own.".formatted(other, output));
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
