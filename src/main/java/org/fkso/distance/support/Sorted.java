package org.fkso.distance.support;

/** Searches in rising costs, where values repeat. */
public final class Sorted {
  private Sorted() {}

  /** The first index in the range whose value is above the limit, or else {@code to}. */
  public static int firstAbove(double[] values, int from, int to, double limit) {
    int low = from;
    int high = to;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (values[middle] > limit) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
