package org.fkso.job;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fkso.layer.base.AtomicOutput;
import org.fkso.layer.csv.Table;
import org.fkso.option.FileOption;
import org.fkso.text.Json;
import org.jspecify.annotations.Nullable;

/** The table of a batch's outcomes. Each run replaces that of the run before. */
final class OutcomeTable {
  private final Path file;

  /** Checks the table's place. */
  OutcomeTable(JobSpec defaults, @Nullable Path jobs, Collection<Path> inputs) {
    file = place(defaults, jobs);
    AtomicOutput.file(
        file,
        FileOption.RESULTS.dashed(),
        defaults.has(FileOption.OVERWRITE) || isOurs(file),
        inputs);
  }

  private static Path place(JobSpec defaults, @Nullable Path jobs) {
    if (defaults.has(FileOption.RESULTS)) {
      return defaults.required(FileOption.RESULTS);
    }
    if (defaults.has(FileOption.OUT) || jobs == null) {
      return defaults.outFolder().resolve("results.csv");
    }
    return Path.of(jobs.toString().replaceFirst("\\.[^./\\\\]*$", "") + "-results.csv");
  }

  /** Whether the file is the table of an earlier batch. */
  static boolean isOurs(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(64), ISO_8859_1).contains("job,status,exit_code,out,");
    } catch (IOException e) {
      return false;
    }
  }

  Path file() {
    return file;
  }

  void write(List<Outcome> outcomes) {
    Table.write(
        file,
        List.copyOf(Outcome.pending("").cells().keySet()),
        outcomes.stream().map(outcome -> new ArrayList<>(outcome.cells().values())).toList());
  }

  String json(List<Outcome> outcomes) {
    Map<String, Object> members = new LinkedHashMap<>();
    members.put("format", 1);
    members.put("command", "batch");
    members.put("results", file.toString());
    members.put("jobs", outcomes.stream().map(Outcome::cells).toList());
    return Json.write(members);
  }

  String tally(List<Outcome> outcomes) {
    String counts =
        Arrays.stream(Outcome.JobStatus.values())
            .map(s -> outcomes.stream().filter(o -> o.status() == s).count() + " " + s.word())
            .filter(count -> !count.startsWith("0 "))
            .collect(Collectors.joining(", "));
    return "Jobs: %s. The results are in %s".formatted(counts, file);
  }
}
