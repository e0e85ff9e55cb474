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

  final double[] x;
  private final CoverGraph graph;
  private final LpObjective objective;

  /** The multiplier at which a row's columns would pay for themselves, were all rows alike. */
  private final double[] paying;

  private final double[] ofTargets;

  TypicalSizes(CoverGraph graph, LpObjective objective) {
    this.graph = graph;
    this.objective = objective;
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
    double mean =
        IntStream.range(0, prices.length)
            .mapToDouble(
                c ->
                    objective.budget() < 0
                        ? budgets.fee(c)
                        : Math.max(0, budgets.prices(objective.budget())[c]))
            .average()
            .orElse(0);
    paying = new double[rows];
    Arrays.setAll(paying, row -> (mean > 0 ? mean : 1) * graph.ballSize(row) / byRow[row]);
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
      return paying[row];
    }
    double multiplier = Math.max(at.ofTargets()[target], SLACK_SHARE * ofTargets[target]);
    return multiplier * graph.weight(row) / graph.need(row);
  }

  double ofCut(Cut cut, LpPoint at) {
    if (cut.kind != Cut.CutKind.PAPER) {
      return ofRow(cut.base(), at);
    }
    // Such a cut can speak for all rows, through their representatives.
    double all = graph.rowCount() == 0 ? 0 : graph.targets().total(graph.targetOf(0));
    return (objective.target() < 0 ? 1 : all) / Math.max(1, Arrays.stream(cut.factors).sum());
  }
}
