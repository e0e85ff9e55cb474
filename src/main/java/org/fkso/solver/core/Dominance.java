package org.fkso.solver.core;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Removes the columns and rows that cannot change the answer to a graph's question.
 *
 * <p>A column goes when the columns that reach all its rows are enough for the highest need among
 * them; with fewer, it may be somebody's backup. A row goes only when every row must be served, and
 * another has a ball inside its own and at least its need.
 */
public final class Dominance {
  /** Up to this many cells, all pairs are compared as bit sets. */
  private static final long MAX_CELLS = 60_000_000;

  /** Another pass must promise to remove this share. */
  private static final double WORTHWHILE = 0.05;

  private Dominance() {}

  /** An equivalent graph: it has a plan exactly when the given one has. */
  public static CoverGraph reduce(CoverGraph graph, Effort effort) {
    CoverGraph current = graph;
    while (!current.isMet() && !current.isHopeless()) {
      BitSet rows = new BitSet();
      BitSet columns = new BitSet();
      if ((long) current.rowCount() * current.columnCount() <= MAX_CELLS) {
        compareAll(current, rows, columns, effort);
      } else if (current.needsEveryRow()) {
        compareNeighbours(current, rows);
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

  private static void compareAll(CoverGraph graph, BitSet rows, BitSet columns, Effort effort) {
    BitSet[] rowsOf = new BitSet[graph.columnCount()];
    BitSet[] ballOf = new BitSet[graph.rowCount()];
    Arrays.setAll(ballOf, row -> new BitSet(rowsOf.length));
    for (int column = 0; column < rowsOf.length; column++) {
      rowsOf[column] = new BitSet(ballOf.length);
      int[] runs = graph.runs(column);
      for (int at = 0; at < runs.length; at += 2) {
        rowsOf[column].set(runs[at], runs[at + 1]);
        for (int row = runs[at]; row < runs[at + 1]; row++) {
          ballOf[row].set(column);
        }
      }
    }
    effort.spend(8 * graph.pairCount());
    for (int row = 0; graph.needsEveryRow() && row < ballOf.length; row++) {
      if (!rows.get(row)) {
        int need = graph.need(row);
        supersets(row, ballOf[row], rowsOf, rows, effort).stream()
            .filter(wider -> graph.need(wider) <= need)
            .forEach(rows::set);
      }
    }
    for (int column = 0; column < rowsOf.length; column++) {
      BitSet own = (BitSet) rowsOf[column].clone();
      own.andNot(rows);
      int stronger =
          own.isEmpty() ? 0 : supersets(column, own, ballOf, columns, effort).cardinality();
      if (own.isEmpty()
          || (stronger > 0 && own.stream().allMatch(r -> graph.need(r) <= stronger))) {
        columns.set(column);
      }
    }
  }

  /** The other sets, not yet gone, that hold all members of this one. */
  private static BitSet supersets(
      int self, BitSet members, BitSet[] holders, BitSet gone, Effort effort) {
    // The last member is the least like the first, so the candidates dwindle sooner.
    BitSet common = (BitSet) holders[members.length() - 1].clone();
    common.andNot(gone);
    common.clear(self);
    long step = 10L + common.size() / 128;
    long work = 100;
    for (int at = members.nextSetBit(0);
        at >= 0 && !common.isEmpty();
        at = members.nextSetBit(at + 1)) {
      common.and(holders[at]);
      work += step;
    }
    effort.spend(work);
    return common;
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
      if (!ends.get(row) && graph.need(row) <= graph.need(row - 1)) {
        rows.set(row);
      } else if (!starts.get(row) && graph.need(row - 1) <= graph.need(row)) {
        rows.set(row - 1);
      }
    }
  }
}
