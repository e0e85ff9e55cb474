package org.fkso.solver.capacity.bound;

/**
 * The most profit that fits a room, for items with whole profits above 0 and whole weights. What it
 * gives is never below the true optimum, and for all but hard cases it is the optimum.
 *
 * <p>For any price u ≥ 0 on the room, no choice earns more than u × room + Σ max(0, profit − u ×
 * weight). At the best u that is the bound for split items. The exact method starts from the items
 * that pay at this price, and lets one item after another change sides, the most doubtful first. It
 * keeps the choices that no lighter one beats and that may still lead to a better whole, as in
 * Pisinger's minimal algorithm.
 */
final class LoadKnapsack {
  private static final int MOST_DOUBTFUL = 63;
  private static final int MOST_STATES = 300;

  /** Covers the rounding of the bounds, which are sums of doubles, for millions of items. */
  private static final double MARGIN = 1e-9;

  /** The items are the entries {@code from} to {@code to}, which the solving reorders. */
  final long[] profit;

  final long[] weight;
  final int[] item;

  /** By entry, how much of it the solution takes. */
  final float[] taken;

  /** The price on the room that the last solving found. */
  double price;

  long work;

  private final double[] ratio;
  private final int[] doubtful = new int[MOST_DOUBTFUL];
  private States states = new States();
  private States merged = new States();

  /** Choices by rising weight and profit, each as the doubtful items that changed sides. */
  private static final class States {
    final long[] weight = new long[2 * MOST_STATES];
    final long[] profit = new long[2 * MOST_STATES];
    final long[] changed = new long[2 * MOST_STATES];
    int size;

    void add(long ownWeight, long ownProfit, long ownChanged) {
      weight[size] = ownWeight;
      profit[size] = ownProfit;
      changed[size++] = ownChanged;
    }
  }

  LoadKnapsack(int entries) {
    profit = new long[entries];
    weight = new long[entries];
    item = new int[entries];
    taken = new float[entries];
    ratio = new double[entries];
  }

  /** A limit on the optimum from any price of 0 or more, with no solving. */
  long limitAt(int from, int to, long room, double anyPrice) {
    double sum = anyPrice * (double) room;
    long all = 0;
    for (int at = from; at < to; at++) {
      double surplus = (double) profit[at] - anyPrice * (double) weight[at];
      sum += surplus > 0 ? surplus : 0;
      all += profit[at];
    }
    work += 5 + 2L * (to - from);
    return Math.min(all, (long) (sum + MARGIN * (sum + (double) all)));
  }

  /**
   * Solves for split items, and sets {@link #price} and {@link #taken}.
   *
   * @return the entry that is split, with all before it taken; {@code to} if all fit
   */
  int split(int from, int to, long room) {
    for (int at = from; at < to; at++) {
      ratio[at] = (double) profit[at] / (double) weight[at];
    }
    int low = from;
    int high = to;
    long left = room;
    while (low < high) {
      swap(low, (low + high) >>> 1);
      double pivot = ratio[low];
      int above = low;
      int below = high;
      long heavier = 0;
      for (int at = low; at < below; ) {
        if (ratio[at] > pivot) {
          heavier += weight[at];
          swap(at++, above++);
        } else if (ratio[at] < pivot) {
          swap(at, --below);
        } else {
          at++;
        }
      }
      work += 10L * (high - low);
      if (heavier > left) {
        high = above;
        continue;
      }
      left -= heavier;
      for (low = above; low < below && weight[low] <= left; low++) {
        left -= weight[low];
      }
      high = low < below ? low : high;
    }
    for (int at = from; at < to; at++) {
      taken[at] = at < low ? 1 : at > low ? 0 : (float) ((double) left / (double) weight[at]);
    }
    price = low < to ? ratio[low] : 0;
    return low;
  }

