package org.fkso.solver.bound;

import java.util.Arrays;
import java.util.BitSet;
import org.fkso.solver.core.CoverGraph;

/**
 * What a set of multipliers proves about a graph, safe against rounding.
 *
 * <p>Any multipliers from 0 give each column a price. No plan serves more than the highest prices
 * that the budget buys, plus the weight of each row beyond its multipliers, plus the cuts' limits
 * at their multipliers. Where every row must be served, a plan's prices must instead add up to the
 * needs at their multipliers.
 *
 * <p>The multipliers are first scaled by a power of two and rounded down to whole numbers, which
 * makes every price exact. The last sums have only terms from 0, and get a margin far above their
 * rounding error.
 */
public final class Certificate {
  private static final int EXACT_BITS = 50;
  private static final double MARGIN = 1e-8;

  private final double[] prices;
  private final double required;
  private final double offered;
  private final double lastBought;
  private final double firstSkipped;

  Certificate(CoverGraph graph, Cuts cuts, double[] ofRows, double[] ofCuts) {
    int rows = graph.rowCount();
    boolean everyRow = graph.needsEveryRow();
    double mass = everyRow ? 0 : graph.totalWeight();
    for (int row = 0; row < rows; row++) {
      mass += graph.need(row) * usable(ofRows[row]);
    }
    for (int cut = 0; cut < ofCuts.length; cut++) {
      mass += usable(ofCuts[cut]) * (1 + Arrays.stream(cuts.list.get(cut).factors).sum());
    }
    double scale = Math.scalb(1.0, Math.min(200, EXACT_BITS - Math.getExponent(mass)));
    double[] wholeCuts = new double[ofCuts.length];
    double constant = 0;
    for (int cut = 0; cut < ofCuts.length && !everyRow; cut++) {
      wholeCuts[cut] = Math.floor(scale * usable(ofCuts[cut]));
      constant += wholeCuts[cut] * cuts.limit[cut];
    }
    double[] load = new double[rows];
    double[] onBalls = new double[rows + 1];
    double[] onColumns = new double[graph.columnCount()];
    cuts.spread(wholeCuts, load, onBalls, onColumns);
    double needed = 0;
    for (int row = 0; row < rows; row++) {
      double multiplier = Math.floor(scale * usable(ofRows[row]));
      if (everyRow) {
        needed += multiplier * graph.need(row);
      } else {
        // More than cancels the row's weight would only raise the prices.
        double left = Math.max(0, Math.ceil(scale * graph.weight(row)) - load[row]);
        multiplier = Math.min(multiplier, Math.floor(left / graph.need(row)));
        constant += Math.max(0, left - multiplier * graph.need(row));
      }
      onBalls[row] += multiplier;
    }
    prices = new double[graph.columnCount()];
    graph.sumOverColumns(onBalls, prices);
    Arrays.setAll(prices, column -> prices[column] + onColumns[column]);
    double[] rising = prices.clone();
    Arrays.sort(rising);
    int cheapest = Math.max(0, rising.length - Math.max(0, graph.budget()));
    for (int at = cheapest; at < rising.length; at++) {
      constant += rising[at];
    }
    lastBought = cheapest > 0 && cheapest < rising.length ? rising[cheapest] : 0;
    firstSkipped = cheapest > 0 ? rising[cheapest - 1] : 0;
    offered = constant * (1 + MARGIN);
    required = everyRow ? needed : scale * graph.target();
  }

  /** Keeps a diverged solver from poisoning the sums. */
  private static double usable(double multiplier) {
    return multiplier > 0 && multiplier < 1e100 ? multiplier : 0;
  }

  /** Whether it is proven that the graph has no plan. */
  public boolean refutes() {
    return offered < required;
  }

  /** How far the proof falls short, as a share of the target; below 0 when it refutes. */
  public double shortfall() {
    return required > 0 ? offered / required - 1 : Double.MAX_VALUE;
  }

  /** The columns that no plan opens. */
  public BitSet excluded() {
    BitSet columns = new BitSet();
    for (int column = 0; column < prices.length; column++) {
      columns.set(column, offered - Math.max(0, lastBought - prices[column]) < required);
    }
    return columns;
  }

  /** The columns that every plan opens. */
  public BitSet forced() {
    BitSet columns = new BitSet();
    for (int column = 0; column < prices.length; column++) {
      columns.set(column, offered - Math.max(0, prices[column] - firstSkipped) < required);
    }
    return columns;
  }
}
