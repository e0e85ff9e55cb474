package org.fkso.solver.search;

import java.util.Arrays;
import org.fkso.solver.core.CoverGraph;

/** A cover graph spelled out pair by pair, both ways, for the searches' inner loops. */
final class CoverPairs {
  final CoverGraph graph;
  final int[][] rowsOf;
  final int[][] ballOf;

  CoverPairs(CoverGraph graph) {
    this.graph = graph;
    rowsOf = new int[graph.columnCount()][];
    ballOf = new int[graph.rowCount()][];
    Arrays.setAll(ballOf, row -> new int[graph.ballSize(row)]);
    int[] filled = new int[ballOf.length];
    for (int column = 0; column < rowsOf.length; column++) {
      int[] runs = graph.runs(column);
      int[] rows = new int[graph.columnSize(column)];
      int count = 0;
      for (int at = 0; at < runs.length; at += 2) {
        for (int row = runs[at]; row < runs[at + 1]; row++) {
          rows[count++] = row;
          ballOf[row][filled[row]++] = column;
        }
      }
      rowsOf[column] = rows;
    }
  }
}
