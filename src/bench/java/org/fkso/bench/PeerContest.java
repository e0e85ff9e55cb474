package org.fkso.bench;

import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import org.fkso.Command;
import org.fkso.bench.Side.State;

/**
 * Runs the MIP peer and then FkSO on one job, and compares when each got as far as the peer did.
 */
final class PeerContest {
  private static final String DEFAULT_SECONDS = "90";
  private static final int HANDICAP = 10;

  private PeerContest() {}

  static void run(String name, Workload job) throws IOException, InterruptedException {
    double seconds = Double.parseDouble(job.get("--time-limit").orElse(DEFAULT_SECONDS));
    Side peer = Side.run(Contestant.PEER, Command.SOLVE, job, seconds, false);
    Side own = Side.run(Contestant.OWN, Command.SOLVE, job, seconds / HANDICAP, false);
    Predicate<State> radius = state -> state.value() <= peer.last().value();
    Predicate<State> gap = state -> state.gap() <= peer.last().gap();
    Markdown.header(
        "Against the peer on " + name,
        "solver",
        "radius",
        "gap",
        "to the peer's radius",
        "to the peer's gap",
        "peak memory");
    for (Side side : List.of(peer, own)) {
      Markdown.row(
          "%s | %,.1f | %.2f%% | %.2f s | %.2f s | %,d MB",
          side.name(),
          side.last().value(),
          100 * side.last().gap(),
          side.secondsUntil(radius),
          side.secondsUntil(gap),
          side.megabytes());
    }
    Markdown.row(
        "times faster | | | %.0f | %.0f |",
        peer.secondsUntil(radius) / own.secondsUntil(radius),
        peer.secondsUntil(gap) / own.secondsUntil(gap));
  }
}
