package org.fkso.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.fkso.Command;

/**
 * One question on public data.
 *
 * @param options pairs of words, with paths from the data's folder
 * @param seconds the time limit; 0 for the default effort
 * @param published the best value in the literature; NaN if there is none
 */
record PublicCase(
    String name,
    Command command,
    String options,
    int seconds,
    double published,
    Timing timing,
    Derivation derivation) {

  enum Timing {
    /** The command as a user runs it. */
    WHOLE_COMMAND,
    /** The solver alone, on {@link RoundedDownCosts}. */
    ROUNDED_DOWN,
    /** The same, and then the peer for as long. */
    ROUNDED_DOWN_WITH_PEER,
    /** A {@link PeerContest}. */
    CONTEST
  }

  /** Writes the files that the case derives from the data, and adds their options. */
  interface Derivation {
    Workload addTo(Workload job, Path scratch) throws IOException;
  }

  static PublicCase of(String name, Command command, String options, int seconds) {
    return new PublicCase(
        name, command, options, seconds, Double.NaN, Timing.WHOLE_COMMAND, (job, scratch) -> job);
  }

  PublicCase published(double value) {
    return new PublicCase(name, command, options, seconds, value, timing, derivation);
  }

  PublicCase timed(Timing other) {
    return new PublicCase(name, command, options, seconds, published, other, derivation);
  }

  PublicCase deriving(Derivation other) {
    return new PublicCase(name, command, options, seconds, published, timing, other);
  }

  Workload prepare(Path data, Path scratch) throws IOException {
    Workload job = new Workload(data, List.of(options.split(" ")));
    return derivation.addTo(seconds == 0 ? job : job.with("--time-limit", seconds), scratch);
  }
}
