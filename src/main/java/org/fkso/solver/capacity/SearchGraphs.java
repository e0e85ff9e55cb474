package org.fkso.solver.capacity;

import java.util.Arrays;
import java.util.BitSet;
import org.fkso.solver.capacity.graph.Allocation;
import org.fkso.solver.capacity.graph.LoadGraph;
import org.fkso.solver.capacity.graph.LoadRules;
import org.fkso.solver.capacity.graph.ReachGraphs;
import org.fkso.solver.capacity.graph.TripGraphs;
import org.fkso.solver.core.Effort;
import org.fkso.solver.core.SeededRandom;
import org.jspecify.annotations.Nullable;

/**
 * Gives the search its graphs. Where all sites would make one too large, it takes the plan's sites,
 * those that the relaxation likes, and a fresh sample of the others.
 */
final class SearchGraphs {
  /** A graph with costs should have no more pairs than this. */
  private static final double TRIP_PAIRS = 1.5e6;

  /** Nor one without, if every site reached every client. */
  private static final double REACH_PAIRS = 2e7;

  private static final double LIKED_SHARE = 0.05;

  private final LoadRules rules;
  private final SeededRandom random;
  private final int[] usable;
  private @Nullable LoadGraph kept;

  /** How many open sites a client's list should hold, for each that it needs. */
  private double openPerNeed = 7;

  SearchGraphs(LoadRules rules, SeededRandom random) {
    this.rules = rules;
    this.random = random;
    usable = rules.usable().stream().toArray();
  }

  /** Lists more sites for each client from now on, since the near ones may all be full. */
  void deepen() {
    if (rules.isForTravel() && openPerNeed < 2.0 * usable.length) {
      openPerNeed *= 2;
      kept = null;
    }
  }

  /** A graph that has these sites. The radius counts only if it is the goal. */
  LoadGraph around(int[] open, double[] shares, double radius, Effort effort) {
    if (kept != null && kept.radius == radius) {
      return kept;
    }
    kept = null;
    BitSet sites = candidates(open, shares);
    LoadGraph graph = build(sites, open.length, radius, effort);
    kept = sites.cardinality() >= usable.length && open.length > 0 ? graph : null;
    return graph;
  }

  /** A graph of these sites alone, for a goal other than the radius. */
  LoadGraph on(int[] open, Effort effort) {
    BitSet sites = new BitSet();
    Arrays.stream(open).forEach(sites::set);
    return build(sites, open.length, 0, effort);
  }

  private LoadGraph build(BitSet sites, int openCount, double radius, Effort effort) {
    if (!rules.isForTravel()) {
      return ReachGraphs.ofBundles(rules, radius, sites, effort);
    }
    int count = sites.cardinality();
    int[] depths = TripGraphs.depths(rules, count, openPerNeed * count / Math.max(1, openCount));
    return TripGraphs.forSearch(rules, radius, sites, depths, Allocation.NONE, effort);
  }

  /** The open sites, and as many others as a graph has room for. */
  private BitSet candidates(int[] open, double[] shares) {
    double clients = rules.question.costs().clientCount();
    double most = REACH_PAIRS / clients;
    if (rules.isForTravel()) {
      most = TRIP_PAIRS / clients * Math.max(1, open.length / openPerNeed);
    }
    most = Math.max(most, open.length + Math.max(20, open.length / 2));
    BitSet sites = new BitSet();
    Arrays.stream(open).forEach(sites::set);
    rules.question.fixed().forEach(sites::set);
    int count = sites.cardinality();
    for (int site : usable) {
      boolean liked = shares.length > 0 && shares[site] > LIKED_SHARE;
      if (liked || random.fraction() * (usable.length - count) <= most - count) {
        sites.set(site);
      }
    }
    return sites;
  }
}
