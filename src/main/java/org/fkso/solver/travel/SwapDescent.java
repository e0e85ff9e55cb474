package org.fkso.solver.travel;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fkso.solver.core.Effort;

/**
 * A plan that opens and swaps sites while that lowers its travel plus the targets' penalty. Budgets
 * are kept strictly. After a change, only the columns near it are looked at again.
 */
final class SwapDescent {
  /** A saving below this share of the travel is taken for rounding. */
  private static final double NOISE = 1e-12;

  final TripLedger trips;
  final TargetLedger targets;
  private final TravelProblem problem;
  private final int[] sites;
  private final boolean hasRows;
  private final long[] left;

  // All by column.
  private final boolean[] isOpen;
  private final boolean[] isHeld;
  private final double[] won;
  private final int[] rivals;
  private final ColumnQueue awake;

  /** The penalty for closing the column alone; NaN when it must be found again. */
  private final double[] closingPenalty;

  private final int[] openColumns;
  private int openCount;

  /** The open columns whose closing costs least, without and with the penalty; −2 for unknown. */
  private int cheapest = -2;

  private int leastNeeded;
  private int[] log = new int[16];
  private int logSize;
  private long work;

  SwapDescent(
      TravelProblem problem, TargetRows rows, SwapLists lists, int[] plan, double[] penalties) {
    this.problem = problem;
    sites = lists.byClient.sites;
    hasRows = rows.count() > 0;
    isOpen = new boolean[sites.length];
    isHeld = new boolean[sites.length];
    won = new double[sites.length];
    rivals = new int[sites.length + 3];
    closingPenalty = new double[sites.length];
    openColumns = new int[sites.length];
    awake = new ColumnQueue(sites.length);
    left = problem.limits.clone();
    for (int site : plan) {
      int column = lists.byClient.columnOf[site];
      isOpen[column] = true;
      book(column, 1);
    }
    trips = new TripLedger(problem, lists, isOpen, awake);
    targets = new TargetLedger(rows, plan, penalties);
    wakeAll();
  }

  int[] plan() {
    return IntStream.range(0, sites.length).filter(at -> isOpen[at]).map(at -> sites[at]).toArray();
  }

  boolean isOpen(int column) {
    return isOpen[column];
  }

  /** How many open columns may close. */
  int openCount() {
    return openCount;
  }

  int openColumn(int index) {
    return openColumns[index];
  }

  double noise() {
    return NOISE * trips.travel;
  }

  /** While held, a column stays as it is. */
  void hold(int column, boolean held) {
    isHeld[column] = held;
    cheapest = -2;
    awake.accept(column);
  }

  void wakeAll() {
    Arrays.fill(closingPenalty, Double.NaN);
    cheapest = -2;
    IntStream.range(0, sites.length).forEach(awake);
  }

  /** Opens one column and closes another, whatever it costs; −1 stands for none. */
  void swap(int opened, int closed) {
    if (logSize == log.length) {
      log = Arrays.copyOf(log, 2 * logSize);
    }
    log[logSize++] = opened;
    log[logSize++] = closed;
    apply(opened, closed);
  }

  private void apply(int opened, int closed) {
    trips.swap(opened, closed);
    if (opened >= 0) {
      targets.open(sites[opened]);
      book(opened, 1);
      closingPenalty[opened] = Double.NaN;
    }
    if (closed >= 0) {
      targets.close(sites[closed]);
      book(closed, -1);
      awake.accept(closed);
    }
    cheapest = -2;
  }

  private void book(int column, int sign) {
    for (int budget = 0; budget < left.length; budget++) {
      left[budget] -= sign * problem.prices[budget][sites[column]];
    }
    if (sign < 0) {
      int at = 0;
      while (openColumns[at] != column) {
        at++;
      }
      openColumns[at] = openColumns[--openCount];
    } else if (!problem.isFixed[sites[column]]) {
      openColumns[openCount++] = column;
    }
  }

  /** Makes the plan the one that {@link #undo} goes back to. */
  void keep() {
    logSize = 0;
  }

  void undo() {
    for (; logSize > 0; logSize -= 2) {
      apply(log[logSize - 1], log[logSize - 2]);
    }
    while (!awake.isEmpty()) {
      closingPenalty[awake.take()] = Double.NaN;
    }
  }

  /** Whether every budget is kept after the swap. */
  boolean fits(int opened, int closed) {
    for (int budget = 0; budget < left.length; budget++) {
      if (price(budget, opened) - price(budget, closed) > left[budget]) {
        return false;
      }
    }
    return true;
  }

  private long price(int budget, int column) {
    return column < 0 ? 0 : problem.prices[budget][sites[column]];
  }

  private boolean mayClose(int column) {
    return !isHeld[column] && !problem.isFixed[sites[column]];
  }

  /** Changes the columns that cost least per price until the budgets are kept; false if stuck. */
  boolean fitBudgets() {
    for (int turn = 0; turn <= 2 * sites.length; turn++) {
      int budget = left.length - 1;
      while (budget >= 0 && left[budget] >= 0) {
        budget--;
      }
      if (budget < 0) {
        return true;
      }
      int closed = cheapestPerPrice(budget);
      int opened = closed >= 0 ? -1 : bestRefund(budget);
      if (closed < 0 && opened < 0) {
        return false;
      }
      swap(opened, closed);
    }
    return false;
  }

