package org.fkso.solver.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Effort;
import org.fkso.solver.core.GraphTargets;

/**
 * Adds or removes one column at a time, always the one that looks best for its price. With several
 * budgets it may fail to keep them all, so the caller checks the result.
 */
public final class Greedy {
  /** What the rows of a target that is met still count for. */
  private static final double ONCE_MET = 1e-3;

  private record RankedColumn(int column, double value) {}

  private final CoverGraph graph;
  private final Effort effort;
  private final int[] counts;
  private final double[] served;
  private final double[] prices;
  private final BudgetsLeft spending;
  private final boolean[] isOpen;

  /** By target, what a unit of weight counts for. */
  private final double[] urgency;

  private int unmet;

  private Greedy(CoverGraph graph, int[] open, Effort effort) {
    this.graph = graph;
    this.effort = effort;
    counts = graph.counts(open);
    served = graph.served(open);
    prices = graph.budgets().blendedPrices();
    spending = new BudgetsLeft(graph.budgets(), open);
    isOpen = new boolean[graph.columnCount()];
    Arrays.stream(open).forEach(column -> isOpen[column] = true);
    urgency = new double[served.length];
    weighTargets();
    effort.spend(10 * graph.size());
  }

  /** These columns, brought within the budgets and filled up to them while another one helps. */
  public static int[] fit(CoverGraph graph, int[] open, Effort effort) {
    Greedy greedy = new Greedy(graph, open, effort);
    greedy.keepBudgets();
    greedy.grow(() -> false);
    return greedy.open();
  }

  /** Columns that meet the targets, or as many as the budgets allow. */
  public static int[] untilMet(CoverGraph graph, Effort effort) {
    Greedy greedy = new Greedy(graph, new int[0], effort);
    greedy.keepBudgets();
    greedy.grow(() -> greedy.unmet == 0);
    return greedy.open();
  }

  /** These columns, less those that no row and no budget counts on. */
  public static int[] withoutIdle(CoverGraph graph, int[] open, Effort effort) {
    Greedy greedy = new Greedy(graph, open, effort);
    for (int column : open) {
      if (greedy.value(column, 1) == 0 && greedy.spending.allowsChange(column, -1)) {
        greedy.toggle(column);
      }
    }
    return greedy.open();
  }

  /** The columns with the highest shares that the budgets have room for. */
  public static int[] byShare(CoverGraph graph, double[] shares) {
    BudgetsLeft spending = new BudgetsLeft(graph.budgets(), new int[0]);
    long[] falling = new long[shares.length];
    Arrays.setAll(falling, column -> (long) (-1e9 * shares[column]) << 32 | column);
    Arrays.sort(falling);
    IntStream.Builder open = IntStream.builder();
    for (long key : falling) {
      int column = (int) key;
      if (spending.allowsChange(column, 1)
          && (graph.budgets().fee(column) == 0 || shares[column] > 0.5)) {
        spending.change(column, 1);
        open.add(column);
      }
    }
    return open.build().toArray();
  }

  private int[] open() {
    return IntStream.range(0, isOpen.length).filter(column -> isOpen[column]).toArray();
  }

  private static PriorityQueue<RankedColumn> queue() {
    return new PriorityQueue<>(
        Comparator.comparingDouble((RankedColumn ranked) -> -ranked.value)
            .thenComparingInt(RankedColumn::column));
  }

  private void weighTargets() {
    GraphTargets targets = graph.targets();
    unmet = 0;
    for (int target = 0; target < served.length; target++) {
      boolean met = served[target] >= targets.asked(target);
      unmet += met ? 0 : 1;
      urgency[target] =
          targets.withRows() == 1
              ? 1
              : (met ? ONCE_MET : 1) / Math.sqrt(Math.max(1, targets.total(target)));
    }
  }

  /** Opens columns of negative price where a budget asks for it, and closes the weakest others. */
  private void keepBudgets() {
    if (!spending.isWithin()) {
      openWhile(column -> spending.isRelievedBy(column, 1));
      shrink();
    }
  }

  private void openWhile(IntPredicate wanted) {
    IntStream.range(0, isOpen.length)
        .filter(column -> !isOpen[column] && wanted.test(column))
        .mapToObj(column -> new RankedColumn(column, value(column, 0)))
        .sorted(Comparator.comparingDouble(ranked -> -ranked.value))
        .toList()
        .stream()
        .filter(ranked -> wanted.test(ranked.column))
        .forEach(ranked -> toggle(ranked.column));
  }

  /** A column's value only falls as others open, so only the leader is ever valued again. */
  private void grow(BooleanSupplier enough) {
    int most = graph.budgets().mostColumns();
    int openCount = open().length;
    if (openCount >= most) {
      return;
    }
    double[] byRow = new double[graph.rowCount() + 1];
    for (int row = 0; row < graph.rowCount(); row++) {
      byRow[row] = counts[row] < graph.need(row) ? share(row) : 0;
    }
    double[] values = new double[isOpen.length];
    graph.sumOverColumns(byRow, values);
    PriorityQueue<RankedColumn> offers = queue();
    for (int column = 0; column < values.length; column++) {
      if (!isOpen[column]) {
        offers.add(new RankedColumn(column, values[column] / prices[column]));
      }
    }
    while (openCount < most && !enough.getAsBoolean() && !offers.isEmpty()) {
      int column = offers.remove().column;
      double value = spending.allowsChange(column, 1) ? value(column, 0) : 0;
      if (!offers.isEmpty() && value < 0.99 * offers.element().value && value > 0) {
        offers.add(new RankedColumn(column, value));
      } else if (value > 0) {
        toggle(column);
        openCount++;
      }
    }
  }

  private void shrink() {
    PriorityQueue<RankedColumn> offers = queue();
    Arrays.stream(open())
        .forEach(column -> offers.add(new RankedColumn(column, -value(column, 1))));
    while (!spending.isWithin() && !offers.isEmpty()) {
      int column = offers.remove().column;
      double value = -value(column, 1);
      if (!offers.isEmpty() && value < offers.element().value) {
        offers.add(new RankedColumn(column, value));
      } else if (spending.isRelievedBy(column, -1) && spending.allowsChange(column, -1)) {
        toggle(column);
      }
    }
  }

  /** What one of the columns that a row needs is worth to it. */
  private double share(int row) {
    return urgency[graph.targetOf(row)] * graph.weight(row) / graph.need(row);
  }

  /** What the column is worth to the rows that lack a site without it, per unit of its price. */
  private double value(int column, int own) {
    int[] runs = graph.runs(column);
    double value = 0;
    long work = 200;
    for (int at = 0; at < runs.length; at += 2) {
      for (int row = runs[at]; row < runs[at + 1]; row++) {
        value += counts[row] - own < graph.need(row) ? share(row) : 0;
      }
      work += 5 + 2L * (runs[at + 1] - runs[at]);
    }
    effort.spend(work);
    return value / prices[column];
  }

  private void toggle(int column) {
    int step = isOpen[column] ? -1 : 1;
    isOpen[column] = !isOpen[column];
    spending.change(column, step);
    int[] runs = graph.runs(column);
    for (int at = 0; at < runs.length; at += 2) {
      for (int row = runs[at]; row < runs[at + 1]; row++) {
        boolean before = counts[row] >= graph.need(row);
        counts[row] += step;
        if (before != (counts[row] >= graph.need(row))) {
          served[graph.targetOf(row)] += step * graph.weight(row);
        }
      }
    }
    weighTargets();
  }
}
