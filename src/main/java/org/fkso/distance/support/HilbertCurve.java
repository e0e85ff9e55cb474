package org.fkso.distance.support;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Orders points along a Hilbert curve, and halves ranges of that order where its cells part. */
public final class HilbertCurve {
  private final double[] flat;
  private final int[] order;
  private final long[] cells;
  private final int indexBits;

  /** Takes the points as x, y pairs. */
  public HilbertCurve(double[] flat) {
    this.flat = flat;
    order = IntStream.range(0, flat.length / 2).toArray();
    cells = new long[order.length];
    indexBits = Integer.SIZE - Integer.numberOfLeadingZeros(order.length);
    sort(0, order.length);
  }

  /** The points by position; {@link #split} refines it. */
  public int[] order() {
    return order;
  }

  /** Where to halve a range of two or more positions. */
  int split(int from, int to) {
    if (cells[from] == cells[to - 1]) {
      // A far outlier has squeezed these into one cell: they get a curve of their own.
      sort(from, to);
    }
    long bit = Long.highestOneBit(cells[from] ^ cells[to - 1]);
    if (bit == 0) {
      return (from + to) >>> 1;
    }
    int middle = from;
    while ((cells[middle] & bit) == 0) {
      middle++;
    }
    return middle;
  }

  private void sort(int from, int to) {
    double minX = Double.POSITIVE_INFINITY;
    double minY = Double.POSITIVE_INFINITY;
    for (int at = from; at < to; at++) {
      minX = Math.min(minX, flat[2 * order[at]]);
      minY = Math.min(minY, flat[2 * order[at] + 1]);
    }
    double side = Double.MIN_NORMAL;
    for (int at = from; at < to; at++) {
      side = Math.max(side, Math.max(flat[2 * order[at]] - minX, flat[2 * order[at] + 1] - minY));
    }
    int levels = Math.min(30, (Long.SIZE - 1 - indexBits) / 2);
    int last = (1 << levels) - 1;
    for (int at = from; at < to; at++) {
      int x = (int) ((flat[2 * order[at]] - minX) / side * last);
      int y = (int) ((flat[2 * order[at] + 1] - minY) / side * last);
      cells[at] = (cell(x, y, levels) << indexBits) | order[at];
    }
    Arrays.sort(cells, from, to);
    for (int at = from; at < to; at++) {
      order[at] = (int) (cells[at] & ((1L << indexBits) - 1));
      cells[at] >>= indexBits;
    }
  }

  /** JTS has this too, but stops at 16 levels. */
  private static long cell(int column, int row, int levels) {
    int x = column;
    int y = row;
    long cell = 0;
    for (int level = levels - 1; level >= 0; level--) {
      int right = (x >> level) & 1;
      int top = (y >> level) & 1;
      cell = (cell << 2) | ((3 * right) ^ top);
      // The lower quadrants are transposed, and the lower right one is mirrored too.
      int lower = top - 1;
      int change = ((x ^ y) & lower) ^ (-right & lower);
      x ^= change;
      y ^= change;
    }
    return cell;
  }
}
