package org.fkso.solver.capacity.share;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fkso.model.Budget;
import org.fkso.solver.capacity.bound.GoalUnits;
import org.fkso.solver.capacity.graph.LoadGraph;
import org.fkso.solver.capacity.graph.LoadRow;
import org.fkso.solver.core.Effort;
import org.jspecify.annotations.Nullable;

/**
 * The linear relaxation of a covering goal on one graph. It opens a share x of each site and serves
 * a share y of each row, under the targets, the budgets, the {@link NeedCuts} and the {@link
 * RoomCuts}. Cuts are added when the point breaks them, and dropped when they lie idle.
 *
 * <p>Loads may be split here, so the bound is close only where they are small beside a capacity.
 */
public final class ShareRelaxation {
  private static final int ITERATIONS_PER_ROUND = 150;
  private static final int MOST_IDLE_ROUNDS = 2;
  private static final int FEWEST_ROUNDS = 8;
  private static final int MOST_ROUNDS = 100;

  private final LoadGraph graph;
  private final GoalUnits units;
  private final UnitBoxProgram program;
  private final int siteCount;

  /** The targets and budgets come first among the inequalities, and stay. */
  private final int ruleCount;

  /** The best bound after each round, in units. */
  private final List<Long> bounds = new ArrayList<>();

  /**
   * Where the radius is sought and no budget makes a useful cost, the weight that the first target
   * gets stands in, at so many units each. That is far quicker than no cost at all. Else 0.
   */
  private final long standIn;

  private long best = Long.MIN_VALUE;

  /**
   * Prepares the relaxation of a graph without costs.
   *
   * @param earlier the relaxation at another radius, to start near its solution; or null
   */
  public ShareRelaxation(LoadGraph graph, @Nullable ShareRelaxation earlier) {
    this.graph = graph;
    siteCount = graph.rules.siteCount;
    boolean given = graph.rules.usable().stream().allMatch(site -> graph.rules.fixed[site]);
    units = new GoalUnits(graph, Double.POSITIVE_INFINITY, given && graph.rules.isForRadius());
    long[] costs = Arrays.copyOf(units.ofSites(), siteCount + graph.rows.length);
    double[] worths = new double[costs.length];
    double perSite = units.scale * units.typical / siteCount;
    double weight = Arrays.stream(graph.rows).mapToDouble(row -> (double) row.weight + 1).sum();
    boolean free = graph.rules.isForRadius() && units.budget == null;
    standIn = free && graph.rules.least.length > 0 ? (long) Math.max(1, units.scale / weight) : 0;
    Arrays.fill(worths, 0.1 * perSite);
    for (int row = 0; row < graph.rows.length; row++) {
      boolean inFirst = Arrays.stream(graph.rows[row].targets).anyMatch(target -> target == 0);
      costs[siteCount + row] = -units.ofRow(row) - (inFirst ? standIn * graph.rows[row].weight : 0);
      worths[siteCount + row] *= siteCount * ((double) graph.rows[row].weight + 1) / weight;
    }
    program = new UnitBoxProgram(costs, worths);
    Arrays.fill(program.point, siteCount, costs.length, 1);
    addRules();
    ruleCount = program.inequalities.size();
    if (earlier != null) {
      System.arraycopy(earlier.program.point, 0, program.point, 0, siteCount);
      for (int at = 0; at < ruleCount; at++) {
        program.inequalities.get(at).multiplier = earlier.program.inequalities.get(at).multiplier;
      }
    }
    fixVariables();
  }

  private void addRules() {
    Inequality.Terms[] targets = new Inequality.Terms[graph.rules.least.length];
    Arrays.setAll(targets, target -> new Inequality.Terms());
    for (int row = 0; row < graph.rows.length; row++) {
      for (int target : graph.rows[row].targets) {
        targets[target].add(siteCount + row, (double) -graph.rows[row].weight);
      }
    }
    for (int target = 0; target < targets.length; target++) {
      if (target > 0 || standIn == 0) {
        program.inequalities.add(targets[target].atMost((double) -graph.rules.least[target]));
      }
    }
    for (Budget budget : graph.rules.budgets) {
      if (budget != units.budget) {
        Inequality.Terms terms = new Inequality.Terms();
        for (int site = 0; site < siteCount; site++) {
          terms.add(site, (double) budget.price(site));
        }
        program.inequalities.add(terms.atMost((double) budget.limit()));
      }
    }
  }

  private void fixVariables() {
    BitSet usable = graph.rules.usable();
    for (int site = 0; site < siteCount; site++) {
      if (graph.rules.fixed[site] || !usable.get(site)) {
        program.fix(site, graph.rules.fixed[site]);
      }
    }
    for (int row = 0; row < graph.rows.length; row++) {
      LoadRow own = graph.rows[row];
      if (own.must || own.choices.sites.length < own.need) {
        program.fix(siteCount + row, own.must);
      }
    }
  }

  /** Renews the cuts, and takes the solver some way on. */
  public void advance(Effort effort) {
    List<Inequality> cuts = program.inequalities.subList(ruleCount, program.inequalities.size());
    cuts.forEach(cut -> cut.idleRounds = cut.multiplier > 0 ? 0 : cut.idleRounds + 1);
    cuts.removeIf(cut -> cut.idleRounds > MOST_IDLE_ROUNDS);
    Set<Inequality> known = new HashSet<>(cuts);
    NeedCuts.brokenBy(graph, program.point, effort).stream().filter(known::add).forEach(cuts::add);
    RoomCuts.brokenBy(graph, program.point, effort).stream().filter(known::add).forEach(cuts::add);
    program.iterate(ITERATIONS_PER_ROUND, effort);
    long bound = program.bound(effort);
    // Beyond what the first target asks, the stand-in is a cost of 0 or less for every plan.
    bound += standIn == 0 || bound == Long.MIN_VALUE ? 0 : standIn * graph.rules.least[0];
    best = Math.max(best, bound);
    bounds.add(best);
  }

  /** Whether it is proven that the graph has no plan. */
  public boolean refutes() {
    return units.rulesOut(best, units.hopeless);
  }

  /** A level that no plan is below, for a goal other than the radius. */
  public double bound() {
    return refutes() ? Double.POSITIVE_INFINITY : units.atLeast(best);
  }

  /** Whether the later half of the rounds closed too little of the way to ruling out the level. */
  public boolean hasStalled(double level) {
    int done = bounds.size();
    if (done < FEWEST_ROUNDS || refutes()) {
      return false;
    }
    double missing = units.unitsToRuleOut(Math.min(level, units.hopeless)) - (double) best;
    double gain = (double) best - (double) bounds.get(done / 2);
    // For a radius only the whole way counts, while the other goals profit from any part of it.
    return done >= MOST_ROUNDS || gain <= (graph.rules.isForRadius() ? 0.5 : 0.05) * missing;
  }

  /** By site, how much of it the point opens. */
  public double[] shares() {
    return Arrays.copyOf(program.point, siteCount);
  }
}
