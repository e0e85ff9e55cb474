package org.fkso.solver.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Effort;
import org.jspecify.annotations.Nullable;

/** Finds the ladder and backup cuts of one graph. */
final class Separation {
  static final double MIN_VIOLATION = 0.02;

  private final CoverGraph graph;
  private final Ladders ladders;
  private final boolean canHelp;

  Separation(CoverGraph graph) {
    this.graph = graph;
    ladders = new Ladders(graph);
    canHelp = !graph.needsEveryRow() && Arrays.stream(graph.distinctNeeds()).anyMatch(n -> n > 1);
  }

  /** The cuts matter only for partly served rows that need more than one column. */
  boolean canHelp() {
    return canHelp;
  }

  /** The cut of this graph that is most like one of another; null when there is none. */
  @Nullable Cut like(Cut cut, CoverGraph other, Effort effort) {
    int[] rows = cut.rows.clone();
    Arrays.setAll(rows, at -> graph.rowLike(other, rows[at]));
    effort.spend(200);
    return switch (cut.kind) {
      case PAPER -> null;
      case LADDER -> ladders.of(rows, effort);
      case BACKUP ->
          rows[0] < 0
              ? null
              : Backups.of(
                  graph,
                  rows[0],
                  graph.columns(Arrays.stream(cut.others).map(other::site).toArray()));
    };
  }

  /** For each partly served row, its tightest cut of each kind, if the point breaks it. */
  List<Cut> violatedBy(double[] x, double[] cov, Effort effort) {
    Sweep sweep = new Sweep(graph, x);
    double[] ballSums = new double[graph.rowCount() + 1];
    graph.sumOverBalls(x, ballSums);
    effort.spend(12 * graph.size());
    List<Cut> found = new ArrayList<>();
    for (int row = 0; row < graph.rowCount(); row++) {
      sweep.advanceTo(row);
      if (graph.need(row) > 1 && Math.abs(cov[row] - 0.5) < 0.5 - MIN_VIOLATION / 4) {
        double slack = ballSums[row] - graph.need(row) * cov[row];
        Cut ladder = ladders.tightest(row, sweep, cov, slack + MIN_VIOLATION, effort);
        Cut backup = Backups.tightest(graph, row, sweep, x, cov[row]);
        effort.spend(100 + 2L * sweep.insideCount());
        if (ladder != null) {
          found.add(ladder);
        }
        if (backup != null) {
          found.add(backup);
        }
      }
    }
    Cuts cuts = new Cuts(found);
    List<Cut> violated = new ArrayList<>();
    for (int at = 0; at < cuts.count(); at++) {
      if (cuts.claimed(at, cov) - cuts.supplied(at, x, ballSums) > MIN_VIOLATION) {
        violated.add(found.get(at));
      }
    }
    return violated;
  }
}
