package org.fkso.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.function.Predicate;

/**
 * A price for each site, and a limit on the sum over all open sites, the fixed ones included.
 *
 * <p>Every plan that the budget allows keeps {@link #spent} within {@link #limit}, so a proof may
 * use those whole numbers. Only {@link #allows} accepts a plan.
 */
public final class Budget {
  private final long[] prices;
  private final long limit;
  private final Predicate<int[]> exactTest;

  private Budget(long[] prices, long limit, Predicate<int[]> exactTest) {
    this.prices = prices;
    this.limit = limit;
    this.exactTest = exactTest;
  }

  /** Takes whole prices of any sign, whose absolute sum is below 2^53. */
  public static Budget ofUnits(long[] prices, long limit) {
    return new Budget(prices.clone(), limit, open -> true);
  }

  /** At most k sites are open. */
  public static Budget ofCount(int siteCount, int k) {
    return ofPrices(Amounts.ones(siteCount), k);
  }

  /** The prices of the open sites add up to at most the limit. */
  public static Budget ofPrices(Amounts prices, double limit) {
    BigDecimal most = prices.toUnits(limit);
    long[] floors = new long[prices.size()];
    Arrays.setAll(floors, prices::floor);
    return new Budget(
        floors,
        Amounts.round(most, RoundingMode.FLOOR),
        open -> prices.isWhole() || prices.exactUnits(Arrays.stream(open)).compareTo(most) <= 0);
  }

  /** At most so many of the existing sites close: each has the price −1. */
  public static Budget ofClosing(int siteCount, int[] existing, int mayClose) {
    long[] prices = new long[siteCount];
    Arrays.stream(existing).forEach(site -> prices[site] = -1);
    return ofUnits(prices, (long) mayClose - existing.length);
  }

  public long price(int site) {
    return prices[site];
  }

  public long limit() {
    return limit;
  }

  /** Whether every site has the price 1, so that the limit is the paper's k. */
  public boolean isCount() {
    return Arrays.stream(prices).allMatch(price -> price == 1);
  }

  public long spent(int[] open) {
    return Arrays.stream(open).mapToLong(site -> prices[site]).sum();
  }

  public boolean allows(int[] open) {
    return spent(open) <= limit && exactTest.test(open);
  }
}
