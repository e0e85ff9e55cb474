package org.fkso.solver.bound;

import java.util.Arrays;
import java.util.BitSet;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.GraphBudgets;

/**
 * What a set of multipliers proves about a graph, safe against rounding.
 *
 * <p>Adding up the inequalities of the {@link Relaxation}, each times a multiplier from 0, gives
 * one that every plan obeys. It <em>requires</em> the asked weights, and the needs of the rows that
 * must be served. It <em>offers</em> the limits of the budgets and cuts, each optional row's weight
 * beyond its multipliers, and each column's profit: its worth to its rows, less its prices. When
 * even all positive terms together offer too little, there is no plan.
 *
 * <p>The multipliers of rows and cuts are first scaled by a power of two and rounded down to whole
 * numbers, which makes every worth exact. The last sums get a margin above their rounding error.
 */
public final class Certificate extends Balance {
  private static final int EXACT_BITS = 50;

  final double scale;
  private final double[] worths;
  private final double[] profits;

  static Certificate of(CoverGraph graph, Cuts cuts, LpPoint point) {
    return new Certificate(graph, cuts, point, scale(mass(graph, cuts, point), EXACT_BITS));
  }

  private Certificate(CoverGraph graph, Cuts cuts, LpPoint point, double scale) {
    super(graph, point, scale);
    this.scale = scale;
    profits = new double[graph.columnCount()];
    addRowsAndCuts(cuts, point);
    worths = profits.clone();
    addColumns(point);
    addBudgets();
    addMargin(cuts.count());
  }

  /** Leaves each column's worth in {@link #profits}. */
  private void addRowsAndCuts(Cuts cuts, LpPoint point) {
    double[] wholeCuts = new double[cuts.count()];
    for (int cut = 0; cut < wholeCuts.length; cut++) {
      wholeCuts[cut] = Math.floor(scale * usable(point.ofCuts()[cut]));
      offered += wholeCuts[cut] * cuts.limit[cut];
    }
    double[] load = new double[graph.rowCount()];
    double[] onBalls = new double[load.length + 1];
    double[] onColumns = new double[profits.length];
    cuts.spread(wholeCuts, load, onBalls, onColumns);
    for (int row = 0; row < load.length; row++) {
      double multiplier = Math.floor(scale * usable(point.ofRows()[row]));
      if (graph.mustServe(row)) {
        required += multiplier * graph.need(row) + load[row];
      } else {
        // More than cancels the row's weight would only raise the columns' worth.
        double value = Math.ceil(ofTargets[graph.targetOf(row)] * graph.weight(row));
        double left = Math.max(0, value - load[row]);
        multiplier = Math.min(multiplier, Math.floor(left / graph.need(row)));
        offered += Math.max(0, left - multiplier * graph.need(row));
      }
      onBalls[row] += multiplier;
    }
    graph.sumOverColumns(onBalls, profits);
    Arrays.setAll(profits, column -> profits[column] + onColumns[column]);
  }

  /** Gives each budget in turn the multiplier that offers least, and then adds the profits. */
  private void addColumns(LpPoint point) {
    GraphBudgets budgets = graph.budgets();
    for (int column = 0; column < profits.length; column++) {
      double fee = budgets.hasFees() ? ofTargets[0] * budgets.fee(column) : 0;
      magnitude += profits[column] + fee;
      profits[column] -= fee;
    }
    int[] binding = budgets.binding();
    for (int at = 1; at < binding.length; at++) {
      charge(binding[at], scale * usable(point.ofBudgets()[binding[at]]));
    }
    for (int budget : binding) {
      charge(budget, 0);
      charge(budget, BudgetPrice.best(profits, budgets.prices(budget), budgets.usable(budget)));
    }
    for (double profit : profits) {
      offered += Math.max(0, profit);
    }
  }

  private void charge(int budget, double multiplier) {
    double more = multiplier - ofBudgets[budget];
    ofBudgets[budget] = multiplier;
    double[] prices = graph.budgets().prices(budget);
    for (int column = 0; column < profits.length && more != 0; column++) {
      profits[column] -= more * prices[column];
      magnitude += Math.abs(more * prices[column]);
    }
  }

  /** The slack in units of the relaxation's objective, which compares between related graphs. */
  public double room() {
    return slack() / scale;
  }

  /** The best multiplier for the budget, in the point's scale. */
  double budgetMultiplier(int budget) {
    return ofBudgets[budget] / scale;
  }

  /** Whether the column is worth at least this share of its prices. */
  boolean nearlyPays(int column, double share) {
    return worths[column] >= share * (worths[column] - profits[column]);
  }

  /** The share of the column's prices that its worth leaves unpaid, from 0 to 1. */
  double unpaid(int column) {
    return profits[column] < 0 ? profits[column] / (profits[column] - worths[column]) : 0;
  }

  /** The columns that no plan opens. */
  public BitSet excluded() {
    return decided(-1);
  }

  /** The columns that every plan opens. */
  public BitSet forced() {
    return decided(1);
  }

  private BitSet decided(int sign) {
    BitSet columns = new BitSet();
    for (int column = 0; column < profits.length; column++) {
      if (sign * profits[column] > 0 && offered - sign * profits[column] < required) {
        columns.set(column);
      }
    }
    return columns;
  }
}
