package org.fkso.solver.capacity.bound;

import java.util.Arrays;
import org.fkso.model.Budget;
import org.fkso.solver.capacity.graph.LoadGraph;
import org.fkso.solver.capacity.graph.LoadRow;
import org.fkso.solver.core.Effort;

/**
 * Raises the Lagrangian bound by the volume algorithm of Barahona and Anbil: each step starts at
 * the best multipliers so far and follows an average of the recent solutions' misses. The same
 * average of the solutions themselves shows which sites and pairs are in doubt.
 *
 * <p>Each multiplier moves in proportion to its size, since weights differ by orders of magnitude.
 * A row that may be left out never pays more than it is worth. Once it pays that much, it counts as
 * served by the share that it gets, and its multiplier follows those of its targets.
 *
 * <p>Where the goal is decided and only the assignment is in question, multipliers of 0 are as good
 * as any that prove nothing, and would hold the climb. There each step starts where the last ended.
 */
final class DualAscent {
  private static final double MOST_UNITS = 0x1p60;
  private static final double FIRST_BOLDNESS = 0.3;
  private static final double NODE_BLEND = 0.15;
  private static final double SHRINK = 0.66;
  private static final int PATIENCE = 8;

  final LoadDual dual;

  /** The best multipliers of the last climb, and their bound. */
  final double[] best;

  long bound;

  private final LoadGraph graph;

  /** Where the next step starts, and the bound there. */
  private final double[] centre;

  private long centreBound;
  private boolean wandering;
  private final double[] trial;
  private final double[] average;
  private final double[] direction;
  private final double[] pace;
  private final boolean[] tied;

  /** By multiplier, the size of its rule, and the most that it adds to any sum for each unit. */
  private final double[] extent;

  private final double[] mass;
  private final double[] sums;
  private double sumOfWeights;
  private double boldness;
  private double blend;
  private int failures;

  DualAscent(LoadDual dual) {
    this.dual = dual;
    graph = dual.graph;
    best = new double[dual.size];
    centre = new double[dual.size];
    trial = new double[dual.size];
    average = new double[dual.size];
    direction = new double[dual.size];
    pace = new double[dual.size];
    tied = new boolean[graph.rows.length];
    extent = new double[dual.size];
    mass = new double[dual.size];
    sums = new double[dual.decisions.state.length];
    measureRules();
  }

  private void measureRules() {
    for (int row = 0; row < graph.rows.length; row++) {
      LoadRow own = graph.rows[row];
      extent[row] = own.need;
      mass[row] = 2.0 * own.need + own.choices.sites.length;
      if (graph.hasCosts && row < graph.mainCount) {
        extent[dual.firstAssigning + row] = extent[row];
        mass[dual.firstAssigning + row] = mass[row];
      }
      for (int target : own.targets) {
        extent[dual.firstTarget + target] += (double) own.weight;
        mass[dual.firstTarget + target] += 2.0 * (double) own.weight;
      }
    }
    for (int at = 0; at < dual.budgets.size(); at++) {
      Budget budget = dual.budgets.get(at);
      double sum = 0;
      for (int site = 0; site < graph.rules.siteCount; site++) {
        sum += (double) Math.abs(budget.price(site));
      }
      double limit = (double) Math.abs(budget.limit());
      extent[dual.firstBudget + at] = limit + sum / graph.rules.siteCount;
      mass[dual.firstBudget + at] = sum + limit;
    }
    Arrays.setAll(extent, at -> Math.max(1, extent[at]));
  }

  /** Begins a climb under the present decisions, from these multipliers. */
  void begin(double[] start, boolean afresh) {
    dual.profits.focus();
    System.arraycopy(start, 0, best, 0, best.length);
    Arrays.fill(tied, false);
    confine(best);
    bound = dual.evaluate(best, false);
    System.arraycopy(best, 0, centre, 0, centre.length);
    centreBound = bound;
    wandering = dual.isGoalDecided();
    Arrays.fill(sums, 0);
    sumOfWeights = 1;
    dual.measure(sums, 1);
    System.arraycopy(dual.miss, 0, average, 0, average.length);
    boldness = FIRST_BOLDNESS;
    blend = wandering ? 0.3 : afresh ? 0.1 : NODE_BLEND;
    failures = 0;
    dual.profits.work += sums.length;
  }

  /** Lets the steps from now on follow a longer average, as the top comes closer. */
  void calm() {
    blend = Math.max(wandering ? 0.1 : 0.01, 0.75 * blend);
    boldness = Math.max(boldness, 0.02);
  }

