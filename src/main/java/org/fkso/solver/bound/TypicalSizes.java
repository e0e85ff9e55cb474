package org.fkso.solver.bound;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.GraphBudgets;

/**
 * Rough sizes of the relaxation's variables, from the graph alone. {@link PrimalDual} starts from
 * them, and lets a variable that is 0 take steps in proportion to them.
 */
final class TypicalSizes {
  /** A target that is slack for now keeps this share of its first multiplier as its size. */
  private static final double SLACK_SHARE = 0.1;

  /** A row that is a target by itself, as in a branch, may pay this share of a column's cost. */
  private static final double LONE_SHARE = 0.2;

  final double[] x;
  private final CoverGraph graph;
  final LpObjective objective;

  /** The multiplier at which a row's columns would pay for themselves, were all rows alike. */
  private final double[] paying;

  private final double[] ofTargets;
  private final double meanLoss;
  private final double[] meanPrices;

  TypicalSizes(CoverGraph graph) {
    this.graph = graph;
    objective = LpObjective.of(graph);
    int rows = graph.rowCount();
    GraphBudgets budgets = graph.budgets();
    double[] prices = budgets.blendedPrices();
    double[] sizes = new double[prices.length];
    double[] byRow = new double[rows + 1];
    x = new double[prices.length];
    Arrays.setAll(sizes, column -> graph.columnSize(column) / Math.max(0.02, prices[column]));
    Arrays.setAll(byRow, row -> row < rows ? graph.ballSize(row) : 0);
    graph.sumOverColumns(byRow, x);
    Arrays.setAll(x, column -> x[column] > 0 ? Math.min(1, sizes[column] / x[column]) : 0.5);
    graph.sumOverBalls(sizes, byRow);
    meanLoss =
        IntStream.range(0, prices.length)
            .mapToDouble(column -> Math.max(0, objective.loss(graph, column)))
            .average()
            .orElse(0);
    meanPrices = new double[budgets.count()];
    Arrays.setAll(
        meanPrices, at -> Arrays.stream(budgets.prices(at)).map(Math::abs).average().orElse(0));
    paying = new double[rows];
    Arrays.setAll(paying, row -> (meanLoss > 0 ? meanLoss : 1) * graph.ballSize(row) / byRow[row]);
    ofTargets = new double[graph.targets().count()];
    for (int row = 0; row < rows; row++) {
      int target = graph.targetOf(row);
      ofTargets[target] += graph.need(row) * paying[row] / graph.targets().total(target);
    }
    if (objective.target() >= 0) {
      ofTargets[objective.target()] = 1;
    }
  }

  /** A point to start from when nothing is known. */
  LpPoint coldStart() {
    LpPoint point = new LpPoint(graph, 0);
    System.arraycopy(x, 0, point.x(), 0, x.length);
    Arrays.setAll(
        point.ofTargets(),
        at -> graph.targets().isPartial(at) || at == objective.target() ? ofTargets[at] : 0);
    if (objective.budget() >= 0) {
      point.ofBudgets()[objective.budget()] = 1;
    }
    Arrays.setAll(point.cov(), row -> graph.mustServe(row) ? 1 : 0.5);
    Arrays.setAll(point.ofRows(), row -> ofRow(row, point) / 2);
    return point;
  }

  double ofRow(int row, LpPoint at) {
    int target = graph.targetOf(row);
    if (!graph.targets().isPartial(target)) {
      return graph.targets().total(target) > 1 ? paying[row] : LONE_SHARE * columnCost(at);
    }
    double multiplier = Math.max(at.ofTargets()[target], SLACK_SHARE * ofTargets[target]);
    return multiplier * graph.weight(row) / graph.need(row);
  }

  /** What the objective and the budgets charge for an average column. */
  private double columnCost(LpPoint at) {
    double cost = meanLoss;
    for (int budget : graph.budgets().binding()) {
      cost += budget == objective.budget() ? 0 : at.ofBudgets()[budget] * meanPrices[budget];
    }
    return cost > 0 ? cost : 1;
  }

  double ofCut(Cut cut, LpPoint at) {
    if (cut.isLadder()) {
      return ofRow(cut.base, at);
    }
    // Such a cut can speak for all rows, through their representatives.
    double all = graph.rowCount() == 0 ? 0 : graph.targets().total(graph.targetOf(0));
    return (objective.target() < 0 ? 1 : all) / Math.max(1, Arrays.stream(cut.factors).sum());
  }
}
