package org.fkso.solver.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Effort;

/**
 * Splits a graph into regions that can be solved exactly, each by itself: a Lagrangian
 * decomposition at the multipliers of a relaxation.
 *
 * <p>Targets, budgets and the cuts that span regions are added up as in a {@link Certificate}. That
 * gives each row a value and each column a cost. A column's cost is shared out as <em>fees</em>
 * among the regions that it reaches. Each region then takes the columns that make its served value
 * less its fees highest, with no budget. A plan is one such choice for every region, and pays at
 * least the fees, so the regions' highest results together bound what any plan can offer. Values
 * and fees are whole numbers, rounded in favour of the plan.
 */
public final class RegionSplit extends Balance {
  /** Sums of values and fees are exact, and leave a region's certificate bits to spare. */
  private static final int BITS = 40;

  /** A region counts as having at least this share of a column's worth, so that none is free. */
  private static final double LEAST_PAY = 0.02;

  private final List<RegionBuilder> builders = new ArrayList<>();
  private final Cuts cuts;
  private final LpPoint point;
  private final double scale;
  private final int[] regionOf;

  /** What each row adds to the worth of the columns in its ball, and cuts to single columns. */
  private final double[] pays;

  private final double[] costs;
  private final double[] values;
  private final List<Map<Integer, Double>> cutPays = new ArrayList<>();

  /**
   * Splits the relaxation's graph.
   *
   * @param size about how many partly open sites a region is to have
   */
  public static RegionSplit of(Relaxation lp, double size) {
    CoverGraph graph = lp.graph();
    LpPoint point = lp.point();
    Certificate latest = lp.latest();
    double[] ofBudgets = new double[graph.budgets().count()];
    Arrays.setAll(ofBudgets, latest::budgetMultiplier);
    double mass = mass(graph, lp.cuts(), point);
    for (int budget : graph.budgets().binding()) {
      mass +=
          ofBudgets[budget] * Arrays.stream(graph.budgets().prices(budget)).map(Math::abs).sum();
    }
    return new RegionSplit(lp, ofBudgets, scale(mass, BITS), size);
  }

  private RegionSplit(Relaxation lp, double[] budgetMultipliers, double scale, double size) {
    super(lp.graph(), lp.point(), scale);
    this.scale = scale;
    cuts = lp.cuts();
    point = lp.point();
    Arrays.setAll(ofBudgets, budget -> scale * budgetMultipliers[budget]);
    pays = new double[graph.rowCount()];
    costs = new double[graph.columnCount()];
    values = new double[graph.rowCount()];
    IntStream.range(0, costs.length).forEach(column -> cutPays.add(new HashMap<>()));
    notePays(cut -> true);
    regionOf = new RegionPartition(graph, point.x(), pays, lp.latest()).regions(size);
    int count = Arrays.stream(regionOf).max().orElse(-1) + 1;
    IntStream.range(0, count)
        .forEach(region -> builders.add(new RegionBuilder(graph, point, scale)));
    notePays(this::isInside);
    addUp();
    deal(lp.certificate().excluded());
    addBudgets();
    magnitude += Math.scalb(4.0, BITS);
    addMargin(cuts.count());
    measure = lp.latest().measure * scale / lp.latest().scale;
  }

  private boolean isInside(Cut cut) {
    return cut.isLadder()
        && Arrays.stream(cut.rows).allMatch(row -> regionOf[row] == regionOf[cut.base]);
  }

  private void notePays(Predicate<Cut> counted) {
    Arrays.setAll(pays, row -> scale * usable(point.ofRows()[row]));
    for (int at = 0; at < cuts.count(); at++) {
      Cut cut = cuts.list.get(at);
      if (cut.isLadder() && counted.test(cut)) {
        pays[cut.base] += scale * usable(point.ofCuts()[at]);
      }
    }
    double least = 1e-9 + 1e-6 * Arrays.stream(pays).average().orElse(0);
    Arrays.setAll(pays, row -> pays[row] + least);
  }

