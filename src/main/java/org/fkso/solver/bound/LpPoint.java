package org.fkso.solver.bound;

import java.util.Arrays;
import java.util.List;
import org.fkso.solver.core.CoverGraph;

/**
 * A primal and dual point of the relaxation.
 *
 * @param x the share of each column that is open
 * @param cov the share of each row that is served
 * @param ofRows the multiplier of each row's need × cov ≤ x(ball)
 * @param ofCuts the multiplier of each cut
 * @param ofTargets the multiplier of each target
 * @param ofBudgets the multiplier of each budget
 */
@SuppressWarnings("ArrayRecordComponent") // Working storage, never compared.
record LpPoint(
    double[] x,
    double[] cov,
    double[] ofRows,
    double[] ofCuts,
    double[] ofTargets,
    double[] ofBudgets) {
  /** The point that is 0 throughout. */
  LpPoint(CoverGraph graph, int cutCount) {
    this(
        new double[graph.columnCount()],
        new double[graph.rowCount()],
        new double[graph.rowCount()],
        new double[cutCount],
        new double[graph.targets().count()],
        new double[graph.budgets().count()]);
  }

  /** 0 for a target that was added to the graph later. */
  double ofTarget(int target) {
    return target < ofTargets.length ? ofTargets[target] : 0;
  }

  LpPoint copy() {
    return new LpPoint(
        x.clone(),
        cov.clone(),
        ofRows.clone(),
        ofCuts.clone(),
        ofTargets.clone(),
        ofBudgets.clone());
  }

  void scaleMultipliers(double scale) {
    for (double[] multipliers : List.of(ofRows, ofCuts, ofTargets, ofBudgets)) {
      Arrays.setAll(multipliers, at -> scale * multipliers[at]);
    }
  }

  LpPoint withCuts(double[] multipliers) {
    return new LpPoint(x, cov, ofRows, multipliers, ofTargets, ofBudgets);
  }
}
