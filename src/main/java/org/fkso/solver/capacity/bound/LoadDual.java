package org.fkso.solver.capacity.bound;

import static org.fkso.solver.capacity.bound.Decisions.FREE;
import static org.fkso.solver.capacity.bound.Decisions.NO;
import static org.fkso.solver.capacity.bound.Decisions.YES;
import static org.fkso.solver.capacity.bound.GoalUnits.productDown;
import static org.fkso.solver.capacity.bound.GoalUnits.productUp;

import java.util.Arrays;
import java.util.List;
import org.fkso.model.Budget;
import org.fkso.solver.capacity.graph.LoadGraph;
import org.fkso.solver.capacity.graph.LoadRow;
import org.jspecify.annotations.Nullable;

/**
 * The Lagrangian bound. With x for an open site, y for a served row and z for a row that counts on
 * a site, every plan keeps these rules, each of which gets a multiplier of 0 or more:
 *
 * <pre>
 * serving      Σ z within the radius ≥ need × y     (for a standard: Σ x in place of Σ z)
 * assigning    Σ z ≥ need                           (for least travel only)
 * a target     Σ weight × y ≥ least
 * a budget     Σ price × x ≤ limit
 * </pre>
 *
 * <p>Moved into the goal at those prices, they leave each site to choose its rows alone, with z ≤ x
 * and Σ load × z ≤ capacity: a knapsack. The result is a bound for any multipliers. It is summed in
 * whole numbers, and each product is rounded the way that lowers it.
 */
final class LoadDual {
  final Decisions decisions;
  final LoadGraph graph;
  final GoalUnits units;

  /** The multipliers are numbered: serving by row, assigning by row, the targets, the budgets. */
  final int firstAssigning;

  final int firstTarget;
  final int firstBudget;
  final int size;

  /** The budgets with a multiplier. One more gets its best price at each evaluation. */
  final List<Budget> budgets;

  /** By multiplier, how far the last solution misses the rule. */
  final double[] miss;

  /** By site, how much of it the last solution opens. */
  final double[] share;

  /** By site, what opening it adds to the last bound. */
  final long[] reduced;

  /** By main row, what a site that is not listed costs at least. */
  final long[] beyond;

  final SiteProfits profits;

  private final @Nullable Budget priced;
  private final LoadKnapsack choice;
  private final long[] siteUnits;
  private final long[] rowUnits;
  private final long[] opening;
  private double price;

  LoadDual(LoadGraph graph, GoalUnits units) {
    this.graph = graph;
    decisions = new Decisions(graph);
    this.units = units;
    List<Budget> all = graph.rules.budgets.stream().filter(any -> any != units.budget).toList();
    priced = all.stream().filter(units::hasNoRefund).findFirst().orElse(null);
    budgets = all.stream().filter(any -> any != priced).toList();
    firstAssigning = graph.rows.length;
    firstTarget = firstAssigning + (graph.hasCosts ? graph.mainCount : 0);
    firstBudget = firstTarget + graph.rules.least.length;
    size = firstBudget + budgets.size();
    miss = new double[size];
    int siteCount = graph.rules.siteCount;
    share = new double[siteCount];
    reduced = new long[siteCount];
    opening = new long[siteCount];
    choice = new LoadKnapsack(siteCount);
    profits = new SiteProfits(decisions, units);
    siteUnits = units.ofSites();
    rowUnits = new long[graph.rows.length];
    Arrays.setAll(rowUnits, units::ofRow);
    beyond = new long[graph.mainCount];
    for (int row = 0; row < beyond.length; row++) {
      LoadRow.Choices choices = graph.rows[row].choices;
      beyond[row] = choices.isComplete() ? Long.MAX_VALUE : units.ofPair(row, choices.beyond);
    }
  }

  /** Whether all plans of the present branch have the same value. */
  boolean isGoalDecided() {
    for (int site = 0; site < siteUnits.length; site++) {
      if (siteUnits[site] > 0 && decisions.state[site] == FREE) {
        return false;
      }
    }
    return !units.isTravel() && Arrays.stream(rowUnits).allMatch(gain -> gain == 0);
  }

  /** What serving the row earns, at the targets' multipliers. */
  long worth(int row, double[] multipliers) {
    long worth = rowUnits[row];
    for (int target : graph.rows[row].targets) {
      worth += productUp(multipliers[firstTarget + target], graph.rows[row].weight);
    }
    return worth;
  }

