package org.fkso.solver.bound;

import java.util.Arrays;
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
  /** Lower rungs are sought this far from the top row, in the row order. */
  private static final int WINDOW = 200;

  private final CoverGraph graph;
  private final int[] needs;
  private final int[] rung;
  private final double[] gain;
  private final double[] addedX;
  private final int[] seen;
  private final int[] found;
  private int stamp;
  private int foundCount;

  Ladders(CoverGraph graph) {
    this.graph = graph;
    needs = graph.distinctNeeds();
    rung = new int[graph.rowCount()];
    Arrays.setAll(rung, row -> Arrays.binarySearch(needs, graph.need(row)));
    gain = new double[needs.length];
    addedX = new double[needs.length];
    seen = new int[graph.columnCount()];
    found = new int[graph.columnCount()];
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
    stamp++;
    foundCount = 0;
    for (int at = count - 1; at >= 0; at--) {
      index.forEachColumn(rows[at], rows[at] + 1, this::collect);
      effort.spend(300 + 12L * graph.ballSize(rows[at]));
    }
    int[] others = Arrays.copyOfRange(found, graph.ballSize(rows[count - 1]), foundCount);
    return new Cut(
        Cut.CutKind.LADDER, Arrays.copyOf(rows, count), Arrays.copyOf(factors, count), 0, others);
  }

  private void collect(int column) {
    if (seen[column] != stamp) {
      seen[column] = stamp;
      found[foundCount++] = column;
    }
  }

  /**
   * The ladder that the sweep's row tops best. For each lower need it takes the nearby row whose
   * cov most exceeds the x that it adds.
   *
   * @param least null is given unless the rungs may add this much to the top row's own violation
   */
  @Nullable Cut tightest(int top, Sweep sweep, double[] cov, double least, Effort effort) {
    if (rung[top] == 0) {
      return null;
    }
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
        after += sweep.outsideChange(top + step);
        consider(top + step, cov[top + step] - cov[top], after, rows);
      }
      if (top - step >= first) {
        before -= sweep.outsideChange(top - step + 1);
        consider(top - step, cov[top - step] - cov[top], before, rows);
      }
    }
    effort.spend(6L * (last - first) + 2L * sweep.changesBetween(first, last));
    return promise(rows, cov) > least ? of(rows, effort) : null;
  }

  private void consider(int row, double moreCov, double moreX, int[] rows) {
    int step = rung[row];
    if (step < rows.length - 1) {
      int height = needs[step] - (step == 0 ? 0 : needs[step - 1]);
      double value = height * moreCov - moreX;
      // Near rows win ties: they add fewer of the columns that are closed for now.
      if (value > gain[step] + 1e-3) {
        gain[step] = value;
        addedX[step] = moreX;
        rows[step] = row;
      }
    }
  }

  private double promise(int[] rows, double[] cov) {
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
