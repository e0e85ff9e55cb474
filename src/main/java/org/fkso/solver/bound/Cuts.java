package org.fkso.solver.bound;

import java.util.List;

/** A list of cuts in flat arrays, for the products that each iteration takes with them. */
final class Cuts {
  final List<Cut> list;
  final double[] limit;
  private final int[] base;
  private final int[] rowStart;
  private final int[] rows;
  private final double[] factors;
  private final int[] extraStart;
  private final int[] extra;

  Cuts(List<Cut> cuts) {
    list = List.copyOf(cuts);
    int count = list.size();
    limit = new double[count];
    base = new int[count];
    rowStart = new int[count + 1];
    extraStart = new int[count + 1];
    for (int at = 0; at < count; at++) {
      Cut cut = list.get(at);
      limit[at] = cut.limit;
      base[at] = cut.base;
      rowStart[at + 1] = rowStart[at] + cut.rows.length;
      extraStart[at + 1] = extraStart[at] + cut.extra.length;
    }
    rows = new int[rowStart[count]];
    factors = new double[rows.length];
    extra = new int[extraStart[count]];
    for (int at = 0; at < count; at++) {
      Cut cut = list.get(at);
      System.arraycopy(cut.rows, 0, rows, rowStart[at], cut.rows.length);
      System.arraycopy(cut.factors, 0, factors, rowStart[at], cut.rows.length);
      System.arraycopy(cut.extra, 0, extra, extraStart[at], cut.extra.length);
    }
  }

  int count() {
    return limit.length;
  }

  /** The steps that one pass over the cuts takes. */
  long size() {
    return 4L * count() + rows.length + extra.length;
  }

  /** Adds the multipliers to the load on each cov, to each base ball and to each extra column. */
  void spread(double[] multipliers, double[] onRows, double[] onBalls, double[] onColumns) {
    for (int cut = 0; cut < multipliers.length; cut++) {
      double multiplier = multipliers[cut];
      if (multiplier != 0) {
        for (int at = rowStart[cut]; at < rowStart[cut + 1]; at++) {
          onRows[rows[at]] += factors[at] * multiplier;
        }
        if (base[cut] != Cut.NO_BASE) {
          onBalls[base[cut]] += multiplier;
        }
        for (int at = extraStart[cut]; at < extraStart[cut + 1]; at++) {
          onColumns[extra[at]] += multiplier;
        }
      }
    }
  }

  /** The cut's left side. */
  double claimed(int cut, double[] cov) {
    double sum = 0;
    for (int at = rowStart[cut]; at < rowStart[cut + 1]; at++) {
      sum += factors[at] * cov[rows[at]];
    }
    return sum;
  }

  /** The x on the cut's right side. */
  double supplied(int cut, double[] x, double[] ballSums) {
    double sum = base[cut] == Cut.NO_BASE ? 0 : ballSums[base[cut]];
    for (int at = extraStart[cut]; at < extraStart[cut + 1]; at++) {
      sum += x[extra[at]];
    }
    return sum;
  }
}
