package org.fkso.solver.capacity.search;

import org.fkso.solver.capacity.graph.LoadGraph;
import org.fkso.solver.core.SeededRandom;

/** The two moves of the search: reassigning a few neighbouring rows, and moving a site. */
final class LoadMoves {
  private static final int LONGEST_WALK = 12;
  private static final int MOST_SITES_PER_MOVE = 4;

  private final Loading loading;
  private final LoadGraph graph;
  private final Scorecard score;
  private final Reloader reloader;
  private final SeededRandom random;
  private final double[] clusterCost;
  private final int[] clusterCount;

  /** The sites that the last move of a site touched. */
  private int opened = -1;

  private int closed = -1;

  LoadMoves(Loading loading, Reloader reloader, SeededRandom random) {
    this.loading = loading;
    this.reloader = reloader;
    this.random = random;
    graph = loading.graph;
    score = loading.score;
    clusterCost = new double[loading.open.length];
    clusterCount = new int[loading.open.length];
  }

  /** A row to work on: by preference one that breaks a rule, or that is not served. */
  int anyRow() {
    if (score.broken.size() > 0 && random.below(4) > 0) {
      return score.broken.any(random);
    }
    if (score.unserved.size() > 0 && random.below(3) < (graph.hasCosts ? 1 : 2)) {
      int one = score.unserved.any(random);
      int other = score.unserved.any(random);
      return score.valueOf(one) >= score.valueOf(other) ? one : other;
    }
    return random.below(graph.rows.length);
  }

  /** A row close to a site that the last move opened or closed; -1 if there is none. */
  int rowNearLastMove() {
    int site = closed < 0 || (opened >= 0 && random.below(2) == 0) ? opened : closed;
    int[] rows = loading.reach.rows[site];
    int cluster = 1 + loading.held.length / Math.max(1, loading.openSites.size());
    int range = graph.hasCosts ? Math.min(rows.length, 3 * cluster) : rows.length;
    return range == 0 ? -1 : rows[random.below(range)];
  }

  /**
   * Reassigns the rows of a random walk, which goes from a row to an open site near it and on to a
   * row that loads that site. Those are the rows that could make room for each other.
   */
  void reshuffle(int first, boolean chains) {
    if (first < 0 || first >= graph.mainCount) {
      return;
    }
    int row = first;
    reloader.release(row);
    for (int steps = 1 + random.below(LONGEST_WALK); steps > 0; steps--) {
      int site = openSiteNear(row);
      if (site >= 0 && loading.memberCount[site] > 0) {
        int next = loading.rowOf[looseMember(site)];
        reloader.release(next);
        row = random.below(2) == 0 ? next : row;
      }
    }
    reloader.assignWaiting(chains, true);
  }

  /** Of two random members, the one that is farther from the site. */
  private int looseMember(int site) {
    int one = loading.members[site][random.below(loading.memberCount[site])];
    int other = loading.members[site][random.below(loading.memberCount[site])];
    return !graph.hasCosts || cost(one) >= cost(other) ? one : other;
  }

  private double cost(int slot) {
    return graph.rows[loading.rowOf[slot]].choices.costs[loading.held[slot]];
  }

  /** One of the row's open choices, with costs mostly one of the nearest; -1 if there is none. */
  private int openSiteNear(int row) {
    int[] sites = loading.choices[row];
    boolean sorted = graph.hasCosts && row < graph.mainCount;
    int skip = 0;
    if (sorted) {
      skip = random.below(graph.rows[row].need);
      while (random.below(2) == 0) {
        skip++;
      }
    } else if (loading.openInReach[row] > 0) {
      skip = random.below(loading.openInReach[row]);
    }
    int found = -1;
    int at = 0;
    for (; at < sites.length && skip >= 0; at++) {
      if (loading.open[sites[at]]) {
        found = sites[at];
        skip--;
      }
    }
    loading.work += 25 + at;
    return found;
  }

  /**
   * Opens a site and closes others until the budgets hold again. The rows that lose a site, or that
   * the new one attracts, are left waiting.
   *
   * @return whether there was such a move; if not, the caller takes back what was begun
   */
  boolean moveSite(int row) {
    long excess = loading.spending.excess();
    closed = -1;
    int neighbour = openSiteNear(row);
    boolean recentre = graph.hasCosts && neighbour >= 0 && random.below(3) == 0;
    opened = recentre ? centreOf(neighbour) : closedSiteNear(row);
    if (opened < 0) {
      return false;
    }
    boolean local = recentre || random.below(5) < 3;
    if (local && !recentre && !graph.hasCosts && loading.reach.rows[opened].length > 0) {
      int[] rows = loading.reach.rows[opened];
      neighbour = openSiteNear(rows[random.below(rows.length)]);
    }
    loading.flip(opened);
    for (int count = 0; loading.spending.excess() > excess; count++) {
      int site = count == 0 && local && mayClose(neighbour) ? neighbour : idleSite();
      if (site < 0 || count == MOST_SITES_PER_MOVE) {
        return false;
      }
      close(site);
    }
    attract(opened);
    return true;
  }

