package org.fkso.solver.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Effort;
import org.jspecify.annotations.Nullable;

/** Finds the ladder cuts of one graph. */
final class Separation {
  private static final double MIN_VIOLATION = 0.02;
  private static final double NEARLY_OPEN = 0.95;

  /** Neighbouring rows top much the same ladders, so they take turns. */
  private static final int STRIDE = 3;

  /** Rungs are sought so many rows away. The far ones are dear to find, and gain a little more. */
  private static final int WINDOW = 200;

  private static final int WIDE_WINDOW = 1500;

  private final CoverGraph graph;
  private final Ladders ladders;
  private final boolean canHelp;
  private int rounds;

  Separation(CoverGraph graph) {
    this.graph = graph;
    ladders = new Ladders(graph);
    rounds = graph.columnCount();
    canHelp = !graph.needsEveryRow() && Arrays.stream(graph.distinctNeeds()).anyMatch(n -> n > 1);
  }

  /** The cuts matter only for partly served rows that need more than one column. */
  boolean canHelp() {
    return canHelp;
  }

  /** The cut of this graph that is most like one of another; null when there is none. */
  @Nullable Cut like(Cut cut, CoverGraph other, Effort effort) {
    return like(
        cut, row -> graph.rowLike(other, row), column -> graph.column(other.site(column)), effort);
  }

  /** The same, given where the other's rows and columns are here; below 0 for nowhere. */
  @Nullable Cut like(
      Cut cut, IntUnaryOperator rowHere, IntUnaryOperator columnHere, Effort effort) {
    int[] rows = cut.rows.clone();
    Arrays.setAll(rows, at -> rowHere.applyAsInt(rows[at]));
    effort.spend(200);
    int[] spared = new int[cut.spared.length];
    int count = 0;
    for (int column : cut.spared) {
      spared[count] = columnHere.applyAsInt(column);
      count += spared[count] < 0 ? 0 : 1;
    }
    return cut.isLadder() ? ladders.of(rows, Arrays.copyOf(spared, count), effort) : null;
  }

  /** For each partly served row, the tightest ladders that it tops, if the point breaks them. */
  List<Cut> violatedBy(double[] x, double[] cov, boolean wide, Effort effort) {
    Sweep sweep = new Sweep(graph, x);
    RungSearch rungs = new RungSearch(graph, sweep, x, cov, wide ? WIDE_WINDOW : WINDOW);
    double[] ballSums = new double[graph.rowCount() + 1];
    graph.sumOverBalls(x, ballSums);
    effort.spend(12 * graph.size());
    List<Cut> found = new ArrayList<>();
    rounds++;
    for (int row = 0; row < graph.rowCount(); row++) {
      sweep.advanceTo(row);
      if (graph.need(row) > 1 && Math.abs(cov[row] - 0.5) < 0.5 - MIN_VIOLATION / 4) {
        // Sparing a column of the top row pays if its x exceeds the cov of the rungs that it
        // lowers.
        int[] above = columnsAbove(cov[row] + MIN_VIOLATION / 2, sweep, x);
        int[] open = columnsAbove(Math.max(NEARLY_OPEN, cov[row] + MIN_VIOLATION / 2), sweep, x);
        effort.spend(100 + 4L * sweep.insideCount());
        for (int[] spared : above.length == open.length ? List.of(above) : List.of(above, open)) {
          int height = graph.need(row) - spared.length;
          double slack = ballSums[row] - height * cov[row];
          for (int column : spared) {
            slack -= x[column];
          }
          Cut cut =
              height > 1 && slack < (height - 1) * (1 - cov[row]) && (row + rounds) % STRIDE == 0
                  ? rungs.tightest(row, spared, Math.max(0, slack) + MIN_VIOLATION, ladders, effort)
                  : null;
          cut =
              cut == null && slack < -MIN_VIOLATION
                  ? ladders.of(new int[] {row}, spared, effort)
                  : cut;
          if (cut != null) {
            found.add(cut);
          }
        }
      }
    }
    return violated(found, x, cov, ballSums);
  }

  private static int[] columnsAbove(double share, Sweep sweep, double[] x) {
    int[] columns = new int[sweep.insideCount()];
    int count = 0;
    for (int at = 0; at < columns.length; at++) {
      if (x[sweep.inside(at)] > share) {
        columns[count++] = sweep.inside(at);
      }
    }
    return Arrays.copyOf(columns, count);
  }

  private static List<Cut> violated(List<Cut> found, double[] x, double[] cov, double[] ballSums) {
    Cuts cuts = new Cuts(found);
    List<Cut> violated = new ArrayList<>();
    for (int at = 0; at < cuts.count(); at++) {
      if (cuts.claimed(at, cov) - cuts.supplied(at, x, ballSums) > MIN_VIOLATION) {
        violated.add(found.get(at));
      }
    }
    return violated;
  }
}