  /** Gives rows their values and columns their costs, and hands the other cuts to their regions. */
  private void addUp() {
    double[] spanning = new double[cuts.count()];
    for (int at = 0; at < spanning.length; at++) {
      Cut cut = cuts.list.get(at);
      double multiplier = scale * usable(point.ofCuts()[at]);
      if (!isInside(cut)) {
        spanning[at] = Math.floor(multiplier);
        offered += spanning[at] * cut.limit;
      } else if (multiplier > 0) {
        builders.get(regionOf[cut.base]).addCut(cut, multiplier);
        for (int column : cut.added) {
          cutPays.get(column).merge(regionOf[cut.base], multiplier, Double::sum);
        }
        for (int column : cut.removed) {
          cutPays.get(column).merge(regionOf[cut.base], -multiplier, Double::sum);
        }
      }
    }
    double[] load = new double[values.length];
    double[] onBalls = new double[values.length + 1];
    double[] onColumns = new double[costs.length];
    cuts.spread(spanning, load, onBalls, onColumns);
    for (int row = 0; row < values.length; row++) {
      required += graph.mustServe(row) ? load[row] : 0;
      values[row] =
          Math.max(0, Math.ceil(ofTargets[graph.targetOf(row)] * graph.weight(row)) - load[row]);
    }
    graph.sumOverColumns(onBalls, costs);
    for (int column = 0; column < costs.length; column++) {
      double price = 0;
      for (int budget : graph.budgets().binding()) {
        price += ofBudgets[budget] * graph.budgets().prices(budget)[column];
        magnitude += Math.abs(ofBudgets[budget] * graph.budgets().prices(budget)[column]);
      }
      costs[column] = Math.floor(price) - costs[column] - onColumns[column];
    }
  }

  /** Deals rows and columns out to the regions, but for the columns that no plan opens. */
  private void deal(BitSet excluded) {
    int[] place = new int[values.length];
    Arrays.setAll(place, row -> builders.get(regionOf[row]).addRow(row, values[row]));
    ColumnShares shares = new ColumnShares(builders.size());
    for (int column = excluded.nextClearBit(0);
        column < costs.length;
        column = excluded.nextClearBit(column + 1)) {
      int[] runs = graph.runs(column);
      shares.of(runs, regionOf, pays);
      offered += Math.max(0, -costs[column]);
      double[] parts = parts(column, shares);
      double left = Math.max(0, costs[column]);
      for (int at = 0; at < shares.count; at++) {
        double fee = Math.min(left, Math.floor(Math.max(0, costs[column]) * parts[at]));
        left -= fee;
        builders.get(shares.groups[at]).addColumn(column, fee);
      }
      for (int at = 0; at < runs.length; at += 2) {
        for (int row = runs[at]; row < runs[at + 1]; row++) {
          builders.get(regionOf[row]).reach(place[row]);
        }
      }
    }
  }

  /**
   * Each region pays what the column is worth to it in the relaxation, so that the regions together
   * are never weaker than that. What is left of the cost is spread more evenly.
   */
  private double[] parts(int column, ColumnShares shares) {
    double[] parts = new double[shares.count];
    Arrays.setAll(
        parts,
        at ->
            Math.max(
                0,
                shares.share(at) * shares.total
                    + cutPays.get(column).getOrDefault(shares.groups[at], 0.0)));
    double worth = Arrays.stream(parts).sum() + 1e-9;
    double left = Math.max(0, costs[column] - worth);
    double[] even = Arrays.stream(parts).map(part -> Math.sqrt(part / worth + LEAST_PAY)).toArray();
    double each = left / Arrays.stream(even).sum();
    Arrays.setAll(parts, at -> parts[at] + each * even[at]);
    double sum = Arrays.stream(parts).sum() + 1e-9;
    return Arrays.stream(parts).map(part -> part / sum).toArray();
  }

  public int regionCount() {
    return builders.size();
  }

  /**
   * The relaxation of a region, at this split's point. The weight of its graph's target 0, less the
   * fees and less what that target asks for, is the region's <em>result</em>.
   */
  public Relaxation region(int region, Effort effort) {
    return builders.get(region).build(effort);
  }

  /** The balance if the regions' results add up to at most this. */
  public Balance with(double results) {
    return new Balance(this, results - builders.stream().mapToDouble(RegionBuilder::allFees).sum());
  }
}
