package org.fkso.job;

import static org.fkso.FksoException.badInput;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fkso.FksoException;
import org.fkso.Option;
import org.fkso.layer.JobTable;
import org.fkso.layer.table.TextRow;
import org.fkso.option.FileOption;

/** A table with a row per job and a column per option. An empty cell leaves the default. */
final class JobFile {
  static final String QUOTE_PATTERNS =
      "If it came from a pattern in --clients, put quotes around the pattern.";

  private static final List<String> NAMES = List.of("name", "job", "id", "region");
  private static final List<String> NOTES =
      List.of("note", "notes", "comment", "comments", "remarks", "description");

  private final Path file;
  private final JobSpec defaults;
  private final List<String> columns;

  private JobFile(Path file, JobSpec defaults, List<String> header) {
    this.file = file;
    this.defaults = defaults;
    this.columns =
        header.stream()
            .map(
                name ->
                    name.toLowerCase(Locale.ROOT)
                        .replaceFirst("^--", "")
                        .replaceAll("[_\\s\\h]+", "-"))
            .toList();
  }

  /** A row with a bad value becomes a task that fails; a bad header is an error of the whole. */
  static List<Task> read(Path file, JobSpec defaults, Consumer<String> warnings) {
    JobTable table = JobTable.read(file, warnings);
    JobFile jobs = new JobFile(file, defaults, table.header());
    jobs.checkHeader(table);
    if (table.rows().isEmpty()) {
      throw badInput(file + " holds no job. Add a row for each, below the header.");
    }
    List<Task> tasks = new ArrayList<>();
    table.rows().forEach(row -> tasks.add(jobs.task(row, tasks.size() + 1)));
    return tasks;
  }

  private void checkHeader(JobTable table) {
    List<String> known = knownColumns();
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < columns.size(); i++) {
      int at = i;
      String column = columns.get(i);
      if (table.rows().stream().allMatch(row -> row.cells().get(at).isEmpty())) {
        continue;
      }
      if (!known.contains(column)) {
        throw badInput(
            "%s: the column \"%s\" is no option. The columns may be: %s.%s"
                .formatted(
                    file,
                    table.header().get(i),
                    String.join(", ", known),
                    isBesideClients() ? " " + QUOTE_PATTERNS : ""));
      }
      if (!seen.add(column) && !column.equals("map")) {
        throw badInput("%s has the column \"%s\" twice. Keep one.".formatted(file, column));
      }
    }
  }

  private boolean isBesideClients() {
    return defaults.has(FileOption.CLIENTS)
        && Objects.equals(
            new File(String.valueOf(defaults.text(FileOption.CLIENTS))).getParent(),
            file.toFile().getParent());
  }

  private static List<String> knownColumns() {
    Stream<String> flags =
        Arrays.stream(FileOption.values())
            .map(flag -> flag.dashed().substring(2))
            .filter(name -> FileOption.ofColumn(name).isPresent());
    Stream<String> options = Arrays.stream(Option.values()).map(Option::cliName);
    return Stream.of(NAMES.stream(), flags, options, NOTES.stream()).flatMap(s -> s).toList();
  }

  private List<String> cells(TextRow row, String column) {
    List<String> cells = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      if (columns.get(i).equals(column) && !row.cells().get(i).isEmpty()) {
        cells.add(row.cells().get(i));
      }
    }
    return cells;
  }

  private Task task(TextRow row, int number) {
    Optional<String> out = cells(row, "out").stream().findFirst();
    String name =
        NAMES.stream()
            .flatMap(column -> cells(row, column).stream())
            .findFirst()
            .or(() -> out.map(path -> path.replaceFirst("(?i)(\\.gpkg|[/\\\\]+)$", "")))
            .orElse("job" + number);
    String stem = out.isPresent() ? null : name;
    try {
      return new Task(name, job(row), stem, !cells(row, "map").isEmpty(), null, null);
    } catch (FksoException e) {
      String message = "%s, line %s: %s".formatted(file, row.line(), e.getMessage());
      return new Task(name, defaults, stem, false, null, new Failure(Failure.BAD_INPUT, message));
    }
  }

  private JobSpec job(TextRow row) {
    JobSpec job = defaults;
    // The row's way of giving the target replaces the command line's, whichever that is.
    if (!cells(row, "serve").isEmpty() || !cells(row, "outliers").isEmpty()) {
      job = job.with(job.options().with(Option.SERVE, null).with(Option.OUTLIERS, null));
    }
    // So does a .gpkg in its out, for the format.
    if (cells(row, "out").stream().anyMatch(JobSpec::isGeoPackage)) {
      job = job.with(FileOption.FORMAT, null);
    }
    for (int i = 0; i < columns.size(); i++) {
      String column = columns.get(i);
      String cell = row.cells().get(i);
      if (cell.isEmpty() || NAMES.contains(column) || NOTES.contains(column)) {
        continue;
      }
      FileOption flag = FileOption.ofColumn(column).orElse(null);
      if (flag == null) {
        job = job.with(job.options().with(column, cell));
      } else if (flag == FileOption.MAP) {
        job = job.withMaps(cells(row, column).stream().map(map -> located(map, flag)).toList());
      } else {
        job = job.with(column, flag.isPath() ? located(cell, flag) : cell);
      }
    }
    return job;
  }

  /** Joined as text, since a pattern is no valid path on Windows. */
  private String located(String cell, FileOption flag) {
    String path = cell.replace('\\', File.separatorChar);
    Path folder = file.getParent();
    boolean absolute = JobSpec.path(path.replaceAll("[*?]", "_"), flag.dashed()).isAbsolute();
    return folder == null || absolute ? path : folder + File.separator + path;
  }
}
