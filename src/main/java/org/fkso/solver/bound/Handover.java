package org.fkso.solver.bound;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Effort;

/**
 * Carries a relaxation's point and cuts over to another graph of the same problem. Where rows merge
 * their multipliers add up, and a cut that has shrunk to a row leaves its multiplier there. A node
 * of a tree then starts about where its parent ended.
 */
final class Handover {
  private final CoverGraph from;
  private final LpPoint old;
  private final CoverGraph graph;
  private final LpPoint point;
  private final List<Cut> cuts = new ArrayList<>();
  private final DoubleStream.Builder ofCuts = DoubleStream.builder();

  /** Writes the old point over {@code point}, a cold start of the new graph. */
  Handover(CoverGraph from, LpPoint old, CoverGraph graph, LpPoint point) {
    this.from = from;
    this.old = old;
    this.graph = graph;
    this.point = point;
    for (int column = 0; column < graph.columnCount(); column++) {
      int before = from.column(graph.site(column));
      point.x()[column] = before < 0 ? 0 : old.x()[before];
    }
    for (int target = 0; target < point.ofTargets().length; target++) {
      point.ofTargets()[target] = point.ofTargets()[target] > 0 ? old.ofTarget(target) : 0;
    }
    System.arraycopy(old.ofBudgets(), 0, point.ofBudgets(), 0, graph.budgets().count());
    takeRows();
  }

  private void takeRows() {
    double[] weights = new double[graph.rowCount()];
    double[] served = new double[weights.length];
    double[] multipliers = new double[weights.length];
    for (int before = 0; before < from.rowCount(); before++) {
      int row = graph.rowLike(from, before);
      if (row >= 0) {
        weights[row] += from.weight(before);
        served[row] += from.weight(before) * old.cov()[before];
        multipliers[row] += old.ofRows()[before];
      }
    }
    for (int row = 0; row < weights.length; row++) {
      int whole = from.rowLike(graph, row);
      if (!graph.targets().isPartial(graph.targetOf(row))) {
        point.ofRows()[row] = multipliers[row];
      } else if (weights[row] > 0) {
        takeOptional(row, served[row] / weights[row], multipliers[row] / weights[row]);
      } else if (whole >= 0) {
        takeOptional(row, old.cov()[whole], old.ofRows()[whole] / from.weight(whole));
      } else {
        takeOptional(row, 0.5, old.ofTarget(graph.targetOf(row)) / graph.need(row) / 2);
      }
    }
  }

  /** At another radius rows also split, so an optional row's multiplier goes with its weight. */
  private void takeOptional(int row, double cov, double perWeight) {
    point.cov()[row] = graph.mustServe(row) ? 1 : cov;
    point.ofRows()[row] = perWeight * graph.weight(row);
  }

  /** Takes over the ladders that carry weight, as far as they apply. */
  void takeLadders(Cuts earlier, Separation separation, Effort effort) {
    for (int at = 0; at < earlier.count(); at++) {
      Cut before = earlier.list.get(at);
      double multiplier = old.ofCuts()[at];
      if (multiplier > 0 && before.isLadder()) {
        Cut cut = separation.like(before, from, effort);
        if (cut == null) {
          leaveToTopRow(before, multiplier);
        } else {
          add(cut, multiplier);
        }
      }
    }
  }

  private void leaveToTopRow(Cut before, double multiplier) {
    for (int at = before.rows.length - 1; at >= 0; at--) {
      int row = graph.rowLike(from, before.rows[at]);
      if (row >= 0) {
        point.ofRows()[row] += multiplier;
        return;
      }
    }
  }

  void add(Cut cut, double multiplier) {
    cuts.add(cut);
    ofCuts.add(multiplier);
  }

  Cuts cuts() {
    return new Cuts(cuts);
  }

  /** The point with the cuts' multipliers. Call it once, last. */
  LpPoint point() {
    return point.withCuts(ofCuts.build().toArray());
  }
}
