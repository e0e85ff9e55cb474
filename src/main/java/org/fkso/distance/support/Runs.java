package org.fkso.distance.support;

import java.util.Arrays;

/** Collects rising positions as the runs that {@link org.fkso.model.Costs#within} returns. */
public final class Runs {
  private int[] bounds = new int[8];
  private int size;

  /** Adds the positions from {@code start} to before {@code end}, all above those added so far. */
  public void add(int start, int end) {
    if (size > 0 && bounds[size - 1] == start) {
      bounds[size - 1] = end;
      return;
    }
    if (size == bounds.length) {
      bounds = Arrays.copyOf(bounds, 2 * size);
    }
    bounds[size++] = start;
    bounds[size++] = end;
  }

  /** Returns the runs and starts afresh. */
  public int[] take() {
    int[] runs = Arrays.copyOf(bounds, size);
    size = 0;
    return runs;
  }
}
