package org.fkso.solver.run;

import java.util.concurrent.locks.ReentrantLock;
import java.util.function.DoubleSupplier;
import org.fkso.model.Monitor;

/** Tells the monitor how the run stands: on each change, and a few times a second between. */
final class Reporter {
  private static final long INTERVAL_NANOS = 100_000_000;

  private record Watched(DoubleSupplier done, Standing<?> plans, Standing<?> proofs) {
    double level() {
      return Math.min(plans.level(), proofs.level());
    }

    double bound() {
      return Math.max(plans.bound(), proofs.bound());
    }
  }

  private final Objective<?> objective;
  private final Monitor monitor;
  private final ReentrantLock lock = new ReentrantLock();
  private volatile Watched view;
  private volatile long nextReport = System.nanoTime();
  private volatile boolean cancelled;
  private volatile double level = Double.POSITIVE_INFINITY;
  private volatile double bound = Double.NEGATIVE_INFINITY;
  private double done;

  Reporter(Monitor monitor, Standing<?> standing) {
    objective = standing.objective();
    this.monitor = monitor;
    view = new Watched(() -> 0, standing, standing);
  }

  void follow(DoubleSupplier share, Standing<?> plans, Standing<?> proofs) {
    view = new Watched(share, plans, proofs);
  }

  /** Reports if it is time, and says whether the run is cancelled. */
  boolean poll() {
    Watched now = view;
    if (now.level() < level || now.bound() > bound || System.nanoTime() - nextReport >= 0) {
      report();
    }
    if (!cancelled && monitor.cancelled()) {
      cancelled = true;
    }
    return cancelled;
  }

  boolean wasCancelled() {
    return cancelled;
  }

  void report() {
    if (lock.tryLock()) {
      try {
        nextReport = System.nanoTime() + INTERVAL_NANOS;
        Watched now = view;
        done = Math.max(done, now.done.getAsDouble());
        level = now.level();
        bound = now.bound();
        monitor.progress(done, objective.value(level), objective.value(bound));
      } finally {
        lock.unlock();
      }
    }
  }
}
