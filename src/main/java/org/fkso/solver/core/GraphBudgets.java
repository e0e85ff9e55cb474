package org.fkso.solver.core;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What is left of the budgets in a cover graph: a price for each column and a limit on their sum.
 * All are whole numbers, of any sign. A budget keeps its number in all graphs of one question.
 *
 * <p>A graph of one region has <em>fees</em> in place of budgets: opening a column takes its fee
 * off the weight that counts for target 0.
 */
public final class GraphBudgets {
  private final double[][] prices;
  private final double[] limits;
  private final double @Nullable [] fees;
  private final int columnCount;
  private final double[] usable;

  /** The least that any set of columns spends, which is the sum of the negative prices. */
  private final double[] leastSpent;

  private final int[] binding;
  private int mostColumns;
  private boolean count;

  private GraphBudgets(
      double[][] prices, double[] limits, double @Nullable [] fees, int columnCount) {
    this.prices = prices;
    this.limits = limits;
    this.fees = fees;
    this.columnCount = columnCount;
    usable = new double[limits.length];
    leastSpent = new double[limits.length];
    mostColumns = columnCount;
    count = fees == null;
    binding = IntStream.range(0, limits.length).filter(this::measure).toArray();
  }

  /** Takes over the prices, by budget and column, and the limits. */
  public static GraphBudgets of(double[][] prices, double[] limits, int columnCount) {
    return new GraphBudgets(prices, limits, null, columnCount);
  }

  /** No budget, and a fee from 0 for each column. */
  public static GraphBudgets ofFees(double[] fees) {
    return new GraphBudgets(new double[0][], new double[0], fees, fees.length);
  }

  /** Notes what follows from one budget, and says whether any set of columns can pass it. */
  private boolean measure(int budget) {
    double mostSpent = 0;
    long divisor = 0;
    boolean uniform = true;
    for (double price : prices[budget]) {
      mostSpent += Math.max(0, price);
      leastSpent[budget] += Math.min(0, price);
      uniform &= price > 0 && price == prices[budget][0];
      for (long other = (long) Math.abs(price); other != 0 && divisor != 1; ) {
        long rest = divisor % other;
        divisor = other;
        other = rest;
      }
    }
    long limit = (long) limits[budget];
    usable[budget] = (double) (limit - Math.floorMod(limit, Math.max(1, divisor)));
    if (mostSpent <= limits[budget]) {
      return false;
    }
    count &= uniform;
    double[] rising = uniform ? prices[budget] : Arrays.stream(prices[budget]).sorted().toArray();
    int bought = 0;
    for (double spent = 0; bought < rising.length; bought++) {
      spent += rising[bought];
      if (spent > limits[budget] && rising[bought] > 0) {
        break;
      }
    }
    mostColumns = Math.min(mostColumns, bought);
    return true;
  }

  /** The budgets on the kept columns, once the open ones are paid for. */
  GraphBudgets after(int[] open, int[] kept) {
    double[][] keptPrices = new double[limits.length][];
    double[] left = new double[limits.length];
    Arrays.setAll(keptPrices, budget -> select(prices[budget], kept));
    Arrays.setAll(left, budget -> limits[budget] - spent(budget, open));
    return new GraphBudgets(
        keptPrices, left, fees == null ? null : select(fees, kept), kept.length);
  }

  private static double[] select(double[] values, int[] columns) {
    double[] selected = new double[columns.length];
    Arrays.setAll(selected, at -> values[columns[at]]);
    return selected;
  }

  public int count() {
    return limits.length;
  }

  /** The budgets that some set of columns would pass. The others can be ignored. */
  public int[] binding() {
    return binding;
  }

  /** The budget's price for each column. */
  public double[] prices(int budget) {
    return prices[budget];
  }

  public double limit(int budget) {
    return limits[budget];
  }

  /** The limit, rounded down to a multiple of the prices' common divisor. */
  public double usable(int budget) {
    return usable[budget];
  }

  public boolean hasFees() {
    return fees != null;
  }

  public double fee(int column) {
    return fees == null ? 0 : fees[column];
  }

  public double fees(int[] open) {
    return fees == null ? 0 : Arrays.stream(open).mapToDouble(this::fee).sum();
  }

  /** No set of more columns keeps the budgets. */
  public int mostColumns() {
    return mostColumns;
  }

  /** Whether {@link #mostColumns} says all that the budgets do. */
  public boolean isCount() {
    return count;
  }

  public double spent(int budget, int[] open) {
    double spent = 0;
    for (int column : open) {
      spent += prices[budget][column];
    }
    return spent;
  }

  public boolean allow(int[] open) {
    return every(budget -> spent(budget, open) <= limits[budget]);
  }

  /** Whether some budget is passed by every set of columns. */
  boolean areBroken() {
    return !every(budget -> leastSpent[budget] <= limits[budget]);
  }

  /** Whether each budget, taken alone, has room for the column. */
  boolean afford(int column) {
    return every(b -> leastSpent[b] + Math.max(0, prices[b][column]) <= limits[b]);
  }

  /** Whether some budget can be kept only by opening the column, whose price is negative. */
  public boolean require(int column) {
    return !every(b -> leastSpent[b] - Math.min(0, prices[b][column]) <= limits[b]);
  }

  /** Whether opening the column can never do harm. */
  boolean isFree(int column) {
    return fee(column) == 0 && every(budget -> prices[budget][column] <= 0);
  }

  /** Whether closing the column can break a budget. */
  public boolean hasNegativePrice(int column) {
    return !every(budget -> prices[budget][column] >= 0);
  }

  boolean isNoDearer(int first, int second) {
    return count
        || (fee(first) <= fee(second) && every(b -> prices[b][first] <= prices[b][second]));
  }

  /**
   * For each column, one figure for all its prices, to rank columns by. The figures are above 0,
   * and about 1 on average.
   */
  public double[] blendedPrices() {
    double[] blend = new double[columnCount];
    for (int budget = 0; budget < limits.length; budget++) {
      for (int column = 0; column < columnCount; column++) {
        blend[column] += Math.max(0, prices[budget][column]) / Math.max(1, limits[budget]);
      }
    }
    Arrays.setAll(blend, column -> blend[column] + fee(column));
    double mean = Arrays.stream(blend).average().orElse(0);
    Arrays.setAll(blend, column -> mean > 0 ? Math.max(1e-3, blend[column] / mean) : 1);
    return blend;
  }

  private boolean every(IntPredicate holds) {
    for (int budget : binding) {
      if (!holds.test(budget)) {
        return false;
      }
    }
    return true;
  }
}
