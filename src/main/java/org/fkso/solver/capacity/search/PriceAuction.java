package org.fkso.solver.capacity.search;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Assigns all rows to the open sites for little travel. Each row starts at its nearest sites. A
 * site that is over its capacity raises a price on each unit of load, until the rows that lose
 * least by it have left for the next best. With small loads this comes close to the least-cost
 * flow, which moving a few rows at a time would take very long to find.
 */
final class PriceAuction {
  private static final int ROUNDS = 250;
  private static final double FIRST_STEP = 1e-3;
  private static final double STEP_GROWTH = 1.025;

  private final Loading loading;
  private final double[] price;
  private final int[] alternative;

  PriceAuction(Loading loading) {
    this.loading = loading;
    price = new double[loading.open.length];
    alternative = new int[loading.held.length];
  }

  /** Assigns these rows, which have no sites. Those that find no room stay without. */
  void run(int[] rows, BooleanSupplier stopped) {
    double travel = 0;
    double load = 0;
    for (int row : rows) {
      for (int slot = loading.firstSlot[row]; slot < loading.firstSlot[row + 1]; slot++) {
        int at = cheapest(row);
        if (at < 0) {
          loading.clear(row);
          break;
        }
        loading.hold(slot, at);
        travel += loading.travel(row, at);
        load += (double) loading.load[row];
      }
    }
    double step = FIRST_STEP * (travel > 0 ? travel : 1) / Math.max(1, load);
    boolean over = true;
    for (int round = 0; round <= ROUNDS && over; round++, step *= STEP_GROWTH) {
      over = false;
      round = stopped.getAsBoolean() ? ROUNDS : round;
      for (int site : loading.openSites.toArray()) {
        if (loading.room[site] < 0) {
          over = true;
          shed(site, step, round == ROUNDS);
        }
      }
    }
  }

  private void shed(int site, double step, boolean last) {
    long[] keys = new long[loading.memberCount[site]];
    for (int member = 0; member < keys.length; member++) {
      int slot = loading.members[site][member];
      alternative[slot] = cheapest(loading.rowOf[slot]);
      keys[member] = RankKeys.of(leavingPrice(slot), slot);
    }
    Arrays.sort(keys);
    loading.work += 40L * keys.length;
    for (int at = 0; loading.room[site] < 0; at++) {
      int slot = RankKeys.item(keys[at]);
      int row = loading.rowOf[slot];
      if (loading.load[row] == 0) {
        continue;
      }
      if (last || alternative[slot] < 0) {
        loading.clear(row);
      } else {
        price[site] = Math.max(price[site], leavingPrice(slot) + step);
        loading.hold(slot, alternative[slot]);
      }
    }
  }

  /** The price of its site at which the slot would as soon take its alternative. */
  private double leavingPrice(int slot) {
    int row = loading.rowOf[slot];
    int at = alternative[slot];
    if (at < 0 || loading.load[row] == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double detour = loading.travel(row, at) - loading.travel(row, loading.held[slot]);
    return price[loading.choices[row][at]] + detour / (double) loading.load[row];
  }

  /** The best open choice at today's prices that the row does not hold; -1 if there is none. */
  private int cheapest(int row) {
    int[] sites = loading.choices[row];
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    int at = 0;
    for (; at < sites.length; at++) {
      int site = sites[at];
      if (loading.open[site] && loading.graph.rules.room[site] >= loading.load[row]) {
        double travel = loading.travel(row, at);
        if (travel >= least) {
          break;
        }
        double total = travel + price[site] * (double) loading.load[row];
        if (total < least && !loading.holds(row, at)) {
          least = total;
          best = at;
        }
      }
    }
    loading.work += 20 + 2L * at;
    return best;
  }
}
