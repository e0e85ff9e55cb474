package org.fkso.solver.search;

import java.util.ArrayList;
import java.util.List;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Dice;
import org.fkso.solver.core.Effort;

/** Independent walks on one graph. They keep their penalties from one stint to the next. */
final class Walks {
  private final Lists lists;
  private final int[] start;
  private final List<WeightingWalk> walks = new ArrayList<>();

  Walks(CoverGraph graph, int[] sites, Effort effort) {
    lists = new Lists(graph);
    start = Greedy.fit(graph, graph.columns(sites), effort);
    effort.spend(8 * graph.pairCount());
  }

  WeightingWalk[] first(int count, Dice dice, Effort effort) {
    while (walks.size() < count) {
      walks.add(new WeightingWalk(lists, start, dice.fork()));
      effort.spend(2 * lists.graph.pairCount());
    }
    return walks.subList(0, count).toArray(WeightingWalk[]::new);
  }

  int[] plan(WeightingWalk walk) {
    return lists.graph.plan(walk.open());
  }
}
