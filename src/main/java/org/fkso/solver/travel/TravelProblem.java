package org.fkso.solver.travel;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.fkso.model.Budget;
import org.fkso.model.Costs;
import org.fkso.model.PairScan;
import org.fkso.model.Question;
import org.fkso.model.Workers;

/** A question's clients, sites and budgets as plain arrays, which nobody changes. */
final class TravelProblem {
  private static final int MOST_STORED_PAIRS = 30_000_000;
  private static final int SHORTEST_LIST = 32;

  /** So many pairs are fetched at once even if fewer are likely to do. */
  private static final int CHEAP_PAIRS = 500_000;

  final Costs costs;
  final Workers workers;

  /** Whether the run is cancelled or late. Once true it stays so, and pairs may then be missing. */
  final BooleanSupplier halt;

  final int clientCount;
  final int siteCount;

  /** By position, the client. */
  final int[] order;

  /** By position, how many trips the client pays for: its need, or 0 if its travel is nothing. */
  final int[] trips;

  /** By position, as the user knows it. */
  final double[] weights;

  final int[] fixedSites;
  final boolean[] isFixed;

  /** By budget and site. */
  final long[][] prices;

  final long[] limits;

  /**
   * Reads the question.
   *
   * @param pays by client, whether its travel counts
   */
  TravelProblem(Question question, boolean[] pays, Workers workers, BooleanSupplier halt) {
    this.halt = halt;
    this.workers = workers;
    costs = question.costs();
    clientCount = costs.clientCount();
    siteCount = costs.siteCount();
    order = costs.clientOrder();
    weights = Arrays.stream(order).mapToDouble(question.weights()::value).toArray();
    trips = new int[clientCount];
    Arrays.setAll(
        trips, at -> pays[order[at]] && weights[at] > 0 ? question.main().need(order[at]) : 0);
    fixedSites = question.fixedSites();
    isFixed = new boolean[siteCount];
    Arrays.stream(fixedSites).forEach(site -> isFixed[site] = true);
    List<Budget> budgets = question.budgets();
    prices = new long[budgets.size()][];
    Arrays.setAll(
        prices, at -> IntStream.range(0, siteCount).mapToLong(budgets.get(at)::price).toArray());
    limits = budgets.stream().mapToLong(Budget::limit).toArray();
  }

  int[] allSites() {
    return IntStream.range(0, siteCount).toArray();
  }

  /** Takes the site's prices from what is left of each budget, if they all allow it. */
  boolean buy(int site, long[] left) {
    if (IntStream.range(0, left.length).anyMatch(budget -> prices[budget][site] > left[budget])) {
      return false;
    }
    Arrays.setAll(left, budget -> left[budget] - prices[budget][site]);
    return true;
  }

  /** Whether the site has a negative price, as an existing one has that may close. */
  boolean hasRefund(int site) {
    for (long[] bySite : prices) {
      if (bySite[site] < 0) {
        return true;
      }
    }
    return false;
  }

  /** By position, the client's trips and so many more; 0 for a client that pays nothing. */
  int[] tripsPlus(int more) {
    return Arrays.stream(trips).map(count -> count == 0 ? 0 : count + more).toArray();
  }

  /** Streams the pairs of these sites, for plans that open about so many. */
  PairScan scanOf(int[] sites, int openCount) {
    Optional<PairScan> quick = costs.pairScan();
    int first =
        Math.max(likelyList(sites.length, openCount), CHEAP_PAIRS / Math.max(1, clientCount));
    return quick.isPresent() ? quick.get() : new NeighbourStore(this, sites, first, longestList());
  }

  /** Whether one scan of all sites reaches far enough for plans that open so many. */
  boolean scansAllSites(int openCount) {
    return costs.pairScan().isPresent() || likelyList(siteCount, openCount) <= longestList();
  }

  private int longestList() {
    return Math.max(SHORTEST_LIST, MOST_STORED_PAIRS / Math.max(1, clientCount));
  }

  /** A generous guess at how many of the sites are about as near to a client as its open ones. */
  private int likelyList(int sites, int openCount) {
    double meanTrips = Arrays.stream(trips).filter(count -> count > 0).average().orElse(1);
    return (int) Math.min(sites, 8 + 3 * (meanTrips + 2) * sites / Math.max(1, openCount));
  }

  /** How many sites can be listed in so many pairs, if each client lists its trips and 2 more. */
  int sitesThatFit(long pairs, int openCount) {
    double perSite = 1;
    for (int count : trips) {
      perSite += count == 0 ? 0 : Math.min(1, (count + 2.0) / Math.max(1, openCount));
    }
    return (int) Math.min(siteCount, (double) pairs / perSite);
  }
}
