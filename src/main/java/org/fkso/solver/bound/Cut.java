package org.fkso.solver.bound;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fkso.solver.core.CoverGraph;

/**
 * An inequality that every plan of a graph obeys: Σ factor × cov(row) ≤ limit + x(columns). The
 * columns are the ball of a base row and some extra ones, which keeps a cut small when balls are
 * huge. Factors and limit are whole numbers, 0 or more.
 */
final class Cut {
  static final int NO_BASE = -1;

  final int[] rows;
  final double[] factors;
  final double limit;
  final int base;
  final int[] extra;

  Cut(int[] rows, double[] factors, double limit, int base, int[] extra) {
    this.rows = rows;
    this.factors = factors;
    this.limit = limit;
    this.base = base;
    this.extra = extra;
  }

  IntStream columns(CoverGraph graph) {
    return isLadder()
        ? IntStream.concat(Arrays.stream(graph.index().ball(base)), Arrays.stream(extra))
        : IntStream.empty();
  }

  boolean isLadder() {
    return base != NO_BASE;
  }

  /** Tells ladders apart. A clash only loses a cut. */
  long key() {
    long key = 0;
    for (int row : rows) {
      key = (key + row + 1) * 0x9E3779B97F4A7C15L;
    }
    return key;
  }
}
