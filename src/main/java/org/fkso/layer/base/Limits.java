package org.fkso.layer.base;

import java.util.Locale;

/** How much a file may hold. Readers check a size before they allocate it. */
public enum Limits {
  FEATURES(10_000_000, "features"),
  VERTICES(100_000_000, "vertices"),
  FIELDS(1_000, "fields"),
  UNPACKED_BYTES(2_000_000_000, "bytes"),
  WORKBOOK_BYTES(500_000_000, "bytes when it is unpacked"),
  MATRIX_CELLS(500_000_000, "costs");

  /** A feature with a point and no fields takes about this much of the heap. */
  private static final int BYTES_PER_FEATURE = 200;

  private final long most;
  private final String noun;

  Limits(long most, String noun) {
    this.most = most;
    this.noun = noun;
  }

  public long most() {
    return most;
  }

  /** Refuses a count above the limit. */
  public void check(long count, Object file) {
    if (count > most) {
      throw new BadFileException(
          String.format(
              Locale.ROOT,
              "%s holds more than the limit of %,d %s. Cut it down to the area and the fields"
                  + " that the plan needs.",
              file,
              most,
              noun));
    }
  }

  /** Refuses a number of features that is above the limit or cannot fit in the heap. */
  public static void expectFeatures(long count, Object file) {
    FEATURES.check(count, file);
    expectBytes(count * BYTES_PER_FEATURE, file);
  }

  /** Refuses what cannot fit in the heap. */
  public static void expectBytes(long bytes, Object file) {
    if (bytes > Runtime.getRuntime().maxMemory()) {
      throw outOfMemory(file, bytes);
    }
  }

  static BadFileException outOfMemory(Object file, long atLeast) {
    long heap = Runtime.getRuntime().maxMemory();
    return new BadFileException(
        "Reading %s needs more than the %s MB of memory that Java may use. Run it with JAVA_OPTS=-Xmx%sg."
            .formatted(file, heap >> 20, ((3 * Math.max(heap, atLeast)) >> 30) + 1));
  }
}
