package org.fkso.solver.cover;

import java.util.function.Supplier;
import org.fkso.model.Workers;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Effort;
import org.fkso.solver.core.SeededRandom;
import org.fkso.solver.run.Search;
import org.fkso.solver.run.Standing;
import org.fkso.solver.search.LocalSearch;
import org.fkso.solver.search.SearchMemory;
import org.jspecify.annotations.Nullable;

/**
 * Lowers the best plan's level by local search. It aims well into the gap while plans come easily,
 * and then just below the best plan, with ever longer stints.
 */
final class CoverSearch implements Search<int[]> {
  private static final double TIMID = 1.0 / 400;
  private static final double GROWTH = 1.15;
  private static final double SAMPLED_GROWTH = 1.02;

  /** In derived graphs. */
  private static final int FIRST_STINT = 30;

  private final CoverLevels goal;
  private final @Nullable SiteSampler sampler;
  private final Workers workers;
  private final SeededRandom random;
  private final SearchMemory memory = new SearchMemory();
  private @Nullable LocalSearch search;
  private double aimedAt = Double.NaN;
  private double boldness = 0.5;
  private long stint;

  CoverSearch(CoverLevels goal, @Nullable SiteSampler sampler, Workers workers, long seed) {
    this.sampler = sampler;
    this.goal = goal;
    this.workers = workers;
    random = new SeededRandom(seed);
  }

  @Override
  public void run(Standing<int[]> standing, int width, Supplier<double[]> shares, Effort effort) {
    while (!standing.isSettled() && !effort.isOver()) {
      boolean bold = boldness >= TIMID && standing.hasPlan();
      double step = bold ? boldness * (standing.level() - standing.bound()) : 0;
      double aim = Math.min(standing.nextLevel(), standing.level() - step);
      boolean firstTry = aim != aimedAt;
      if (search == null || firstTry || sampler != null) {
        search = null;
        CoverGraph graph =
            sampler == null
                ? goal.graph(aim, effort)
                : goal.graph(aim, sampler.around(standing.plan(), random), effort);
        if (graph.isHopeless() && sampler == null) {
          standing.refute(aim, effort);
          continue;
        }
        search = new LocalSearch(graph, standing.plan(), memory, workers, random, effort);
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
        // A sample that fails says little about the next one.
        boldness = sampler == null ? boldness / 3 : Math.max(10 * TIMID, boldness / 2);
        double growth = sampler == null ? GROWTH : SAMPLED_GROWTH;
        stint = Math.min(Long.MAX_VALUE / 16, (long) (growth * (double) stint));
      } else if (firstTry) {
        boldness = Math.min(0.5, Math.max(TIMID, 3 * boldness));
      }
    }
  }
}
