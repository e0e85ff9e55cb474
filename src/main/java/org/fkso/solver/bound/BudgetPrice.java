package org.fkso.solver.bound;

/** Finds a budget's multiplier: the worth per unit of price at which the budget runs out. */
final class BudgetPrice {
  private BudgetPrice() {}

  /**
   * The λ from 0 that makes λ × limit + Σ max(0, worth − λ × price) least. The slope of that sum
   * rises by |price| at each column's worth / price, and a weighted quickselect finds where it
   * passes 0.
   */
  static double best(double[] worths, double[] prices, double limit) {
    double[] ratios = new double[worths.length];
    double[] rises = new double[worths.length];
    int count = 0;
    double missing = -limit;
    for (int column = 0; column < worths.length; column++) {
      double price = prices[column];
      missing += worths[column] > 0 || (worths[column] == 0 && price < 0) ? price : 0;
      if (price != 0 && worths[column] / price > 0) {
        ratios[count] = worths[column] / price;
        rises[count++] = Math.abs(price);
      }
    }
    double best = 0;
    while (missing > 0 && count > 0) {
      double pivot = ratios[count / 2];
      double below = 0;
      double upTo = 0;
      for (int at = 0; at < count; at++) {
        below += ratios[at] < pivot ? rises[at] : 0;
        upTo += ratios[at] <= pivot ? rises[at] : 0;
      }
      boolean lower = below >= missing;
      best = pivot;
      missing -= lower ? 0 : upTo;
      int kept = 0;
      for (int at = 0; at < count; at++) {
        if (lower ? ratios[at] < pivot : ratios[at] > pivot) {
          ratios[kept] = ratios[at];
          rises[kept++] = rises[at];
        }
      }
      count = kept;
    }
    return best;
  }
}
