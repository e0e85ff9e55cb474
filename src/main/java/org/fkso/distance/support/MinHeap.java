package org.fkso.distance.support;

import java.util.Arrays;

/** A priority queue of primitive items: the lowest key first, and then the lowest item. */
public final class MinHeap {
  private double[] keys = new double[64];
  private long[] items = new long[64];
  private int size;

  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    size = 0;
  }

  /** The key of the item that {@link #pop} returns next. */
  public double minKey() {
    return keys[0];
  }

  public void push(double key, long item) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      items = Arrays.copyOf(items, 2 * size);
    }
    siftUp(size++, key, item);
  }

  public long pop() {
    long top = items[0];
    size--;
    // The last entry belongs near the bottom, so the hole goes all the way down first.
    int hole = 0;
    for (int child = 1; child < size; child = 2 * hole + 1) {
      child += precedes(keys[child + 1], items[child + 1], child) ? 1 : 0;
      keys[hole] = keys[child];
      items[hole] = items[child];
      hole = child;
    }
    if (hole < size) {
      siftUp(hole, keys[size], items[size]);
    }
    return top;
  }

  private void siftUp(int from, double key, long item) {
    int hole = from;
    while (hole > 0 && precedes(key, item, (hole - 1) >> 1)) {
      int parent = (hole - 1) >> 1;
      keys[hole] = keys[parent];
      items[hole] = items[parent];
      hole = parent;
    }
    keys[hole] = key;
    items[hole] = item;
  }

  private boolean precedes(double key, long item, int entry) {
    return key == keys[entry] ? item < items[entry] : key < keys[entry];
  }
}
