package org.fkso.solver.travel;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fkso.solver.core.Effort;

/**
 * Moves a point towards the optimum of the relaxation, on the sites of some lists. The LP is
 *
 * <pre>
 * least Σ w_v d(v, i) z(v, i)   with   Σ_i z(v, i) = ℓ_v,   0 ≤ z(v, i) ≤ x_i ≤ 1,
 *                                      each budget on x, and the rows of {@link RowSteps}.
 * </pre>
 *
 * <p>With the offers u as multipliers, z drops out and leaves the saddle function
 *
 * <pre>
 * Σ_v w_v (ℓ_v u_v − Σ_i x_i max(0, u_v − d(v, i))).
 * </pre>
 *
 * <p>A primal-dual method solves that with no variable per pair. Each share moves along its site's
 * worth, extrapolated from the last step, and is projected onto the budgets. Each offer then takes
 * an exact proximal step, by one walk along the client's list. Step sizes are diagonal. A site's
 * grows with its share, so that the many sites which stay closed do not slow the offers down.
 */
final class SaddleSteps {
  /** The step of a closed site, as a share of that of an open one. */
  private static final double LEAST_MOBILITY = 0.1;

  /** Sites this share of its span beyond an offer count when its step is chosen. */
  private static final double NEAR = 0.05;

  private final TravelProblem problem;
  private final PairLists lists;
  private final SaddlePoint point;
  private final RowSteps rowSteps;
  private final double[] offers;
  private final double[] offerSteps;

  // All by column.
  private final int[] free;
  private final double[] shares;
  private final double[] shareSteps;
  private final double[] wanted;
  private final double[][] prices;
  private final double[] left;
  private double[] worth;
  private double[] lastWorth;
  private long work;

  /**
   * Chooses the step sizes at the point.
   *
   * @param spans by position, how far the client's offer may have to move
   * @param balance how much of a step goes to the multipliers rather than the shares
   */
  SaddleSteps(
      TravelProblem problem,
      TargetRows rows,
      PairLists lists,
      SiteChoices choices,
      SaddlePoint point,
      double[] spans,
      double balance) {
    this.problem = problem;
    this.lists = lists;
    this.point = point;
    int[] sites = lists.sites;
    offers = point.offers();
    free = IntStream.range(0, sites.length).filter(at -> choices.isFree(sites[at])).toArray();
    shares = Arrays.stream(sites).mapToDouble(site -> point.shares()[site]).toArray();
    prices = new double[problem.limits.length][sites.length];
    left = new double[prices.length];
    for (int budget = 0; budget < prices.length; budget++) {
      long[] bySite = problem.prices[budget];
      Arrays.setAll(prices[budget], column -> (double) bySite[sites[column]]);
      left[budget] = (double) choices.left(budget);
    }
    double[] mobility = new double[sites.length];
    for (int column : free) {
      mobility[column] = shares[column] + LEAST_MOBILITY;
    }
    worth = new double[sites.length];
    wanted = new double[sites.length];
    offerSteps = new double[offers.length];
    double[] pull = new double[sites.length];
    double totalPull = sizeOfferSteps(mobility, spans, balance, pull);
    rowSteps = new RowSteps(rows, sites, point, mobility, totalPull, balance, pull);
    rowSteps.addWorth(worth);
    lastWorth = worth.clone();
    double leastPull = Math.max(Double.MIN_NORMAL, 0.05 * Arrays.stream(pull).average().orElse(0));
    shareSteps = new double[sites.length];
    Arrays.setAll(shareSteps, at -> mobility[at] / (balance * Math.max(leastPull, pull[at])));
  }

