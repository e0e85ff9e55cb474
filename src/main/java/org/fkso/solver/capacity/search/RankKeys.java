package org.fkso.solver.capacity.search;

/** Packs an item with its rank into a long, so that a plain sort orders items without boxing. */
final class RankKeys {
  private RankKeys() {}

  /** Keys rise with the rank, as far as a float tells ranks apart. The item is 0 or more. */
  static long of(double rank, int item) {
    int bits = Float.floatToIntBits((float) rank);
    return (long) (bits ^ ((bits >> 31) & Integer.MAX_VALUE)) << 32 | item;
  }

  static int item(long key) {
    return (int) key;
  }
}
