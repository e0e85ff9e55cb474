package org.fkso.solver.bound;

import java.util.Arrays;
import java.util.BitSet;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.GraphBudgets;
import org.fkso.solver.core.GraphTargets;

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
public final class Certificate {
  private static final int EXACT_BITS = 50;

  /** Eight times what one operation on doubles can be off by, as a share of its result. */
  private static final double ROUNDING = 0x1p-50;

  private final CoverGraph graph;
  private final double[] ofTargets;
  private final double[] ofBudgets;
  private final double[] profits;
  private double required;
  private double offered;

  /** The sum of the sizes of all terms, to which their rounding error is in proportion. */
  private double magnitude;

  Certificate(CoverGraph graph, Cuts cuts, LpPoint point) {
    this.graph = graph;
    GraphTargets targets = graph.targets();
    ofTargets = new double[targets.count()];
    ofBudgets = new double[graph.budgets().count()];
    profits = new double[graph.columnCount()];
    double scale = scale(cuts, point);
    for (int target = 0; target < ofTargets.length; target++) {
      ofTargets[target] = scale * usable(point.ofTargets()[target]);
      required += ofTargets[target] * targets.askedOfOptional(target);
      magnitude += ofTargets[target] * (targets.total(target) + Math.abs(targets.asked(target)));
    }
    addRowsAndCuts(cuts, point, scale);
    addColumns(point, scale);
    int terms =
        graph.rowCount() + profits.length + cuts.count() + ofTargets.length + ofBudgets.length;
    offered += ROUNDING * (terms + 8) * (magnitude + Math.abs(offered) + Math.abs(required));
  }

  /** The largest power of two at which all sums of multipliers stay exact. */
  private double scale(Cuts cuts, LpPoint point) {
    double mass = 0;
    for (int target = 0; target < ofTargets.length; target++) {
      mass += usable(point.ofTargets()[target]) * graph.targets().total(target);
    }
    for (int row = 0; row < graph.rowCount(); row++) {
      mass += graph.need(row) * usable(point.ofRows()[row]);
    }
    for (int cut = 0; cut < cuts.count(); cut++) {
      mass += usable(point.ofCuts()[cut]) * (1 + cuts.factorSum(cut));
    }
    return Math.scalb(1.0, Math.min(200, EXACT_BITS - Math.getExponent(mass)));
  }

  /** Keeps a diverged solver from poisoning the sums. */
  static double usable(double multiplier) {
    return multiplier > 0 && multiplier < 1e100 ? multiplier : 0;
  }

  /** Leaves each column's worth in {@link #profits}. */
  private void addRowsAndCuts(Cuts cuts, LpPoint point, double scale) {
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
  private void addColumns(LpPoint point, double scale) {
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
      offered += ofBudgets[budget] * budgets.usable(budget);
      magnitude += ofBudgets[budget] * Math.abs(budgets.usable(budget));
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

  /** Whether it is proven that the graph has no plan. */
  public boolean refutes() {
    return offered < required;
  }

  /** How far the proof falls short, as a share of what is required; below 0 when it refutes. */
  public double shortfall() {
    return required > 0 ? offered / required - 1 : Double.MAX_VALUE;
  }

  /** No plan serves more than this beyond what the target asks for; infinite when unknown. */
  public double mostSurplus(int target) {
    return slackIn(ofTargets[target]);
  }

  /** No plan leaves more than this of the budget's limit unspent; infinite when unknown. */
  public double mostUnspent(int budget) {
    GraphBudgets budgets = graph.budgets();
    return slackIn(ofBudgets[budget]) + budgets.limit(budget) - budgets.usable(budget);
  }

  private double slackIn(double multiplier) {
    return multiplier > 0
        ? Math.floor((offered - required) / multiplier)
        : Double.POSITIVE_INFINITY;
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
