package org.fkso.solver.roundcut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fkso.solver.bound.PaperCut;
import org.fkso.solver.core.Budgeting;
import org.fkso.solver.core.Budgeting.Outlay;
import org.fkso.solver.core.CoverGraph;
import org.jspecify.annotations.Nullable;

/** One attempt to turn a fractional point into a plan: the columns to open, or else a cut. */
final class Rounding {
  /** At most the budget. They meet the target within the factor only when there is no cut. */
  final int[] open;

  final @Nullable PaperCut cut;

  private Rounding(int[] open, @Nullable PaperCut cut) {
    this.open = open;
    this.cut = cut;
  }

  /** The paper's factor for t distinct needs, with outliers. */
  static int factor(int t) {
    return t <= 1 ? 3 : Math.min(4 * t - 1, (1 << Math.min(t, 30)) + 1);
  }

  /** Algorithm 1, without outliers. Null when the representatives need more than the budget. */
  static int @Nullable [] ofEveryRow(CoverGraph graph) {
    // Among equal needs, small balls first: they leave room for more representatives.
    double[] priority = new double[graph.rowCount()];
    Arrays.setAll(priority, row -> graph.need(row) + 0.5 / graph.ballSize(row));
    int[] chosen =
        Partition.separated(graph, priority, graph.budgets().mostColumns() + 1L).representatives();
    if (Arrays.stream(chosen).mapToLong(graph::need).sum() > graph.budgets().mostColumns()) {
      return null;
    }
    return Arrays.stream(chosen).flatMap(row -> sitesFor(graph, row, graph::columnSize)).toArray();
  }

  /** Rounds with the algorithm that has the best factor for the graph's needs. */
  static Rounding of(CoverGraph graph, double[] cov, double[] x) {
    int t = graph.distinctNeeds().length;
    if (t == 1) {
      return ofOneNeed(graph, cov, x);
    }
    boolean linear = factor(t) == 4 * t - 1;
    return of(
        graph, linear ? Partition.byComponents(graph, cov) : Partition.byForest(graph, cov), x);
  }

  /** Algorithm 2: serves the heaviest children that the budget allows, or gives the floor cut. */
  static Rounding ofOneNeed(CoverGraph graph, double[] cov, double[] x) {
    Partition partition = Partition.separated(graph, cov, Long.MAX_VALUE);
    int[] representatives = partition.representatives();
    int affordable = graph.budgets().mostColumns() / graph.need(0);
    int[] served = best(representatives, affordable, partition::childWeight).toArray();
    int[] open = Arrays.stream(served).flatMap(row -> sitesFor(graph, row, at -> x[at])).toArray();
    if (Arrays.stream(served).mapToDouble(partition::childWeight).sum() >= graph.asked()) {
      return new Rounding(open, null);
    }
    double[] ones = new double[representatives.length];
    Arrays.fill(ones, 1);
    return new Rounding(open, new PaperCut(graph, representatives, ones, affordable));
  }

  /** Section 4.2: shares the budget between the parts, or cuts with what the best sharing gains. */
  static Rounding of(CoverGraph graph, Partition partition, double[] x) {
    List<int[]> parts = partition.parts();
    List<List<Outlay>> options = parts.stream().map(p -> options(graph, partition, p)).toList();
    Budgeting budgeting = new Budgeting(options, graph.budgets().mostColumns());
    IntStream.Builder open = IntStream.builder();
    for (int at = 0; at < parts.size(); at++) {
      if (budgeting.chosen(at) >= 0) {
        int[] part = parts.get(at);
        int share = options.get(at).get(budgeting.chosen(at)).cost();
        sitesFor(graph, part[part.length - 1], column -> x[column]).limit(share).forEach(open);
      }
    }
    int[] rows = partition.representatives();
    double[] weights = Arrays.stream(rows).mapToDouble(partition::childWeight).toArray();
    boolean enough = budgeting.gain() >= graph.asked();
    return new Rounding(
        open.build().toArray(),
        enough ? null : new PaperCut(graph, rows, weights, budgeting.gain()));
  }

  /** For each need in the part, the children that so many sites serve. */
  private static List<Outlay> options(CoverGraph graph, Partition partition, int[] part) {
    List<Outlay> options = new ArrayList<>();
    double weight = 0;
    for (int at = 0; at < part.length; at++) {
      weight += partition.childWeight(part[at]);
      if (at + 1 == part.length || graph.need(part[at + 1]) > graph.need(part[at])) {
        options.add(new Outlay(graph.need(part[at]), weight));
      }
    }
    return options;
  }

  /** As many columns of the row's ball as it needs. The proofs hold for any choice. */
  private static IntStream sitesFor(CoverGraph graph, int row, IntToDoubleFunction merit) {
    return best(graph.index().ball(row), graph.need(row), merit);
  }

  private static IntStream best(int[] items, int count, IntToDoubleFunction merit) {
    double[] merits = Arrays.stream(items).mapToDouble(merit).toArray();
    return IntStream.range(0, items.length)
        .boxed()
        .sorted(Comparator.comparingDouble(at -> -merits[at]))
        .limit(count)
        .mapToInt(at -> items[at]);
  }
}
