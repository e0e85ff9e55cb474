package org.fkso.solver.capacity.bound;

import java.util.Arrays;
import org.fkso.solver.capacity.graph.LoadGraph;
import org.fkso.solver.capacity.graph.LoadRow;

/**
 * What each site could earn if rows paid for being counted on it: a knapsack over the rows that pay
 * more than their travel. Most sites are far from worth opening, so each gets only a quick limit
 * until {@link #solve} is asked for.
 */
final class SiteProfits {
  /** By site, a limit that no choice of its rows beats. */
  final long[] profit;

  final boolean[] solved;
  long work;

  private final Decisions decisions;
  private final LoadGraph graph;
  private final LoadKnapsack knapsack;
  private final long[] pairCost;
  private final long[] forcedProfit;
  private final double[] lastPrice;
  private final int[] firstEntry;
  private final int[] endEntry;

  /** The pairs that are not ruled out, by row: the decided ones first, and then the free. */
  private final int[] firstLive;

  private final int[] firstFree;
  private final int[] endNear;
  private final int[] livePair;
  private final int[] liveSite;
  private final int[] liveRow;
  private final long[] liveCost;

  SiteProfits(Decisions decisions, GoalUnits units) {
    this.decisions = decisions;
    graph = decisions.graph;
    int siteCount = graph.rules.siteCount;
    int first = decisions.firstPair[0];
    int pairs = decisions.state.length - first;
    pairCost = new long[pairs];
    firstEntry = new int[siteCount + 1];
    for (int row = 0; row < graph.mainCount; row++) {
      LoadRow.Choices choices = graph.rows[row].choices;
      for (int at = 0; at < choices.sites.length; at++) {
        firstEntry[choices.sites[at] + 1]++;
        pairCost[decisions.firstPair[row] - first + at] =
            graph.hasCosts ? units.ofPair(row, choices.costs[at]) : 0;
      }
    }
    for (int site = 0; site < siteCount; site++) {
      firstEntry[site + 1] += firstEntry[site];
    }
    knapsack = new LoadKnapsack(pairs);
    profit = new long[siteCount];
    solved = new boolean[siteCount];
    forcedProfit = new long[siteCount];
    lastPrice = new double[siteCount];
    endEntry = new int[siteCount];
    firstLive = new int[graph.mainCount + 1];
    firstFree = new int[graph.mainCount];
    endNear = new int[graph.mainCount];
    livePair = new int[pairs];
    liveSite = new int[pairs];
    liveRow = new int[pairs];
    liveCost = new long[pairs];
  }

  /** Takes in the present decisions. */
  void focus() {
    int count = 0;
    for (int row = 0; row < graph.mainCount; row++) {
      int first = decisions.firstPair[row];
      int near = first + graph.rows[row].choices.near;
      int end = decisions.firstPair[row + 1];
      firstFree[row] = count = list(row, first, end, Decisions.YES, count);
      endNear[row] = count = list(row, first, near, Decisions.FREE, count);
      firstLive[row + 1] = count = list(row, near, end, Decisions.FREE, count);
    }
    work += 3L * pairCost.length;
  }

  private int list(int row, int from, int to, byte state, int start) {
    int count = start;
    for (int pair = from; pair < to; pair++) {
      if (decisions.state[pair] == state) {
        livePair[count] = pair;
        liveRow[count] = row;
        liveSite[count] = graph.rows[row].choices.sites[pair - decisions.firstPair[row]];
        liveCost[count++] = pairCost[pair - decisions.firstPair[0]];
      }
    }
    return count;
  }

  void clear() {
    System.arraycopy(firstEntry, 0, endEntry, 0, endEntry.length);
    Arrays.fill(forcedProfit, 0);
  }

  /**
   * Offers a row to its sites.
   *
   * @param pay what it pays any site
   * @param payNear what it adds for one within its radius
   */
  void offer(int row, long pay, long payNear) {
    for (int live = firstLive[row]; live < firstFree[row]; live++) {
      forcedProfit[liveSite[live]] += pay + (isNear(live) ? payNear : 0) - liveCost[live];
    }
    long load = graph.rows[row].load;
    int near = endNear[row];
    int live = firstFree[row];
    for (int end = firstLive[row + 1]; live < end; live++) {
      long gain = pay + (live < near ? payNear : 0) - liveCost[live];
      if (gain <= 0) {
        break;
      }
      int entry = endEntry[liveSite[live]]++;
      knapsack.profit[entry] = gain;
      knapsack.weight[entry] = load;
      knapsack.item[entry] = live;
    }
    work += 8 + 4L * (live - firstLive[row]);
  }

  private boolean isNear(int live) {
    int row = liveRow[live];
    return livePair[live] - decisions.firstPair[row] < graph.rows[row].choices.near;
  }

  void limit(int site) {
    solved[site] = false;
    profit[site] =
        forcedProfit[site]
            + knapsack.limitAt(
                firstEntry[site], endEntry[site], decisions.room[site], lastPrice[site]);
  }

  void solve(int site) {
    solved[site] = true;
    profit[site] =
        forcedProfit[site] + knapsack.solve(firstEntry[site], endEntry[site], decisions.room[site]);
    lastPrice[site] = knapsack.price;
    work += knapsack.work;
    knapsack.work = 0;
  }

  /** Receives the pairs of a solution. */
  interface PairTaker {
    void take(int row, int pair, boolean near, double share);
  }

  /** Gives the pairs that the sites take, when each is open by its share and solved. */
  void forEachTaken(double[] shares, PairTaker taker) {
    for (int row = 0; row < graph.mainCount; row++) {
      for (int live = firstLive[row]; live < firstFree[row]; live++) {
        taker.take(row, livePair[live], isNear(live), 1);
      }
    }
    for (int site = 0; site < shares.length; site++) {
      for (int entry = firstEntry[site]; shares[site] > 0 && entry < endEntry[site]; entry++) {
        if (knapsack.taken[entry] > 0) {
          int live = knapsack.item[entry];
          int row = liveRow[live];
          taker.take(
              row, livePair[live], live < endNear[row], shares[site] * knapsack.taken[entry]);
          work += 6;
        }
      }
    }
  }
}
