package org.fkso.solver.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.GraphTargets;

/**
 * One score for a changing set of columns under any mix of rules, for {@link Annealing}.
 *
 * <p>Each partial target and each budget has an importance per unit, which counts in full while the
 * rule is broken and in part beyond that. Each row of a target that takes everyone has a penalty of
 * its own. {@link #adapt} raises these for the rules that stay broken, and lets the others fade. A
 * plain graph needs none of this: its score is the served weight.
 */
final class RuleScore {
  /** What a unit beyond a rule's demand counts for, against a unit that is missing. */
  private static final double SURPLUS = 0.3;

  private static final double UNSPENT = 0.6;
  private static final double RAISE = 1.03;
  private static final double FADE = 0.99;
  private static final double ROW_RAISE = 0.05;
  private static final double ROW_FADE = 0.95;
  private static final int ROW_FADE_EVERY = 32;

  /** An importance stays within this factor of its first value. */
  private static final double RANGE = 300;

  private final CoverGraph graph;
  private final GraphTargets targets;
  private final ServedRows rows;
  private final BudgetsLeft spending;
  private final int[] partial;
  private final long[] strict;
  private final boolean anyStrict;
  private final double[] served;
  private final double[] firstImportance;
  private final double[] importance;
  private final double[] firstOfBudget;
  private final double[] ofBudget;
  private final double[] change;
  private final boolean[] isTouched;
  private final int[] touched;
  private final ServedRows.RowChanges tally = this::tally;
  private final double weakLoss;
  private int touchedCount;

  private double shortfall;
  private int adaptations;

  RuleScore(CoverGraph graph, ColumnWords words, int[] open) {
    this.graph = graph;
    targets = graph.targets();
    partial = targets.partial();
    rows = new ServedRows(graph, words, open, partial.length > 1);
    spending = new BudgetsLeft(graph.budgets(), open);
    served = graph.served(open);
    shortfall = shortfall(graph, served);
    change = new double[served.length];
    isTouched = new boolean[served.length];
    touched = new int[served.length];
    strict = rows.strict;
    anyStrict = Arrays.stream(strict).anyMatch(word -> word != 0);
    firstImportance = sitesPerWeight(open);
    if (graph.budgets().hasFees() && partial.length == 0) {
      firstImportance[0] = Math.max(1, open.length) / Math.max(1, graph.budgets().fees(open));
    }
    importance = firstImportance.clone();
    for (int row = 0; row < graph.rowCount(); row++) {
      boolean isStrict = !targets.isPartial(graph.targetOf(row));

      rows.values[row] =
          isStrict && partial.length > 0 ? 0 : importance[graph.targetOf(row)] * graph.weight(row);
    }
    double[] losses = Arrays.stream(open).mapToDouble(rows::loss).sorted().toArray();
    double weak =
        losses.length == 0
            ? 0
            : Math.max(losses[losses.length / 4], losses[losses.length - 1] / 1000);
    weakLoss = weak > 0 ? weak : 0.1;
    for (int row = 0; row < graph.rowCount(); row++) {
      rows.values[row] = rows.values[row] > 0 ? rows.values[row] : ROW_RAISE * weakLoss;
    }
    firstOfBudget = new double[spending.count()];
    Arrays.setAll(firstOfBudget, budget -> weakLoss / typicalPrice(budget, open));
    ofBudget = firstOfBudget.clone();
  }

  /** Shares each open column among its rows, which makes targets of any size comparable. */
  private double[] sitesPerWeight(int[] open) {
    double[] byColumn = new double[graph.columnCount()];
    Arrays.stream(open)
        .forEach(column -> byColumn[column] = 1.0 / Math.max(1, graph.columnSize(column)));
    double[] byRow = new double[graph.rowCount() + 1];
    graph.sumOverBalls(byColumn, byRow);
    double[] sites = new double[served.length];
    for (int row = 0; row < graph.rowCount(); row++) {
      sites[graph.targetOf(row)] += byRow[row];
    }
    Arrays.setAll(sites, target -> (sites[target] + 0.3) / Math.max(1, targets.total(target)));
    return sites;
  }

  private double typicalPrice(int budget, int[] open) {
    return Arrays.stream(open)
        .mapToDouble(column -> Math.abs(spending.price(budget, column)))
        .filter(price -> price > 0)
        .average()
        .orElse(1);
  }

  /** How far these served weights are from meeting the graph's targets; less is better. */
  static double shortfall(CoverGraph graph, double[] served) {
    return IntStream.range(0, served.length)
        .mapToDouble(at -> graph.targets().shortfall(at, served[at]))
        .sum();
  }