  /** Also sums the worth, and by column how much it changes when all offers move their span. */
  private double sizeOfferSteps(double[] mobility, double[] spans, double balance, double[] pull) {
    double total = 0;
    for (int client = 0; client < offers.length; client++) {
      if (problem.trips[client] > 0) {
        double weight = problem.weights[client];
        double near = offers[client] + NEAR * spans[client];
        double moving = 0;
        int end = lists.start[client + 1];
        for (int at = lists.start[client]; at < end && lists.costs[at] <= near; at++) {
          int column = lists.columns[at];
          moving += mobility[column];
          pull[column] += weight * spans[client];
          worth[column] += weight * Math.max(0, offers[client] - lists.costs[at]);
        }
        offerSteps[client] = balance * spans[client] / Math.max(0.5, moving);
        total += weight * spans[client];
      }
    }
    return total;
  }

  /** Takes up to so many steps, and moves the point to their mean. */
  void run(int steps, Effort effort) {
    double[] shareSums = new double[shares.length];
    double[] offerSums = new double[offers.length];
    int summed = 0;
    for (int step = 0; step < steps && (summed == 0 || step % 8 != 0 || !effort.isOver()); step++) {
      moveShares();
      double[] spare = lastWorth;
      lastWorth = worth;
      worth = spare;
      Arrays.fill(worth, 0);
      moveOffers();
      work += rowSteps.step(shares);
      rowSteps.addWorth(worth);
      addTo(shareSums, shares);
      addTo(offerSums, offers);
      rowSteps.addToMean();
      summed++;
      effort.spend(work + 12L * offers.length + 20L * shares.length);
      work = 0;
    }
    for (int column = 0; column < shares.length; column++) {
      point.shares()[lists.sites[column]] = shareSums[column] / summed;
    }
    for (int client = 0; client < offers.length; client++) {
      offers[client] = offerSums[client] / summed;
    }
    rowSteps.moveToMean(summed);
  }

  static void addTo(double[] sums, double[] values) {
    for (int at = 0; at < sums.length; at++) {
      sums[at] += values[at];
    }
  }

  private void moveShares() {
    double[] multipliers = point.ofBudgets();
    for (int column : free) {
      wanted[column] =
          shares[column] + shareSteps[column] * (2 * worth[column] - lastWorth[column]);
    }
    for (int budget = 0; budget < prices.length; budget++) {
      charge(budget, multipliers[budget]);
    }
    for (int turn = 0; turn < (prices.length > 1 ? 3 * prices.length : prices.length); turn++) {
      int budget = turn % prices.length;
      charge(budget, -multipliers[budget]);
      multipliers[budget] =
          Knapsack.project(
              free, wanted, shareSteps, prices[budget], left[budget], multipliers[budget]);
      charge(budget, multipliers[budget]);
    }
    for (int column : free) {
      shares[column] = wanted[column] < 0 ? 0 : wanted[column] > 1 ? 1 : wanted[column];
    }
  }

  private void charge(int budget, double multiplier) {
    for (int column : free) {
      wanted[column] -= multiplier * shareSteps[column] * prices[budget][column];
    }
  }

  /** An offer rises by its step × the trips that the shares below the new offer leave open. */
  private void moveOffers() {
    int[] start = lists.start;
    int[] columns = lists.columns;
    double[] costs = lists.costs;
    long walked = 0;
    for (int client = 0; client < offers.length; client++) {
      if (problem.trips[client] == 0) {
        continue;
      }
      double step = offerSteps[client];
      double offer = offers[client] + step * problem.trips[client];
      int first = start[client];
      int end = first;
      double passed = 0;
      for (int last = start[client + 1]; end < last && costs[end] < offer; end++) {
        offer -= step * shares[columns[end]];
        passed = costs[end];
      }
      offer = offer < passed ? passed : offer;
      offer = offer > lists.horizon[client] ? lists.horizon[client] : offer;
      offers[client] = offer;
      double weight = problem.weights[client];
      for (int at = first; at < end; at++) {
        worth[columns[at]] += weight * (offer - costs[at]);
      }
      walked += end - first;
    }
    work += 2 * walked;
  }
}
