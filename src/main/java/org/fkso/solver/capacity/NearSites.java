package org.fkso.solver.capacity;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.fkso.model.Costs;
import org.fkso.model.Nearest;
import org.fkso.solver.capacity.graph.Allocation;
import org.fkso.solver.capacity.graph.LoadRules;
import org.fkso.solver.capacity.graph.TripGraphs;

/**
 * Each client's nearest open sites, as far as they could improve a plan: all within its radius, or
 * for least travel all up to the farthest that it has. Only a huge plan gets shorter lists.
 */
final class NearSites {
  private static final long MOST_PAIRS = TripGraphs.MOST_PAIRS / 2;

  final int[] open;

  /** By client, how many sites were asked for. */
  final int[] depths;

  final Nearest lists;

  private final LoadRules rules;
  private final Costs costs;

  /** The radius counts only if it is the goal. */
  NearSites(LoadRules rules, Allocation plan, double radius) {
    this.rules = rules;
    costs = rules.question.costs();
    open = plan.open();
    depths = TripGraphs.depths(rules, open.length, 1);
    if (rules.isForTravel()) {
      deepenToFarthest(plan.assignment());
    } else {
      deepenToRadius(rules.question.main().largestRadius(radius));
    }
    lists = costs.nearest(open, depths);
  }

  private void deepenToRadius(double radius) {
    BitSet sites = new BitSet();
    Arrays.stream(open).forEach(sites::set);
    int[][] runs = costs.within(radius, sites);
    int[] order = costs.clientOrder();
    int[] counts = new int[order.length + 1];
    for (int site : open) {
      for (int at = 0; at < runs[site].length; at++) {
        counts[runs[site][at]] += at % 2 == 0 ? 1 : -1;
      }
    }
    for (int position = 1; position < counts.length; position++) {
      counts[position] += counts[position - 1];
    }
    double kept = Math.min(1, MOST_PAIRS / (1 + Arrays.stream(counts).asDoubleStream().sum()));
    for (int position = 0; position < order.length; position++) {
      depths[order[position]] = Math.max(depths[order[position]], (int) (kept * counts[position]));
    }
  }

  private void deepenToFarthest(Nearest assignment) {
    int[] asked = depths.clone();
    while (Arrays.stream(asked).anyMatch(depth -> depth > 0)
        && Arrays.stream(depths).asLongStream().sum() < MOST_PAIRS) {
      Nearest nearest = costs.nearest(open, asked);
      for (int client = 0; client < asked.length; client++) {
        int held = assignment.count(client);
        boolean isShort =
            held > 0
                && asked[client] > 0
                && asked[client] < open.length
                && nearest.cost(client, asked[client] - 1) < assignment.cost(client, held - 1);
        asked[client] = isShort ? Math.min(open.length, 3 * asked[client]) : 0;
        depths[client] = Math.max(depths[client], asked[client]);
      }
    }
  }

  /** The same plan with the true cost of each pair, and each client's sites in order of cost. */
  Allocation measured(Allocation plan) {
    Nearest assignment = plan.assignment();
    int[] start = new int[depths.length + 1];
    for (int client = 0; client < depths.length; client++) {
      start[client + 1] = start[client] + assignment.count(client);
    }
    int[] sites = new int[start[depths.length]];
    double[] trips = new double[sites.length];
    int[] end = start.clone();
    IntStream.Builder[] unlisted = new IntStream.Builder[rules.siteCount];
    Arrays.stream(open).forEach(site -> unlisted[site] = IntStream.builder());
    for (int client = 0; client < depths.length; client++) {
      for (int rank = 0; rank < assignment.count(client); rank++) {
        int site = assignment.site(client, rank);
        double cost = listedCost(client, site);
        if (Double.isFinite(cost)) {
          insert(sites, trips, start[client], end[client]++, site, cost);
        } else {
          unlisted[site].add(client);
        }
      }
    }
    for (int site : open) {
      int[] own = unlisted[site].build().toArray();
      if (own.length > 0) {
        int[] counts = new int[depths.length];
        Arrays.stream(own).forEach(client -> counts[client] = 1);
        Nearest nearest = costs.nearest(new int[] {site}, counts);
        for (int client : own) {
          insert(sites, trips, start[client], end[client]++, site, nearest.cost(client, 0));
        }
      }
    }
    return new Allocation(open, new Nearest(start, sites, trips));
  }

  private double listedCost(int client, int site) {
    int rank = 0;
    while (rank < lists.count(client) && lists.site(client, rank) != site) {
      rank++;
    }
    return lists.cost(client, rank);
  }

  /** Puts a site among the entries {@code from} to {@code to}, which stay in order of cost. */
  static void insert(int[] sites, double[] trips, int from, int to, int site, double cost) {
    int at = to;
    for (; at > from && trips[at - 1] > cost; at--) {
      sites[at] = sites[at - 1];
      trips[at] = trips[at - 1];
    }
    sites[at] = site;
    trips[at] = cost;
  }
}
