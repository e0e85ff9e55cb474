package org.fkso.solver.cover;

import java.util.BitSet;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.fkso.solver.RuleMix;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Effort;

/** The graphs of random mixes of rules. */
public final class MixedGraphs {
  private MixedGraphs() {}

  /** Visits the graphs at and just below each optimum, with whether they have a plan. */
  public static void forEach(int seeds, BiConsumer<CoverGraph, Boolean> visit) {
    Effort effort = Effort.unlimited();
    for (int seed = 0; seed < seeds; seed++) {
      CoverLevels levels = CoverEngine.levelsOf(new CoverModel(new RuleMix(seed).question));
      int sites = new RuleMix(seed).question.costs().siteCount();
      double optimum =
          IntStream.range(0, 1 << sites)
              .mapToDouble(
                  mask ->
                      levels.level(BitSet.valueOf(new long[] {mask}).stream().toArray(), effort))
              .min()
              .orElseThrow();
      for (double level : new double[] {optimum, Math.nextDown(optimum)}) {
        CoverGraph graph = levels.graph(Math.min(level, levels.ceiling()), effort);
        try {
          if (!graph.isMet() && !graph.isHopeless()) {
            visit.accept(graph, Double.isFinite(optimum) && level == optimum);
          }
        } catch (AssertionError | RuntimeException e) {
          throw new AssertionError("seed " + seed + ", level " + level, e);
        }
      }
    }
  }
}
