package org.fkso.solver.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.fkso.solver.core.Budgeting;
import org.fkso.solver.core.Budgeting.Outlay;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.DisjointSets;

/**
 * The best mix of two plans. The columns in which they differ fall into regions that share no
 * undecided row, so each region can follow either plan, as far as the budget allows. In a large
 * country this keeps what a new plan does better in one place and drops what it spoils in another.
 */
final class Crossover {
  private Crossover() {}

  /** Columns that serve at least as much as either plan. Both must be within the budget. */
  static int[] of(CoverGraph graph, int[] first, int[] second) {
    BitSet inFirst = setOf(first);
    BitSet both = setOf(second);
    BitSet either = setOf(second);
    both.and(inFirst);
    either.xor(inFirst);
    int[] differing = either.stream().toArray();
    int[] common = graph.counts(both.stream().toArray());
    int[] byFirst = graph.counts(first);
    int[] bySecond = graph.counts(second);

    DisjointSets regions = new DisjointSets(differing.length);
    int[] reachedBy = new int[graph.rowCount()];
    Arrays.fill(reachedBy, -1);
    for (int at = 0; at < differing.length; at++) {
      int[] runs = graph.runs(differing[at]);
      for (int run = 0; run < runs.length; run += 2) {
        for (int row = runs[run]; row < runs[run + 1]; row++) {
          int need = graph.need(row);
          // A row that neither plan serves can only turn out better than it is counted.
          if (common[row] < need && Math.max(byFirst[row], bySecond[row]) >= need) {
            regions.join(at, reachedBy[row] < 0 ? at : reachedBy[row]);
            reachedBy[row] = at;
          }
        }
      }
    }

    int[][] cost = new int[2][differing.length];
    double[][] gain = new double[2][differing.length];
    for (int at = 0; at < differing.length; at++) {
      cost[inFirst.get(differing[at]) ? 0 : 1][regions.leader(at)]++;
    }
    for (int row = 0; row < reachedBy.length; row++) {
      if (reachedBy[row] >= 0) {
        int region = regions.leader(reachedBy[row]);
        gain[0][region] += byFirst[row] >= graph.need(row) ? graph.weight(row) : 0;
        gain[1][region] += bySecond[row] >= graph.need(row) ? graph.weight(row) : 0;
      }
    }
    List<List<Outlay>> options = new ArrayList<>();
    for (int at = 0; at < differing.length; at++) {
      options.add(
          regions.leader(at) != at
              ? List.of()
              : List.of(
                  new Outlay(cost[0][at], gain[0][at]), new Outlay(cost[1][at], gain[1][at])));
    }
    Budgeting choice = new Budgeting(options, graph.budgets().mostColumns() - both.cardinality());
    IntStream taken =
        IntStream.range(0, differing.length)
            .filter(at -> choice.chosen(regions.leader(at)) == (inFirst.get(differing[at]) ? 0 : 1))
            .map(at -> differing[at]);
    return IntStream.concat(both.stream(), taken).toArray();
  }

  private static BitSet setOf(int[] columns) {
    BitSet set = new BitSet();
    Arrays.stream(columns).forEach(set::set);
    return set;
  }
}