  /**
   * The bound in units. The multipliers must be so small that the sums fit a long.
   *
   * @param thorough whether to solve the sites that stay closed too, for their {@link #reduced}
   */
  long evaluate(double[] multipliers, boolean thorough) {
    long bound = 0;
    System.arraycopy(siteUnits, 0, opening, 0, opening.length);
    for (int target = 0; target < graph.rules.least.length; target++) {
      bound += productDown(multipliers[firstTarget + target], graph.rules.least[target]);
      miss[firstTarget + target] = (double) graph.rules.least[target];
    }
    for (int at = 0; at < budgets.size(); at++) {
      bound -= productUp(multipliers[firstBudget + at], budgets.get(at).limit());
      for (int site = 0; site < opening.length; site++) {
        opening[site] += productDown(multipliers[firstBudget + at], budgets.get(at).price(site));
      }
    }
    profits.clear();
    for (int row = 0; row < graph.rows.length; row++) {
      bound += offerRow(row, multipliers);
    }
    for (int site = 0; site < opening.length; site++) {
      if (decisions.state[site] == FREE) {
        profits.limit(site);
        double cost =
            (double) opening[site] + (priced == null ? 0 : price * (double) priced.price(site));
        if (thorough || (double) profits.profit[site] > 0.99 * cost) {
          profits.solve(site);
        }
      } else if (decisions.state[site] == YES) {
        profits.solve(site);
      }
    }
    long ofSites;
    do {
      ofSites = chooseSites();
    } while (solveChosen());
    profits.work += 10L * graph.rows.length;
    return bound + ofSites;
  }

  private long offerRow(int row, double[] multipliers) {
    LoadRow own = graph.rows[row];
    byte state = decisions.state[decisions.ofRow(row)];
    long bound = 0;
    long payNear = 0;
    miss[row] = 0;
    if (state != NO) {
      payNear = (long) multipliers[row];
      long ifServed = own.need * payNear - worth(row, multipliers);
      if (state == YES || ifServed <= 0) {
        bound = ifServed;
        miss[row] = own.need;
        for (int target : own.targets) {
          miss[firstTarget + target] -= (double) own.weight;
        }
      }
    }
    if (row >= graph.mainCount) {
      for (int at = 0; payNear > 0 && at < own.choices.sites.length; at++) {
        opening[own.choices.sites[at]] -= payNear;
      }
      return bound;
    }
    long pay = 0;
    if (graph.hasCosts && graph.mustBeAssigned(row)) {
      pay = (long) multipliers[firstAssigning + row];
      bound += own.need * pay;
      // Sites that are not listed have room for anyone, and cost nothing to open.
      long unlisted = pay + (own.choices.nearBeyond ? payNear : 0) - beyond[row];
      bound -= own.need * Math.max(0, unlisted);
      miss[firstAssigning + row] = unlisted > 0 ? 0 : own.need;
      miss[row] -= unlisted > 0 && own.choices.nearBeyond ? own.need : 0;
    }
    profits.offer(row, pay, payNear);
    return bound;
  }

  /** Opens the sites that pay, at the price for the budget at which they just use it up. */
  private long chooseSites() {
    long left = priced == null ? 0 : priced.limit();
    int count = 0;
    for (int site = 0; site < share.length; site++) {
      byte state = decisions.state[site];
      long cost = priced == null ? 0 : priced.price(site);
      reduced[site] = state == NO ? 0 : opening[site] - profits.profit[site];
      share[site] = state == YES ? 1 : 0;
      left -= state == YES ? cost : 0;
      if (state == FREE && reduced[site] < 0) {
        choice.profit[count] = -reduced[site];
        choice.weight[count] = cost;
        choice.item[count++] = site;
      }
    }
    choice.split(0, count, left);
    for (int at = 0; at < count; at++) {
      share[choice.item[at]] = choice.taken[at];
    }
    price = choice.price;
    long bound = -productUp(price, left);
    for (int site = 0; site < share.length; site++) {
      if (decisions.state[site] == FREE && priced != null) {
        reduced[site] += Math.min(Long.MAX_VALUE / 4, productDown(price, priced.price(site)));
      }
      bound += decisions.state[site] == YES ? reduced[site] : Math.min(0, reduced[site]);
    }
    profits.work += choice.work + 12L * share.length;
    choice.work = 0;
    return bound;
  }

  private boolean solveChosen() {
    boolean changed = false;
    for (int site = 0; site < share.length; site++) {
      if (decisions.state[site] == FREE && !profits.solved[site] && reduced[site] <= 0) {
        profits.solve(site);
        changed = true;
      }
    }
    return changed;
  }

  /** Completes {@link #miss} for the last solution, and adds its pairs to the sums by variable. */
  void measure(double[] sums, double weight) {
    profits.forEachTaken(
        share,
        (row, pair, near, taken) -> {
          sums[pair] += weight * taken;
          miss[row] -= near ? taken : 0;
          if (graph.hasCosts) {
            miss[firstAssigning + row] -= taken;
          }
        });
    for (int site = 0; site < share.length; site++) {
      sums[site] += weight * share[site];
    }
    for (int row = graph.mainCount; row < graph.rows.length; row++) {
      for (int site : graph.rows[row].choices.sites) {
        miss[row] -= share[site];
      }
      profits.work += 2L * graph.rows[row].choices.sites.length;
    }
    for (int at = 0; at < budgets.size(); at++) {
      double spent = 0;
      for (int site = 0; site < share.length; site++) {
        spent += share[site] * (double) budgets.get(at).price(site);
      }
      miss[firstBudget + at] = spent - (double) budgets.get(at).limit();
    }
  }
}
