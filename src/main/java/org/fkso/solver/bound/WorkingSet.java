package org.fkso.solver.bound;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.RunSums;

/**
 * The rows and columns of a relaxation that matter near its present point. Most rows have far more
 * than they need, and most columns are far from paying, so the solver can leave them out between
 * two restarts: such a row stays served and such a column closed. Proofs always use the whole
 * graph.
 */
final class WorkingSet {
  /** A row is in the set unless its ball holds this much more than it needs. */
  private static final double ROW_MARGIN = 0.15;

  /** A column is in the set unless its worth is below this share of its price. */
  private static final double COLUMN_MARGIN = 0.95;

  /** Members stay for so many restarts, or they would flicker. */
  private static final int STAY = 1;

  private final CoverGraph graph;
  private final int[] rowUntil;
  private final int[] columnUntil;
  private int restart;

  /** The members, rising, and each column's runs among the member rows. */
  int[] rows = new int[0];

  int[] columns = new int[0];
  int[][] runs = new int[0][];

  /** For each row of the graph, and one more, how many member rows lie before it. */
  final int[] rowsBefore;

  /** For each column of the graph, its place among the members; -1 for the others. */
  final int[] placeOfColumn;

  WorkingSet(CoverGraph graph) {
    this.graph = graph;
    rowUntil = new int[graph.rowCount()];
    columnUntil = new int[graph.columnCount()];
    rowsBefore = new int[graph.rowCount() + 1];
    placeOfColumn = new int[graph.columnCount()];
  }

  /** Chooses the members anew. The certificate is that of the point. */
  void renew(LpPoint point, Cuts cuts, Certificate certificate) {
    int until = ++restart + STAY;
    double[] sums = new double[rowUntil.length + 1];
    graph.sumOverBalls(point.x(), sums);
    cuts.forEachRow(row -> rowUntil[row] = until);
    int[] chosen = new int[rowUntil.length];
    int count = 0;
    for (int row = 0; row < rowUntil.length; row++) {
      double lack = graph.need(row) - sums[row];
      if (point.ofRows()[row] > 0 || point.cov()[row] < 1 - 1e-9 || lack > -ROW_MARGIN) {
        rowUntil[row] = until;
      }
      if (rowUntil[row] > restart) {
        chosen[count++] = row;
      }
      rowsBefore[row + 1] = count;
      // A row that must be served and is far from it needs all its columns.
      sums[row] = lack > 0.3 && graph.mustServe(row) ? 1 : 0;
    }
    rows = Arrays.copyOf(chosen, count);
    double[] wanted = new double[columnUntil.length];
    graph.sumOverColumns(sums, wanted);
    count = 0;
    for (int column = 0; column < wanted.length; column++) {
      if (point.x()[column] > 0
          || wanted[column] > 0
          || certificate.nearlyPays(column, restart == 1 ? 0.6 : COLUMN_MARGIN)) {
        columnUntil[column] = until;
      }
      placeOfColumn[column] = columnUntil[column] > restart ? count++ : -1;
    }
    columns =
        IntStream.range(0, wanted.length).filter(column -> placeOfColumn[column] >= 0).toArray();
    int[] edges = new int[rows.length + 2];
    runs = new int[columns.length][];
    Arrays.setAll(runs, at -> RunSums.renumbered(graph.runs(columns[at]), rowsBefore, edges));
  }

  /** The steps that one pass over the members takes. */
  long size() {
    return Arrays.stream(runs).mapToLong(own -> own.length / 2).sum()
        + rows.length
        + columns.length;
  }

  /** The members' part of a point. */
  LpPoint part(LpPoint whole) {
    return new LpPoint(
        select(whole.x(), columns),
        select(whole.cov(), rows),
        select(whole.ofRows(), rows),
        whole.ofCuts().clone(),
        whole.ofTargets().clone(),
        whole.ofBudgets().clone());
  }

  /** The point of the whole graph that has this part. */
  LpPoint whole(LpPoint part) {
    double[] x = new double[columnUntil.length];
    double[] cov = new double[rowUntil.length];
    double[] ofRows = new double[rowUntil.length];
    Arrays.fill(cov, 1);
    for (int at = 0; at < columns.length; at++) {
      x[columns[at]] = part.x()[at];
    }
    for (int at = 0; at < rows.length; at++) {
      cov[rows[at]] = part.cov()[at];
      ofRows[rows[at]] = part.ofRows()[at];
    }
    return new LpPoint(x, cov, ofRows, part.ofCuts(), part.ofTargets(), part.ofBudgets());
  }

  static double[] select(double[] values, int[] members) {
    double[] selected = new double[members.length];
    for (int at = 0; at < members.length; at++) {
      selected[at] = values[members[at]];
    }
    return selected;
  }
}
