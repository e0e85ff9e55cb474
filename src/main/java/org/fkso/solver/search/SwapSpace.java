package org.fkso.solver.search;

import java.util.stream.IntStream;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Effort;
import org.fkso.solver.core.SeededRandom;

/**
 * A graph made ready for {@link Annealing}. That takes as long as a short run, so many runs share
 * one. For one thread.
 */
final class SwapSpace {
  private static final double SETTLING_HEAT = 0.03;
  private static final double LEAST_HEAT = 0.03;
  private static final double HEAT_SPAN = 3.5;

  /** Under several rules the way to a better plan may lead through plans that break some. */
  private static final double MIXED_HEAT_SPAN = 8;

  final CoverGraph graph;
  final SeededRandom random;
  final NearColumns near;
  final ColumnWords words;

  SwapSpace(CoverGraph graph, SeededRandom random) {
    this.graph = graph;
    this.random = random;
    near = new NearColumns(new CoverPairs(graph), random);
    words = new ColumnWords(graph);
  }

  /** A first temperature for annealing. Which is best depends on the graph, so it varies. */
  double anyHeat() {
    double span = graph.isPlain() ? HEAT_SPAN : MIXED_HEAT_SPAN;
    return LEAST_HEAT * StrictMath.pow(span, random.fraction());
  }

  int[] annealed(int[] start, double heat, Effort effort) {
    return new Annealing(this, start).run(heat, effort);
  }

  /**
   * Improves a rough start at a low heat. Its columns overlap, and so would make annealing take the
   * temperature far too low.
   */
  int[] settled(int[] rough, Effort effort) {
    return annealed(rough, SETTLING_HEAT, effort);
  }

  /** Anneals from the sites that the relaxation opens most, which are given by site. */
  int[] afresh(double[] shares, long length, Effort effort) {
    double[] byColumn =
        IntStream.range(0, graph.columnCount())
            .mapToDouble(column -> shares[graph.site(column)])
            .toArray();
    int[] rough = Greedy.fit(graph, Greedy.byShare(graph, byColumn), effort);
    return annealed(settled(rough, effort.part(length / 16)), anyHeat(), effort.part(length));
  }
}
