package org.fkso.solver.bound;

import java.util.Arrays;
import org.fkso.solver.core.CoverGraph;
import org.jspecify.annotations.Nullable;

/**
 * Backup cuts, known elsewhere as knapsack covers: whichever q columns of its ball are open, a
 * served row has need − q others, so (need − q) × cov ≤ x(the rest of the ball). They do the work
 * of ladders where all clients have the same need.
 */
final class Backups {
  private Backups() {}

  /** The cut without those of the columns that are in the row's ball; null if it says nothing. */
  static @Nullable Cut of(CoverGraph graph, int row, int[] columns) {
    int[] without = new int[columns.length];
    int count = 0;
    for (int column : columns) {
      if (graph.reaches(column, row)) {
        without[count++] = column;
      }
    }
    if (count == 0 || count >= graph.need(row)) {
      return null;
    }
    double[] factor = {graph.need(row) - count};
    return new Cut(Cut.CutKind.BACKUP, new int[] {row}, factor, 0, Arrays.copyOf(without, count));
  }

  /** The most violated cut of the sweep's row: it leaves out the columns that exceed the cov. */
  static @Nullable Cut tightest(CoverGraph graph, int row, Sweep sweep, double[] x, double cov) {
    int[] columns = new int[graph.need(row)];
    int count = 0;
    for (int at = 0; at < sweep.insideCount() && count < columns.length; at++) {
      if (x[sweep.inside(at)] > cov + Separation.MIN_VIOLATION / 2) {
        columns[count++] = sweep.inside(at);
      }
    }
    Arrays.sort(columns, 0, count);
    return of(graph, row, Arrays.copyOf(columns, count));
  }
}
