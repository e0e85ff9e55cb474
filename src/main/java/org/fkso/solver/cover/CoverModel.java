package org.fkso.solver.cover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fkso.model.Budget;
import org.fkso.model.Costs;
import org.fkso.model.Goal;
import org.fkso.model.Question;
import org.fkso.model.Rows;
import org.fkso.model.Target;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.GraphBudgets;
import org.fkso.solver.core.RunSums;

/**
 * Turns a question into cover graphs, and judges plans by its rules. The goal moves one number of
 * the graph: the free radius, the limit of budget 0, or the weight asked of target 0.
 *
 * <p>A graph rounds weights up and prices down, so it has a plan whenever the question has. Plans
 * are judged without rounding. Thread-safe.
 */
public final class CoverModel {
  final Question question;
  private final Costs costs;
  private final RowLayers layers;
  private final Map<Rows, int[][]> fixedBalls = new LinkedHashMap<>();
  private final int[] position;
  private final double[][] prices;
  private final double[] limits;
  private final BitSet fixed = new BitSet();

  public CoverModel(Question question) {
    this.question = question;
    costs = question.costs();
    layers = new RowLayers(question);
    int[] order = costs.clientOrder();
    position = new int[order.length];
    IntStream.range(0, order.length).forEach(at -> position[order[at]] = at);
    question.fixed().forEach(fixed::set);
    List<Budget> budgets = new ArrayList<>(question.budgets());
    if (question.goal() instanceof Goal.LeastPrice goal) {
      budgets.add(0, Budget.ofPrices(goal.prices(), 0));
    }
    prices =
        budgets.stream()
            .map(
                budget ->
                    IntStream.range(0, costs.siteCount())
                        .mapToDouble(site -> (double) budget.price(site))
                        .toArray())
            .toArray(double[][]::new);
    // No sum of prices comes near 2^53, and a limit up to there stays exact.
    limits =
        budgets.stream().mapToDouble(budget -> Math.min(0x1p53, (double) budget.limit())).toArray();
  }

  /** Whether the paper's proof covers the rules: one target on the main rows, and a count. */
  boolean isPapers() {
    return layers.targetCount() == 1
        && question.targets().stream().allMatch(target -> target.rows().hasFreeRadius())
        && question.budgets().stream().allMatch(Budget::isCount);
  }

  /** The most sites that a count allows, the fixed ones included. */
  int mostSites() {
    long limit =
        question.budgets().stream()
            .filter(Budget::isCount)
            .mapToLong(Budget::limit)
            .min()
            .orElse(Long.MAX_VALUE);
    return (int) Math.max(0, Math.min(limit, costs.siteCount()));
  }

  int[] allSites() {
    return IntStream.range(0, costs.siteCount()).toArray();
  }

  /** The graph at this free radius. */
  public CoverGraph atRadius(double radius) {
    return graph(radius, rows -> costs.within(radius), limits, 0);
  }

  /** The same, in which the other sites may reach nobody within the free radius. */
  CoverGraph atRadius(double radius, BitSet sites) {
    return graph(radius, rows -> costs.within(radius, sites), limits, 0);
  }

  /** The graph in which the goal's prices add up to at most this. */
  CoverGraph atPrice(double limit) {
    double[] own = limits.clone();
    own[0] = limit;
    return graph(0, this::balls, own, 0);
  }

  /** The graph in which the goal's target gets at least this weight. */
  CoverGraph atWeight(double units) {
    return graph(0, this::balls, limits, units);
  }

  private CoverGraph graph(
      double radius, Function<Rows, int[][]> free, double[] most, double units) {
    int[][] runs =
        layers.runs(
            costs.siteCount(), rows -> rows.hasFreeRadius() ? free.apply(rows) : balls(rows));
    return CoverGraph.of(
        layers.rows(units), runs, radius, GraphBudgets.of(prices, most, runs.length), fixed);
  }

  private synchronized int[][] balls(Rows rows) {
    return fixedBalls.computeIfAbsent(
        rows,
        key -> {
          double[] radii = new double[position.length];
          Arrays.setAll(radii, client -> rows.radius(client, 0));
          return Arrays.stream(radii).allMatch(radius -> radius == radii[0])
              ? costs.within(rows.largestRadius(0))
              : costs.within(radii);
        });
  }

  /** The clients whose row these sites serve. The rows have fixed radii. */
  IntPredicate served(Rows rows, int[] plan) {
    int[] counts = RunSums.counts(balls(rows), plan, position.length);
    return client -> counts[position[client]] >= rows.need(client);
  }

  /** Whether these sites meet every target that has fixed radii. */
  boolean meetsFixedTargets(int[] plan) {
    Map<Rows, IntPredicate> served = new LinkedHashMap<>();
    return question.targets().stream()
        .filter(target -> !target.rows().hasFreeRadius())
        .allMatch(
            target ->
                target.isMet(served.computeIfAbsent(target.rows(), rows -> served(rows, plan))));
  }

  /** Whether these sites keep every rule that does not depend on the free radius. */
  boolean keepsRules(int[] plan) {
    return question.allows(plan) && meetsFixedTargets(plan);
  }

  /** The smallest free radius at which these sites meet the targets that have it. */
  double radius(int[] plan) {
    List<Target> free =
        question.targets().stream().filter(target -> target.rows().hasFreeRadius()).toList();
    return costs.radius(
        plan,
        question.main().needs(),
        reach -> free.stream().mapToDouble(target -> target.radius(reach)).max().orElse(0));
  }

  /** The rough work of a pass over the clients of all targets. */
  long passWork() {
    return 100L * costs.clientCount() + 30L * costs.siteCount();
  }
}
