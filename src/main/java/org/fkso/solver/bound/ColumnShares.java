package org.fkso.solver.bound;

/** How the worth of one column at a time falls to the groups of rows that it reaches. */
final class ColumnShares {
  /** The first {@link #count} are the groups that the column reaches. */
  final int[] groups;

  int count;
  double total;
  private final double[] sums;

  ColumnShares(int groupCount) {
    groups = new int[groupCount];
    sums = new double[groupCount];
  }

  /** Turns to the column with these runs. What each row pays is above 0. */
  void of(int[] runs, int[] groupOf, double[] pays) {
    for (; count > 0; count--) {
      sums[groups[count - 1]] = 0;
    }
    total = 0;
    for (int at = 0; at < runs.length; at += 2) {
      for (int row = runs[at]; row < runs[at + 1]; row++) {
        if (sums[groupOf[row]] == 0) {
          groups[count++] = groupOf[row];
        }
        sums[groupOf[row]] += pays[row];
        total += pays[row];
      }
    }
  }

  double share(int at) {
    return sums[groups[at]] / total;
  }
}
