package org.fkso.model;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;

/** One run's threads. Loops may nest, and the calling thread works too; once closed, alone. */
public final class Workers implements AutoCloseable {
  private final int threads;
  private final ForkJoinPool pool;

  public Workers(int threads) {
    this.threads = threads;
    this.pool = new ForkJoinPool(Math.max(1, threads - 1));
  }

  public int threads() {
    return threads;
  }

  /** Runs {@code task} for 0 to {@code count - 1}, and rethrows the first failure unchanged. */
  public void forEach(int count, IntConsumer task) {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    Runnable drain =
        () -> {
          try {
            for (int i; failure.get() == null && (i = next.getAndIncrement()) < count; ) {
              task.accept(i);
            }
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
          }
        };
    List<Runnable> joins = new ArrayList<>();
    for (int helper = 1; helper < Math.min(threads, count) && !pool.isShutdown(); helper++) {
      // Taken by whoever comes first, so that a helper left in the queue holds none of the data.
      AtomicReference<Runnable> unclaimed = new AtomicReference<>(drain);
      ForkJoinTask<?> forked =
          pool.submit(
              () -> {
                Runnable claimed = unclaimed.getAndSet(null);
                if (claimed != null) {
                  claimed.run();
                }
              });
      // A helper still in the queue is claimed, not awaited: the pool may be busy for long.
      joins.add(
          () -> {
            if (unclaimed.getAndSet(null) == null) {
              forked.join();
            }
          });
    }
    drain.run();
    joins.forEach(Runnable::run);
    Throwable failed = failure.get();
    if (failed instanceof Error error) {
      throw error;
    }
    if (failed instanceof RuntimeException exception) {
      throw exception;
    }
  }

  @Override
  public void close() {
    pool.shutdown();
  }
}