  /** Solves for whole items, and sets {@link #price} and {@link #taken}. */
  long solve(int from, int to, long room) {
    int split = split(from, to, room);
    long firstProfit = 0;
    long firstWeight = 0;
    for (int at = from; at < split; at++) {
      firstProfit += profit[at];
      firstWeight += weight[at];
    }
    if (split == to) {
      return firstProfit;
    }
    // Among very many items, splitting one gains next to nothing.
    if (split - from > 2 * MOST_DOUBTFUL) {
      return limitAt(from, to, room, price);
    }
    for (int at = from; at < to; at++) {
      ratio[at] = Math.abs((double) profit[at] - price * (double) weight[at]);
    }
    states.size = 0;
    states.add(firstWeight, firstProfit, 0);
    return expand(from, to, split, room);
  }

  /** Here the ratios hold what changing sides loses against the bound. */
  private long expand(int from, int to, int split, long room) {
    long best = states.profit[0];
    long bestChanged = 0;
    double margin = MARGIN * ((double) best + price * (double) room);
    for (int count = 0; ; count++) {
      int next = -1;
      double loss = Double.POSITIVE_INFINITY;
      for (int at = from; at < to; at++) {
        if (ratio[at] < loss) {
          loss = ratio[at];
          next = at;
        }
      }
      double hope = prune(room, (double) best + 1 + loss - margin) - loss + margin;
      work += 10 + to - from + 12L * states.size;
      if (states.size == 0) {
        taken[split] = 0;
        for (int bit = 0; bit < count; bit++) {
          if ((bestChanged >>> bit & 1) == 1) {
            taken[doubtful[bit]] = 1 - taken[doubtful[bit]];
          }
        }
        return best;
      }
      if (count == MOST_DOUBTFUL || states.size > MOST_STATES) {
        return (long) hope;
      }
      doubtful[count] = next;
      ratio[next] = Double.POSITIVE_INFINITY;
      int sign = next < split ? -1 : 1;
      branch(sign * weight[next], sign * profit[next], 1L << count);
      for (int at = 0; at < states.size && states.weight[at] <= room; at++) {
        if (states.profit[at] > best) {
          best = states.profit[at];
          bestChanged = states.changed[at];
        }
      }
    }
  }

  /** Drops the states whose bound is below the least, and gives the highest bound. */
  private double prune(long room, double least) {
    int size = states.size;
    states.size = 0;
    double highest = 0;
    for (int at = 0; at < size; at++) {
      double bound = (double) states.profit[at] + price * (double) (room - states.weight[at]);
      if (bound >= least) {
        highest = Math.max(highest, bound);
        states.add(states.weight[at], states.profit[at], states.changed[at]);
      }
    }
    return highest;
  }

  /** Adds each state with one more item changed, and drops those that a lighter one beats. */
  private void branch(long moreWeight, long moreProfit, long bit) {
    States old = states;
    merged.size = 0;
    long highest = Long.MIN_VALUE;
    for (int kept = 0, moved = 0; kept < old.size || moved < old.size; ) {
      boolean moves =
          kept == old.size
              || (moved < old.size && old.weight[moved] + moreWeight < old.weight[kept]);
      int at = moves ? moved++ : kept++;
      long ownProfit = old.profit[at] + (moves ? moreProfit : 0);
      if (ownProfit > highest) {
        highest = ownProfit;
        merged.add(
            old.weight[at] + (moves ? moreWeight : 0),
            ownProfit,
            old.changed[at] | (moves ? bit : 0));
      }
    }
    states = merged;
    merged = old;
  }

  private void swap(int one, int other) {
    long ownProfit = profit[one];
    profit[one] = profit[other];
    profit[other] = ownProfit;
    long ownWeight = weight[one];
    weight[one] = weight[other];
    weight[other] = ownWeight;
    int ownItem = item[one];
    item[one] = item[other];
    item[other] = ownItem;
    double ownRatio = ratio[one];
    ratio[one] = ratio[other];
    ratio[other] = ownRatio;
  }
}
