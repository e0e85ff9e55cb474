package org.fkso.solver.bound;

import java.util.Arrays;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Effort;

/**
 * A first-order solver for the relaxation: the primal-dual hybrid gradient method with reflection
 * and Halpern's anchor (Lu and Yang, 2024), restarted at each call.
 *
 * <p>Steps are diagonal (Pock and Chambolle, 2011), and in proportion to each variable's size at
 * the restart. Most x in a huge ball are 0, and would otherwise slow down the few that matter.
 * Where every row must be served, it minimises Σx instead, whose multipliers refute sooner.
 */
final class PrimalDual {
  // A variable's size is its value plus so many times a typical value, so that it can leave 0.
  private static final double X_FLOOR = 2;
  private static final double ROW_FLOOR = 0.3;
  private static final double CUT_FLOOR = 0.5;
  private static final double COV_SIZE = 0.5;

  /** Dual steps grow by this factor, and primal steps shrink by it. */
  private static final double BALANCE = 0.3;

  private final CoverGraph graph;
  private final int rows;
  private final int columns;
  private final boolean everyRow;
  private final double[] need;
  private final double[] weight;
  private final double[] typicalX;
  private final double[] typicalMultiplier;
  private final double[] onBalls;
  private final double[] load;
  private final double[] onColumns;
  private final double[] prices;
  private final double[] ballSums;
  private final double[] farX;
  private final double[] farCov;
  private double budgetPrice;

  PrimalDual(CoverGraph graph) {
    this.graph = graph;
    rows = graph.rowCount();
    columns = graph.columnCount();
    everyRow = graph.needsEveryRow();
    need = new double[rows];
    weight = new double[rows];
    Arrays.setAll(need, graph::need);
    Arrays.setAll(weight, graph::weight);
    onBalls = new double[rows + 1];
    ballSums = new double[rows + 1];
    load = new double[rows];
    farCov = new double[rows];
    onColumns = new double[columns];
    prices = new double[columns];
    farX = new double[columns];
    typicalX = new double[columns];
    typicalMultiplier = new double[rows];
    Arrays.setAll(onColumns, graph::columnSize);
    Arrays.setAll(onBalls, row -> row < rows ? graph.ballSize(row) : 0);
    graph.sumOverColumns(onBalls, prices);
    Arrays.setAll(typicalX, column -> onColumns[column] / prices[column]);
    graph.sumOverBalls(onColumns, ballSums);
    Arrays.setAll(
        typicalMultiplier,
        row -> everyRow ? graph.ballSize(row) / ballSums[row] : weight[row] / need[row]);
  }

  /** A point to start from when nothing is known. */
  Point coldStart() {
    double[] cov = new double[rows];
    Arrays.fill(cov, everyRow ? 1 : 0.5);
    double[] ofRows = new double[rows];
    Arrays.setAll(ofRows, row -> typicalMultiplier[row] / 2);
    return new Point(typicalX.clone(), cov, ofRows, new double[0]);
  }

  /** A better point, after these iterations or as many as the effort allows. */
  Point improve(Point anchor, Cuts cuts, int iterations, Effort effort) {
    Point steps = steps(anchor, cuts);
    Point point = anchor.copy();
    long work = 3 * graph.size() + 5L * rows + 15L * columns + 2 * cuts.size() + 200;
    for (int done = 1; ; done++) {
      effort.spend(work);
      boolean last = done >= iterations || ((done & 7) == 0 && effort.isOver());
      // The last iteration keeps the plain step, which is within the bounds.
      double far = last ? 0.5 : done / (done + 1.0);
      gather(point.ofRows(), point.ofCuts(), cuts);
      movePrimal(point, last ? point : anchor, steps, far);
      moveDual(point, last ? point : anchor, steps, far, cuts);
      if (last) {
        return point;
      }
    }
  }

  /** Turns multipliers into the columns' prices and the load on each cov. */
  private void gather(double[] ofRows, double[] ofCuts, Cuts cuts) {
    System.arraycopy(ofRows, 0, onBalls, 0, rows);
    for (int row = 0; row < rows; row++) {
      load[row] = need[row] * ofRows[row];
    }
    Arrays.fill(onColumns, 0);
    cuts.spread(ofCuts, load, onBalls, onColumns);
    onBalls[rows] = 0;
    graph.sumOverColumns(onBalls, prices);
    for (int column = 0; column < columns; column++) {
      prices[column] += onColumns[column];
    }
  }

