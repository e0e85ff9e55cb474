package org.fkso.solver.core;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What is left of the targets in a cover graph. Each row belongs to one target, which asks for so
 * much of its rows' weight. A target keeps its number in all graphs of one question.
 */
public final class GraphTargets {
  private final double[] asked;
  private final double[] total;
  private final double[] optional;
  private final int withRows;

  GraphTargets(double[] asked, int[] targetOf, double[] weights) {
    this.asked = asked;
    total = new double[asked.length];
    optional = new double[asked.length];
    for (int row = 0; row < weights.length; row++) {
      total[targetOf[row]] += weights[row];
    }
    for (int row = 0; row < weights.length; row++) {
      optional[targetOf[row]] += weights[row] <= spare(targetOf[row]) ? weights[row] : 0;
    }
    withRows = (int) Arrays.stream(total).filter(weight -> weight > 0).count();
  }

  public int count() {
    return asked.length;
  }

  /** How many targets have rows. */
  public int withRows() {
    return withRows;
  }

  /** The weight that is still to be served; 0 or less once the target is met. */
  public double asked(int target) {
    return asked[target];
  }

  /** The weight of the target's rows. */
  public double total(int target) {
    return total[target];
  }

  /** The weight that may be left out. A heavier row must be served. */
  public double spare(int target) {
    return total[target] - asked[target];
  }

  /** Whether some of the target's rows may be left out. */
  public boolean isPartial(int target) {
    return optional[target] > 0;
  }

  /** The weight to serve beyond that of the rows that must be served. */
  public double askedOfOptional(int target) {
    return optional[target] - spare(target);
  }

  /** The targets of which some rows may be left out. */
  public int[] partial() {
    return IntStream.range(0, count()).filter(this::isPartial).toArray();
  }

  /**
   * What serving this weight adds to a plan's shortfall: the missing share of the target's rows. A
   * surplus takes off a trifle, which only breaks ties.
   */
  public double shortfall(int target, double served) {
    double missing = (asked[target] - served) / Math.max(1, total[target]);
    return missing > 0 ? missing : 1e-6 * missing;
  }

  double[] allAsked() {
    return asked.clone();
  }
}
