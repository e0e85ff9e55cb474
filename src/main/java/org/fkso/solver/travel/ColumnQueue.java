package org.fkso.solver.travel;

import java.util.function.IntConsumer;

/** Columns in the order of their arrival, each at most once. */
final class ColumnQueue implements IntConsumer {
  private final boolean[] isQueued;
  private final int[] ring;
  private int head;
  private int tail;

  ColumnQueue(int columnCount) {
    isQueued = new boolean[columnCount];
    ring = new int[columnCount + 1];
  }

  @Override
  public void accept(int column) {
    if (!isQueued[column]) {
      isQueued[column] = true;
      ring[tail] = column;
      tail = tail + 1 == ring.length ? 0 : tail + 1;
    }
  }

  boolean isEmpty() {
    return head == tail;
  }

  int take() {
    int column = ring[head];
    head = head + 1 == ring.length ? 0 : head + 1;
    isQueued[column] = false;
    return column;
  }
}
