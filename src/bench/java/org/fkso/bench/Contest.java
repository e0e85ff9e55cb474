package org.fkso.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/**
 * Runs the MIP peer and then FkSO on one job, and compares when each got as far as the peer did.
 */
final class Contest {
  private static final String DEFAULT_SECONDS = "90";
  private static final int HANDICAP = 10;

  private record State(double seconds, double radius, double bound) {
    double gap() {
      return radius == bound ? 0 : 1 - bound / radius;
    }
  }

  private record Side(String name, List<State> states, long megabytes) {
    State last() {
      return states.get(states.size() - 1);
    }

    double secondsUntil(Predicate<State> reached) {
      return states.stream().filter(reached).mapToDouble(State::seconds).min().orElse(Double.NaN);
    }
  }

  private Contest() {}

  static void run(Job job) throws IOException, InterruptedException {
    double seconds = Double.parseDouble(job.get("--time-limit").orElse(DEFAULT_SECONDS));
    Side peer = side(Contestant.PEER, job, seconds);
    Side own = side("FkSO", job, seconds / HANDICAP);
    Predicate<State> radius = state -> state.radius <= peer.last().radius;
    Predicate<State> gap = state -> state.gap() <= peer.last().gap();
    Markdown.header(
        "Against the peer on " + job.name(),
        "solver",
        "radius",
        "gap",
        "to the peer's radius",
        "to the peer's gap",
        "peak memory");
    for (Side side : List.of(peer, own)) {
      Markdown.row(
          "%s | %,.1f | %.2f%% | %.2f s | %.2f s | %,d MB",
          side.name,
          side.last().radius,
          100 * side.last().gap(),
          side.secondsUntil(radius),
          side.secondsUntil(gap),
          side.megabytes);
    }
    Markdown.row(
        "times faster | | | %.0f | %.0f |",
        peer.secondsUntil(radius) / own.secondsUntil(radius),
        peer.secondsUntil(gap) / own.secondsUntil(gap));
  }

  private static Side side(String name, Job job, double seconds)
      throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command = new ArrayList<>(List.of(java, "-Xmx2g", "-XX:+UseParallelGC", "-cp"));
    command.addAll(List.of(System.getProperty("java.class.path"), Contestant.class.getName()));
    command.addAll(List.of(name, String.valueOf(seconds)));
    command.addAll(job.without("--time-limit").options());
    Measured run = Measured.run(job.folder(), command);
    List<State> states =
        run.output()
            .lines()
            .filter(line -> line.startsWith(Contestant.MARK))
            .map(line -> Arrays.stream(line.split(" ")).skip(1).map(Double::valueOf).toList())
            .map(numbers -> new State(numbers.get(0), numbers.get(1), numbers.get(2)))
            .toList();
    return new Side(name, states, run.megabytes());
  }
}
