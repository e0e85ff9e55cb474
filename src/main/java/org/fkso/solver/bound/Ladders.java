package org.fkso.solver.bound;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Effort;
import org.jspecify.annotations.Nullable;

/**
 * Builds ladder cuts, which stop one open site from earning half of a client that needs two.
 *
 * <p>Take some rows, and let U be the union of their balls, less any columns that are
 * <em>spared</em>. A served row has at least h open columns in U, where its <em>height</em> h is
 * its need less the spared columns in its ball. For rows with heights h1 &lt; h2 &lt; … and h0 = 0,
 *
 * <pre>Σ (hj − hj−1) × cov(j) ≤ x(U),</pre>
 *
 * <p>because the left side is at most the greatest height among the served rows. A ladder of one
 * row is known as a knapsack cover. Sparing gives rows of equal need different heights: if ball B
 * is ball A and one more column, and both need 2, then cov(A) + cov(B) ≤ x(A).
 */
final class Ladders {
  private final CoverGraph graph;
  private final int[] seen;
  private final int[] found;
  private final IntConsumer collect = this::collect;
  private int stamp;
  private int foundCount;

  Ladders(CoverGraph graph) {
    this.graph = graph;
    seen = new int[graph.columnCount()];
    found = new int[graph.columnCount()];
  }

  /**
   * The ladder on these rows, less those that are -1 or no higher than the one before.
   *
   * @param spared distinct columns
   * @return null if it says no more than a row does by itself
   */
  @Nullable Cut of(int[] candidates, int[] spared, Effort effort) {
    int[] rows = new int[candidates.length];
    double[] factors = new double[candidates.length];
    int count = 0;
    int below = 0;
    for (int row : candidates) {
      int height = row < 0 ? 0 : graph.need(row) - reaching(spared, row).length;
      if (height > below) {
        rows[count] = row;
        factors[count++] = height - below;
        below = height;
      }
    }
    if (count == 0 || (count == 1 && below == graph.need(rows[0]))) {
      return null;
    }
    stamp++;
    foundCount = 0;
    for (int column : spared) {
      seen[column] = stamp;
    }
    int top = rows[count - 1];
    int inTop = 0;
    for (int at = count - 1; at >= 0 && count > 1; at--) {
      graph.index().forEachColumn(rows[at], rows[at] + 1, collect);
      inTop = at == count - 1 ? foundCount : inTop;
      effort.spend(300 + 12L * graph.ballSize(rows[at]));
    }
    int[] rising = spared.clone();
    Arrays.sort(rising);
    return new Cut(
        Arrays.copyOf(rows, count),
        Arrays.copyOf(factors, count),
        Arrays.copyOfRange(found, inTop, foundCount),
        reaching(spared, top),
        rising);
  }

  private int[] reaching(int[] columns, int row) {
    int[] inside = new int[columns.length];
    int count = 0;
    for (int column : columns) {
      if (graph.reaches(column, row)) {
        inside[count++] = column;
      }
    }
    return count == inside.length ? inside : Arrays.copyOf(inside, count);
  }

  private void collect(int column) {
    if (seen[column] != stamp) {
      seen[column] = stamp;
      found[foundCount++] = column;
    }
  }
}