  private Point steps(Point at, Cuts cuts) {
    double[] x = new double[columns];
    double[] cov = new double[rows];
    double[] ofRows = new double[rows];
    double[] ofCuts = new double[cuts.count()];
    Arrays.setAll(x, column -> at.x()[column] + X_FLOOR * typicalX[column]);
    Arrays.fill(cov, everyRow ? 0 : COV_SIZE);
    Arrays.setAll(ofRows, row -> at.ofRows()[row] + ROW_FLOOR * typicalMultiplier[row]);
    Arrays.setAll(ofCuts, cut -> at.ofCuts()[cut] + CUT_FLOOR * typical(cuts.list.get(cut)));
    gather(ofRows, ofCuts, cuts);
    graph.sumOverBalls(x, ballSums);
    for (int row = 0; row < rows; row++) {
      ofRows[row] *= BALANCE / (ballSums[row] + need[row] * cov[row]);
    }
    for (int cut = 0; cut < ofCuts.length; cut++) {
      double span = cuts.claimed(cut, cov) + cuts.supplied(cut, x, ballSums);
      ofCuts[cut] = span > 0 ? BALANCE * ofCuts[cut] / span : 0;
    }
    // A price from running sums can round to 0 beside weights 10^15 times as large.
    Arrays.setAll(x, column -> x[column] / (BALANCE * Math.max(prices[column], 1e-9)));
    Arrays.setAll(cov, row -> cov[row] / (BALANCE * load[row]));
    return new Point(x, cov, ofRows, ofCuts);
  }

  private double typical(Cut cut) {
    if (cut.kind != Cut.Kind.PAPER) {
      return typicalMultiplier[cut.base()];
    }
    // Such a cut can speak for all rows, through their representatives.
    return graph.totalWeight() / Math.max(1, Arrays.stream(cut.factors).sum());
  }

  private void movePrimal(Point point, Point anchor, Point steps, double far) {
    double[] x = point.x();
    double[] xStep = steps.x();
    double[] xAnchor = anchor.x();
    double price = everyRow ? 1 : priceOfBudget(x, xStep);
    for (int column = 0; column < columns; column++) {
      farX[column] = 2 * clip(x[column] + xStep[column] * (prices[column] - price)) - x[column];
      x[column] = far * farX[column] + (1 - far) * xAnchor[column];
    }
    double[] cov = point.cov();
    double[] covStep = steps.cov();
    double[] covAnchor = anchor.cov();
    if (everyRow) {
      Arrays.fill(farCov, 1);
      return;
    }
    for (int row = 0; row < rows; row++) {
      farCov[row] = 2 * clip(cov[row] + covStep[row] * (weight[row] - load[row])) - cov[row];
      cov[row] = far * farCov[row] + (1 - far) * covAnchor[row];
    }
  }

  private void moveDual(Point point, Point anchor, Point steps, double far, Cuts cuts) {
    graph.sumOverBalls(farX, ballSums);
    double[] ofRows = point.ofRows();
    double[] rowStep = steps.ofRows();
    double[] rowAnchor = anchor.ofRows();
    for (int row = 0; row < rows; row++) {
      double next = ofRows[row] + rowStep[row] * (need[row] * farCov[row] - ballSums[row]);
      ofRows[row] = far * (next + Math.abs(next) - ofRows[row]) + (1 - far) * rowAnchor[row];
    }
    double[] ofCuts = point.ofCuts();
    for (int cut = 0; cut < ofCuts.length; cut++) {
      double excess =
          cuts.claimed(cut, farCov) - cuts.supplied(cut, farX, ballSums) - cuts.limit[cut];
      double next = ofCuts[cut] + steps.ofCuts()[cut] * excess;
      ofCuts[cut] = far * (next + Math.abs(next) - ofCuts[cut]) + (1 - far) * anchor.ofCuts()[cut];
    }
  }

  /** The price at which the next x spends the budget: Newton's method, kept within a bracket. */
  private double priceOfBudget(double[] x, double[] step) {
    double low = -1;
    double high = Double.POSITIVE_INFINITY;
    for (int round = 0; round < 60; round++) {
      double over = -graph.budget();
      double slope = 0;
      for (int column = 0; column < columns; column++) {
        double next = x[column] + step[column] * (prices[column] - budgetPrice);
        if (next > 0) {
          over += Math.min(1, next);
          slope += next < 1 ? step[column] : 0;
        }
      }
      if (Math.abs(over) < 1e-7 || (over < 0 && budgetPrice == 0)) {
        break;
      }
      low = over > 0 ? budgetPrice : low;
      high = over < 0 ? budgetPrice : high;
      double guess = Math.max(0, budgetPrice + over / slope);
      double fallback = Double.isFinite(high) ? (Math.max(0, low) + high) / 2 : 4 * low + 1;
      budgetPrice = guess > low && guess < high ? guess : fallback;
    }
    return budgetPrice;
  }

  /** Limits to the range from 0 to 1, without a branch. */
  private static double clip(double value) {
    return 0.5 * (Math.abs(value) - Math.abs(value - 1) + 1);
  }
}
