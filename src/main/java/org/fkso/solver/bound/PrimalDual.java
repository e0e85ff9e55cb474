package org.fkso.solver.bound;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Effort;
import org.fkso.solver.core.RunSums;

/**
 * A first-order solver for the relaxation: the primal-dual hybrid gradient method with reflection
 * and Halpern's anchor (Lu and Yang, 2024), restarted at each call.
 *
 * <p>Steps are diagonal (Pock and Chambolle, 2011), and in proportion to each variable's size at
 * the restart. Most x in a huge ball are 0, and would otherwise slow down the few that matter. The
 * multiplier of the {@link LpObjective} is 1, and those of the other targets and budgets come from
 * a {@link LimitProjection}.
 */
final class PrimalDual {
  // A variable's size is its value plus so many times a typical value, so that it can leave 0.
  private static final double X_FLOOR = 2;
  private static final double ROW_FLOOR = 0.15;
  private static final double CUT_FLOOR = 1.5;
  private static final double COV_SIZE = 0.3;

  /** Dual steps grow by this factor, and primal steps shrink by it. */
  private static final double BALANCE = 0.35;

  private final CoverGraph graph;
  private final TypicalSizes typical;
  private final WorkingSet members;
  private final Cuts cuts;
  private final Map<Integer, LimitProjection> budgets = new LinkedHashMap<>();
  private final Map<Integer, LimitProjection> targets = new LinkedHashMap<>();
  private final int rows;
  private final int columns;
  private final double[] need;

  /** What the objective gains by a row, and what it loses by a column. */
  private final double[] gain;

  private final double[] loss;
  private final double[] onBalls;
  private final double[] load;
  private final double[] worths;
  private final double[] onColumns;
  private final double[] ballSums;
  private final double[] farX;
  private final double[] farCov;

  /** Prepares the iterations up to the next restart. Rows and columns are those of the members. */
  PrimalDual(CoverGraph graph, TypicalSizes typical, WorkingSet members, Cuts cuts) {
    this.graph = graph;
    this.typical = typical;
    this.members = members;
    this.cuts = new Cuts(cuts, members);
    LpObjective objective = typical.objective;
    rows = members.rows.length;
    columns = members.columns.length;
    need = new double[rows];
    gain = new double[rows];
    loss = new double[columns];
    for (int at = 0; at < rows; at++) {
      int row = members.rows[at];
      need[at] = graph.need(row);
      gain[at] = graph.targetOf(row) == objective.target() ? graph.weight(row) : 0;
    }
    Arrays.setAll(loss, at -> objective.loss(graph, members.columns[at]));
    onBalls = new double[rows + 1];
    ballSums = new double[rows + 1];
    load = new double[rows];
    farCov = new double[rows];
    onColumns = new double[columns];
    worths = new double[columns];
    farX = new double[columns];
    for (int budget : graph.budgets().binding()) {
      if (budget != objective.budget()) {
        budgets.put(budget, LimitProjection.ofBudget(graph, budget, members.columns));
      }
    }
    if (objective.target() < 0) {
      targets.putAll(LimitProjection.ofTargets(graph, members.rows));
    }
  }

  /** A better point, after these iterations or as many as the effort allows. */
  LpPoint improve(LpPoint whole, int iterations, Effort effort) {
    LpPoint anchor = members.part(whole);
    LpPoint steps = steps(anchor);
    LpPoint point = anchor.copy();
    long projected =
        Stream.concat(budgets.values().stream(), targets.values().stream())
            .mapToLong(LimitProjection::size)
            .sum();
    long work =
        3 * members.size() + 5L * rows + 5L * columns + 10 * projected + 2 * cuts.size() + 200;
    for (int done = 1; ; done++) {
      effort.spend(work);
      boolean last = done >= iterations || ((done & 7) == 0 && effort.isOver());
      // The last iteration keeps the plain step, which is within the bounds.
      double far = last ? 0.5 : done / (done + 1.0);
      gather(point.ofRows(), point.ofCuts());
      movePrimal(point, last ? point : anchor, steps, far);
      moveDual(point, last ? point : anchor, steps, far);
      if (last) {
        return members.whole(point);
      }
    }
  }

