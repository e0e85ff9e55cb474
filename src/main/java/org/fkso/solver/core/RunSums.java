package org.fkso.solver.core;

import java.util.Arrays;

/**
 * Sums over columns that are stored as runs of rows, by running totals. Each takes a step per run
 * and per row, however many pairs there are.
 */
public final class RunSums {
  private RunSums() {}

  /** For each row, how many of these columns reach it. The result has one spare entry. */
  public static int[] counts(int[][] runsByColumn, int[] columns, int rowCount) {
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

  /**
   * The same runs among fewer rows.
   *
   * @param rowsBefore for each old row, and one more, how many new rows lie before it
   * @param room for the edges of any column
   */
  public static int[] renumbered(int[] runs, int[] rowsBefore, int[] room) {
    int length = 0;
    for (int old : runs) {
      int edge = rowsBefore[old];
      if (length > 0 && room[length - 1] == edge) {
        length--;
      } else {
        room[length++] = edge;
      }
    }
    return Arrays.copyOf(room, length);
  }

  /** See {@link CoverGraph#sumOverBalls}. */
  public static void overBalls(int[][] runsByColumn, double[] byColumn, double[] sums) {
    Arrays.fill(sums, 0);
    for (int column = 0; column < runsByColumn.length; column++) {
      double value = byColumn[column];
      if (value != 0) {
        int[] runs = runsByColumn[column];
        for (int at = 0; at < runs.length; at += 2) {
          sums[runs[at]] += value;
          sums[runs[at + 1]] -= value;
        }
      }
    }
    double sum = 0;
    for (int row = 0; row < sums.length; row++) {
      sum += sums[row];
      sums[row] = sum;
    }
  }

  /** See {@link CoverGraph#sumOverColumns}. */
  public static void overColumns(int[][] runsByColumn, double[] byRow, double[] sums) {
    double before = 0;
    for (int row = 0; row < byRow.length; row++) {
      double value = byRow[row];
      byRow[row] = before;
      before += value;
    }
    for (int column = 0; column < runsByColumn.length; column++) {
      int[] runs = runsByColumn[column];
      double sum = 0;
      for (int at = 0; at < runs.length; at += 2) {
        sum += byRow[runs[at + 1]] - byRow[runs[at]];
      }
      sums[column] = sum;
    }
  }
}
