package org.fkso.solver;

import java.util.concurrent.locks.ReentrantLock;
import java.util.function.DoubleSupplier;
import org.fkso.model.Monitor;

/** Tells the monitor how the run stands, a few times a second, whenever the solver polls it. */
final class Reporter {
  private static final long INTERVAL_NANOS = 100_000_000;

  private record View(DoubleSupplier done, Standing plans, Standing proofs) {}

  private final Goal goal;
  private final Monitor monitor;
  private final ReentrantLock lock = new ReentrantLock();
  private volatile View view;
  private volatile long nextReport = System.nanoTime();
  private volatile boolean cancelled;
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
    if (System.nanoTime() - nextReport >= 0) {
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
        double level = Math.min(now.plans.level(), now.proofs.level());
        double bound = Math.max(now.plans.bound(), now.proofs.bound());
        monitor.progress(done, goal.value(level), goal.value(bound));
      } finally {
        lock.unlock();
      }
    }
  }
}