  /** Turns multipliers into the columns' worths and the load on each cov. */
  private void gather(double[] ofRows, double[] ofCuts) {
    System.arraycopy(ofRows, 0, onBalls, 0, rows);
    for (int row = 0; row < rows; row++) {
      load[row] = need[row] * ofRows[row];
    }
    Arrays.fill(onColumns, 0);
    cuts.spread(ofCuts, load, onBalls, onColumns);
    onBalls[rows] = 0;
    RunSums.overColumns(members.runs, onBalls, worths);
    for (int column = 0; column < columns; column++) {
      worths[column] += onColumns[column];
    }
  }

  private LpPoint steps(LpPoint at) {
    LpPoint steps = at.copy();
    double[] x = steps.x();
    double[] cov = steps.cov();
    double[] ofRows = steps.ofRows();
    double[] ofCuts = steps.ofCuts();
    Arrays.setAll(x, column -> at.x()[column] + X_FLOOR * typical.x[members.columns[column]]);
    Arrays.setAll(cov, row -> graph.mustServe(members.rows[row]) ? 0 : COV_SIZE);
    Arrays.setAll(
        ofRows, row -> at.ofRows()[row] + ROW_FLOOR * typical.ofRow(members.rows[row], at));
    Arrays.setAll(
        ofCuts, cut -> at.ofCuts()[cut] + CUT_FLOOR * typical.ofCut(cuts.list.get(cut), at));
    gather(ofRows, ofCuts);
    RunSums.overBalls(members.runs, x, ballSums);
    for (int row = 0; row < rows; row++) {
      ofRows[row] *= BALANCE / Math.max(0.1, ballSums[row] + need[row] * cov[row]);
    }
    for (int cut = 0; cut < ofCuts.length; cut++) {
      double span = cuts.claimed(cut, cov) + cuts.supplied(cut, x, ballSums);
      ofCuts[cut] = span > 0 ? BALANCE * ofCuts[cut] / span : 0;
    }
    // A column may have no rows, and a worth from running sums can round to 0.
    double least = 1e-6 * Arrays.stream(worths).average().orElse(0) + 1e-9;
    Arrays.setAll(x, column -> x[column] / (BALANCE * Math.max(worths[column], least)));
    Arrays.setAll(cov, row -> cov[row] / (BALANCE * load[row]));
    return steps;
  }

  private void movePrimal(LpPoint point, LpPoint anchor, LpPoint steps, double far) {
    step(point.x(), steps.x(), worths, loss, farX);
    project(budgets, farX, steps.x(), point.ofBudgets(), budgets.size());
    reflect(point.x(), anchor.x(), farX, far);
    step(point.cov(), steps.cov(), gain, load, farCov);
    project(targets, farCov, steps.cov(), point.ofTargets(), 1);
    reflect(point.cov(), anchor.cov(), farCov, far);
  }

  private static void step(
      double[] now, double[] steps, double[] up, double[] down, double[] next) {
    for (int at = 0; at < now.length; at++) {
      next[at] = now[at] + steps[at] * (up[at] - down[at]);
    }
  }

  /** Budgets share their columns, so they take several sweeps to agree; targets share no rows. */
  private static void project(
      Map<Integer, LimitProjection> all,
      double[] values,
      double[] steps,
      double[] multipliers,
      int sweeps) {
    all.forEach((at, projection) -> projection.push(values, steps, multipliers[at]));
    for (int sweep = 0; sweep < sweeps; sweep++) {
      all.forEach(
          (at, projection) -> multipliers[at] = projection.settle(values, steps, multipliers[at]));
    }
  }

  /** Clips the step to the range from 0 to 1, doubles it, and goes that far from the anchor. */
  private static void reflect(double[] now, double[] anchor, double[] next, double far) {
    for (int at = 0; at < now.length; at++) {
      next[at] = Math.abs(next[at]) - Math.abs(next[at] - 1) + 1 - now[at];
      now[at] = far * next[at] + (1 - far) * anchor[at];
    }
  }

  private void moveDual(LpPoint point, LpPoint anchor, LpPoint steps, double far) {
    RunSums.overBalls(members.runs, farX, ballSums);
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
}
