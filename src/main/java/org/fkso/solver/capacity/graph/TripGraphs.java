package org.fkso.solver.capacity.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.fkso.model.Nearest;
import org.fkso.model.Rows;
import org.fkso.solver.capacity.graph.LoadRow.Choices;
import org.fkso.solver.capacity.graph.LoadRules.Duty;
import org.fkso.solver.core.Effort;

/** Builds the graphs with costs: a main row for each client, with a list of its nearest sites. */
public final class TripGraphs {
  /** All lists together stay near this length, which takes about 300 MB with their indexes. */
  public static final long MOST_PAIRS = 8_000_000;

  private static final int WORK_PER_PAIR = 400;

  private TripGraphs() {}

  /** For proofs of least travel: all sites, and for each client as many as its depth says. */
  public static LoadGraph forProof(LoadRules rules, int[] depths, Effort effort) {
    BitSet sites = rules.usable();
    Nearest nearest = rules.question.costs().nearest(sites.stream().toArray(), depths);
    return build(rules, 0, sites, nearest, depths, Allocation.NONE, true, effort);
  }

  /**
   * For the search: these sites alone.
   *
   * @param known a plan on these sites with true costs, whose pairs are listed however far they are
   */
  public static LoadGraph forSearch(
      LoadRules rules, double radius, BitSet sites, int[] depths, Allocation known, Effort effort) {
    Nearest nearest = rules.question.costs().nearest(sites.stream().toArray(), depths);
    return build(rules, radius, sites, nearest, depths, known, false, effort);
  }

  /** The same for a plan's own sites, whose lists of these depths are at hand. */
  public static LoadGraph ofPlan(
      LoadRules rules,
      double radius,
      Allocation plan,
      Nearest nearest,
      int[] depths,
      Effort effort) {
    BitSet sites = new BitSet();
    Arrays.stream(plan.open()).forEach(sites::set);
    return build(rules, radius, sites, nearest, depths, plan, false, effort);
  }

  /** By client, a length of list that has so many sites for each that the client needs. */
  public static int[] depths(LoadRules rules, int siteCount, double perNeed) {
    int[] needs = rules.question.main().needs();
    double total = Arrays.stream(needs).mapToDouble(need -> Math.min(need, siteCount) + 1).sum();
    double each = Math.max(1, Math.min(perNeed / 2, (double) MOST_PAIRS / total));
    return Arrays.stream(needs)
        .map(need -> (int) Math.min(siteCount, Math.ceil(each * (need + 1.0))))
        .toArray();
  }

  private static LoadGraph build(
      LoadRules rules,
      double radius,
      BitSet sites,
      Nearest nearest,
      int[] depths,
      Allocation known,
      boolean forProof,
      Effort effort) {
    Rows main = rules.question.main();
    Duty[] duties = rules.dutiesOf(main);
    int candidates = sites.cardinality();
    List<LoadRow> rows = new ArrayList<>();
    for (int client : rules.question.costs().clientOrder()) {
      int count = nearest.count(client);
      boolean whole = count < depths[client] || count == candidates;
      Choices choices = choices(rules, client, main.radius(client, radius), nearest, whole, known);
      long load =
          forProof ? rules.capacities.load(client) : rules.capacities.loads().ceiling(client);
      long weight = rules.question.weights().ceiling(client);
      rows.add(
          new LoadRow(
              new int[] {client}, choices, main.need(client), load, weight, duties[client]));
      effort.spend(WORK_PER_PAIR * (count + 1L));
    }
    return ReachGraphs.withStandards(rules, rows, radius, true, sites, forProof, effort);
  }

  private static Choices choices(
      LoadRules rules,
      int client,
      double radius,
      Nearest nearest,
      boolean whole,
      Allocation known) {
    int listed = nearest.count(client);
    int extra = known == Allocation.NONE ? 0 : known.assignment().count(client);
    int[] sites = new int[listed + extra];
    double[] costs = new double[sites.length];
    int count = 0;
    for (; count < listed; count++) {
      sites[count] = nearest.site(client, count);
      costs[count] = nearest.cost(client, count);
    }
    double beyond = whole ? Double.POSITIVE_INFINITY : costs[listed - 1];
    for (int rank = 0; rank < extra; rank++) {
      int site = known.assignment().site(client, rank);
      double cost = known.assignment().cost(client, rank);
      if (cost >= beyond && Arrays.stream(sites, 0, listed).noneMatch(other -> other == site)) {
        sites[count] = site;
        costs[count++] = cost;
      }
    }
    int near = 0;
    while (near < count && costs[near] <= radius) {
      near++;
    }
    int kept = rules.isForTravel() ? count : near;
    return new Choices(
        Arrays.copyOf(sites, kept), Arrays.copyOf(costs, kept), near, beyond, beyond <= radius);
  }
}
