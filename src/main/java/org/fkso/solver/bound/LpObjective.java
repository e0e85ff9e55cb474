package org.fkso.solver.bound;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.GraphBudgets;
import org.fkso.solver.core.GraphTargets;

/**
 * The one inequality of the relaxation that is optimised while the others hold. Any choice refutes
 * the same graphs in the end. It is the served weight where only one target has several rows, and
 * otherwise the spending of a budget, which is an objective that all rows can pay for.
 *
 * @param target the target whose weight is maximised, or -1
 * @param budget the budget whose spending is minimised, or -1
 */
record LpObjective(int target, int budget) {
  static LpObjective of(CoverGraph graph) {
    GraphBudgets budgets = graph.budgets();
    if (budgets.hasFees()) {
      return new LpObjective(0, -1);
    }
    GraphTargets targets = graph.targets();
    int[] partial = targets.partial();
    if (partial.length == 1
        && IntStream.range(0, targets.count())
            .allMatch(target -> target == partial[0] || targets.total(target) <= 1)) {
      return new LpObjective(partial[0], -1);
    }
    IntPredicate spends = budget -> Arrays.stream(budgets.prices(budget)).anyMatch(p -> p > 0);
    return new LpObjective(
        -1, Arrays.stream(budgets.binding()).filter(spends).findFirst().orElse(-1));
  }

  /** What opening the column costs this objective. */
  double loss(CoverGraph graph, int column) {
    return budget < 0 ? graph.budgets().fee(column) : graph.budgets().prices(budget)[column];
  }

  /**
   * By how much to scale the multipliers of a point for another objective, so that this one's is 1;
   * 0 when they are of no use.
   */
  double scaleOf(LpPoint point) {
    double own = target >= 0 ? point.ofTarget(target) : budget >= 0 ? point.ofBudgets()[budget] : 0;
    return own > 1e-30 && own < 1e30 ? 1 / own : 0;
  }
}
