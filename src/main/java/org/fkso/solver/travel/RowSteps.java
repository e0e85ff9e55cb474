package org.fkso.solver.travel;

import java.util.Arrays;

/**
 * The targets' part in {@link SaddleSteps}. With o_r the share of row r that is left out,
 *
 * <pre>
 * need_r (1 − o_r) ≤ x(sites that reach r)   and, for each target,   Σ weight_r o_r ≤ slack.
 * </pre>
 *
 * <p>The first kind has the multipliers μ, and o is projected onto the second.
 */
final class RowSteps {
  private static final double LEAST_MOBILITY = 0.3;

  /**
   * The share of a typical multiplier by which that of a tight row, or of a loose one, may move.
   */
  private static final double TIGHT_SPAN = 0.5;

  private static final double LOOSE_SPAN = 0.05;

  private final TargetRows rows;
  private final int[] sites;
  private final double[] leftOut;
  private final double[] ofRows;
  private final double[] lastOfRows;
  private final double[] weights;
  private final double[] rowSteps;
  private final double[] leftOutSteps;
  private final double[] ofTargets;
  private final double[] wanted;
  private final double[] sums;
  private final double[] leftOutSums;
  private final double[] ofRowsSums;

  /**
   * Chooses the step sizes, and adds the rows' pull on each column to that of the clients.
   *
   * @param clientPull the sum of weight × span, which tells how large multipliers tend to be
   */
  RowSteps(
      TargetRows rows,
      int[] sites,
      SaddlePoint point,
      double[] mobility,
      double clientPull,
      double balance,
      double[] pull) {
    this.rows = rows;
    this.sites = sites;
    int count = rows.count();
    leftOut = point.leftOut();
    ofRows = point.ofRows();
    lastOfRows = ofRows.clone();
    weights = Arrays.stream(rows.weight).asDoubleStream().toArray();
    rowSteps = new double[count];
    leftOutSteps = new double[count];
    ofTargets = new double[rows.slack.length];
    wanted = new double[count];
    sums = new double[count + 1];
    leftOutSums = new double[count];
    ofRowsSums = new double[count];
    double[] spans = spans(point, clientPull);
    addOverRuns(spans, pull);
    spread(mobility);
    for (int row = 0; row < count; row++) {
      double own = rows.slack[rows.target[row]] == 0 ? 0 : leftOut[row] + LEAST_MOBILITY;
      rowSteps[row] = balance * spans[row] / Math.max(0.5, sums[row] + rows.need[row] * own);
      leftOutSteps[row] = own / (balance * spans[row] * rows.need[row]);
    }
  }

  /** How far each multiplier may have to move: its own size, and more where the row is short. */
  private double[] spans(SaddlePoint point, double clientPull) {
    double[] shares = Arrays.stream(sites).mapToDouble(site -> point.shares()[site]).toArray();
    spread(shares);
    double open = Math.max(1, Arrays.stream(shares).sum());
    double[] spans = new double[rows.count()];
    for (int[] members : rows.members) {
      double total = Arrays.stream(members).mapToDouble(row -> weights[row]).sum();
      double base =
          Math.max(clientPull, 1e-100)
              * Math.max(1 / open, members.length / (double) spans.length)
              / total;
      for (int row : members) {
        boolean tight = sums[row] < rows.need[row] + 0.1;
        spans[row] = ofRows[row] + base * weights[row] * (tight ? TIGHT_SPAN : LOOSE_SPAN);
      }
    }
    return spans;
  }

  /** Leaves in {@link #sums}, by row, the sum of the values of the columns that reach it. */
  private long spread(double[] values) {
    Arrays.fill(sums, 0);
    long work = 0;
    for (int column = 0; column < sites.length; column++) {
      int[] runs = rows.runs[sites[column]];
      double value = values[column];
      for (int at = 0; value != 0 && at < runs.length; at += 2) {
        sums[runs[at]] += value;
        sums[runs[at + 1]] -= value;
      }
      work += runs.length;
    }
    for (int row = 1; row < sums.length; row++) {
      sums[row] += sums[row - 1];
    }
    return work;
  }

  private void addOverRuns(double[] byRow, double[] byColumn) {
    sums[0] = 0;
    for (int row = 0; row < byRow.length; row++) {
      sums[row + 1] = sums[row] + byRow[row];
    }
    for (int column = 0; column < sites.length; column++) {
      int[] runs = rows.runs[sites[column]];
      double sum = 0;
      for (int at = 0; at < runs.length; at += 2) {
        sum += sums[runs[at + 1]] - sums[runs[at]];
      }
      byColumn[column] += sum;
    }
  }

  void addWorth(double[] worth) {
    if (ofRows.length > 0) {
      addOverRuns(ofRows, worth);
    }
  }

  /** Moves what is left out, and then the multipliers. Gives the work. */
  long step(double[] shares) {
    if (ofRows.length == 0) {
      return 0;
    }
    for (int target = 0; target < ofTargets.length; target++) {
      if (rows.slack[target] > 0) {
        moveLeftOut(target);
      }
    }
    long work = spread(shares);
    for (int row = 0; row < ofRows.length; row++) {
      lastOfRows[row] = ofRows[row];
      double next = ofRows[row] + rowSteps[row] * (rows.need[row] * (1 - leftOut[row]) - sums[row]);
      ofRows[row] = next > 0 ? next : 0;
    }
    return work + 20L * ofRows.length;
  }

  private void moveLeftOut(int target) {
    int[] members = rows.members[target];
    for (int row : members) {
      double gain = rows.need[row] * (2 * ofRows[row] - lastOfRows[row]);
      wanted[row] = leftOut[row] + leftOutSteps[row] * gain;
    }
    double slack = (double) rows.slack[target];
    double multiplier =
        Knapsack.project(members, wanted, leftOutSteps, weights, slack, ofTargets[target]);
    ofTargets[target] = multiplier;
    for (int row : members) {
      double share = wanted[row] - multiplier * leftOutSteps[row] * weights[row];
      leftOut[row] = share < 0 ? 0 : share > 1 ? 1 : share;
    }
  }

  void addToMean() {
    SaddleSteps.addTo(leftOutSums, leftOut);
    SaddleSteps.addTo(ofRowsSums, ofRows);
  }

  void moveToMean(int steps) {
    Arrays.setAll(leftOut, row -> leftOutSums[row] / steps);
    Arrays.setAll(ofRows, row -> ofRowsSums[row] / steps);
  }
}
