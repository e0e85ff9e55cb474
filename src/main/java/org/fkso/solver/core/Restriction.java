package org.fkso.solver.core;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.fkso.solver.core.CoverGraph.Columns;
import org.fkso.solver.core.CoverGraph.Rows;

/**
 * Derives a smaller graph from a cover graph, in time linear in its runs.
 *
 * <p>Open columns lower the needs and the budget. Rows that they serve leave and lower the target;
 * rows that can no longer be served just leave (the paper's WL4). Rows with the same ball and need
 * merge. Balls are compared by a 128-bit hash, so a false merge has odds below 10^-25.
 */
final class Restriction {
  private final CoverGraph parent;
  private final int[] open;
  private final int[] free;
  private final BitSet served;
  private final int budget;
  private final int parentRows;
  private final int[] need;
  private final double[] weight;
  private final int[] ballSize;
  private final int[] first;
  private final int[] rowOfParent;
  private int rowCount;
  private double target;

  Restriction(CoverGraph parent, BitSet open, BitSet closed, BitSet served) {
    this.parent = parent;
    this.open = open.stream().toArray();
    this.served = served;
    free =
        IntStream.range(0, parent.columnCount())
            .filter(column -> !open.get(column) && !closed.get(column))
            .toArray();
    budget = parent.budget() - this.open.length;
    target = parent.target();
    parentRows = parent.rowCount();
    need = new int[parentRows];
    weight = new double[parentRows];
    ballSize = new int[parentRows];
    first = new int[parentRows];
    rowOfParent = new int[parentRows];
  }

  static int[] counts(int[][] runsByColumn, int[] columns, int rowCount) {
    int[] counts = new int[rowCount + 1];
    for (int column : columns) {
      int[] runs = runsByColumn[column];
      for (int at = 0; at < runs.length; at += 2) {
        counts[runs[at]]++;
        counts[runs[at + 1]]--;
      }
    }
    for (int row = 1; row <= rowCount; row++) {
      counts[row] += counts[row - 1];
    }
    return counts;
  }

  CoverGraph graph() {
    mergeRows();
    capWeights();
    int[] client = new int[rowCount];
    Arrays.setAll(client, row -> parent.rows.client()[first[row]]);
    int[] rowOf = parent.rows.rowOf().clone();
    for (int at = 0; at < rowOf.length; at++) {
      rowOf[at] = rowOf[at] < 0 ? -1 : rowOfParent[rowOf[at]];
    }
    Rows rows =
        new Rows(
            Arrays.copyOf(need, rowCount),
            Arrays.copyOf(weight, rowCount),
            Arrays.copyOf(ballSize, rowCount),
            client,
            rowOf);
    return new CoverGraph(rows, columns(), parent.radius(), budget, target);
  }

  private void mergeRows() {
    int[] opened = parent.counts(open);
    int[] sizes = parent.counts(free);
    long[] hashes = ballHashes();
    int[] table = new int[Integer.highestOneBit(parentRows + 1) * 4];
    int mask = table.length - 1;
    for (int old = 0; old < parentRows; old++) {
      int remaining = parent.need(old) - opened[old];
      rowOfParent[old] = -1;
      if (remaining <= 0 || served.get(old)) {
        target -= parent.weight(old);
      } else if (remaining <= Math.min(sizes[old], budget) && parent.weight(old) > 0) {
        int slot = (int) (hashes[2 * old] + remaining * 0x9E3779B1L) & mask;
        int row = table[slot] - 1;
        while (row >= 0
            && (hashes[2 * first[row]] != hashes[2 * old]
                || hashes[2 * first[row] + 1] != hashes[2 * old + 1]
                || need[row] != remaining)) {
          slot = (slot + 1) & mask;
          row = table[slot] - 1;
        }
        if (row < 0) {
          row = rowCount++;
          table[slot] = rowCount;
          first[row] = old;
          need[row] = remaining;
          ballSize[row] = sizes[old];
        }
        weight[row] += parent.weight(old);
        rowOfParent[old] = row;
      }
    }
  }

  private long[] ballHashes() {
    long[] hashes = new long[2 * parentRows + 2];
    for (int column : free) {
      long low = SeededRandom.mix(2L * column + 1);
      long high = SeededRandom.mix(2L * column + 2);
      for (int edge : parent.runs(column)) {
        hashes[2 * edge] ^= low;
        hashes[2 * edge + 1] ^= high;
      }
    }
    for (int at = 2; at < hashes.length; at++) {
      hashes[at] ^= hashes[at - 2];
    }
    return hashes;
  }

  /** A row too heavy to leave out may as well weigh just too much. That tightens the LP. */
  private void capWeights() {
    double spare = -target;
    for (int row = 0; row < rowCount; row++) {
      spare += weight[row];
    }
    for (int row = 0; row < rowCount && spare >= 0 && target > 0; row++) {
      double excess = Math.max(0, weight[row] - spare - 1);
      weight[row] -= excess;
      target -= excess;
    }
  }

  /** Rows are numbered by their first member, so a run of old rows maps to one run of new rows. */
  private Columns columns() {
    int[] rowsBefore = new int[parentRows + 1];
    for (int old = 0, row = 0; old < parentRows; old++) {
      row += row < rowCount && first[row] == old ? 1 : 0;
      rowsBefore[old + 1] = row;
    }
    int[] sites = new int[free.length];
    int[][] runs = new int[free.length][];
    int[] edges = new int[rowCount + 2];
    int count = 0;
    for (int column : free) {
      int length = 0;
      for (int old : parent.runs(column)) {
        int edge = rowsBefore[old];
        if (length > 0 && edges[length - 1] == edge) {
          length--;
        } else {
          edges[length++] = edge;
        }
      }
      if (length > 0) {
        sites[count] = parent.site(column);
        runs[count++] = Arrays.copyOf(edges, length);
      }
    }
    return new Columns(Arrays.copyOf(sites, count), Arrays.copyOf(runs, count), parent.plan(open));
  }
}
