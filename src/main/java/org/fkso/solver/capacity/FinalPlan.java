package org.fkso.solver.capacity;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.fkso.model.Costs;
import org.fkso.model.Nearest;
import org.fkso.solver.capacity.graph.Allocation;
import org.fkso.solver.capacity.graph.LoadGraph;
import org.fkso.solver.capacity.graph.LoadRules;
import org.fkso.solver.capacity.graph.TripGraphs;
import org.fkso.solver.capacity.search.LoadTidying;
import org.fkso.solver.core.Effort;
import org.fkso.solver.core.SeededRandom;
import org.fkso.solver.run.Standing;

/**
 * Turns the best plan into the one to hand over: measured, with near sites, and with no room idle.
 */
final class FinalPlan {
  private static final long WORK_PER_CLIENT = 200_000;

  /** The descent may open other sites only while their pairs stay below this. */
  private static final double MOST_PAIRS = 500_000;

  private static final double OPEN_PER_NEED = 8;

  private final LoadRules rules;
  private final Costs costs;
  private final Standing<Allocation> standing;
  private final SeededRandom random;

  FinalPlan(LoadRules rules, Standing<Allocation> standing, long seed) {
    this.rules = rules;
    this.standing = standing;
    costs = rules.question.costs();
    random = new SeededRandom(seed);
  }

  /** The effort limits only the descent; the other steps keep a promise, and always run. */
  void make(Effort effort) {
    Effort free = Effort.unlimited();
    if (!rules.isForTravel()) {
      standing.prefer(measured(standing.plan()), free);
      BitSet sites = rules.usable();
      if ((double) sites.cardinality() * costs.clientCount() > MOST_PAIRS) {
        sites = openSites();
      }
      LoadTidying tidying = tidying(sites, free);
      tidying.descend(effort.part(WORK_PER_CLIENT * (costs.clientCount() + 10)));
      standing.prefer(tidying.finish(), free);
    }
    // A smaller radius may leave some clients beyond it, whose room others can use.
    double level;
    do {
      level = standing.level();
      standing.prefer(tidying(openSites(), free).finish(), free);
    } while (rules.isForRadius() && standing.level() < level);
  }

  private BitSet openSites() {
    BitSet sites = new BitSet();
    Arrays.stream(standing.plan().open()).forEach(sites::set);
    return sites;
  }

  private LoadTidying tidying(BitSet sites, Effort effort) {
    Allocation plan = standing.plan();
    int count = sites.cardinality();
    double perNeed = OPEN_PER_NEED * count / Math.max(1, plan.open().length);
    int[] depths = TripGraphs.depths(rules, count, perNeed);
    double radius = rules.isForRadius() ? standing.level() : 0;
    if (count == plan.open().length) {
      deepen(depths, plan, radius);
    }
    LoadGraph graph = TripGraphs.forSearch(rules, radius, sites, depths, plan, effort);
    return new LoadTidying(graph, plan, random);
  }

  /**
   * Lengthens the lists that end before the client's farthest site, or its radius if it has none.
   */
  private void deepen(int[] depths, Allocation plan, double radius) {
    int[] open = plan.open();
    int[] asked = depths.clone();
    while (Arrays.stream(asked).anyMatch(depth -> depth > 0 && depth < open.length)) {
      Nearest nearest = costs.nearest(open, asked);
      for (int client = 0; client < asked.length; client++) {
        int held = plan.assignment().count(client);
        double wanted =
            held > 0
                ? plan.assignment().cost(client, held - 1)
                : rules.question.main().radius(client, radius);
        boolean isShort = asked[client] > 0 && nearest.cost(client, asked[client] - 1) <= wanted;
        asked[client] =
            isShort && asked[client] < open.length ? Math.min(open.length, 4 * asked[client]) : 0;
        depths[client] = Math.max(depths[client], asked[client]);
      }
      if (Arrays.stream(depths).asLongStream().sum() > TripGraphs.MOST_PAIRS / 2) {
        return;
      }
    }
  }

  /** The same plan with the true cost of each pair, and each client's sites in order of cost. */
  private Allocation measured(Allocation plan) {
    Nearest assignment = plan.assignment();
    int[] start = new int[costs.clientCount() + 1];
    IntStream.Builder[] clients = new IntStream.Builder[rules.siteCount];
    Arrays.stream(plan.open()).forEach(site -> clients[site] = IntStream.builder());
    for (int client = 0; client < costs.clientCount(); client++) {
      start[client + 1] = start[client] + assignment.count(client);
      for (int rank = 0; rank < assignment.count(client); rank++) {
        clients[assignment.site(client, rank)].add(client);
      }
    }
    int[] sites = new int[start[costs.clientCount()]];
    double[] trips = new double[sites.length];
    int[] end = start.clone();
    for (int site : plan.open()) {
      int[] own = clients[site].build().toArray();
      int[] counts = new int[costs.clientCount()];
      Arrays.stream(own).forEach(client -> counts[client] = 1);
      Nearest nearest = costs.nearest(new int[] {site}, counts);
      for (int client : own) {
        int at = end[client]++;
        for (; at > start[client] && trips[at - 1] > nearest.cost(client, 0); at--) {
          sites[at] = sites[at - 1];
          trips[at] = trips[at - 1];
        }
        sites[at] = site;
        trips[at] = nearest.cost(client, 0);
      }
    }
    return new Allocation(plan.open(), new Nearest(start, sites, trips));
  }
}
