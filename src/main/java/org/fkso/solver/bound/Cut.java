package org.fkso.solver.bound;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fkso.solver.core.CoverGraph;
import org.jspecify.annotations.Nullable;

/**
 * An inequality that every plan of a graph obeys: Σ factor × cov(row) ≤ limit + x(columns). The
 * columns are given as the ball of a base row, plus or less a few, which keeps a cut small when
 * balls are huge. Factors and limit are whole numbers, 0 or more.
 */
final class Cut {
  enum CutKind {
    /** See {@link PaperCut}. It has no columns. */
    PAPER,
    /** See {@link Ladders}. Its other columns lie outside the base ball and are added. */
    LADDER,
    /** See {@link Backups}. Its other columns lie inside the base ball and are taken away. */
    BACKUP
  }

  static final int NO_BASE = -1;

  final CutKind kind;
  final int[] rows;
  final double[] factors;
  final double limit;
  final int[] others;

  Cut(CutKind kind, int[] rows, double[] factors, double limit, int[] others) {
    this.kind = kind;
    this.rows = rows;
    this.factors = factors;
    this.limit = limit;
    this.others = others;
  }

  int base() {
    return kind == CutKind.PAPER ? NO_BASE : rows[rows.length - 1];
  }

  int signOfOthers() {
    return kind == CutKind.BACKUP ? -1 : 1;
  }

  IntStream columns(CoverGraph graph) {
    return switch (kind) {
      case PAPER -> IntStream.empty();
      case LADDER -> IntStream.concat(ball(graph), Arrays.stream(others));
      case BACKUP ->
          ball(graph).filter(column -> Arrays.stream(others).noneMatch(c -> c == column));
    };
  }

  private IntStream ball(CoverGraph graph) {
    return Arrays.stream(graph.index().ball(base()));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cut cut
        && kind == cut.kind
        && limit == cut.limit
        && Arrays.equals(rows, cut.rows)
        && Arrays.equals(factors, cut.factors)
        && Arrays.equals(others, cut.others);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(rows) + others.length;
  }
}
