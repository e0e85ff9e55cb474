package org.fkso.solver.bound;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;

/** A list of cuts in flat arrays, for the products that each iteration takes with them. */
final class Cuts {
  final List<Cut> list;
  final double[] limit;
  private final int[] base;

  private final int[] rowStart;
  private final int[] rows;
  private final double[] factors;
  private final int[] otherStart;
  private final int[] others;

  /** 1 for a column that is added to the base ball, and −1 for one that is removed. */
  private final double[] signs;

  Cuts(List<Cut> cuts) {
    list = List.copyOf(cuts);
    int count = list.size();
    limit = new double[count];
    base = new int[count];

    rowStart = new int[count + 1];
    otherStart = new int[count + 1];
    for (int at = 0; at < count; at++) {
      Cut cut = list.get(at);
      limit[at] = cut.limit;
      base[at] = cut.base;

      rowStart[at + 1] = rowStart[at] + cut.rows.length;
      otherStart[at + 1] = otherStart[at] + cut.added.length + cut.removed.length;
    }
    rows = new int[rowStart[count]];
    factors = new double[rows.length];
    others = new int[otherStart[count]];
    signs = new double[others.length];
    for (int at = 0; at < count; at++) {
      Cut cut = list.get(at);
      System.arraycopy(cut.rows, 0, rows, rowStart[at], cut.rows.length);
      System.arraycopy(cut.factors, 0, factors, rowStart[at], cut.rows.length);
      int split = otherStart[at] + cut.added.length;
      System.arraycopy(cut.added, 0, others, otherStart[at], cut.added.length);
      System.arraycopy(cut.removed, 0, others, split, cut.removed.length);
      Arrays.fill(signs, otherStart[at], split, 1);
      Arrays.fill(signs, split, otherStart[at + 1], -1);
    }
  }

  /** The same cuts on the members of a working set, which holds all their rows. */
  Cuts(Cuts whole, WorkingSet members) {
    list = whole.list;
    limit = whole.limit;

    rowStart = whole.rowStart;
    factors = whole.factors;
    base =
        Arrays.stream(whole.base)
            .map(row -> row == Cut.NO_BASE ? row : members.rowsBefore[row])
            .toArray();
    rows = Arrays.stream(whole.rows).map(row -> members.rowsBefore[row]).toArray();
    otherStart = new int[whole.otherStart.length];
    others = new int[whole.others.length];
    signs = new double[others.length];
    for (int cut = 0, count = 0; cut < limit.length; cut++) {
      for (int at = whole.otherStart[cut]; at < whole.otherStart[cut + 1]; at++) {
        int place = members.placeOfColumn[whole.others[at]];
        if (place >= 0) {
          signs[count] = whole.signs[at];
          others[count++] = place;
        }
      }
      otherStart[cut + 1] = count;
    }
  }

  void forEachRow(IntConsumer action) {
    Arrays.stream(rows).forEach(action);
  }

  int count() {
    return limit.length;
  }

  /** The steps that one pass over the cuts takes. */
  long size() {
    return 4L * count() + rows.length + otherStart[count()];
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
          onColumns[others[at]] += signs[at] * multiplier;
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
      sum += signs[at] * x[others[at]];
    }
    return sum;
  }
}
