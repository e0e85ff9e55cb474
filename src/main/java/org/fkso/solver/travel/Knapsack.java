package org.fkso.solver.travel;

/**
 * The two things that a relaxation asks of a limit Σ price × share ≤ limit, with shares from 0 to
 * 1. A budget is such a limit on the open sites, and a target on the rows that are left out.
 */
final class Knapsack {
  private static final int MOST_PASSES = 40;
  private static final double PRECISION = 1e-13;

  private Knapsack() {}

  /**
   * The least multiplier t ≥ 0 at which the shares {@code wanted − t × step × price}, each cut to
   * the range from 0 to 1, keep the limit. Newton's method finds it, within a bracket.
   *
   * @param items which entries of the arrays take part
   * @param guess the multiplier of a similar call
   */
  static double project(
      int[] items, double[] wanted, double[] steps, double[] prices, double limit, double guess) {
    double low = -1;
    double high = Double.POSITIVE_INFINITY;
    double t = guess;
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      double excess = -limit;
      double size = Math.abs(limit);
      double slope = 0;
      double steepest = 0;
      for (int item : items) {
        double rate = steps[item] * prices[item];
        double share = wanted[item] - t * rate;
        steepest += rate * prices[item];
        if (share >= 1) {
          excess += prices[item];
        } else if (share > 0) {
          excess += prices[item] * share;
          slope += rate * prices[item];
        }
      }
      if (Math.abs(excess) <= PRECISION * size || (excess < 0 && t == 0) || steepest == 0) {
        return t;
      }
      low = excess > 0 ? t : low;
      high = excess > 0 ? high : t;
      double next = Math.max(0, t + excess / (slope > 0 ? slope : Math.scalb(steepest, -2 * pass)));
      t = next > low && next < high ? next : (Math.max(0, low) + Math.min(high, 4 * t)) / 2;
    }
    return t;
  }

  /**
   * The multiplier that gives the best bound: the least t ≥ 0 at which the items that are worth
   * more than t × price keep the limit. It is found by weighted quickselect.
   */
  static double bestMultiplier(int[] items, double[] worth, double[] prices, double limit) {
    double[] ratios = new double[items.length];
    int[] turning = new int[items.length];
    int count = 0;
    double excess = -limit;
    for (int item : items) {
      excess += worth[item] > 0 || (worth[item] == 0 && prices[item] < 0) ? prices[item] : 0;
      if (prices[item] != 0 && worth[item] / prices[item] > 0) {
        ratios[count] = worth[item] / prices[item];
        turning[count++] = item;
      }
    }
    double best = 0;
    for (int from = 0, to = count; excess > 0 && from < to; ) {
      double pivot = ratios[(from + to) >>> 1];
      int below = from;
      int beyond = to;
      double pricesBelow = 0;
      double pricesAt = 0;
      for (int at = from; at < beyond; ) {
        if (ratios[at] < pivot) {
          pricesBelow += Math.abs(prices[turning[at]]);
          KeySort.swap(ratios, turning, at++, below++);
        } else if (ratios[at] > pivot) {
          KeySort.swap(ratios, turning, at, --beyond);
        } else {
          pricesAt += Math.abs(prices[turning[at++]]);
        }
      }
      best = pivot;
      if (pricesBelow >= excess) {
        to = below;
      } else {
        excess -= pricesBelow + pricesAt;
        from = beyond;
      }
    }
    return best;
  }
}
