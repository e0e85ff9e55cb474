package org.fkso.solver.travel;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fkso.solver.core.Effort;
import org.fkso.solver.core.SeededRandom;

/**
 * Iterated local search. A <em>kick</em> forces a site open or closed, a {@link SwapDescent} mends
 * the plan around it, and the whole is undone unless the plan is at least as good as before.
 *
 * <p>Targets count by penalties. One that is missed gets dearer and one that is met cheaper, so the
 * plan moves to and fro across their edge and trades the weight served in one place for another.
 */
final class KickWalk {
  private static final int REPAIR_TURNS = 30;
  private static final double LEAST_PENALTY = 1e-200;
  private static final double MOST_PENALTY = 1e200;

  private final SwapDescent descent;
  private final int[] trips;
  private final PairLists lists;
  private final SeededRandom random;
  private final double[] penalties;
  private int[] best = new int[0];
  private double bestTravel = Double.POSITIVE_INFINITY;

  /** Changes the penalties in place. */
  KickWalk(
      TravelProblem problem,
      TargetRows rows,
      SwapLists lists,
      int[] plan,
      double[] penalties,
      SeededRandom random) {
    descent = new SwapDescent(problem, rows, lists, plan, penalties);
    trips = problem.trips;
    this.lists = lists.byClient;
    this.penalties = penalties;
    this.random = random;
    for (int target = 0; target < penalties.length; target++) {
      if (penalties[target] == 0) {
        long weight = Arrays.stream(rows.members[target]).mapToLong(row -> rows.weight[row]).sum();
        double part = (rows.members[target].length + 1.0) / (rows.count() + 1.0);
        penalties[target] =
            Math.max(LEAST_PENALTY, descent.trips.travel * part / (double) (weight + 1));
      }
    }
    note();
  }

  /** The best plan that kept every rule, by the lists. */
  int[] best() {
    return best;
  }

  /** Infinite while there is no such plan. */
  double bestTravel() {
    return bestTravel;
  }

  int[] current() {
    return descent.plan();
  }

  /**
   * Makes the plan keep the budgets, and then descends, with rising penalties until it is valid.
   */
  boolean settle(Effort effort) {
    if (!descent.fitBudgets()) {
      return false;
    }
    descent.descend(effort);
    for (int turn = 0;
        turn < REPAIR_TURNS && !descent.targets.isMet() && !effort.isOver();
        turn++) {
      reprice(turn < 8 ? 1.4 : 4, 1, effort);
    }
    note();
    return true;
  }

  /** Descends with the penalties as they are. */
  void descend(Effort effort) {
    descent.descend(effort);
  }

  /** Multiplies the penalties of the missed and of the met targets, and descends again. */
  void reprice(double missed, double met, Effort effort) {
    for (int target = 0; target < penalties.length; target++) {
      double penalty = penalties[target] * (descent.targets.isMet(target) ? met : missed);
      penalties[target] = Math.max(LEAST_PENALTY, Math.min(MOST_PENALTY, penalty));
    }
    descent.wakeAll();
    descent.descend(effort);
    note();
  }

  /**
   * Kicks so many times, or until the effort is over.
   *
   * @param favoured sites that half of the kicks open, or none
   */
  void kick(int times, int[] favoured, Effort effort) {
    for (int turn = 0; turn < times && !effort.isOver(); turn++) {
      int column =
          favoured.length > 0 && random.below(2) == 0
              ? lists.columnOf[favoured[random.below(favoured.length)]]
              : random.below(lists.sites.length);
      int kind = random.below(4);
      if (kind == 0 && descent.openCount() > 0) {
        attempt(new int[] {descent.openColumn(random.below(descent.openCount()))}, false, effort);
      } else if (!descent.isOpen(column)) {
        attempt(new int[] {column}, kind == 1, effort);
      }
      effort.spend(50);
    }
  }

  /** Tries each region in which another plan differs from this one. */
  void borrowFrom(int[] other, Effort effort) {
    int[] theirs = lists.marks(other);
    boolean[] differs = new boolean[theirs.length];
    for (int column = 0; column < differs.length; column++) {
      differs[column] = (theirs[column] == 1) != descent.isOpen(column);
    }
    for (int[] region : PlanRegions.of(trips, lists, differs, descent, effort)) {
      // An earlier region's descent may have changed some of the columns.
      int[] columns =
          Arrays.stream(region).filter(at -> (theirs[at] == 1) != descent.isOpen(at)).toArray();
      if (columns.length > 0 && !effort.isOver()) {
        attempt(columns, false, effort);
      }
    }
  }

  /**
   * Turns these columns over, mends the plan, and keeps it if it is no worse.
   *
   * @param asSwap whether an opening replaces its best rival, which is mostly a neighbour
   */
  private void attempt(int[] columns, boolean asSwap, Effort effort) {
    descent.keep();
    double travel = descent.trips.travel;
    long[] shortfalls = descent.targets.snapshot();
    for (int column : columns) {
      if (descent.isOpen(column)) {
        descent.swap(-1, column);
      } else if (!asSwap || !descent.moveTo(column, Double.POSITIVE_INFINITY)) {
        descent.swap(column, -1);
      }
      descent.hold(column, true);
    }
    boolean fits = descent.fitBudgets();
    if (fits) {
      descent.descend(effort);
      note();
    }
    IntStream.of(columns).forEach(column -> descent.hold(column, false));
    double growth = descent.trips.travel - travel + descent.targets.growthSince(shortfalls);
    if (fits && growth <= descent.noise()) {
      descent.descend(effort);
      note();
    } else {
      descent.undo();
    }
  }

  private void note() {
    double travel = descent.trips.travel;
    if (travel + descent.noise() < bestTravel && descent.targets.isMet() && descent.fits(-1, -1)) {
      bestTravel = travel;
      best = descent.plan();
    }
  }
}
