package org.fkso.solver.bound;

import org.fkso.solver.core.CoverGraph;

/**
 * Moves through the rows in order, and knows which partly open columns are in the current ball.
 * From one row to the next only a few of them enter or leave, so each step is cheap.
 */
final class Sweep {
  private static final double SUPPORT = 1e-4;

  private final int[] changeStart;
  private final int[] changeColumn;
  private final boolean[] enters;
  private final boolean[] isInside;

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
    enters = new boolean[changeColumn.length];
    for (int column = 0; column < x.length; column++) {
      for (int at = 0; x[column] > SUPPORT && at < graph.runs(column).length; at++) {
        int slot = --changeStart[graph.runs(column)[at]];
        changeColumn[slot] = column;
        enters[slot] = at % 2 == 0;
      }
    }
    isInside = new boolean[x.length];
    inside = new int[x.length];
    place = new int[x.length];
  }

  /** Must be called for each row in turn, from 0. */
  void advanceTo(int row) {
    for (int at = changeStart[row]; at < changeStart[row + 1]; at++) {
      int column = changeColumn[at];
      isInside[column] = enters[at];
      if (enters[at]) {
        place[column] = insideCount;
        inside[insideCount++] = column;
      } else {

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

  boolean isInside(int column) {
    return isInside[column];
  }

  /** The changes between the row before this one and this one start at that number. */
  int firstChange(int row) {
    return changeStart[row];
  }

  int changedColumn(int change) {
    return changeColumn[change];
  }

  /** Whether the column enters the ball there, or leaves it. */
  boolean enters(int change) {
    return enters[change];
  }
}
