package org.fkso.model;

import java.util.Locale;

/** Refuses work that the Java heap cannot hold, before it starts. */
public final class Heap {
  private static final double GIGABYTE = 1 << 30;

  /** The collector needs room of its own. */
  private static final double USABLE_SHARE = 0.85;

  private Heap() {}

  /**
   * Checks that a job of this size fits.
   *
   * @param what the job, to stand at the start of a sentence
   * @throws BadInputException with the heap size to ask for
   */
  public static void require(double bytes, String what) {
    long limit = Runtime.getRuntime().maxMemory();
    if (bytes > USABLE_SHARE * limit) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "%s needs about %.2f GB of memory, and Java may use %.2f GB. Run it with"
                  + " JAVA_OPTS=-Xmx%dg.",
              what,
              bytes / USABLE_SHARE / GIGABYTE,
              limit / GIGABYTE,
              (long) Math.ceil(1.5 * bytes / GIGABYTE)));
    }
  }
}
