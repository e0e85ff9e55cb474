package org.fkso.solver.bound;

import java.util.List;

/** A list of cuts in flat arrays, for the products that each iteration takes with them. */
final class Cuts {
  final List<Cut> list;
  final double[] limit;
  private final int[] base;
  private final double[] sign;
  private final int[] rowStart;
  private final int[] rows;
  private final double[] factors;
  private final int[] otherStart;
  private final int[] others;

  Cuts(List<Cut> cuts) {
    list = List.copyOf(cuts);
    int count = list.size();
    limit = new double[count];
    base = new int[count];
    sign = new double[count];
    rowStart = new int[count + 1];
    otherStart = new int[count + 1];
    for (int at = 0; at < count; at++) {
      Cut cut = list.get(at);
      limit[at] = cut.limit;
      base[at] = cut.base();
      sign[at] = cut.signOfOthers();
      rowStart[at + 1] = rowStart[at] + cut.rows.length;
      otherStart[at + 1] = otherStart[at] + cut.others.length;
    }
    rows = new int[rowStart[count]];
    factors = new double[rows.length];
    others = new int[otherStart[count]];
    for (int at = 0; at < count; at++) {
      Cut cut = list.get(at);
      System.arraycopy(cut.rows, 0, rows, rowStart[at], cut.rows.length);
      System.arraycopy(cut.factors, 0, factors, rowStart[at], cut.rows.length);
      System.arraycopy(cut.others, 0, others, otherStart[at], cut.others.length);
    }
  }

  int count() {
    return limit.length;
  }

  /** The steps that one pass over the cuts takes. */
  long size() {
    return 4L * count() + rows.length + others.length;
  }

  /** Adds the multipliers to the load on each cov, to each base ball and to each other column. */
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
        for (int at = otherStart[cut]; at < otherStart[cut + 1]; at++) {
          onColumns[others[at]] += sign[cut] * multiplier;
        }
      }
    }
  }

  double factorSum(int cut) {
    double sum = 0;
    for (int at = rowStart[cut]; at < rowStart[cut + 1]; at++) {
      sum += factors[at];
    }
    return sum;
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
    for (int at = otherStart[cut]; at < otherStart[cut + 1]; at++) {
      sum += sign[cut] * x[others[at]];
    }
    return sum;
  }
}
