package org.fkso.solver.search;

import java.util.Arrays;
import org.fkso.solver.core.SeededRandom;

/**
 * Draws a column that shares rows with a given one. Those that share most are far likelier, since
 * at a low temperature only short moves are taken. A column's list is made when it is first asked
 * for. For one thread.
 */
final class NearColumns {
  /** The overlap is judged on at most so many rows of a column. */
  private static final int SAMPLED_ROWS = 96;

  private final CoverPairs pairs;
  private final SeededRandom random;
  private final int[][] byOverlap;
  private final int[] shared;
  private final long[] keys;
  private long work;

  NearColumns(CoverPairs pairs, SeededRandom random) {
    this.pairs = pairs;
    this.random = random;
    byOverlap = new int[pairs.rowsOf.length][];
    shared = new int[byOverlap.length];
    keys = new long[byOverlap.length];
  }

  /** Any column, if this one shares no row. */
  int draw(int column) {
    int[] near = of(column);
    if (near.length == 0) {
      return random.below(byOverlap.length);
    }
    return near[random.below(1 + random.below(near.length))];
  }

  /** The other columns that share rows with this one, the most alike first. */
  int[] of(int column) {
    if (byOverlap[column] == null) {
      byOverlap[column] = list(column);
    }
    return byOverlap[column];
  }

  private int[] list(int column) {
    int[] rows = pairs.rowsOf[column];
    int stride = 1 + rows.length / SAMPLED_ROWS;
    int count = 0;
    for (int at = 0; at < rows.length; at += stride) {
      for (int other : pairs.ballOf[rows[at]]) {
        if (other != column && shared[other]++ == 0) {
          keys[count++] = other;
        }
      }
      work += 20 + 2L * pairs.ballOf[rows[at]].length;
    }
    for (int at = 0; at < count; at++) {
      int other = (int) keys[at];
      keys[at] = (long) -shared[other] << 32 | other;
      shared[other] = 0;
    }
    Arrays.sort(keys, 0, count);
    work += 50L * count;
    int[] near = new int[count];
    Arrays.setAll(near, at -> (int) keys[at]);
    return near;
  }

  /** The work done since the last call. */
  long takeWork() {
    long done = work;
    work = 0;
    return done;
  }
}
