package org.fkso.solver.capacity.search;

import java.util.Arrays;
import org.fkso.solver.capacity.graph.LoadGraph;
import org.fkso.solver.capacity.graph.LoadRow;

/** Chooses what rows are worth to the search, and its first fines and temperature, by the goal. */
final class ScoreScales {
  /** In finishing a covering plan, served weight counts so many times the longest trip. */
  private static final double WEIGHT_BEFORE_TRAVEL = 1000;

  /** About what a poor choice of one site adds to the score. */
  final double perSite;

  /** Whether the score has only fines, so that there is nothing to gain once the rules are kept. */
  final boolean onlyFines;

  private final LoadGraph graph;
  private final double[] worth;
  private final double[] fine;
  private final double targetFine;

  /** Takes the number of sites that a plan is expected to open. */
  ScoreScales(LoadGraph graph, int openCount) {
    this.graph = graph;
    LoadRow[] rows = graph.rows;
    worth = new double[rows.length];
    fine = new double[rows.length];
    int mainCount = Math.max(1, graph.mainCount);
    double meanLoad = Arrays.stream(rows).mapToDouble(row -> (double) row.load).sum() / mainCount;
    double weight = Arrays.stream(rows).mapToDouble(row -> (double) row.weight).sum() + 1;
    double sites = Math.max(1, openCount);
    double perRow;
    if (graph.hasCosts) {
      double travel = typicalTravel(sites);
      perSite = travel / sites;
      perRow = 3 * travel / mainCount;
      targetFine = 3 * travel / weight;
      onlyFines = false;
      noteWorthOfFinishing();
    } else {
      // One target alone is best met by serving as much as can be, which also leaves slack.
      boolean single = graph.rules.least.length == 1 && !hasCountingRows();
      for (int row = 0; row < rows.length; row++) {
        boolean gains = rows[row].counts || (single && rows[row].targets.length > 0);
        worth[row] = gains ? (double) rows[row].weight : 0;
      }
      double total = Arrays.stream(worth).sum();
      double spare = weight - Arrays.stream(graph.rules.least).asDoubleStream().sum();
      spare = single ? total - (double) graph.rules.least[0] : Math.abs(spare);
      perSite = Math.max(weight / 100, Math.min(weight / 5, 4 * spare)) / sites;
      perRow = Math.max(perSite / 20, Math.min(perSite, total / rows.length));
      targetFine = single ? 0 : 1;
      onlyFines = total == 0;
    }
    for (int row = 0; row < rows.length; row++) {
      int listed = graph.hasCosts && row < graph.mainCount ? rows[row].choices.sites.length : 0;
      double farthest =
          listed == 0 ? 0 : graph.travelWeight(row) * rows[row].choices.costs[listed - 1];
      double size = 0.5 + 0.5 * (double) rows[row].load / Math.max(meanLoad, 1e-9);
      fine[row] = perRow * size + farthest * Math.min(rows[row].need, listed);
    }
  }

  Scorecard scorecard() {
    return new Scorecard(graph, worth, fine, targetFine);
  }

  private boolean hasCountingRows() {
    return Arrays.stream(graph.rows).anyMatch(row -> row.counts);
  }

  /** The travel if the open sites were spread evenly over each row's list. Never 0. */
  private double typicalTravel(double openCount) {
    int candidates = graph.listedSites().cardinality();
    double travel = 0;
    for (int row = 0; row < graph.mainCount; row++) {
      double[] costs = graph.rows[row].choices.costs;
      for (int rank = 0; rank < Math.min(graph.rows[row].need, costs.length); rank++) {
        int at = (int) Math.min(costs.length - 1, (rank + 0.5) * candidates / openCount);
        travel += graph.travelWeight(row) * costs[at];
      }
    }
    return travel > 0 ? travel : 1;
  }

  private void noteWorthOfFinishing() {
    if (graph.rules.isForTravel()) {
      return;
    }
    double longest = 1e-9;
    for (int row = 0; row < graph.mainCount; row++) {
      for (double cost : graph.rows[row].choices.costs) {
        longest = Math.max(longest, cost * graph.rows[row].need);
      }
    }
    for (int row = 0; row < graph.mainCount; row++) {
      double times = graph.rows[row].counts ? WEIGHT_BEFORE_TRAVEL : 1;
      worth[row] = times * WEIGHT_BEFORE_TRAVEL * longest * graph.travelWeight(row);
    }
  }
}
