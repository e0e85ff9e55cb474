package org.fkso.solver.search;

import java.util.ArrayList;
import java.util.List;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Effort;
import org.fkso.solver.core.SeededRandom;

/** Independent walks on one graph. They keep their penalties from one stint to the next. */
final class Walks {
  private final CoverPairs pairs;
  private final int[] start;
  private final List<WeightingWalk> walks = new ArrayList<>();

  Walks(CoverGraph graph, int[] sites, Effort effort) {
    pairs = new CoverPairs(graph);
    start = Greedy.fit(graph, graph.columns(sites), effort);
    effort.spend(8 * graph.pairCount());
  }

  WeightingWalk[] first(int count, SeededRandom random, Effort effort) {
    while (walks.size() < count) {
      walks.add(new WeightingWalk(pairs, start, random.fork()));
      effort.spend(2 * pairs.graph.pairCount());
    }
    return walks.subList(0, count).toArray(WeightingWalk[]::new);
  }

  int[] plan(WeightingWalk walk) {
    return pairs.graph.plan(walk.open());
  }
}
