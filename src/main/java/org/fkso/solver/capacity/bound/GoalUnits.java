package org.fkso.solver.capacity.bound;

import java.math.BigInteger;
import java.util.Arrays;
import org.fkso.model.Budget;
import org.fkso.solver.capacity.graph.LoadGraph;
import org.fkso.solver.capacity.graph.LoadRow;
import org.jspecify.annotations.Nullable;

/**
 * What a proof makes small, in fine whole units that are rounded so that no plan seems worse than
 * it is. For the smallest radius that is what a budget spends: a radius is refuted when it takes
 * more than the budget has.
 */
public final class GoalUnits {
  /** A typical plan has about 2^47 units, which leaves a long room for the multipliers' sums. */
  private static final int TYPICAL_EXPONENT = 47;

  /** Sums of travel that differ by a smaller share than this differ by their rounding alone. */
  private static final double TRAVEL_TIE = 1e-11;

  private static final int MOST_DECIMALS = 6;

  /** The budget that serves as the goal, if any. */
  public final @Nullable Budget budget;

  /** Units for each 1 of the goal; a power of two. */
  public final double scale;

  /** The size of the goal that the scale was chosen for. */
  public final double typical;

  /** A value that is above every plan's. */
  public final double hopeless;

  private final LoadGraph graph;
  private final long mostPerPair;

  /** Every plan's value is a multiple of this; 0 if no such step is known. */
  private final double step;

  /** Whether the goal counts for nothing, so that the proof asks only if there is any plan. */
  final boolean ignored;

  /** Takes the level of the best plan, which is infinite without one. */
  public GoalUnits(LoadGraph graph, double level, boolean ignored) {
    this.graph = graph;
    this.ignored = ignored;
    budget =
        graph.rules.isForRadius() && !ignored
            ? graph.rules.budgets.stream().filter(this::hasNoRefund).findFirst().orElse(null)
            : null;
    double prices = 0;
    long divisor = 0;
    for (int site = 0; site < graph.rules.siteCount; site++) {
      prices += (double) price(site);
      divisor = gcd(divisor, price(site));
    }
    double weights = 0;
    double travel = 0;
    double slots = 1;
    for (int row = 0; row < graph.rows.length && !ignored; row++) {
      LoadRow own = graph.rows[row];
      weights += own.counts ? (double) own.weight : 0;
      // A plan may serve only some of a row's clients, so the row's own weight is no step.
      for (int at = 0; own.counts && at < own.clients.length; at++) {
        divisor = gcd(divisor, graph.rules.question.weights().ceiling(own.clients[at]));
      }
      double[] costs = own.choices.costs;
      int need = Math.min(own.need, costs.length);
      travel += need == 0 ? 0 : need * graph.travelWeight(row) * costs[costs.length - 1];
      slots += need;
    }
    if (graph.rules.isForRadius() || ignored) {
      hopeless = budget == null ? 1 : (double) budget.limit() + 1;
    } else {
      hopeless = 1.01 * (prices + travel) + 1;
    }
    typical =
        Math.max(1e-200, travel > 0 ? Math.min(level, travel) : Math.max(1, prices + weights));
    scale = Math.scalb(1.0, TYPICAL_EXPONENT - Math.getExponent(typical));
    mostPerPair = (long) Math.min(0x1p52, 0x1p60 / slots);
    step = isTravel() ? travelStep() : (double) Math.max(1, divisor);
  }

  boolean isTravel() {
    return graph.hasCosts && !ignored;
  }

  boolean hasNoRefund(Budget any) {
    for (int site = 0; site < graph.rules.siteCount; site++) {
      if (any.price(site) < 0) {
        return false;
      }
    }
    return true;
  }

  private long price(int site) {
    return ignored ? 0 : budget == null ? graph.rules.prices[site] : budget.price(site);
  }

  private static long gcd(long one, long other) {
    return one == 1 ? 1 : BigInteger.valueOf(one).gcd(BigInteger.valueOf(other)).longValue();
  }

  private double travelStep() {
    double times = 1;
    for (int decimals = 0; decimals <= MOST_DECIMALS; decimals++, times *= 10) {
      long divisor = 0;
      for (int row = 0; row < graph.mainCount && divisor >= 0; row++) {
        for (double cost : graph.rows[row].choices.costs) {
          double travel = times * graph.travelWeight(row) * cost;
          double whole = Math.rint(travel);
          if (travel > 1e12 || Math.abs(travel - whole) > 1e-15 * travel) {
            divisor = -1;
            break;
          }
          divisor = gcd(divisor, (long) whole);
        }
      }
      if (divisor >= 0) {
        return (double) Math.max(1, divisor) / times;
      }
    }
    return 0;
  }

  public long[] ofSites() {
    long[] units = new long[graph.rules.siteCount];
    Arrays.setAll(units, site -> (long) (scale * (double) price(site)));
    return units;
  }

  /** What serving the row takes off. */
  public long ofRow(int row) {
    return graph.rows[row].counts && !ignored
        ? (long) Math.ceil(scale * (double) graph.rows[row].weight)
        : 0;
  }

  /** What a pair of this row adds, at this cost. */
  long ofPair(int row, double cost) {
    return ignored
        ? 0
        : Math.min(mostPerPair, (long) Math.nextDown(scale * (graph.travelWeight(row) * cost)));
  }

  /** What the decided sites and rows alone give, with no rounding: it settles exact ties. */
  double atLeast(Decisions decisions) {
    long level = 0;
    for (int site = 0; site < graph.rules.siteCount; site++) {
      level += decisions.state[site] == Decisions.YES ? price(site) : 0;
    }
    for (int row = 0; row < graph.rows.length; row++) {
      boolean gains = ofRow(row) > 0 && decisions.state[decisions.ofRow(row)] != Decisions.NO;
      level -= gains ? graph.rows[row].weight : 0;
    }
    return (double) level;
  }

  /** The least value that a plan can have, if it has at least these units. */
  public double atLeast(long units) {
    double value = Math.nextDown((double) units) / scale;
    if (step == 0) {
      return value;
    }
    // The margin covers the division, and decimal costs that a double holds only nearly.
    double steps = value / step;
    double rounded = Math.ceil(steps - 1e-14 * Math.abs(steps) - 1e-300) * step;
    return rounded + 0.0;
  }

  /** Whether a plan with at least these units cannot be below the level. */
  public boolean rulesOut(long units, double level) {
    return atLeast(units) >= level - (isTravel() ? TRAVEL_TIE * level : 0);
  }

  /** About the units at which {@link #rulesOut} begins to hold. */
  public double unitsToRuleOut(double level) {
    return scale * (level - step);
  }

  /** A product that is surely not above the true one. */
  static long productDown(double multiplier, long amount) {
    double product = multiplier * (double) amount;
    return product == 0 ? 0 : (long) Math.floor(Math.nextDown(product));
  }

  /** A product that is surely not below the true one. */
  static long productUp(double multiplier, long amount) {
    return -productDown(multiplier, -amount);
  }
}
