package org.fkso.solver.capacity.search;

import java.util.ArrayList;
import java.util.List;
import org.fkso.model.Budget;
import org.fkso.solver.capacity.graph.LoadRules;

/** What the open sites leave of each budget, and of the most that the goal's prices may total. */
final class Spending {
  private final List<Budget> budgets;
  private final long[] left;
  private final long[] goalPrices;
  private long price;
  private long mostPrice = Long.MAX_VALUE / 2;

  Spending(LoadRules rules) {
    budgets = new ArrayList<>(rules.budgets);
    left = budgets.stream().mapToLong(Budget::limit).toArray();
    goalPrices = rules.prices;
  }

  /** Notes that the site opens (1) or closes (-1). */
  void add(int site, int step) {
    price += step * goalPrices[site];
    for (int at = 0; at < left.length; at++) {
      left[at] -= step * budgets.get(at).price(site);
    }
  }

  long price() {
    return price;
  }

  void limitPrice(long most) {
    mostPrice = most;
  }

  /** By how many units the limits are passed. */
  long excess() {
    return excessAfter(0, 0);
  }

  /** The excess if the site opened (1) or closed (-1). */
  long excessAfter(int site, int step) {
    long excess = Math.max(0, price + step * goalPrices[site] - mostPrice);
    for (int at = 0; at < left.length; at++) {
      excess += Math.max(0, step * budgets.get(at).price(site) - left[at]);
    }
    return excess;
  }
}
