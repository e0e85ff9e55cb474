package org.fkso.solver.search;

import java.util.Arrays;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Effort;
import org.fkso.solver.core.SeededRandom;

/**
 * Looks for columns that serve every row, by vertex weighting tabu search (Zhang, Lü, Su, Li, Fang
 * and Ma, IJCAI 2020), extended to needs above 1.
 *
 * <p>Each step takes an unserved row and makes the best swap that gives it a column. Rows that stay
 * unserved grow heavier, which drives the walk out of local optima.
 */
final class WeightingWalk {
  /** A closed column stays closed for at most so many steps. */
  private static final int TENURE = 2;

  private final int[][] rowsOf;
  private final int[][] ballOf;
  private final SeededRandom random;
  private final int[] open;
  private final boolean[] isOpen;
  private final int[] need;
  private final int[] surplus;
  final long[] penalty;

  /**
   * For a row that needs 1, the XOR of its open columns: the column itself when it has just one.
   */
  private final int[] sole;

  /** For a row that needs more, its open columns. */
  private final int[][] openIn;

  /** The penalty that a column lifts by opening, or incurs by closing. */
  final long[] score;

  private final long[] relief;
  private final int[] relieved;
  private final long[] freeFrom;
  private final int[] unserved;
  private final int[] placeInUnserved;
  private int unservedCount;
  private long step;
  private long work;
  private int bestIn;
  private int bestOut;
  private long bestChange;
  private int ties;

  WeightingWalk(CoverPairs pairs, int[] start, SeededRandom random) {
    CoverGraph graph = pairs.graph;
    rowsOf = pairs.rowsOf;
    ballOf = pairs.ballOf;
    this.random = random;
    int rows = ballOf.length;
    open = start.clone();
    isOpen = new boolean[rowsOf.length];
    need = new int[rows];
    surplus = new int[rows];
    penalty = new long[rows];
    sole = new int[rows];
    openIn = new int[rows][];
    score = new long[rowsOf.length];
    relief = new long[rowsOf.length];
    relieved = new int[open.length];
    freeFrom = new long[rowsOf.length];
    unserved = new int[rows];
    placeInUnserved = new int[rows];
    int[] none = new int[0];
    for (int row = 0; row < rows; row++) {
      need[row] = graph.need(row);
      surplus[row] = -need[row];
      penalty[row] = 1;
      openIn[row] = need[row] == 1 ? none : new int[Math.min(open.length + 1, ballOf[row].length)];
      placeInUnserved[row] = row;
      unserved[unservedCount++] = row;
    }
    Arrays.setAll(score, column -> rowsOf[column].length);
    Arrays.stream(open).forEach(this::add);
  }

  int[] open() {
    return open.clone();
  }

  /** Walks on until every row is served, and says whether it is, or until the effort is over. */
  boolean run(Effort effort) {
    while (unservedCount > 0 && open.length > 0 && !effort.isOver()) {
      do {
        move();
      } while (unservedCount > 0 && work < 50_000);
      effort.spend(work);
      work = 0;
    }
    return unservedCount == 0;
  }

  private void move() {
    step++;
    work += 100 + 3L * open.length;
    findSwap(unserved[random.below(unservedCount)]);
    int before = unservedCount;
    if (bestIn >= 0) {
      int slot = 0;
      while (open[slot] != bestOut) {
        slot++;
      }
      open[slot] = bestIn;
      add(bestIn);
      remove(bestOut);
      freeFrom[bestIn] = step + 2;
      freeFrom[bestOut] = step + 2 + random.below(TENURE);
    }
    for (int at = 0; unservedCount >= before && at < unservedCount; at++) {
      penalty[unserved[at]]++;
      addToBall(unserved[at], 1);
    }
  }

  private void findSwap(int row) {
    int cheapest = -1;
    for (int column : open) {
      if (freeFrom[column] <= step && (cheapest < 0 || score[column] < score[cheapest])) {
        cheapest = column;
      }
    }
    bestIn = -1;
    bestChange = Long.MAX_VALUE;
    for (int in : ballOf[row]) {
      // No swap can do better than to gain the score and lose nothing.
      if (cheapest >= 0 && !isOpen[in] && freeFrom[in] <= step && -score[in] <= bestChange) {
        int count = relieve(in);
        if (relief[cheapest] == 0) {
          consider(in, cheapest, score[cheapest] - score[in]);
        }
        for (int at = 0; at < count; at++) {
          int out = relieved[at];
          if (freeFrom[out] <= step) {
            consider(in, out, score[out] - relief[out] - score[in]);
          }
          relief[out] = 0;
        }
      }
    }
  }

  /** Notes by how much each open column gets cheaper to close once this one is open. */
  private int relieve(int in) {
    int count = 0;
    work += 20 + 3L * rowsOf[in].length;
    for (int row : rowsOf[in]) {
      if (surplus[row] == 0) {
        for (int at = 0; at < need[row]; at++) {
          int column = need[row] == 1 ? sole[row] : openIn[row][at];
          if (relief[column] == 0) {
            relieved[count++] = column;
          }
          relief[column] += penalty[row];
        }
      }
    }
    return count;
  }

  private void consider(int in, int out, long change) {
    ties = change < bestChange ? 0 : ties;
    if (change <= bestChange && random.below(++ties) == 0) {
      bestChange = change;
      bestIn = in;
      bestOut = out;
    }
  }

  /** A row counts for all its columns while unserved, and for the open ones while just served. */
  private void add(int column) {
    isOpen[column] = true;
    for (int row : rowsOf[column]) {
      if (surplus[row] == 0) {
        addToOpen(row, -penalty[row]);
      }
      sole[row] ^= column;
      if (need[row] > 1) {
        openIn[row][surplus[row] + need[row]] = column;
      }
      if (++surplus[row] == 0) {
        addToBall(row, -penalty[row]);
        addToOpen(row, penalty[row]);
        int last = unserved[--unservedCount];
        unserved[placeInUnserved[row]] = last;
        placeInUnserved[last] = placeInUnserved[row];
      }
    }
    work += 6L * rowsOf[column].length;
  }

  private void remove(int column) {
    isOpen[column] = false;
    for (int row : rowsOf[column]) {
      if (surplus[row] == 0) {
        addToOpen(row, -penalty[row]);
        addToBall(row, penalty[row]);
        placeInUnserved[row] = unservedCount;
        unserved[unservedCount++] = row;
      }
      sole[row] ^= column;
      surplus[row]--;
      if (need[row] > 1) {
        int at = 0;
        while (openIn[row][at] != column) {
          at++;
        }
        openIn[row][at] = openIn[row][surplus[row] + need[row]];
      }
      if (surplus[row] == 0) {
        addToOpen(row, penalty[row]);
      }
    }
    work += 6L * rowsOf[column].length;
  }

  private void addToOpen(int row, long amount) {
    for (int at = 0; at < need[row]; at++) {
      score[need[row] == 1 ? sole[row] : openIn[row][at]] += amount;
    }
  }

  private void addToBall(int row, long amount) {
    for (int column : ballOf[row]) {
      score[column] += amount;
    }
    work += 10 + ballOf[row].length;
  }
}
