package org.fkso.solver.travel;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import org.fkso.model.Costs;
import org.fkso.model.Nearest;
import org.fkso.model.PairScan;

/**
 * Streams pairs for any costs, such as roads, from a list of each client's nearest sites. A list is
 * fetched when it is first wanted, and doubled when a limit passes its end.
 *
 * <p>Where a limit asks for more than the longest list allowed, it is lowered. Until the run halts,
 * what a call gives never depends on the calls before it.
 */
final class NeighbourStore implements PairScan {
  /** A client's nearest sites, which include all that cost at most {@code covers}. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Stored(int[] sites, double[] costs, double covers) {}

  private final TravelProblem problem;
  private final Costs costs;
  private final int[] order;
  private final int[] sites;
  private final int firstCount;
  private final int cap;

  /** An array is never changed once it stands here, so scans need no lock. */
  private volatile Stored[] lists;

  /**
   * Starts empty.
   *
   * @param sites all that a call may ask for
   * @param firstCount how many of them to fetch for a client at first
   * @param longest the most of them to keep for a client
   */
  NeighbourStore(TravelProblem problem, int[] sites, int firstCount, int longest) {
    this.problem = problem;
    costs = problem.costs;
    order = problem.order;
    this.sites = sites;
    this.firstCount = Math.max(1, firstCount);
    cap = Math.min(sites.length, longest);
    Stored[] empty = new Stored[order.length];
    Arrays.fill(empty, new Stored(new int[0], new double[0], -1));
    lists = empty;
  }

  /**
   * Lowers the wished limits to where they cost no fetch beyond that for the needed ones. On roads
   * a fetch is a search from every site, however few clients ask.
   */
  void trim(double[] wished, double[] needed) {
    Stored[] known = fetchWhile((at, list) -> wished[at] >= 0 && needed[at] > list.covers);
    for (int at = 0; at < wished.length; at++) {
      // Another caller may have lengthened the list, which must not show.
      double covers = known[at].covers;
      for (int size = firstCount; size < cap && size <= known[at].costs.length; size *= 2) {
        if (known[at].costs[size - 1] > needed[at]) {
          covers = Math.nextDown(known[at].costs[size - 1]);
          break;
        }
      }
      wished[at] = Math.min(wished[at], covers);
    }
  }

  /** Where the longest list holds too few open sites, the limit is that list's end. */
  @Override
  public double[] limitsFor(int[] open, int[] counts) {
    boolean[] isOpen = marks(open);
    Stored[] known =
        fetchWhile((at, list) -> counts[at] > 0 && rankOf(list, isOpen, counts[at]) < 0);
    double[] limits = new double[order.length];
    for (int at = 0; at < limits.length; at++) {
      Stored list = known[at];
      int rank = rankOf(list, isOpen, counts[at]);
      double end = list.covers == Double.MAX_VALUE ? Double.POSITIVE_INFINITY : list.covers;
      limits[at] = counts[at] == 0 ? -1 : rank < 0 ? Math.max(0, end) : list.costs[rank];
    }
    return limits;
  }

  /** Where the list holds its count-th open site, or −1. */
  private static int rankOf(Stored list, boolean[] isOpen, int count) {
    int missing = count;
    for (int rank = 0; missing > 0 && rank < list.sites.length; rank++) {
      if (isOpen[list.sites[rank]] && --missing == 0) {
        return rank;
      }
    }
    return -1;
  }

  private boolean[] marks(int[] some) {
    boolean[] marks = new boolean[costs.siteCount()];
    Arrays.stream(some).forEach(site -> marks[site] = true);
    return marks;
  }

  @Override
  public void scan(int[] wanted, double[] limits, IntFunction<PairVisitor> visitors) {
    Stored[] known = fetchWhile((at, list) -> limits[at] >= 0 && limits[at] > list.covers);
    Arrays.setAll(limits, at -> Math.min(limits[at], known[at].covers));
    boolean[] isWanted = marks(wanted);
    problem.workers.forEach(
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

  private interface Shortage {
    boolean isShort(int position, Stored list);
  }

  /** Lengthens the short lists until none is, none can grow, or the run halts. */
  private Stored[] fetchWhile(Shortage shortage) {
    while (true) {
      Stored[] known = lists;
      int[] counts = new int[order.length];
      boolean any = false;
      for (int at = 0; at < known.length; at++) {
        Stored list = known[at];
        if (list.sites.length < cap
            && list.covers < Double.MAX_VALUE
            && shortage.isShort(at, list)) {
          counts[order[at]] = Math.min(cap, Math.max(firstCount, 2 * list.sites.length));
          any = true;
        }
      }
      if (!any || problem.halt.getAsBoolean()) {
        return known;
      }
      lengthen(known, counts);
    }
  }

  /** Does nothing if another thread has fetched meanwhile, since that may have been enough. */
  private synchronized void lengthen(Stored[] known, int[] counts) {
    if (!Arrays.equals(known, lists)) {
      return;
    }
    Optional<Nearest> nearest = costs.nearestUnless(problem.halt, sites, counts);
    if (nearest.isPresent()) {
      Stored[] longer = known.clone();
      for (int at = 0; at < longer.length; at++) {
        if (counts[order[at]] > 0) {
          longer[at] = copy(nearest.get(), order[at], counts[order[at]]);
        }
      }
      lists = longer;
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