  private int cheapestPerPrice(int budget) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int at = 0; at < openCount; at++) {
      int column = openColumns[at];
      long freed = Math.min(price(budget, column), -left[budget]);
      if (freed > 0 && !isHeld[column] && !needsRefundOf(column)) {
        double cost = (trips.loss[column] + closingPenalty(column)) / (double) freed;
        best = best < 0 || cost < least ? column : best;
        least = Math.min(least, cost);
      }
    }
    work += 5L * openCount;
    return best;
  }

  private boolean needsRefundOf(int column) {
    for (int budget = 0; budget < left.length; budget++) {
      if (price(budget, column) < Math.min(0, left[budget])) {
        return true;
      }
    }
    return false;
  }

  private int bestRefund(int budget) {
    int best = -1;
    for (int column = 0; column < sites.length; column++) {
      if (!isOpen[column] && !isHeld[column] && price(budget, column) < 0) {
        best = best < 0 || trips.gain[column] > trips.gain[best] ? column : best;
      }
    }
    work += 2L * sites.length;
    return best;
  }

  private double closingPenalty(int column) {
    if (hasRows && Double.isNaN(closingPenalty[column])) {
      closingPenalty[column] = targets.growthOnClosing(sites[column], Double.POSITIVE_INFINITY);
    }
    return hasRows ? closingPenalty[column] : 0;
  }

  /** Goes on until no move near the last changes helps, or the effort is over. */
  void descend(Effort effort) {
    do {
      while (openBest()) {
        if (charge(effort)) {
          return;
        }
      }
      while (!awake.isEmpty()) {
        int column = awake.take();
        if (isOpen[column]) {
          closingPenalty[column] = Double.NaN;
        } else if (!isHeld[column]) {
          moveTo(column, -noise());
        }
        if (work + trips.work + targets.work > 1_000_000 && charge(effort)) {
          return;
        }
      }
      // A closing that has become cheap may pay for an opening anywhere.
      int best = bestGain(false);
      if (best >= 0) {
        moveTo(best, -noise());
      }
    } while (!awake.isEmpty());
    charge(effort);
  }

  private boolean charge(Effort effort) {
    effort.spend(work + trips.work + targets.work);
    work = 0;
    trips.work = 0;
    targets.work = 0;
    return effort.isOver();
  }

  private boolean openBest() {
    int best = bestGain(true);
    if (best >= 0) {
      swap(best, -1);
    }
    return best >= 0;
  }

  /** The closed column that saves most, or with {@code affordable} most for the room it takes. */
  private int bestGain(boolean affordable) {
    int best = -1;
    double most = 0;
    double noise = noise();
    for (int column = 0; column < sites.length; column++) {
      double gain = trips.gain[column];
      if (gain > noise
          && (affordable || gain > most)
          && !isOpen[column]
          && !isHeld[column]
          && (!affordable || fits(column, -1))) {
        gain /= affordable ? roomTaken(column) : 1;
        best = gain > most ? column : best;
        most = Math.max(most, gain);
      }
    }
    work += 2L * sites.length;
    return best;
  }

  private double roomTaken(int column) {
    double taken = 1e-9;
    for (int budget = 0; budget < left.length; budget++) {
      taken += (double) Math.max(0, price(budget, column)) / (double) Math.max(1, left[budget]);
    }
    return taken;
  }

  /** Opens the column in the best way, if the cost grows by less than {@code most}. */
  boolean moveTo(int column, double most) {
    findCheapest();
    int count = trips.winBack(column, won, rivals);
    int near = count;
    rivals[count++] = leastNeeded;
    rivals[count++] = cheapest < 0 || fits(column, cheapest) ? cheapest : cheapestThatFits(column);
    rivals[count++] = -1;
    boolean onTrial = hasRows && !targets.isMet();
    double relief = onTrial ? targets.tryOpening(sites[column]) : 0;
    int best = -2;
    double least = most;
    for (int at = 0; at < count; at++) {
      int rival = rivals[at];
      double growth = (rival < 0 ? 0 : trips.loss[rival] - won[rival]) - trips.gain[column];
      if (growth + relief < least && (rival < 0 || mayClose(rival)) && fits(column, rival)) {
        if (hasRows && !onTrial) {
          targets.tryOpening(sites[column]);
          onTrial = true;
        }
        growth +=
            rival < 0 || !hasRows ? relief : targets.growthOnClosing(sites[rival], least - growth);
        best = growth < least ? rival : best;
        least = Math.min(least, growth);
      }
    }
    if (onTrial) {
      targets.endTrial(sites[column]);
    }
    for (int at = 0; at < near; at++) {
      won[rivals[at]] = 0;
    }
    work += 30 + 5L * count;
    if (best > -2) {
      swap(column, best);
    }
    return best > -2;
  }

  private void findCheapest() {
    if (cheapest == -2) {
      cheapest = cheapestThatFits(-1);
      leastNeeded = -1;
      double least = Double.POSITIVE_INFINITY;
      for (int at = 0; hasRows && at < openCount; at++) {
        int column = openColumns[at];
        if (!isHeld[column] && trips.loss[column] < least) {
          double cost = trips.loss[column] + closingPenalty(column);
          leastNeeded = cost < least ? column : leastNeeded;
          least = Math.min(least, cost);
        }
      }
    }
  }

  private int cheapestThatFits(int opened) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int at = 0; at < openCount; at++) {
      int column = openColumns[at];
      if (trips.loss[column] < least && !isHeld[column] && fits(opened, column)) {
        best = column;
        least = trips.loss[column];
      }
    }
    work += 2L * openCount;
    return best;
  }
}
