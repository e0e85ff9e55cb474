package org.fkso.solver.bound;

import java.util.Arrays;
import org.fkso.solver.core.CoverGraph;

/**
 * Moves through the rows in order, and knows which partly open columns are in the current ball.
 * From one row to the next only a few of them enter or leave, so each step is cheap.
 */
final class Sweep {
  private static final double SUPPORT = 1e-4;

  private final int[] changeStart;
  private final int[] changeColumn;
  private final double[] changeX;

  /** 1 for the columns outside the current ball, 0 for those inside. */
  private final double[] outside;

  private final int[] inside;
  private final int[] place;
  private int insideCount;

  Sweep(CoverGraph graph, double[] x) {
    changeStart = new int[graph.rowCount() + 2];
    for (int column = 0; column < x.length; column++) {
      for (int at = 0; x[column] > SUPPORT && at < graph.runs(column).length; at++) {
        changeStart[graph.runs(column)[at]]++;
      }
    }
    for (int edge = 1; edge < changeStart.length; edge++) {
      changeStart[edge] += changeStart[edge - 1];
    }
    changeColumn = new int[changeStart[changeStart.length - 1]];
    changeX = new double[changeColumn.length];
    for (int column = 0; column < x.length; column++) {
      for (int at = 0; x[column] > SUPPORT && at < graph.runs(column).length; at++) {
        int slot = --changeStart[graph.runs(column)[at]];
        changeColumn[slot] = column;
        changeX[slot] = at % 2 == 0 ? x[column] : -x[column];
      }
    }
    outside = new double[x.length];
    Arrays.fill(outside, 1);
    inside = new int[x.length];
    place = new int[x.length];
  }

  /** Must be called for each row in turn, from 0. */
  void advanceTo(int row) {
    for (int at = changeStart[row]; at < changeStart[row + 1]; at++) {
      int column = changeColumn[at];
      if (changeX[at] > 0) {
        outside[column] = 0;
        place[column] = insideCount;
        inside[insideCount++] = column;
      } else {
        outside[column] = 1;
        int last = inside[--insideCount];
        inside[place[column]] = last;
        place[last] = place[column];
      }
    }
  }

  int insideCount() {
    return insideCount;
  }

  int inside(int at) {
    return inside[at];
  }

  /** How much more x outside the current ball this row has than the row before it. */
  double outsideChange(int row) {
    double sum = 0;
    for (int at = changeStart[row]; at < changeStart[row + 1]; at++) {
      sum += changeX[at] * outside[changeColumn[at]];
    }
    return sum;
  }

  int changesBetween(int first, int last) {
    return changeStart[last] - changeStart[first];
  }
}