  /** That of the present columns; infinite while they pass a budget. With fees, minus the gain. */
  double shortfall() {
    if (graph.budgets().hasFees()) {
      return served[1] >= targets.asked(1) ? -served[0] : Double.POSITIVE_INFINITY;
    }
    return spending.isWithin() ? shortfall : Double.POSITIVE_INFINITY;
  }

  /** What the score lost at first by closing one of the weaker open columns. */
  double weakLoss() {
    return weakLoss;
  }

  /** What closing this open column would lose now. */
  double loss(int column) {
    return rows.loss(column);
  }

  long takeWork() {
    return rows.takeWork();
  }

  /** Makes the swap if it changes the score by at least {@code least}. */
  boolean trySwap(int out, int in, double least) {
    double fees = fee(in) - fee(out);
    double wanted = least - budgetChange(out, in) + (fees == 0 ? 0 : importance[0] * fees);
    // With one partial target at most, the score is a plain sum over rows.
    boolean linear = partial.length <= 1;
    double byRows =
        linear || anyStrict ? rows.change(out, in, linear ? wanted : Double.NEGATIVE_INFINITY) : 0;
    if (linear && byRows < wanted) {
      return false;
    }
    rows.preview(out, in, tally);
    boolean taken = linear || byRows + targetChange() >= wanted;
    for (; touchedCount > 0; touchedCount--) {
      int target = touched[touchedCount - 1];
      if (taken) {
        shortfall -= targets.shortfall(target, served[target]);
        served[target] += change[target];
        shortfall += targets.shortfall(target, served[target]);
      }
      change[target] = 0;
      isTouched[target] = false;
    }
    if (taken) {
      rows.swap(out, in);
      if (fees != 0) {
        served[0] -= fees;
      }
      spending.change(out, -1);
      spending.change(in, 1);
    }
    return taken;
  }

  private double fee(int column) {
    return column < graph.columnCount() ? graph.budgets().fee(column) : 0;
  }

  private void tally(int word, long bits, int sign) {
    for (long left = bits; left != 0; left &= left - 1) {
      int row = word << 6 | Long.numberOfTrailingZeros(left);
      int target = graph.targetOf(row);
      change[target] += sign * graph.weight(row);
      if (!isTouched[target]) {
        isTouched[target] = true;
        touched[touchedCount++] = target;
      }
    }
  }

  private double targetChange() {
    double sum = 0;
    for (int at = 0; at < touchedCount; at++) {
      int target = touched[at];
      if (targets.isPartial(target)) {
        sum +=
            importance[target]
                * gain(served[target] - targets.asked(target), change[target], SURPLUS);
      }
    }
    return sum;
  }

  private double budgetChange(int out, int in) {
    double sum = 0;
    for (int budget = 0; budget < ofBudget.length; budget++) {
      double saved = spending.price(budget, out) - spending.price(budget, in);
      sum += saved == 0 ? 0 : ofBudget[budget] * gain(spending.left(budget), saved, UNSPENT);
    }
    return sum;
  }

  /** What a change of the margin to a rule is worth, if a margin above 0 counts only in part. */
  private static double gain(double margin, double change, double part) {
    return part * change + (1 - part) * (Math.min(0, margin + change) - Math.min(0, margin));
  }

  /** Makes the rules that are broken now count for more, and the others for less. */
  void adapt() {
    for (int budget = 0; budget < ofBudget.length; budget++) {
      double factor = spending.left(budget) < 0 ? RAISE : FADE;
      ofBudget[budget] = limited(factor * ofBudget[budget], firstOfBudget[budget]);
    }
    if (partial.length > 1) {
      adaptTargets();
    }
    boolean fading = ++adaptations % ROW_FADE_EVERY == 0;
    for (int word = 0; anyStrict && word < strict.length; word++) {
      long lacking = rows.lacking(word);
      for (long left = strict[word] & (fading ? -1 : lacking); left != 0; left &= left - 1) {
        int row = word << 6 | Long.numberOfTrailingZeros(left);
        boolean unserved = (lacking >>> row & 1) == 1;
        rows.values[row] =
            unserved
                ? Math.min(RANGE * weakLoss, RAISE * rows.values[row] + ROW_RAISE * weakLoss)
                : ROW_FADE * rows.values[row] + 1e-4 * weakLoss;
      }
    }
  }

  /** The importances keep their geometric mean, and so the temperature keeps its meaning. */
  private void adaptTargets() {
    int broken = 0;
    for (int target : partial) {
      broken += served[target] < targets.asked(target) ? 1 : 0;
    }
    double fade = StrictMath.pow(RAISE, -(double) broken / partial.length);
    for (int target : partial) {
      double factor = served[target] < targets.asked(target) ? RAISE * fade : fade;
      importance[target] = limited(factor * importance[target], firstImportance[target]);
    }
  }

  private static double limited(double value, double first) {
    return Math.max(first / RANGE, Math.min(first * RANGE, value));
  }
}
