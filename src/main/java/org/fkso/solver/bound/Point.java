package org.fkso.solver.bound;

/**
 * A primal and dual point of the relaxation.
 *
 * @param x the share of each column that is open
 * @param cov the share of each row that is served
 * @param ofRows the multiplier of each row's need × cov ≤ x(ball)
 * @param ofCuts the multiplier of each cut
 */
@SuppressWarnings("ArrayRecordComponent") // Working storage, never compared.
record Point(double[] x, double[] cov, double[] ofRows, double[] ofCuts) {
  Point copy() {
    return new Point(x.clone(), cov.clone(), ofRows.clone(), ofCuts.clone());
  }

  Point withCuts(double[] multipliers) {
    return new Point(x, cov, ofRows, multipliers);
  }
}
