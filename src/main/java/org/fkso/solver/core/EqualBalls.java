package org.fkso.solver.core;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * Finds the rows that the same columns reach, without listing any row's columns.
 *
 * <p>A hash of each ball suggests an earlier row. A sweep over the rows then keeps the current ball
 * as a bit set, and compares it with a copy taken at that earlier row. A row whose hash collides
 * with that of another ball stays alone, which is always safe.
 */
final class EqualBalls {
  private final int[][] runs;
  private final int rowCount;

  /** Where the columns whose runs start or end at a row begin, in a list of all such columns. */
  private final int[] edgeStart;

  private final int[] first;
  private final int[] lastAlike;

  private EqualBalls(int[][] runs, int rowCount) {
    this.runs = runs;
    this.rowCount = rowCount;
    edgeStart = new int[rowCount + 2];
    first = new int[rowCount];
    lastAlike = new int[rowCount];
  }

  /** For each wanted row, a wanted row with the same ball: itself or an earlier one. */
  static int[] firstAlike(int[][] runs, boolean[] wanted) {
    EqualBalls balls = new EqualBalls(runs, wanted.length);
    if (balls.suggest(wanted)) {
      balls.compare(wanted);
    }
    return balls.first;
  }

  /** A ball's hash is the XOR of its columns' keys. */
  static long key(int column) {
    return SeededRandom.mix(column + 1L);
  }

  /** Says whether any row got a suggestion. */
  private boolean suggest(boolean[] wanted) {
    long[] hashes = new long[rowCount + 1];
    for (int column = 0; column < runs.length; column++) {
      long key = key(column);
      for (int edge : runs[column]) {
        hashes[edge] ^= key;
        edgeStart[edge]++;
      }
    }
    int[] table = new int[Integer.highestOneBit(rowCount + 1) * 4];
    int mask = table.length - 1;
    boolean any = false;
    for (int row = 0; row < rowCount; row++) {
      hashes[row + 1] ^= hashes[row];
      if (wanted[row]) {
        int slot = (int) hashes[row] & mask;
        while (table[slot] > 0 && hashes[table[slot] - 1] != hashes[row]) {
          slot = (slot + 1) & mask;
        }
        any |= table[slot] > 0;
        table[slot] = table[slot] > 0 ? table[slot] : row + 1;
        first[row] = table[slot] - 1;
        lastAlike[first[row]] = row;
      }
    }
    return any;
  }

  private void compare(boolean[] wanted) {
    int[] toggled = columnsByEdge();
    long[] ball = new long[runs.length / Long.SIZE + 1];
    long[][] copies = new long[rowCount][];
    Deque<long[]> unused = new ArrayDeque<>();
    for (int row = 0; row < rowCount; row++) {
      for (int at = edgeStart[row]; at < edgeStart[row + 1]; at++) {
        ball[toggled[at] >> 6] ^= 1L << toggled[at];
      }
      int suggested = first[row];
      if (wanted[row] && suggested < row) {
        first[row] = Arrays.equals(ball, copies[suggested]) ? suggested : row;
        if (lastAlike[suggested] == row) {
          unused.push(copies[suggested]);
        }
      } else if (lastAlike[row] > row) {
        copies[row] = unused.isEmpty() ? new long[ball.length] : unused.pop();
        System.arraycopy(ball, 0, copies[row], 0, ball.length);
      }
    }
  }

  private int[] columnsByEdge() {
    for (int edge = 1; edge < edgeStart.length; edge++) {
      edgeStart[edge] += edgeStart[edge - 1];
    }
    int[] columns = new int[edgeStart[rowCount + 1]];
    for (int column = 0; column < runs.length; column++) {
      for (int edge : runs[column]) {
        columns[--edgeStart[edge]] = column;
      }
    }
    return columns;
  }
}
