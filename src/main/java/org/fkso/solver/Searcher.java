package org.fkso.solver;

import java.util.function.Supplier;
import org.fkso.model.Workers;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Dice;
import org.fkso.solver.core.Effort;
import org.fkso.solver.search.LocalSearch;
import org.jspecify.annotations.Nullable;

/**
 * Lowers the best plan's level by local search. It aims well into the gap while plans come easily,
 * and then just below the best plan, with ever longer stints.
 */
final class Searcher {
  private static final double TIMID = 1.0 / 400;
  private static final double GROWTH = 1.15;

  /** In derived graphs. */
  private static final int FIRST_STINT = 30;

  private final Goal goal;
  private final Workers workers;
  private final Dice dice;
  private @Nullable LocalSearch search;
  private double aimedAt = Double.NaN;
  private double boldness = 0.5;
  private long stint;

  Searcher(Goal goal, Workers workers, long seed) {
    this.goal = goal;
    this.workers = workers;
    dice = new Dice(seed);
  }

  /** Searches with this many attempts side by side, guided by the relaxation's site shares. */
  void run(Standing standing, int width, Supplier<double[]> shares, Effort effort) {
    while (!standing.isSettled() && !effort.isOver()) {
      boolean bold = boldness >= TIMID && standing.hasPlan();
      double step = bold ? boldness * (standing.level() - standing.bound()) : 0;
      double aim = Math.min(standing.nextLevel(), standing.level() - step);
      boolean firstTry = aim != aimedAt;
      if (search == null || firstTry) {
        search = null;
        CoverGraph graph = goal.graph(aim, effort);
        if (graph.isHopeless()) {
          standing.refute(aim, effort);
          continue;
        }
        search = new LocalSearch(graph, standing.plan(), workers, dice, effort);
        aimedAt = aim;
        stint = Math.max(stint, FIRST_STINT * graph.restrictionWork());
      }
      if (!search.meetsTarget()) {
        search.improve(width, stint, shares.get(), effort);
      }
      if (search.meetsTarget() || bold) {
        standing.offer(search.plan(), effort);
      }
      if (!search.meetsTarget()) {
        boldness /= 3;
        stint = Math.min(Long.MAX_VALUE / 16, (long) (GROWTH * (double) stint));
      } else if (firstTry) {
        boldness = Math.min(0.5, Math.max(TIMID, 3 * boldness));
      }
    }
  }
}
