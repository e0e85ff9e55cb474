package org.fkso.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fkso.bench.PublicCase.Timing;

/** Runs cases of the {@link Catalogue}, chosen by name or by group. */
final class CaseTable {
  /** By the summary's goal, the key of its value. */
  private static final Map<String, String> VALUE_KEYS =
      Map.of("radius", "radius", "price", "price", "weight", "served_weight", "travel", "travel");

  private CaseTable() {}

  static void list() {
    Markdown.header("Cases", "group", "case", "time limit", "command");
    Catalogue.groups()
        .forEach(
            (group, cases) -> {
              for (PublicCase each : cases) {
                Markdown.row(
                    "%s | %s | %s | %s %s",
                    group, each.name(), limit(each), command(each), each.options());
              }
            });
  }

  /** The cases that have this name or are in this group; none if it is unknown. */
  static List<PublicCase> named(String name) {
    Map<String, List<PublicCase>> groups = Catalogue.groups();
    return groups.containsKey(name)
        ? groups.get(name)
        : groups.values().stream()
            .flatMap(List::stream)
            .filter(each -> each.name().equals(name))
            .toList();
  }

  /** Tells whether all of them ran. One that fails does not cost the others their figures. */
  static boolean run(Path data, List<String> names, Path scratch) throws InterruptedException {
    List<PublicCase> cases = new ArrayList<>();
    for (String name : names.isEmpty() ? Catalogue.groups().keySet() : names) {
      cases.addAll(named(name));
    }
    boolean allRan = true;
    boolean inTable = false;
    for (PublicCase each : cases) {
      if (!inTable && each.timing() != Timing.CONTEST) {
        Markdown.header(
            "Public data",
            "case",
            "solver",
            "time limit",
            "published",
            "value",
            "against it",
            "gap",
            "time",
            "memory");
      }
      inTable = each.timing() != Timing.CONTEST;
      try {
        run(each, each.prepare(data, scratch), scratch);
      } catch (IOException e) {
        System.err.println(each.name() + " did not run: " + e);
        allRan = false;
      }
    }
    return allRan;
  }

  private static void run(PublicCase each, Workload job, Path scratch)
      throws IOException, InterruptedException {
    switch (each.timing()) {
      case CONTEST -> PeerContest.run(each.name(), job);
      case ROUNDED_DOWN -> runSide(Contestant.OWN, each, job);
      case ROUNDED_DOWN_WITH_PEER -> {
        runSide(Contestant.OWN, each, job);
        runSide(Contestant.PEER, each, job);
      }
      case WHOLE_COMMAND -> {
        Measured run = new Commands(scratch).fkso(command(each), job, "plan.gpkg");
        JsonNode summary = Commands.summary(run);
        double value = summary.get(VALUE_KEYS.get(summary.get("goal").asText())).asDouble();
        double gap = summary.get("gap").asDouble();
        row(each, Contestant.OWN, value, gap, run.seconds(), run.megabytes());
      }
    }
  }

  private static void runSide(String solver, PublicCase each, Workload job)
      throws IOException, InterruptedException {
    Side side = Side.run(solver, each.command(), job, each.seconds(), true);
    Side.State end = side.last();
    row(each, solver, end.value(), end.gap(), end.seconds(), side.megabytes());
  }

  private static void row(
      PublicCase each, String solver, double value, double gap, double seconds, long megabytes) {
    boolean hasPlan = Double.isFinite(value);
    boolean known = !Double.isNaN(each.published());
    Markdown.row(
        "%s | %s | %s | %s | %s | %s | %s | %.1f s | %,d MB",
        each.name(),
        solver,
        limit(each),
        known ? number(each.published()) : "",
        hasPlan ? number(value) : "no plan",
        known && hasPlan ? percent("%+.3f%%", value / each.published() - 1) : "",
        gap == 0 ? "optimal" : percent("%.3f%%", gap),
        seconds,
        megabytes);
  }

  private static String number(double value) {
    return String.format(Locale.ROOT, "%,.2f", value).replaceFirst("\\.00$", "");
  }

  private static String percent(String format, double share) {
    return String.format(Locale.ROOT, format, 100 * share);
  }

  private static String limit(PublicCase each) {
    return each.seconds() == 0 ? "" : each.seconds() + " s";
  }

  private static String command(PublicCase each) {
    return each.command().name().toLowerCase(Locale.ROOT);
  }
}
