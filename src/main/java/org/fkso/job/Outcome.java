package org.fkso.job;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fkso.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * What became of a job of a batch.
 *
 * @param code the exit code that solve would have given; null for a job that has not run
 * @param summary the members of the plan's summary, as {@link Json#read} gives them
 */
record Outcome(
    String job,
    JobStatus status,
    @Nullable Integer code,
    String out,
    Map<String, Object> summary,
    String message) {

  enum JobStatus {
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

  /** These stand last, since scripts may count on the places of the columns before them. */
  private static final List<String> FURTHER_FIGURES =
      List.of(
          "command",
          "goal",
          "price",
          "travel",
          "mean_trip",
          "sites_lower_bound",
          "price_lower_bound",
          "weight_upper_bound",
          "travel_lower_bound");

  static Outcome pending(String job) {
    return new Outcome(job, JobStatus.PENDING, null, "", Map.of(), "");
  }

  static Outcome of(String job, Failure failure) {
    JobStatus status = failure.code() == Failure.INTERRUPTED ? JobStatus.STOPPED : JobStatus.FAILED;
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
    FURTHER_FIGURES.forEach(figure -> cells.put(figure, summary.get(figure)));
    return cells;
  }

  /** One line for people. */
  String line() {
    if (!(summary.get("radius") instanceof Number radius)) {
      return "%-8s %s%s".formatted(status.word(), job, message.isEmpty() ? "" : ": " + message);
    }
    String unit = String.valueOf(summary.get("unit"));
    String figure =
        "travel".equals(summary.get("goal")) && summary.get("mean_trip") instanceof Number mean
            ? "mean trip " + Words.distance(mean.doubleValue(), unit)
            : "radius " + Words.distanceUp(radius.doubleValue(), unit);
    String gap =
        summary.get("gap") instanceof Number share
            ? ", gap " + Words.percentUp(share.doubleValue())
            : "";
    return "%-8s %s: %s open, %s%s, in %s"
        .formatted(status.word(), job, summary.get("opened"), figure, gap, out);
  }
}
