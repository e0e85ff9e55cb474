package org.fkso.solver.roundcut;

import java.util.BitSet;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.RunIndex;

/** Breadth-first search between rows that share a column. */
final class Hops {
  private Hops() {}

  /** The rows that are at most this many hops from one, itself included. */
  static BitSet around(CoverGraph graph, int row, int hops) {
    RunIndex index = graph.index();
    BitSet reached = new BitSet();
    BitSet usedColumns = new BitSet();
    reached.set(row);
    BitSet frontier = (BitSet) reached.clone();
    for (int hop = 0; hop < hops && !frontier.isEmpty(); hop++) {
      BitSet next = new BitSet();
      int start = frontier.nextSetBit(0);
      while (start >= 0) {
        int end = frontier.nextClearBit(start);
        index.forEachColumn(
            start,
            end,
            column -> {
              if (!usedColumns.get(column)) {
                usedColumns.set(column);
                int[] runs = graph.runs(column);
                for (int at = 0; at < runs.length; at += 2) {
                  next.set(runs[at], runs[at + 1]);
                }
              }
            });
        start = frontier.nextSetBit(end);
      }
      next.andNot(reached);
      reached.or(next);
      frontier = next;
    }
    return reached;
  }
}
