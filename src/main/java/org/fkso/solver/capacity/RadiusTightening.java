package org.fkso.solver.capacity;

import java.util.Arrays;
import java.util.BitSet;
import org.fkso.solver.capacity.graph.Allocation;
import org.fkso.solver.capacity.graph.LoadGraph;
import org.fkso.solver.capacity.graph.LoadRules;
import org.fkso.solver.capacity.graph.ReachGraphs;
import org.fkso.solver.capacity.search.LoadAnnealing;
import org.fkso.solver.core.Effort;
import org.fkso.solver.core.SeededRandom;
import org.fkso.solver.run.Standing;

/** Finds a small radius for sites that stay as they are, by assigning the clients anew. */
final class RadiusTightening {
  private static final int MOST_FAILURES = 4;
  private static final long WORK_PER_ROW = 1500;

  private final LoadRules rules;
  private final SeededRandom random;
  private final Effort effort;

  /** The work is charged to the effort, but goes on past its end unless the run is stopped. */
  RadiusTightening(LoadRules rules, SeededRandom random, Effort effort) {
    this.rules = rules;
    this.random = random;
    this.effort = effort;
  }

  /** A plan on these sites that beats the standing's; {@link Allocation#NONE} if none is found. */
  Allocation below(Allocation rough, Standing<Allocation> standing) {
    double radius = Math.max(standing.bound(), rules.question.costs().atMost(standing.nextLevel()));
    Allocation plan = assigned(rough, rough.open(), radius);
    return plan == Allocation.NONE ? plan : from(plan, radius, standing.bound());
  }

  /** The plan at the smallest radius found for its sites. No plan has one below the bound. */
  Allocation from(Allocation valid, double radius, double bound) {
    Allocation best = valid;
    double high = radius;
    double low = Math.nextDown(bound);
    double step = (high - bound) / 32;
    for (int failures = 0; failures < MOST_FAILURES && !effort.withWork(1).isOver(); ) {
      double wanted = Math.min(Math.nextDown(high), Math.max(high - step, (low + high) / 2));
      double next = wanted < 0 ? -1 : rules.question.costs().atMost(wanted);
      if (next <= low) {
        break;
      }
      Allocation plan = assigned(best, best.open(), next);
      if (plan == Allocation.NONE) {
        low = next;
        failures++;
      } else {
        best = plan;
        high = next;
        step *= 4;
      }
    }
    return best;
  }

  /** A plan on these sites within the radius, made from the start; or {@link Allocation#NONE}. */
  Allocation assigned(Allocation start, int[] open, double radius) {
    BitSet sites = new BitSet();
    Arrays.stream(open).forEach(sites::set);
    LoadGraph graph = ReachGraphs.ofBundles(rules, radius, sites, effort);
    LoadAnnealing attempt = new LoadAnnealing(graph, start, open, new double[0], random);
    Effort repair = effort.withWork(WORK_PER_ROW * graph.rows.length + 20 * graph.pairCount);
    attempt.repair(0.2, repair);
    effort.spend(repair.used());
    return attempt.best();
  }
}
