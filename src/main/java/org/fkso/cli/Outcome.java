package org.fkso.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What became of a job of a batch.
 *
 * @param code the exit code that solve would have given; null for a job that has not run
 * @param summary the members of the plan's summary, as {@link Json#read} gives them
 */
record Outcome(
    String job,
    Status status,
    @Nullable Integer code,
    String out,
    Map<String, Object> summary,
    String message) {

  enum Status {
    DONE,
    SKIPPED,
    FAILED,
    STOPPED,
    PENDING;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private static final List<String> FIGURES =
      List.of(
          "k",
          "radius",
          "unit",
          "lower_bound",
          "gap",
          "optimal",
          "opened",
          "served_clients",
          "served_weight",
          "outliers",
          "seconds",
          "warnings");

  static Outcome pending(String job) {
    return new Outcome(job, Status.PENDING, null, "", Map.of(), "");
  }

  static Outcome of(String job, Failure failure) {
    Status status = failure.code() == Failure.INTERRUPTED ? Status.STOPPED : Status.FAILED;
    return new Outcome(job, status, failure.code(), "", Map.of(), failure.message());
  }

  /** The row of the results table, by column. */
  Map<String, @Nullable Object> cells() {
    Map<String, @Nullable Object> cells = new LinkedHashMap<>();
    cells.put("job", job);
    cells.put("status", status.word());
    cells.put("exit_code", code);
    cells.put("out", out.isEmpty() ? null : out);
    FIGURES.forEach(figure -> cells.put(figure, summary.get(figure)));
    cells.put("message", message.isEmpty() ? null : message);
    return cells;
  }

  /** One line for people. */
  String line() {
    if (!(summary.get("radius") instanceof Number radius
        && summary.get("gap") instanceof Number gap)) {
      return "%-8s %s%s".formatted(status.word(), job, message.isEmpty() ? "" : ": " + message);
    }
    return String.format(
        Locale.ROOT,
        "%-8s %s: %s open, radius %,.2f%s, gap %.2f%%, in %s",
        status.word(),
        job,
        summary.get("opened"),
        radius.doubleValue(),
        "cost".equals(summary.get("unit")) ? "" : " " + summary.get("unit"),
        Math.ceil(1e4 * gap.doubleValue()) / 100,
        out);
  }
}
