package org.fkso.solver.travel;

/** Sorts items by keys without boxing. The order of equal keys follows from the input alone. */
final class KeySort {
  private static final int INSERTION_SIZE = 20;

  private KeySort() {}

  /** Sorts the keys from {@code from} to before {@code to}, rising, and the items with them. */
  static void sort(double[] keys, int[] items, int from, int to) {
    while (to - from > INSERTION_SIZE) {
      double a = keys[from + (to - from) / 4];
      double b = keys[(from + to) >>> 1];
      double c = keys[to - (to - from) / 4];
      double pivot = Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
      int low = from;
      int high = to - 1;
      while (low <= high) {
        while (keys[low] < pivot) {
          low++;
        }
        while (keys[high] > pivot) {
          high--;
        }
        if (low <= high) {
          swap(keys, items, low++, high--);
        }
      }
      // Calling itself for the smaller part only keeps the stack shallow.
      if (high - from < to - low) {
        sort(keys, items, from, high + 1);
        from = low;
      } else {
        sort(keys, items, low, to);
        to = high + 1;
      }
    }
    insert(keys, items, from, to);
  }

  /** The same by insertion, which is quick when each key is near its place. */
  static void insert(double[] keys, int[] items, int from, int to) {
    for (int next = from + 1; next < to; next++) {
      double key = keys[next];
      int item = items[next];
      int at = next;
      for (; at > from && keys[at - 1] > key; at--) {
        keys[at] = keys[at - 1];
        items[at] = items[at - 1];
      }
      keys[at] = key;
      items[at] = item;
    }
  }

  static void swap(double[] keys, int[] items, int one, int other) {
    double key = keys[one];
    keys[one] = keys[other];
    keys[other] = key;
    int item = items[one];
    items[one] = items[other];
    items[other] = item;
  }
}
