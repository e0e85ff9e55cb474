package org.fkso.solver.core;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.ObjIntConsumer;
import org.fkso.model.Workers;

/**
 * An allowance of computing, for one thread. It is measured either on the clock or in work that the
 * algorithms count themselves, which is the same on every machine. A unit of work is meant to take
 * about a nanosecond, so that one schedule serves both.
 */
public final class Effort {
  private static final class Meter {
    final boolean timed;
    long work;

    Meter(boolean timed) {
      this.timed = timed;
    }

    long now() {
      return timed ? System.nanoTime() : work;
    }
  }

  private static final long ENDLESS = Long.MAX_VALUE / 4;

  private final Meter meter;
  private final BooleanSupplier stop;
  private final long start;
  private final long amount;

  private Effort(Meter meter, BooleanSupplier stop, long amount) {
    this.meter = meter;
    this.stop = stop;
    this.start = meter.now();
    this.amount = Math.max(0, Math.min(amount, ENDLESS));
  }

  public static Effort unlimited() {
    return ofWork(ENDLESS, () -> false);
  }

  public static Effort ofWork(long work, BooleanSupplier stop) {
    return new Effort(new Meter(false), stop, work);
  }

  public static Effort ofNanos(long nanos, BooleanSupplier stop) {
    return new Effort(new Meter(true), stop, nanos);
  }

  /** Up to this much of what is left. BudgetsLeft the part spends the whole. */
  public Effort part(long most) {
    return new Effort(meter, stop, Math.min(most, left()));
  }

  /** The same for another thread. The caller adds its {@link #used} work once it has ended. */
  public Effort fork(long most) {
    return new Effort(new Meter(meter.timed), stop, Math.min(most, left()));
  }

  /** Runs {@code task} for 0 to {@code count - 1}, each on a fork, and pays for all of them. */
  public void sideBySide(Workers workers, int count, ObjIntConsumer<Effort> task) {
    long[] used = new long[count];
    workers.forEach(
        count,
        at -> {
          Effort own = fork(Long.MAX_VALUE);
          task.accept(own, at);
          used[at] = own.used();
        });
    spend(Arrays.stream(used).sum());
  }

  /** An allowance of work on top of this one, which stops when this one is told to. */
  public Effort withWork(long work) {
    return ofWork(work, stop);
  }

  /** What is left, but ending as soon as the condition holds. */
  public Effort until(BooleanSupplier condition) {
    return new Effort(meter, () -> condition.getAsBoolean() || stop.getAsBoolean(), left());
  }

  public void spend(long work) {
    meter.work += work;
  }

  public long used() {
    return meter.now() - start;
  }

  public long left() {
    return amount - used();
  }

  /** The share that is spent, from 0 to 1. */
  public double progress() {
    return amount == 0 ? 1 : Math.min(1, (double) used() / (double) amount);
  }

  public boolean isTimed() {
    return meter.timed;
  }

  /** Whether it was told to stop. A step that cannot be resumed heeds only this. */
  public boolean isStopped() {
    return stop.getAsBoolean();
  }

  public boolean isOver() {
    return left() <= 0 || isStopped();
  }
}
