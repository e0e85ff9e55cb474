package org.fkso.solver.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Effort;
import org.fkso.solver.core.RunIndex;
import org.jspecify.annotations.Nullable;

/**
 * Ladder cuts, which stop one open site from earning half of a client that needs two.
 *
 * <p>For rows with needs ℓ1 &lt; ℓ2 &lt; … and ℓ0 = 0, Σ (ℓj − ℓj−1) cov(j) ≤ x(union of their
 * balls). The left side is at most the highest need among the served rows, and that row alone has
 * so many open columns.
 */
final class Ladders {
  private static final double SUPPORT = 1e-4;
  private static final double MIN_VIOLATION = 0.02;
  private static final int WINDOW = 200;

  private final CoverGraph graph;
  private final int[] needs;
  private final int[] rung;
  private final int[] seen;
  private final int[] found;
  private int stamp;
  private int foundCount;

  Ladders(CoverGraph graph) {
    this.graph = graph;
    needs = graph.distinctNeeds();
    rung = new int[graph.rowCount()];
    Arrays.setAll(rung, row -> Arrays.binarySearch(needs, graph.need(row)));
    seen = new int[graph.columnCount()];
    found = new int[graph.columnCount()];
  }

  boolean canHelp() {
    return needs.length > 1 && !graph.needsEveryRow();
  }

  /** The ladder on these rows, less those that are -1 or out of order; null without two rungs. */
  @Nullable Cut of(int[] candidates, Effort effort) {
    int[] rows = new int[candidates.length];
    double[] factors = new double[candidates.length];
    int count = 0;
    int below = 0;
    for (int row : candidates) {
      if (row >= 0 && graph.need(row) > below) {
        rows[count] = row;
        factors[count++] = graph.need(row) - below;
        below = graph.need(row);
      }
    }
    if (count < 2) {
      return null;
    }
    RunIndex index = graph.index();
    int base = rows[count - 1];
    stamp++;
    foundCount = 0;
    for (int at = count - 1; at >= 0; at--) {
      index.forEachColumn(rows[at], rows[at] + 1, this::collect);
      effort.spend(300 + 12L * graph.ballSize(rows[at]));
    }
    int[] extra = Arrays.copyOfRange(found, graph.ballSize(base), foundCount);
    return new Cut(Arrays.copyOf(rows, count), Arrays.copyOf(factors, count), 0, base, extra);
  }

  private void collect(int column) {
    if (seen[column] != stamp) {
      seen[column] = stamp;
      found[foundCount++] = column;
    }
  }

  /** For each partly served row, the most violated ladder that it tops, if there is one. */
  List<Cut> violatedBy(double[] x, double[] cov, Effort effort) {
    Walk walk = new Walk(x, cov);
    double[] ballSums = new double[graph.rowCount() + 1];
    graph.sumOverBalls(x, ballSums);
    effort.spend(8 * graph.size());
    List<Cut> cuts = new ArrayList<>();
    for (int top = 0; top < graph.rowCount(); top++) {
      walk.advanceTo(top);
      if (rung[top] == 0 || cov[top] < MIN_VIOLATION / 4 || cov[top] > 1 - MIN_VIOLATION / 4) {
        continue;
      }
      int[] rows = walk.bestRungs(top, effort);
      double slack = ballSums[top] - graph.need(top) * cov[top];
      Cut cut = walk.promise(rows) > slack + MIN_VIOLATION ? of(rows, effort) : null;
      if (cut != null && violation(cut, x, cov, ballSums) > MIN_VIOLATION) {
        cuts.add(cut);
      }
    }
    return cuts;
  }

  private static double violation(Cut cut, double[] x, double[] cov, double[] ballSums) {
    double violation = -ballSums[cut.base];
    for (int at = 0; at < cut.rows.length; at++) {
      violation += cut.factors[at] * cov[cut.rows[at]];
    }
    for (int column : cut.extra) {
      violation -= x[column];
    }
    return violation;
  }

  /**
   * Looks for lower rungs among a row's neighbours in the row order. From one row to the next only
   * a few open columns enter or leave the ball, so each step is cheap.
   */
  private final class Walk {
    private final double[] cov;
    private final int[] changeStart = new int[graph.rowCount() + 2];
    private final int[] changeColumn;
    private final double[] changeX;

    /** 1 for the columns outside the top row's ball, 0 for those inside. */
    private final double[] outside = new double[graph.columnCount()];

    private final double[] gain = new double[needs.length];
    private final double[] addedX = new double[needs.length];

    Walk(double[] x, double[] cov) {
      this.cov = cov;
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
      Arrays.fill(outside, 1);
    }

    void advanceTo(int top) {
      for (int at = changeStart[top]; at < changeStart[top + 1]; at++) {
        outside[changeColumn[at]] = changeX[at] > 0 ? 0 : 1;
      }
    }

    /** A row or -1 for each need up to the top's. */
    int[] bestRungs(int top, Effort effort) {
      int[] rows = new int[rung[top] + 1];
      Arrays.fill(rows, -1);
      rows[rung[top]] = top;
      Arrays.fill(gain, 0);
      int first = Math.max(0, top - WINDOW);
      int last = Math.min(graph.rowCount() - 1, top + WINDOW);
      double after = 0;
      double before = 0;
      for (int step = 1; top + step <= last || top - step >= first; step++) {
        if (top + step <= last) {
          after += change(top + step);
          consider(top + step, after, top, rows);
        }
        if (top - step >= first) {
          before -= change(top - step + 1);
          consider(top - step, before, top, rows);
        }
      }
      effort.spend(6L * (last - first) + 2L * (changeStart[last] - changeStart[first]));
      return rows;
    }

    private double change(int edge) {
      double sum = 0;
      for (int at = changeStart[edge]; at < changeStart[edge + 1]; at++) {
        sum += changeX[at] * outside[changeColumn[at]];
      }
      return sum;
    }

    private void consider(int row, double added, int top, int[] rows) {
      int step = rung[row];
      if (step < rung[top]) {
        int height = needs[step] - (step == 0 ? 0 : needs[step - 1]);
        double value = height * (cov[row] - cov[top]) - added;
        // Near rows win ties: they add fewer of the columns that are closed for now.
        if (value > gain[step] + 1e-3) {
          gain[step] = value;
          addedX[step] = added;
          rows[step] = row;
        }
      }
    }

    /** The most by which these rungs can raise the violation above that of the top row alone. */
    double promise(int[] rows) {
      double sum = 0;
      double added = 0;
      int below = 0;
      for (int step = 0; step < rows.length - 1; step++) {
        if (rows[step] >= 0) {
          sum += (needs[step] - below) * (cov[rows[step]] - cov[rows[rows.length - 1]]);
          added = Math.max(added, addedX[step]);
          below = needs[step];
        }
      }
      return sum - added;
    }
  }
}
