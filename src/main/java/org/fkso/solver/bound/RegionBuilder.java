package org.fkso.solver.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fkso.model.Costs;
import org.fkso.solver.core.ClientRows;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Effort;
import org.fkso.solver.core.GraphBudgets;

/**
 * Collects one region of a {@link RegionSplit}, as a graph with fees. Target 0 has the rows that
 * may be left out, and target 1 those that must be served. Target 0 asks for minus all fees, which
 * every choice of columns meets.
 */
final class RegionBuilder {
  private final CoverGraph whole;
  private final LpPoint point;
  private final double scale;
  private final List<Integer> rows = new ArrayList<>();
  private final List<Double> values = new ArrayList<>();
  private final List<Integer> columns = new ArrayList<>();
  private final List<Double> fees = new ArrayList<>();
  private final List<BitSet> reached = new ArrayList<>();
  private final List<Cut> cuts = new ArrayList<>();
  private final List<Double> ofCuts = new ArrayList<>();
  private double allFees;

  RegionBuilder(CoverGraph whole, LpPoint point, double scale) {
    this.whole = whole;
    this.point = point;
    this.scale = scale;
  }

  /** Takes rows in rising order, and gives each its place. */
  int addRow(int row, double value) {
    rows.add(row);
    values.add(value);
    return rows.size() - 1;
  }

  /** Takes columns in rising order. */
  void addColumn(int column, double fee) {
    columns.add(column);
    fees.add(fee);
    reached.add(new BitSet());
    allFees += fee;
  }

  /** Notes that the last column reaches the row at this place. */
  void reach(int place) {
    reached.get(reached.size() - 1).set(place);
  }

  void addCut(Cut cut, double multiplier) {
    cuts.add(cut);
    ofCuts.add(multiplier);
  }

  double allFees() {
    return allFees;
  }

  Relaxation build(Effort effort) {
    CoverGraph graph = graph();
    effort.spend(2 * graph.restrictionWork());
    Separation separation = new Separation(graph);
    List<Cut> kept = new ArrayList<>();
    DoubleStream.Builder multipliers = DoubleStream.builder();
    for (int at = 0; at < cuts.size(); at++) {
      Cut cut =
          separation.like(
              cuts.get(at),
              row -> graph.rowOf(Collections.binarySearch(rows, row)),
              column -> graph.column(Collections.binarySearch(columns, column)),
              effort);
      if (cut != null) {
        kept.add(cut);
        multipliers.add(ofCuts.get(at));
      }
    }
    LpPoint start = new LpPoint(graph, 0).withCuts(multipliers.build().toArray());
    start.ofTargets()[0] = 1;
    Arrays.setAll(start.x(), column -> point.x()[columns.get(graph.site(column))]);
    for (int place = 0; place < rows.size(); place++) {
      int row = graph.rowOf(place);
      if (row >= 0) {
        start.cov()[row] = point.cov()[rows.get(place)];
        start.ofRows()[row] += scale * Balance.usable(point.ofRows()[rows.get(place)]);
      }
    }
    return new Relaxation(graph, start, new Cuts(kept));
  }

  private CoverGraph graph() {
    int[] targets = rows.stream().mapToInt(row -> whole.mustServe(row) ? 1 : 0).toArray();
    ClientRows own =
        new ClientRows(
            rows.stream().mapToInt(whole::need).toArray(),
            IntStream.range(0, targets.length)
                .mapToDouble(at -> targets[at] == 1 ? 1 : values.get(at))
                .toArray(),
            targets,
            new double[] {-allFees, Arrays.stream(targets).sum()});
    int[][] runs = reached.stream().map(Costs::runsOf).toArray(int[][]::new);
    GraphBudgets prices =
        GraphBudgets.ofFees(fees.stream().mapToDouble(Double::doubleValue).toArray());
    return CoverGraph.of(own, runs, whole.radius(), prices, new BitSet());
  }
}
