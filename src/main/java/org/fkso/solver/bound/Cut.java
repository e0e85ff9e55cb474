package org.fkso.solver.bound;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fkso.solver.core.CoverGraph;
import org.jspecify.annotations.Nullable;

/**
 * An inequality that every plan of a graph obeys: Σ factor × cov(row) ≤ limit + x(columns). It is
 * one of the {@link Ladders}, or a {@link PaperCut}, which has no columns. A ladder's columns are
 * given as the ball of its last row, plus and less a few, which keeps it small when balls are huge.
 * Factors and limit are whole numbers, 0 or more.
 */
final class Cut {
  static final int NO_BASE = -1;

  final int[] rows;
  final double[] factors;
  final double limit;

  /** The row whose ball the columns start from. */
  final int base;

  /** The columns outside that ball that count, and those inside that do not. */
  final int[] added;

  final int[] removed;

  /** All columns of the rows' balls that do not count, rising. */
  final int[] spared;

  /** A cut without columns. */
  Cut(int[] rows, double[] factors, double limit) {
    this.rows = rows;
    this.factors = factors;
    this.limit = limit;
    base = NO_BASE;
    added = new int[0];
    removed = added;
    spared = added;
  }

  /** A ladder. */
  Cut(int[] rows, double[] factors, int[] added, int[] removed, int[] spared) {
    this.rows = rows;
    this.factors = factors;
    this.added = added;
    this.removed = removed;
    this.spared = spared;
    limit = 0;
    base = rows[rows.length - 1];
  }

  boolean isLadder() {
    return base != NO_BASE;
  }

  IntStream columns(CoverGraph graph) {
    return isLadder()
        ? IntStream.concat(Arrays.stream(graph.index().ball(base)), Arrays.stream(added))
            .filter(column -> Arrays.binarySearch(spared, column) < 0)
        : IntStream.empty();
  }

  /** Cuts of one graph are equal when they say the same. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cut cut
        && base == cut.base
        && limit == cut.limit
        && Arrays.equals(rows, cut.rows)
        && Arrays.equals(factors, cut.factors)
        && Arrays.equals(spared, cut.spared);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(rows) + Arrays.hashCode(spared);
  }
}
