package org.fkso.solver.search;

import java.util.stream.IntStream;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Effort;
import org.fkso.solver.core.SeededRandom;

/** Looks for the columns of a graph with fees that serve the most weight beyond their fees. */
public final class FeeSearch {
  private static final int RESTARTS = 2;
  private static final double HEAT = 0.04;

  private FeeSearch() {}

  /** Anneals from roundings of the relaxation's shares. The result may miss a target. */
  public static int[] best(CoverGraph graph, double[] shares, SeededRandom random, Effort effort) {
    SwapSpace space = new SwapSpace(graph, random);
    int[] best = IntStream.range(0, shares.length).toArray();
    for (int left = RESTARTS; left > 0; left--) {
      int[] start =
          IntStream.range(0, shares.length)
              .filter(column -> random.fraction() < shares[column])
              .toArray();
      Effort part = effort.part(effort.left() / left);
      start = space.settled(start, part.part(part.left() / 5));
      int[] found = space.annealed(start, HEAT * left, part);
      if (graph.accepts(found) && graph.served(found)[0] > graph.served(best)[0]) {
        best = found;
      }
    }
    return best;
  }
}
