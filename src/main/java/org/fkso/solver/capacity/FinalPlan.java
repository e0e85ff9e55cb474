package org.fkso.solver.capacity;

import java.util.Arrays;
import java.util.BitSet;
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
  private final Standing<Allocation> standing;
  private final SeededRandom random;

  FinalPlan(LoadRules rules, Standing<Allocation> standing, long seed) {
    this.rules = rules;
    this.standing = standing;
    random = new SeededRandom(seed);
  }

  /** The effort limits only the descent; the other steps keep a promise, and always run. */
  void make(Effort effort) {
    Effort free = Effort.unlimited();
    NearSites near = new NearSites(rules, standing.plan(), radius());
    if (!rules.isForTravel()) {
      standing.prefer(near.measured(standing.plan()), free);
    }
    if (!rules.isForTravel() && !effort.isOver()) {
      standing.prefer(new LastMoves(rules, near, standing.plan()).make(), free);
      LoadTidying tidying = new LoadTidying(graph(near, free), standing.plan(), random);
      long work = WORK_PER_CLIENT * (near.depths.length + 10);
      standing.prefer(tidying.descend(effort.part(work)), free);
    }
    if (!Arrays.equals(near.open, standing.plan().open())) {
      near = new NearSites(rules, standing.plan(), radius());
    }
    standing.prefer(new LastMoves(rules, near, standing.plan()).make(), free);
  }

  private double radius() {
    return rules.isForRadius() ? standing.level() : 0;
  }

  private LoadGraph graph(NearSites near, Effort effort) {
    BitSet sites = rules.usable();
    int count = sites.cardinality();
    if ((double) count * near.depths.length > MOST_PAIRS) {
      return TripGraphs.ofPlan(rules, radius(), standing.plan(), near.lists, near.depths, effort);
    }
    int[] depths =
        TripGraphs.depths(rules, count, OPEN_PER_NEED * count / Math.max(1, near.open.length));
    return TripGraphs.forSearch(rules, radius(), sites, depths, standing.plan(), effort);
  }
}
