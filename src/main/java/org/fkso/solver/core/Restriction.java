package org.fkso.solver.core;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.fkso.solver.core.CoverGraph.ColumnArrays;
import org.fkso.solver.core.CoverGraph.RowArrays;

/**
 * Derives a smaller graph from a cover graph, in time linear in its runs.
 *
 * <p>Open columns lower the needs and are paid from the budgets. Rows that they serve leave and
 * lower their target. Rows that can no longer be served just leave (the paper's WL4), and so do
 * those of a target that is met. Rows with the same ball, need and target merge. A column without
 * rows leaves, unless its price is negative.
 */
final class Restriction {
  private final CoverGraph parent;
  private final int[] open;
  private final int[] free;
  private final BitSet served;
  private final GraphBudgets budgets;
  private final double[] asked;
  private final int parentRows;
  private final int[] need;
  private final double[] weight;
  private final int[] target;
  private final int[] ballSize;
  private final int[] first;
  private final int[] rowOfParent;
  private int rowCount;

  Restriction(CoverGraph parent, BitSet open, BitSet closed, BitSet served) {
    this.parent = parent;
    this.open = open.stream().toArray();
    this.served = served;
    int[] undecided =
        IntStream.range(0, parent.columnCount())
            .filter(column -> !open.get(column) && !closed.get(column))
            .toArray();
    GraphBudgets paid = parent.budgets().after(this.open, undecided);
    int[] affordable = IntStream.range(0, undecided.length).filter(paid::afford).toArray();
    free = Arrays.stream(affordable).map(at -> undecided[at]).toArray();
    budgets = free.length == undecided.length ? paid : paid.after(new int[0], affordable);
    asked = parent.targets().allAsked();
    if (budgets.hasFees()) {
      asked[0] += parent.budgets().fees(this.open);
    }
    parentRows = parent.rowCount();
    need = new int[parentRows];
    weight = new double[parentRows];
    target = new int[parentRows];
    ballSize = new int[parentRows];
    first = new int[parentRows];
    rowOfParent = new int[parentRows];
  }

  CoverGraph graph() {
    mergeRows();
    capWeights();
    int[] client = new int[rowCount];
    Arrays.setAll(client, row -> parent.client(first[row]));
    int[] rowOf = parent.rows.rowOf().clone();
    for (int at = 0; at < rowOf.length; at++) {
      rowOf[at] = rowOf[at] < 0 ? -1 : rowOfParent[rowOf[at]];
    }
    RowArrays rows =
        new RowArrays(
            Arrays.copyOf(need, rowCount),
            Arrays.copyOf(weight, rowCount),
            Arrays.copyOf(target, rowCount),
            Arrays.copyOf(ballSize, rowCount),
            client,
            rowOf);
    int[][] runs = runsOfFree();
    int[] kept =
        IntStream.range(0, free.length)
            .filter(at -> runs[at].length > 0 || budgets.hasNegativePrice(at))
            .toArray();
    ColumnArrays columns =
        new ColumnArrays(
            Arrays.stream(kept).map(at -> parent.site(free[at])).toArray(),
            Arrays.stream(kept).mapToObj(at -> runs[at]).toArray(int[][]::new),
            parent.plan(open));
    GraphBudgets left = kept.length == free.length ? budgets : budgets.after(new int[0], kept);
    return new CoverGraph(rows, columns, parent.radius(), left, asked);
  }

  private void mergeRows() {
    int[] remaining = parent.counts(open);
    int[] sizes = parent.counts(free);
    boolean[] stays = staying(remaining, sizes);
    int[][] freeRuns = Arrays.stream(free).mapToObj(parent::runs).toArray(int[][]::new);
    int[] alike = EqualBalls.firstAlike(freeRuns, stays);
    // The new rows with one ball form a chain, which starts at that of the first old row.
    int[] next = new int[parentRows];
    Arrays.fill(rowOfParent, -1);
    for (int old = 0; old < parentRows; old++) {
      if (stays[old]) {
        int head = rowOfParent[alike[old]];
        int row = head;
        while (row >= 0 && (need[row] != remaining[old] || target[row] != parent.targetOf(old))) {
          row = next[row];
        }
        if (row < 0) {
          row = rowCount++;
          first[row] = old;
          need[row] = remaining[old];
          target[row] = parent.targetOf(old);
          ballSize[row] = sizes[old];
          next[row] = head < 0 ? -1 : next[head];
          if (head >= 0) {
            next[head] = row;
          }
        }
        weight[row] += parent.weight(old);
        rowOfParent[old] = row;
      }
    }
  }

  /** Turns counts of open columns into remaining needs, and credits the served rows. */
  private boolean[] staying(int[] remaining, int[] sizes) {
    for (int old = 0; old < parentRows; old++) {
      remaining[old] = served.get(old) ? 0 : parent.need(old) - remaining[old];
      if (remaining[old] <= 0) {
        asked[parent.targetOf(old)] -= parent.weight(old);
      }
    }
    boolean[] stays = new boolean[parentRows];
    for (int old = 0; old < parentRows; old++) {
      stays[old] =
          remaining[old] > 0
              && remaining[old] <= Math.min(sizes[old], budgets.mostColumns())
              && parent.weight(old) > 0
              && (asked[parent.targetOf(old)] > 0
                  || (budgets.hasFees() && parent.targetOf(old) == 0));
    }
    return stays;
  }

  /** A row too heavy to leave out may as well weigh just too much. That tightens the LP. */
  private void capWeights() {
    double[] spare = new double[asked.length];
    Arrays.setAll(spare, at -> -asked[at]);
    for (int row = 0; row < rowCount; row++) {
      spare[target[row]] += weight[row];
    }
    for (int row = 0; row < rowCount; row++) {
      double excess = weight[row] - spare[target[row]] - 1;
      if (excess > 0 && spare[target[row]] >= 0) {
        weight[row] -= excess;
        asked[target[row]] -= excess;
      }
    }
  }

  /** Rows are numbered by their first member, so a run of old rows maps to one run of new rows. */
  private int[][] runsOfFree() {
    int[] rowsBefore = new int[parentRows + 1];
    for (int old = 0, row = 0; old < parentRows; old++) {
      row += row < rowCount && first[row] == old ? 1 : 0;
      rowsBefore[old + 1] = row;
    }
    int[][] runs = new int[free.length][];
    int[] edges = new int[rowCount + 2];
    Arrays.setAll(runs, at -> RunSums.renumbered(parent.runs(free[at]), rowsBefore, edges));
    return runs;
  }
}
