package org.fkso.solver.capacity.search;

import java.util.Arrays;
import org.fkso.solver.capacity.graph.LoadGraph;
import org.fkso.solver.capacity.graph.LoadRow;

/**
 * How good a loading is, as one number to make small: its travel, less the worth of the served
 * rows, plus a fine for each rule that it breaks. The fines of rules that stay broken rise, until
 * the search mends them.
 */
final class Scorecard {
  private static final double RISE = 0.05;
  private static final double FALL = 0.98;

  /** The rows that are not served and would be worth it. */
  final IndexSet unserved;

  /** The rows that lack what every plan must give them. */
  final IndexSet broken;

  private final LoadRow[] rows;
  private final boolean[] mustBeAssigned;
  private final boolean[] served;
  private final double[] worth;
  private final double[] fine;
  private final double[] firstFine;
  private final long[] missing;
  private final double[] targetFine;
  private final double firstTargetFine;
  private int targetsMissed;
  private double goal;
  private double fines;

  /**
   * Starts with nobody served.
   *
   * @param worth by row, what serving it takes off the score
   * @param fine by row, the first fine for breaking its rule
   * @param targetFine the first fine for each unit of weight that a target lacks
   */
  Scorecard(LoadGraph graph, double[] worth, double[] fine, double targetFine) {
    rows = graph.rows;
    this.worth = worth;
    this.fine = fine.clone();
    firstFine = fine;
    firstTargetFine = targetFine;
    missing = graph.rules.least.clone();
    targetsMissed = missing.length;
    this.targetFine = new double[missing.length];
    Arrays.fill(this.targetFine, targetFine);
    fines = targetFine * Arrays.stream(missing).asDoubleStream().sum();
    unserved = new IndexSet(rows.length);
    broken = new IndexSet(rows.length);
    served = new boolean[rows.length];
    mustBeAssigned = new boolean[rows.length];
    for (int row = 0; row < rows.length; row++) {
      mustBeAssigned[row] = graph.mustBeAssigned(row);
      unserved.set(row, isWanted(row));
      update(row, false, false);
    }
  }

  private boolean isWanted(int row) {
    return (worth[row] > 0 || rows[row].matters()) && rows[row].choices.near >= rows[row].need;
  }

  void addTravel(double travel) {
    goal += travel;
  }

  /** Notes whether the row now has all its sites, and whether they are all within the radius. */
  void update(int row, boolean assigned, boolean nowServed) {
    LoadRow own = rows[row];
    if (nowServed != served[row]) {
      served[row] = nowServed;
      unserved.set(row, !nowServed && isWanted(row));
      goal += nowServed ? -worth[row] : worth[row];
      for (int target : own.targets) {
        long before = Math.max(0, missing[target]);
        missing[target] += nowServed ? -own.weight : own.weight;
        long after = Math.max(0, missing[target]);
        fines += targetFine[target] * (double) (after - before);
        targetsMissed += Long.signum(after) - Long.signum(before);
      }
    }
    boolean isBroken = (own.must && !nowServed) || (mustBeAssigned[row] && !assigned);
    if (isBroken != broken.contains(row)) {
      broken.set(row, isBroken);
      fines += isBroken ? fine[row] : -fine[row];
    }
  }

  /** What the score would lose at most if this row alone were served rather than turned away. */
  double valueOf(int row) {
    LoadRow own = rows[row];
    double value = worth[row] + (own.must || mustBeAssigned[row] ? fine[row] : 0);
    for (int target : own.targets) {
      if (missing[target] + (served[row] ? own.weight : 0) > 0) {
        value += targetFine[target] * (double) own.weight;
      }
    }
    return value;
  }

  /** Whether every plan gives the row its sites. */
  boolean isRequired(int row) {
    return rows[row].must || mustBeAssigned[row];
  }

  /** Raises the fines of the rows that are broken now. */
  void raiseRowFines() {
    for (int at = 0; at < broken.size(); at++) {
      int row = broken.get(at);
      fine[row] += RISE * firstFine[row];
      fines += RISE * firstFine[row];
    }
  }

  /** Raises the fines of the targets that are missed now, and lets the others fall back. */
  void adjustTargetFines() {
    for (int target = 0; target < missing.length; target++) {
      if (missing[target] > 0) {
        double rise = RISE * Math.min(targetFine[target], 20 * firstTargetFine);
        targetFine[target] += rise;
        fines += rise * (double) missing[target];
      } else {
        targetFine[target] = Math.max(firstTargetFine, FALL * targetFine[target]);
      }
    }
  }

  boolean keepsTheRules() {
    return targetsMissed == 0 && broken.size() == 0;
  }

  /** The score without fines. */
  double goal() {
    return goal;
  }

  double total() {
    return goal + fines;
  }
}
