package org.fkso.study;

import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.fkso.Command;
import org.fkso.FksoException;
import org.fkso.Option;
import org.fkso.PlanListener;
import org.fkso.Progress;
import org.fkso.model.Monitor;
import org.fkso.model.Question;
import org.fkso.model.Settings;
import org.fkso.model.Workers;
import org.fkso.option.OptionValues;
import org.fkso.study.input.Study;
import org.fkso.study.result.Proof;
import org.fkso.text.Words;

/** One call of the API: its clock, its threads, its warnings and its line to the listener. */
final class RunContext implements AutoCloseable {
  private static final Logger LOG = LogManager.getLogger(RunContext.class);

  /** Thirty years: a longer limit would overflow the clock. */
  private static final double MOST_SECONDS = 1e9;

  final Command command;
  final OptionValues options;
  final Workers workers;

  private final PlanListener listener;
  private final long startNanos;
  private final Set<String> warnings = new LinkedHashSet<>();
  private double writingSeconds;

  RunContext(Command command, OptionValues options, PlanListener listener) {
    this.command = command;
    this.options = options;
    this.listener = listener;
    long earlier =
        options.start().map(t -> Duration.between(t, Instant.now()).toNanos()).orElse(0L);
    this.startNanos = System.nanoTime() - earlier;
    this.workers =
        new Workers(
            options.isSet(Option.THREADS)
                ? (int) options.number(Option.THREADS)
                : Runtime.getRuntime().availableProcessors());
  }

  double seconds() {
    return (System.nanoTime() - startNanos) / 1e9;
  }

  synchronized void warn(String message) {
    if (warnings.add(message)) {
      listener.warning(message);
    }
  }

  synchronized List<String> warnings() {
    return List.copyOf(warnings);
  }

  void phase(String name, double done) {
    LOG.info("{} s: {}", Words.number(seconds()), name);
    report(Progress.of(name, done));
  }

  private synchronized void report(Progress progress) {
    listener.progress(progress);
  }

  boolean cancelled() {
    return listener.cancelled();
  }

  void requireNotCancelled() {
    if (cancelled()) {
      throw stoppedEarly();
    }
  }

  static FksoException stoppedEarly() {
    return new FksoException(FksoException.Reason.STOPPED, "Stopped before there was a plan.");
  }

  /** Ends the solving early enough to write so many plans within the time limit. */
  void leaveTimeFor(int plans, Study study) {
    if (options.isSet(Option.TIME_LIMIT)) {
      int vertices = study.costSource.roadVertexCount();
      writingSeconds =
          WritingTime.seconds(secondsLeft(), plans, study.costs.clientCount(), vertices);
    }
  }

  private double secondsLeft() {
    return Math.min(MOST_SECONDS, options.number(Option.TIME_LIMIT)) - seconds();
  }

  /** The settings for the next of so many solves, which share the time that is left. */
  Settings settings(int solvesLeft) {
    OptionalLong deadline = OptionalLong.empty();
    if (options.isSet(Option.TIME_LIMIT)) {
      double left = secondsLeft() - writingSeconds;
      deadline = OptionalLong.of(System.nanoTime() + (long) (1e9 * left / solvesLeft));
    }
    return new Settings(
        options.is(Option.METHOD, "round-or-cut"),
        options.isSet(Option.GAP) ? options.number(Option.GAP) / 100 : 0,
        deadline,
        Long.parseLong(options.text(Option.SEED)));
  }

  /**
   * Starts a solve, and gives the monitor that passes its progress on.
   *
   * @param overall from the share of this solve that is done to that of the run
   */
  Monitor solving(String phase, Question question, Study study, DoubleUnaryOperator overall) {
    phase(phase, overall.applyAsDouble(0));
    ProgressWords words = new ProgressWords(question, study);
    return new Monitor() {
      @Override
      public void progress(double done, double value, double bound) {
        double best = Proof.measure(question, value);
        double limit = Proof.measure(question, bound);
        report(
            new Progress(phase, overall.applyAsDouble(done), best, limit, words.of(best, limit)));
      }

      @Override
      public boolean cancelled() {
        return listener.cancelled();
      }
    };
  }

  /** A monitor that only cancels. */
  Monitor silent() {
    return new Monitor() {
      @Override
      public boolean cancelled() {
        return listener.cancelled();
      }
    };
  }

  @Override
  public void close() {
    workers.close();
  }
}
