package org.fkso.solver.travel;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fkso.solver.core.DisjointSets;
import org.fkso.solver.core.Effort;

/** Splits the sites in which two plans differ into regions that share no client. */
final class PlanRegions {
  private PlanRegions() {}

  /**
   * Gives the columns of each region.
   *
   * @param differs by column, whether the other plan differs from the descent's there
   */
  static List<int[]> of(
      int[] trips, PairLists lists, boolean[] differs, SwapDescent descent, Effort effort) {
    DisjointSets sets = new DisjointSets(differs.length);
    for (int client = 0; client < trips.length; client++) {
      int ours = trips[client];
      int theirs = ours;
      int first = -1;
      for (int at = lists.start[client];
          at < lists.start[client + 1] && (ours > 0 || theirs > 0);
          at++) {
        int column = lists.columns[at];
        boolean used = descent.isOpen(column) && ours-- > 0;
        used |= descent.isOpen(column) != differs[column] && theirs-- > 0;
        if (used && differs[column]) {
          first = first < 0 ? column : first;
          sets.join(first, column);
        }
      }
    }
    effort.spend(3L * lists.size());
    Map<Integer, List<Integer>> regions = new LinkedHashMap<>();
    for (int column = 0; column < differs.length; column++) {
      if (differs[column]) {
        regions.computeIfAbsent(sets.leader(column), leader -> new ArrayList<>()).add(column);
      }
    }
    return regions.values().stream()
        .map(region -> region.stream().mapToInt(Integer::intValue).toArray())
        .toList();
  }
}
