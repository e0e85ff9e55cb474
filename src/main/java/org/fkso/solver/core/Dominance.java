package org.fkso.solver.core;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Removes the columns and rows that cannot change the answer to a graph's question.
 *
 * <p>A column opens when it costs nothing. It goes when the columns that reach all its rows, and
 * are no dearer in any budget, are enough for the highest need among those rows; with fewer, it may
 * be somebody's backup. One with a negative price stays. A row counts as served when another, which
 * must be served, has a ball inside its own and at least its need.
 */
public final class Dominance {
  /** Up to this many pairs of rows, all are compared as bit sets; beyond it, only neighbours. */
  private static final long MAX_ROW_PAIRS = 144_000_000;

  /** Up to this many pairs, the comparisons that visit each pair are made. */
  private static final long MAX_PAIRS = 40_000_000;

  /** Another pass must promise to remove this share. */
  private static final double WORTHWHILE = 0.05;

  /** One column in so many asks whether to stop, which leaves the graph less reduced. */
  private static final int POLL_EVERY = 128;

  private Dominance() {}

  /** An equivalent graph: it has a plan exactly when the given one has. */
  public static CoverGraph reduce(CoverGraph graph, Effort effort) {
    CoverGraph current = graph;
    while (!current.isMet() && !current.isHopeless()) {
      BitSet free = new BitSet();
      IntStream.range(0, current.columnCount())
          .filter(current.budgets()::isFree)
          .forEach(free::set);
      if (!free.isEmpty()) {
        effort.spend(current.restrictionWork());
        current = current.restrict(free, new BitSet());
        continue;
      }
      BitSet rows = new BitSet();
      BitSet columns = new BitSet();
      long musts = IntStream.range(0, current.rowCount()).filter(current::mustServe).count();
      if (current.pairCount() <= MAX_PAIRS) {
        compareColumns(current, columns, effort);
      }
      if (musts * current.rowCount() > MAX_ROW_PAIRS || current.pairCount() > MAX_PAIRS) {
        compareNeighbours(current, rows);
      } else if (musts > 0) {
        compareRows(current, columns, rows, effort);
      }
      if (rows.isEmpty() && columns.isEmpty()) {
        break;
      }
      int before = current.rowCount() + current.columnCount();
      effort.spend(current.restrictionWork());
      current = current.without(columns, rows);
      if (current.rowCount() + current.columnCount() > (1 - WORTHWHILE) * before) {
        break;
      }
    }
    return current;
  }

  /** From large to small, so that a column need only be compared with those kept so far. */
  private static void compareColumns(CoverGraph graph, BitSet gone, Effort effort) {
    long[] bySize = new long[graph.columnCount()];
    GraphBudgets budgets = graph.budgets();
    double[] prices = budgets.blendedPrices();
    // Among columns of one size, the cheaper come first.
    Arrays.setAll(
        bySize,
        column ->
            (long) -graph.columnSize(column) << 38
                | (long) (1023 * prices[column] / (1 + prices[column])) << 28
                | column);
    Arrays.sort(bySize);
    int[][] keptIn = new int[graph.rowCount()][];
    int[] keptCount = new int[keptIn.length];
    Arrays.fill(keptIn, new int[0]);
    long work = 2 * graph.pairCount() + 100L * bySize.length;
    for (long key : bySize) {
      int column = (int) (key & 0xFFFFFFF);
      int[] runs = graph.runs(column);
      if (column % POLL_EVERY == 0 && effort.isStopped()) {
        break;
      }
      if (runs.length == 0) {
        continue;
      }
      int rarest = runs[0];
      int missing = 0;
      for (int at = 0; at < runs.length; at += 2) {
        for (int row = runs[at]; row < runs[at + 1]; row++) {
          rarest = keptCount[row] < keptCount[rarest] ? row : rarest;
          missing = Math.max(missing, graph.need(row));
        }
      }
      missing = budgets.hasNegativePrice(column) ? Integer.MAX_VALUE : missing;
      for (int at = keptCount[rarest] - 1; at >= 0 && missing > 0; at--) {
        int other = keptIn[rarest][at];
        missing -= budgets.isNoDearer(other, column) && holds(graph.runs(other), runs) ? 1 : 0;
        work += 15;
      }
      gone.set(column, missing == 0);
      for (int at = 0; at < runs.length && missing > 0; at += 2) {
        for (int row = runs[at]; row < runs[at + 1]; row++) {
          if (keptCount[row] == keptIn[row].length) {
            keptIn[row] = Arrays.copyOf(keptIn[row], 2 * keptCount[row] + 8);
          }
          keptIn[row][keptCount[row]++] = column;
        }
        work += 5L * (runs[at + 1] - runs[at]);
      }
    }
    effort.spend(work);
  }

  private static boolean holds(int[] outer, int[] inner) {
    if (inner[inner.length - 1] > outer[outer.length - 1]) {
      return false;
    }
    for (int in = 0, out = 0; in < inner.length; in += 2) {
      while (outer[out + 1] < inner[in + 1]) {
        out += 2;
      }
      if (outer[out] > inner[in]) {
        return false;
      }
    }
    return true;
  }

  /** A row that must be served implies the others in all its columns that need no more. */
  private static void compareRows(CoverGraph graph, BitSet closed, BitSet gone, Effort effort) {
    BitSet[] wider = new BitSet[graph.rowCount()];
    BitSet musts = new BitSet();
    IntStream.range(0, wider.length).filter(graph::mustServe).forEach(musts::set);
    long work = 0;
    for (int column = 0; column < graph.columnCount(); column++) {
      if (column % POLL_EVERY == 0 && effort.isStopped()) {
        return;
      }
      int[] runs = closed.get(column) ? new int[0] : graph.runs(column);
      BitSet rows = new BitSet();
      for (int at = runs.length - 2; at >= 0; at -= 2) {
        rows.set(runs[at], runs[at + 1]);
      }
      BitSet own = (BitSet) rows.clone();
      own.and(musts);
      for (int row = own.nextSetBit(0); row >= 0; row = own.nextSetBit(row + 1)) {
        if (wider[row] == null) {
          wider[row] = (BitSet) rows.clone();
          wider[row].clear(row);
        } else {
          wider[row].and(rows);
        }
        work += 10L + wider[row].length() / 256;
      }
    }
    for (int row = 0; row < wider.length; row++) {
      if (musts.get(row) && !gone.get(row)) {
        int need = graph.need(row);
        wider[row].stream().filter(other -> graph.need(other) <= need).forEach(gone::set);
      }
    }
    effort.spend(work);
  }

  /** Where no run ends between two rows, the later ball holds the earlier, and the reverse. */
  static void compareNeighbours(CoverGraph graph, BitSet rows) {
    BitSet starts = new BitSet();
    BitSet ends = new BitSet();
    for (int column = 0; column < graph.columnCount(); column++) {
      int[] runs = graph.runs(column);
      for (int at = 0; at < runs.length; at += 2) {
        starts.set(runs[at]);
        ends.set(runs[at + 1]);
      }
    }
    for (int row = 1; row < graph.rowCount(); row++) {
      if (!ends.get(row) && graph.mustServe(row - 1) && graph.need(row) <= graph.need(row - 1)) {
        rows.set(row);
      } else if (!starts.get(row)
          && graph.mustServe(row)
          && graph.need(row - 1) <= graph.need(row)) {
        rows.set(row - 1);
      }
    }
  }
}
