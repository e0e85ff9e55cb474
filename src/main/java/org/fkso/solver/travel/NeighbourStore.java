package org.fkso.solver.travel;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.fkso.model.Costs;
import org.fkso.model.Nearest;
import org.fkso.model.PairScan;
import org.fkso.model.Workers;

/**
 * Streams pairs for any costs, such as roads, from a list of each client's nearest sites. A list is
 * fetched when it is first wanted, and lengthened when a limit passes its end.
 *
 * <p>Where a limit asks for more than the longest list allowed, it is lowered. What a scan gives
 * never depends on the scans before it.
 */
final class NeighbourStore implements PairScan {
  /** A fetch can cost a search from every site, however few clients ask, so it asks for plenty. */
  private static final int GROWTH = 3;

  private static final int CHEAP_PAIRS = 500_000;

  /** A client's nearest sites, which include all that cost at most {@code covers}. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Stored(int[] sites, double[] costs, double covers) {}

  private final Costs costs;
  private final int[] order;
  private final int[] sites;
  private final int firstCount;
  private final int cap;
  private final Workers workers;
  private Stored[] lists;

  /**
   * Starts empty.
   *
   * @param sites all that a scan may ask for
   * @param firstCount how many of them a client is likely to want
   * @param longest the most of them to keep for a client
   */
  NeighbourStore(TravelProblem problem, int[] sites, int firstCount, int longest) {
    costs = problem.costs;
    order = problem.order;
    this.sites = sites;
    this.firstCount = firstCount;
    workers = problem.workers;
    cap = Math.min(sites.length, longest);
    lists = new Stored[order.length];
    Arrays.fill(lists, new Stored(new int[0], new double[0], -1));
  }

  @Override
  public double[] limitsFor(int[] open, int[] counts) {
    int[] byClient = new int[order.length];
    for (int position = 0; position < order.length; position++) {
      byClient[order[position]] = counts[position] <= open.length ? counts[position] : 0;
    }
    Nearest nearest = costs.nearest(open, byClient);
    double[] limits = new double[order.length];
    Arrays.setAll(limits, at -> counts[at] == 0 ? -1 : nearest.cost(order[at], counts[at] - 1));
    return limits;
  }

  @Override
  public void scan(int[] wanted, double[] limits, IntFunction<PairVisitor> visitors) {
    Stored[] known = reaching(limits);
    boolean[] isWanted = new boolean[costs.siteCount()];
    Arrays.stream(wanted).forEach(site -> isWanted[site] = true);
    workers.forEach(
        (limits.length + BLOCK - 1) / BLOCK,
        block -> {
          PairVisitor visitor = visitors.apply(block);
          if (visitor.skips()) {
            return;
          }
          int[] found = new int[cap + 1];
          double[] foundCosts = new double[cap + 1];
          for (int at = block * BLOCK; at < Math.min(limits.length, (block + 1) * BLOCK); at++) {
            Stored list = known[at];
            double limit = limits[at];
            int size = 0;
            for (int rank = 0; rank < list.sites.length && list.costs[rank] <= limit; rank++) {
              found[size] = list.sites[rank];
              foundCosts[size] = list.costs[rank];
              size += isWanted[list.sites[rank]] ? 1 : 0;
            }
            if (limit >= 0) {
              visitor.visit(at, found, foundCosts, size);
            }
          }
          visitor.finish();
        });
  }

  /** Lists that reach the limits. The array is never changed again, so scans need no lock. */
  private synchronized Stored[] reaching(double[] limits) {
    while (countShort(limits) > 0) {
      lengthen(limits);
    }
    for (int at = 0; at < limits.length; at++) {
      limits[at] = Math.min(limits[at], lists[at].covers);
    }
    return lists;
  }

  private int countShort(double[] limits) {
    int count = 0;
    for (int at = 0; at < limits.length; at++) {
      count += isShort(at, limits[at]) ? 1 : 0;
    }
    return count;
  }

  private boolean isShort(int position, double limit) {
    return limit >= 0 && limit > lists[position].covers && lists[position].sites.length < cap;
  }

  private void lengthen(double[] limits) {
    int least = Math.max(firstCount, CHEAP_PAIRS / countShort(limits));
    int[] counts = new int[order.length];
    for (int at = 0; at < limits.length; at++) {
      // Those that will soon be short go along.
      if (isShort(at, 1.2 * limits[at])) {
        counts[order[at]] = Math.min(cap, Math.max(least, GROWTH * lists[at].sites.length));
      }
    }
    Nearest nearest = costs.nearest(sites, counts);
    lists = lists.clone();
    for (int at = 0; at < limits.length; at++) {
      if (counts[order[at]] > 0) {
        lists[at] = copy(nearest, order[at], counts[order[at]]);
      }
    }
  }

  private Stored copy(Nearest nearest, int client, int asked) {
    int size = nearest.count(client);
    int[] near = new int[size];
    double[] nearCosts = new double[size];
    for (int rank = 0; rank < size; rank++) {
      near[rank] = nearest.site(client, rank);
      nearCosts[rank] = nearest.cost(client, rank);
    }
    boolean whole = size < asked || size == sites.length;
    return new Stored(
        near, nearCosts, whole ? Double.MAX_VALUE : Math.nextDown(nearCosts[size - 1]));
  }
}
