package org.fkso.solver;

import java.util.concurrent.locks.ReentrantLock;
import java.util.function.DoubleSupplier;
import org.fkso.model.Monitor;

/** Tells the monitor how the run stands: on each change, and a few times a second between. */
final class Reporter {
  private static final long INTERVAL_NANOS = 100_000_000;

  private record View(DoubleSupplier done, Standing plans, Standing proofs) {
    double level() {
      return Math.min(plans.level(), proofs.level());
    }

    double bound() {
      return Math.max(plans.bound(), proofs.bound());
    }
  }

  private final Goal goal;
  private final Monitor monitor;
  private final ReentrantLock lock = new ReentrantLock();
  private volatile View view;
  private volatile long nextReport = System.nanoTime();
  private volatile boolean cancelled;
  private volatile double level = Double.POSITIVE_INFINITY;
  private volatile double bound = Double.NEGATIVE_INFINITY;
  private double done;

  Reporter(Goal goal, Monitor monitor, Standing standing) {
    this.goal = goal;
    this.monitor = monitor;
    view = new View(() -> 0, standing, standing);
  }

  void follow(DoubleSupplier share, Standing plans, Standing proofs) {
    view = new View(share, plans, proofs);
  }

  /** Reports if it is time, and says whether the run is cancelled. */
  boolean poll() {
    View now = view;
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
        View now = view;
        done = Math.max(done, now.done.getAsDouble());
        level = now.level();
        bound = now.bound();
        monitor.progress(done, goal.value(level), goal.value(bound));
      } finally {
        lock.unlock();
      }
    }
  }
}
