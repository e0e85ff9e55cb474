package org.fkso.solver.bound;

import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.GraphBudgets;
import org.fkso.solver.core.GraphTargets;

/**
 * The outcome of adding up a graph's inequalities at some multipliers: every plan makes up what is
 * <em>required</em> from what is <em>offered</em>. The offer includes a margin for rounding.
 */
public class Balance {
  /** Eight times what one operation on doubles can be off by, as a share of its result. */
  private static final double ROUNDING = 0x1p-50;

  final CoverGraph graph;
  final double[] ofTargets;
  final double[] ofBudgets;
  double required;
  double offered;

  /** The sum of the sizes of all terms, to which their rounding error is in proportion. */
  double magnitude;

  /** What the slack is compared with. */
  double measure;

  /** Starts with what the targets require, at the point's multipliers times the scale. */
  Balance(CoverGraph graph, LpPoint point, double scale) {
    this.graph = graph;
    GraphTargets targets = graph.targets();
    ofTargets = new double[targets.count()];
    ofBudgets = new double[graph.budgets().count()];
    for (int target = 0; target < ofTargets.length; target++) {
      // A target that is met has lost its rows, and nothing more can be said about it.
      boolean live = targets.total(target) > 0 || graph.budgets().hasFees();
      ofTargets[target] = live ? scale * usable(point.ofTargets()[target]) : 0;
      required += ofTargets[target] * targets.askedOfOptional(target);
      magnitude += ofTargets[target] * (targets.total(target) + Math.abs(targets.asked(target)));
    }
  }

  /** Another balance, with so much more on offer. */
  Balance(Balance other, double more) {
    graph = other.graph;
    ofTargets = other.ofTargets;
    ofBudgets = other.ofBudgets;
    required = other.required;
    measure = other.measure;
    offered = other.offered + more;
  }

  /** Keeps a diverged solver from poisoning the sums. */
  static double usable(double multiplier) {
    return multiplier > 0 && multiplier < 1e100 ? multiplier : 0;
  }

  /** The sum of all multipliers of targets, rows and cuts, each times what it applies to. */
  static double mass(CoverGraph graph, Cuts cuts, LpPoint point) {
    double mass = 0;
    for (int target = 0; target < graph.targets().count(); target++) {
      mass += usable(point.ofTargets()[target]) * graph.targets().total(target);
    }
    for (int row = 0; row < graph.rowCount(); row++) {
      mass += graph.need(row) * usable(point.ofRows()[row]);
    }
    for (int cut = 0; cut < cuts.count(); cut++) {
      mass += usable(point.ofCuts()[cut]) * (1 + cuts.factorSum(cut));
    }
    return mass;
  }

  /** The power of two that gives the mass so many bits before the point. */
  static double scale(double mass, int bits) {
    return Math.scalb(1.0, Math.min(200, bits - Math.getExponent(mass)));
  }

  /** Offers what the budgets allow, at their multipliers. */
  final void addBudgets() {
    for (int budget : graph.budgets().binding()) {
      offered += ofBudgets[budget] * graph.budgets().usable(budget);
      magnitude += ofBudgets[budget] * Math.abs(graph.budgets().usable(budget));
    }
  }

  /** Ends the sums. */
  final void addMargin(int cutCount) {
    int terms =
        graph.rowCount() + graph.columnCount() + cutCount + ofTargets.length + ofBudgets.length;
    offered += ROUNDING * (terms + 8) * (magnitude + Math.abs(offered) + Math.abs(required));
    measure = graph.budgets().hasFees() ? ofTargets[0] : required;
  }

  /** Whether it is proven that the graph has no plan. */
  public final boolean refutes() {
    return offered < required;
  }

  /** By how much the offer must fall to refute the graph. */
  public final double slack() {
    return offered - required;
  }

  /** The slack in a measure that compares between multipliers; below 0 when it refutes. */
  public final double shortfall() {

    return measure > 0 ? slack() / measure : Double.MAX_VALUE;
  }

  /** No plan serves more than this beyond what the target asks for; infinite when unknown. */
  public final double mostSurplus(int target) {
    return slackIn(ofTargets[target]);
  }

  /** No plan leaves more than this of the budget's limit unspent; infinite when unknown. */
  public final double mostUnspent(int budget) {
    GraphBudgets budgets = graph.budgets();
    return slackIn(ofBudgets[budget]) + budgets.limit(budget) - budgets.usable(budget);
  }

  private double slackIn(double multiplier) {
    return multiplier > 0 ? Math.floor(slack() / multiplier) : Double.POSITIVE_INFINITY;
  }
}