  /** Takes so many steps, or fewer if the bound rules out every plan below the level. */
  void climb(int steps, double level, Effort effort) {
    double enough = dual.units.unitsToRuleOut(level);
    double typical = dual.units.scale * Math.min(dual.units.typical, Math.abs(level) + 1);
    setPace(typical);
    for (int step = 0; step < steps && !dual.units.rulesOut(bound, level); step++) {
      double norm = aim();
      double wanted = Math.max(0, enough - (double) bound) * 1.1 + 1e-3 * typical;
      double length = boldness * Math.min(wanted, 0.2 * typical) / Math.max(norm, 1e-9 * typical);
      if (wandering) {
        double way = Math.max(0, enough - (double) centreBound) + 0.01 * typical;
        length = blend * way / Math.max(norm, blend * blend * missNorm() + 1e-9 * typical);
      }
      for (int at = 0; at < trial.length; at++) {
        trial[at] = Math.max(0, centre[at] + length * pace[at] * direction[at]);
      }
      confine(trial);
      judge(dual.evaluate(trial, false));
      effort.spend(dual.profits.work + 15L * trial.length + 100);
      dual.profits.work = 0;
      if ((trial.length > 1000 || step % 64 == 63) && effort.isOver()) {
        return;
      }
    }
  }

  private void setPace(double typical) {
    double floor = typical / Math.max(1, graph.mainCount);
    for (int at = 0; at < pace.length; at++) {
      double least = at < dual.firstTarget ? 0.3 * floor : 0.1 * typical;
      pace[at] = (centre[at] + least / extent[at]) / extent[at];
    }
  }

  /** Sets the direction to the part of the average that can be followed, and gives its square. */
  private double aim() {
    System.arraycopy(average, 0, direction, 0, average.length);
    for (int row = 0; row < graph.rows.length; row++) {
      byte state = dual.decisions.state[dual.decisions.ofRow(row)];
      tied[row] = state == Decisions.FREE && average[row] > 0 && centre[row] >= most(row, centre);
      if (tied[row]) {
        LoadRow own = graph.rows[row];
        for (int target : own.targets) {
          direction[dual.firstTarget + target] += (double) own.weight * average[row] / own.need;
        }
      }
      direction[row] = tied[row] || state == Decisions.NO ? 0 : direction[row];
    }
    for (int row = 0; graph.hasCosts && row < graph.mainCount; row++) {
      if (lacksChoices(row)) {
        direction[dual.firstAssigning + row] = 0;
      }
    }
    double norm = 0;
    for (int at = 0; at < direction.length; at++) {
      direction[at] = centre[at] == 0 ? Math.max(0, direction[at]) : direction[at];
      norm += pace[at] * direction[at] * direction[at];
    }
    return norm;
  }

  private double missNorm() {
    double norm = 0;
    for (int at = 0; at < direction.length; at++) {
      norm += direction[at] == 0 ? 0 : pace[at] * dual.miss[at] * dual.miss[at];
    }
    return norm;
  }

  /** Whether the end of the row's list is what keeps its multiplier down. */
  boolean lacksChoices(int row) {
    int at = dual.firstAssigning + row;
    return average[at] > 0 && best[at] >= (double) dual.beyond[row];
  }

  private double most(int row, double[] multipliers) {
    long each = dual.worth(row, multipliers) / graph.rows[row].need;
    return (double) each;
  }

  /** Keeps the multipliers where they are of use, and so small that no sum overflows. */
  private void confine(double[] multipliers) {
    shrinkToFit(multipliers);
    for (int row = 0; row < graph.rows.length; row++) {
      if (dual.decisions.state[dual.decisions.ofRow(row)] == Decisions.FREE) {
        double most = most(row, multipliers);
        multipliers[row] = tied[row] ? most : Math.min(most, multipliers[row]);
      }
    }
    for (int row = 0; graph.hasCosts && row < graph.mainCount; row++) {
      int at = dual.firstAssigning + row;
      multipliers[at] = Math.min(multipliers[at], (double) dual.beyond[row]);
    }
    shrinkToFit(multipliers);
  }

  private void shrinkToFit(double[] multipliers) {
    double total = 0;
    for (int at = 0; at < multipliers.length; at++) {
      total += mass[at] * multipliers[at];
    }
    for (int at = 0; total > MOST_UNITS && at < multipliers.length; at++) {
      multipliers[at] *= MOST_UNITS / total;
    }
  }

  private void judge(long found) {
    double weight = sumOfWeights * blend / (1 - blend);
    sumOfWeights += weight;
    dual.measure(sums, weight);
    if (sumOfWeights > 1e100) {
      Arrays.setAll(sums, at -> sums[at] / sumOfWeights);
      sumOfWeights = 1;
    }
    double agreement = 0;
    for (int at = 0; at < average.length; at++) {
      agreement += pace[at] * direction[at] * dual.miss[at];
      average[at] += blend * (dual.miss[at] - average[at]);
    }
    if (found > bound || wandering) {
      System.arraycopy(trial, 0, centre, 0, centre.length);
      centreBound = found;
    }
    if (found > bound) {
      bound = found;
      System.arraycopy(trial, 0, best, 0, best.length);
      boldness = Math.min(2, boldness * (agreement >= 0 ? 1.2 : 1));
      failures = 0;
    } else if (++failures >= Math.max(PATIENCE, 0.5 / blend)) {
      boldness *= SHRINK;
      failures = 0;
    }
  }

  /** The average value of a variable in the recent solutions. */
  double mean(int variable) {
    int row = variable - graph.rules.siteCount;
    if (row >= 0 && row < graph.rows.length) {
      return Math.min(1, 1 - average[row] / graph.rows[row].need);
    }
    return sums[variable] / sumOfWeights;
  }
}
