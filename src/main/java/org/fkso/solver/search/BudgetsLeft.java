package org.fkso.solver.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fkso.solver.core.GraphBudgets;

/**
 * What a changing set of columns spends of each budget that binds. A step of 1 opens a column, and
 * −1 closes it.
 */
final class BudgetsLeft {
  private final double[][] prices;
  private final double[] left;

  BudgetsLeft(GraphBudgets budgets, int[] open) {
    int[] binding = budgets.binding();
    prices = Arrays.stream(binding).mapToObj(budgets::prices).toArray(double[][]::new);
    left =
        Arrays.stream(binding)
            .mapToDouble(b -> budgets.limit(b) - budgets.spent(b, open))
            .toArray();
  }

  int count() {
    return left.length;
  }

  /** Below 0 when the budget is passed. */
  double left(int budget) {
    return left[budget];
  }

  /** The column past the last stands for none, and costs nothing. */
  double price(int budget, int column) {
    return column < prices[budget].length ? prices[budget][column] : 0;
  }

  void change(int column, int step) {
    for (int budget = 0; budget < left.length; budget++) {
      left[budget] -= step * price(budget, column);
    }
  }

  boolean isWithin() {
    for (double amount : left) {
      if (amount < 0) {
        return false;
      }
    }
    return true;
  }

  /** Whether each budget that the change draws on has room for it. */
  boolean allowsChange(int column, int step) {
    for (int budget = 0; budget < left.length; budget++) {
      if (step * price(budget, column) > Math.max(0, left[budget])) {
        return false;
      }
    }
    return true;
  }

  /** Whether the change gives something back to a budget that is passed. */
  boolean isRelievedBy(int column, int step) {
    return IntStream.range(0, left.length)
        .anyMatch(b -> left[b] < 0 && step * price(b, column) < 0);
  }
}
