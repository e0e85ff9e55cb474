package org.fkso.solver.bound;

import java.util.Arrays;
import java.util.Optional;
import org.fkso.solver.core.CoverGraph;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;

/**
 * Solves the relaxation of a small, plain graph with ojAlgo. The dual is solved as a model of its
 * own, so that the multipliers depend on no convention of signs or presolving.
 */
final class Simplex {
  private static final int MAX_ROWS = 150;
  private static final int MAX_COLUMNS = 150;

  static {
    // On hardware that it has no profile for, ojAlgo would print a notice to standard output.
    if (System.getProperty("shut.up.ojAlgo") == null) {
      System.setProperty("shut.up.ojAlgo", "true");
    }
  }

  private Simplex() {}

  static boolean suits(CoverGraph graph, Cuts cuts) {
    return graph.isPlain()
        && graph.rowCount() > 0
        && graph.rowCount() + cuts.count() <= MAX_ROWS
        && graph.columnCount() <= MAX_COLUMNS;
  }

  /** The optimal point; empty when ojAlgo finds none. */
  static Optional<LpPoint> solve(CoverGraph graph, Cuts cuts) {
    int rows = graph.rowCount();
    int columns = graph.columnCount();
    // The variables are x, then cov. The constraints are the rows, the cuts, then the budget.
    double[][] matrix = new double[rows + cuts.count() + 1][columns + rows];
    double[] limits = new double[matrix.length];
    double[] scales = new double[matrix.length];
    double[] gains = new double[columns + rows];
    double meanWeight = graph.targets().total(graph.targetOf(0)) / rows;
    Arrays.fill(scales, 1);
    for (int row = 0; row < rows; row++) {
      gains[columns + row] = graph.weight(row) / meanWeight;
      matrix[row][columns + row] = graph.need(row);
      for (int column : graph.index().ball(row)) {
        matrix[row][column] = -1;
      }
    }
    for (int at = 0; at < cuts.count(); at++) {
      Cut cut = cuts.list.get(at);
      double[] line = matrix[rows + at];
      double scale = Arrays.stream(cut.factors).max().orElse(1);
      for (int term = 0; term < cut.rows.length; term++) {
        line[columns + cut.rows[term]] += cut.factors[term] / scale;
      }
      cut.columns(graph).forEach(column -> line[column] = -1 / scale);
      limits[rows + at] = cut.limit / scale;
      scales[rows + at] = scale;
    }
    Arrays.fill(matrix[matrix.length - 1], 0, columns, 1);
    limits[matrix.length - 1] = graph.budgets().mostColumns();

    Optimisation.Result primal = primal(matrix, limits, gains);
    Optimisation.Result dual = dual(matrix, limits, gains);
    if (!primal.getState().isFeasible() || !dual.getState().isFeasible()) {
      return Optional.empty();
    }
    LpPoint point = new LpPoint(graph, cuts.count());
    point.ofTargets()[graph.targetOf(0)] = 1;
    Arrays.setAll(point.x(), column -> share(primal.doubleValue(column)));
    Arrays.setAll(point.cov(), row -> share(primal.doubleValue(columns + row)));
    Arrays.setAll(point.ofRows(), row -> Math.max(0, dual.doubleValue(row)) * meanWeight);
    Arrays.setAll(
        point.ofCuts(),
        cut -> Math.max(0, dual.doubleValue(rows + cut)) * meanWeight / scales[rows + cut]);
    return Optional.of(point);
  }

  private static double share(double value) {
    return value < 1e-9 ? 0 : Math.min(1, value);
  }

  private static Optimisation.Result primal(double[][] matrix, double[] limits, double[] gains) {
    LinearSolver.Builder model =
        LinearSolver.newBuilder(Arrays.stream(gains).map(gain -> -gain).toArray());
    for (int line = 0; line < matrix.length; line++) {
      model.inequality(limits[line], matrix[line]);
    }
    for (int variable = 0; variable < gains.length; variable++) {
      double[] unit = new double[gains.length];
      unit[variable] = 1;
      model.inequality(1, unit);
    }
    return model.build().solve();
  }

  /** A multiplier for each constraint, then one for each variable's upper bound. */
  private static Optimisation.Result dual(double[][] matrix, double[] limits, double[] gains) {
    double[] costs = Arrays.copyOf(limits, limits.length + gains.length);
    Arrays.fill(costs, limits.length, costs.length, 1);
    LinearSolver.Builder model = LinearSolver.newBuilder(costs);
    for (int variable = 0; variable < gains.length; variable++) {
      double[] line = new double[costs.length];
      for (int at = 0; at < matrix.length; at++) {
        line[at] = -matrix[at][variable];
      }
      line[matrix.length + variable] = -1;
      model.inequality(-gains[variable], line);
    }
    return model.build().solve();
  }
}
