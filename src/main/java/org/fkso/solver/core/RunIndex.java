package org.fkso.solver.core;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Finds the columns that reach given rows, without a list per row. A run of length up to 2^c is
 * filed under its start divided by 2^c, so a row looks into two buckets for each c.
 */
public final class RunIndex {
  private final int[] firstBucket;
  private final int[] bucketStart;

  /** Start, end and column of each run. */
  private final int[] entries;

  RunIndex(int[][] runsByColumn, int rowCount) {
    int classes = lengthClass(Math.max(1, rowCount)) + 1;
    firstBucket = new int[classes + 1];
    for (int c = 0; c < classes; c++) {
      firstBucket[c + 1] = firstBucket[c] + (rowCount >> c) + 1;
    }
    bucketStart = new int[firstBucket[classes] + 1];
    for (int[] runs : runsByColumn) {
      for (int at = 0; at < runs.length; at += 2) {
        bucketStart[bucket(runs[at], runs[at + 1])] += 3;
      }
    }
    for (int bucket = 1; bucket < bucketStart.length; bucket++) {
      bucketStart[bucket] += bucketStart[bucket - 1];
    }
    entries = new int[bucketStart[bucketStart.length - 1]];
    for (int column = runsByColumn.length - 1; column >= 0; column--) {
      int[] runs = runsByColumn[column];
      for (int at = 0; at < runs.length; at += 2) {
        int bucket = bucket(runs[at], runs[at + 1]);
        bucketStart[bucket] -= 3;
        entries[bucketStart[bucket]] = runs[at];
        entries[bucketStart[bucket] + 1] = runs[at + 1];
        entries[bucketStart[bucket] + 2] = column;
      }
    }
  }

  private static int lengthClass(int length) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(length - 1);
  }

  private int bucket(int start, int end) {
    int c = lengthClass(end - start);
    return firstBucket[c] + (start >> c);
  }

  /** Reports a column once for each of its runs that meets the rows from start to before end. */
  public void forEachColumn(int start, int end, IntConsumer action) {
    for (int c = 0; c + 1 < firstBucket.length; c++) {
      int from = bucketStart[firstBucket[c] + Math.max(0, (start >> c) - 1)];
      int to = bucketStart[firstBucket[c] + ((end - 1) >> c) + 1];
      for (int at = from; at < to; at += 3) {
        if (entries[at] < end && entries[at + 1] > start) {
          action.accept(entries[at + 2]);
        }
      }
    }
  }

  /** The columns in the row's ball, in no particular order. */
  public int[] ball(int row) {
    IntStream.Builder ball = IntStream.builder();
    forEachColumn(row, row + 1, ball);
    return ball.build().toArray();
  }
}