  void close(int site) {
    reloader.releaseAll(site);
    loading.flip(site);
    closed = site;
  }

  /** Whether the site is free to close, and that would help a budget that is passed. */
  private boolean mayClose(int site) {
    return site >= 0
        && site != opened
        && !graph.rules.fixed[site]
        && loading.spending.excessAfter(site, -1) < loading.spending.excess();
  }

  /** The least needed of all open sites that may close; -1 if there is none. */
  int leastNeededSite() {
    opened = -1;
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int site : loading.openSites.toArray()) {
      double loss = mayClose(site) ? lossOf(site) : Double.POSITIVE_INFINITY;
      if (loss < least) {
        least = loss;
        best = site;
      }
    }
    loading.work += 10L * loading.openSites.size();
    return best;
  }

  /** The least needed of a few open sites that may close; -1 if none was found. */
  private int idleSite() {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    int wanted = 1 + random.below(6);
    for (int tries = 4 * loading.openSites.size(); tries > 0 && wanted > 0; tries--) {
      int site = loading.openSites.any(random);
      loading.work += 10;
      if (mayClose(site)) {
        wanted--;
        double loss = lossOf(site);
        if (best < 0 || loss < least) {
          least = loss;
          best = site;
        }
      }
    }
    return best;
  }

  /** A rough measure of how much the site would be missed. */
  private double lossOf(int site) {
    if (graph.hasCosts) {
      return (double) (graph.rules.room[site] - loading.room[site]);
    }
    double loss = 0;
    for (int member = 0; member < loading.memberCount[site]; member++) {
      int row = loading.rowOf[loading.members[site][member]];
      int spare = loading.openInReach[row] - loading.slotCount(row);
      loss += score.valueOf(row) * (spare == 0 ? 1 : 0.05);
    }
    loading.work += 6L * loading.memberCount[site];
    return loss;
  }

  private int closedSiteNear(int row) {
    int[] sites = loading.choices[row];
    int range = sites.length;
    if (graph.hasCosts && row < graph.mainCount && random.below(4) > 0) {
      int perOpen = loading.reach.useful.length / Math.max(1, loading.openSites.size());
      range = Math.min(range, 2 + perOpen * graph.rows[row].need);
    }
    for (int tries = 0; tries < 4 && range > 0; tries++) {
      int site = sites[random.below(range)];
      if (!loading.open[site]) {
        return site;
      }
    }
    return -1;
  }

  /** The closed site that is best for the rows of this one, with a little chance. */
  private int centreOf(int site) {
    int size = loading.memberCount[site];
    if (size == 0) {
      return -1;
    }
    int[] candidates = loading.choices[loading.rowOf[loading.members[site][random.below(size)]]];
    for (int candidate : candidates) {
      clusterCost[candidate] = 0;
      clusterCount[candidate] = 0;
    }
    for (int member = 0; member < size; member++) {
      int row = loading.rowOf[loading.members[site][member]];
      int[] sites = loading.choices[row];
      for (int at = 0; at < sites.length; at++) {
        clusterCost[sites[at]] += loading.travel(row, at);
        clusterCount[sites[at]]++;
      }
      loading.work += 2L * sites.length;
    }
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int candidate : candidates) {
      if (!loading.open[candidate] && 10 * clusterCount[candidate] >= 9 * size) {
        double cost = clusterCost[candidate] / clusterCount[candidate] * (5 + random.fraction());
        if (cost < least) {
          least = cost;
          best = candidate;
        }
      }
    }
    return best;
  }

  /** Releases the rows that the new site would serve, or bring nearer, up to twice its room. */
  private void attract(int site) {
    int[] rows = loading.reach.rows[site];
    int[] positions = loading.reach.positions[site];
    long left = 2 * loading.room[site];
    int offset = graph.hasCosts || rows.length == 0 ? 0 : random.below(rows.length);
    for (int step = 0; step < rows.length && left >= 0; step++) {
      int at = step + offset < rows.length ? step + offset : step + offset - rows.length;
      int row = rows[at];
      boolean drawn =
          loading.isAssigned(row)
              ? graph.hasCosts && isNearer(row, positions[at])
              : graph.hasCosts || loading.openInReach[row] >= loading.slotCount(row);
      if (drawn) {
        reloader.release(row);
        left -= loading.load[row];
      }
    }
    loading.work += 3L * rows.length;
  }

  private boolean isNearer(int row, int at) {
    for (int slot = loading.firstSlot[row]; slot < loading.firstSlot[row + 1]; slot++) {
      if (loading.held[slot] > at) {
        return true;
      }
    }
    return false;
  }
}
