package org.fkso.solver.bound;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.GraphBudgets;

/**
 * The one inequality of the relaxation that is optimised while the others hold. Any choice refutes
 * the same graphs in the end. It is the served weight where only one target has rows, and otherwise
 * the spending of a budget, which is an objective that all rows can pay for.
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
    if (graph.targets().withRows() == 1 && !graph.needsEveryRow()) {
      return new LpObjective(graph.targetOf(0), -1);
    }
    IntPredicate spends = budget -> Arrays.stream(budgets.prices(budget)).anyMatch(p -> p > 0);
    return new LpObjective(
        -1, Arrays.stream(budgets.binding()).filter(spends).findFirst().orElse(-1));
  }

  /**
   * By how much to scale the multipliers of a point for another objective, so that this one's is 1;
   * 0 when they are of no use.
   */
  double scaleOf(LpPoint point) {
    double own =
        target >= 0 ? point.ofTargets()[target] : budget >= 0 ? point.ofBudgets()[budget] : 0;
    return own > 1e-30 && own < 1e30 ? 1 / own : 0;
  }
}
