package org.fkso.solver.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.fkso.model.Workers;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Dominance;
import org.fkso.solver.core.Effort;
import org.fkso.solver.core.SeededRandom;
import org.jspecify.annotations.Nullable;

/**
 * The search on one graph, in stints. A stint runs several attempts side by side: walks where every
 * row must be served by a count of columns, and otherwise annealing runs, whose results are crossed
 * with the best plan.
 */
public final class LocalSearch {
  /** Larger graphs are searched on a sample of their columns, a new one for each attempt. */
  private static final long MAX_PAIRS = 5_000_000;

  /** A column that the relaxation opens this far is in every sample. */
  private static final double LIKELY = 0.02;

  /** The share of annealing runs that keep to the relaxation's columns and a few others. */
  private static final double GUIDED = 0.7;

  private static final double OTHERS = 0.05;

  /** The share of guided runs that start from the relaxation, not from the best plan. */
  private static final double AFRESH = 0.3;

  private static final double LEAST_HEAT = 0.03;
  private static final double HEAT_SPAN = 3.5;

  /** Under several rules the way to a better plan may lead through plans that break some. */
  private static final double MIXED_HEAT_SPAN = 8;

  private final CoverGraph graph;
  private final Workers workers;
  private final SeededRandom random;
  private int[] best;
  private double shortfall;
  private boolean met;
  private @Nullable Walks walks;

  /** Starts from these sites, less those that the graph or its budget has no room for. */
  public LocalSearch(
      CoverGraph graph, int[] sites, Workers workers, SeededRandom random, Effort effort) {
    this.graph = graph;
    this.workers = workers;
    this.random = random;
    best = Greedy.fit(graph, graph.columns(sites), effort);
    shortfall = Double.POSITIVE_INFINITY;
    consider(best);
  }

  /** The sites of the best plan so far. */
  public int[] plan() {
    return graph.plan(best);
  }

  public boolean meetsTarget() {
    return met;
  }

  /**
   * Runs one stint.
   *
   * @param width the number of attempts
   * @param length the effort for each attempt
   * @param shares by site, how much of it the relaxation opens; empty when unknown
   */
  public void improve(int width, long length, double[] shares, Effort effort) {
    long each = effort.isTimed() ? length : Math.min(length, effort.left() / width + 1);
    Effort[] efforts = new Effort[width];
    int[][] results = new int[width][];
    Arrays.setAll(efforts, attempt -> effort.fork(Long.MAX_VALUE));
    if (graph.needsEveryRow() && graph.budgets().isCount()) {
      Walks current = walks(shares, effort);
      WeightingWalk[] running = current.first(width, random, effort);
      workers.forEach(
          width,
          attempt -> {
            running[attempt].run(efforts[attempt].part(each));
            results[attempt] = current.plan(running[attempt]);
          });
    } else {
      SeededRandom[] own =
          IntStream.range(0, width).mapToObj(attempt -> random.fork()).toArray(SeededRandom[]::new);
      workers.forEach(width, at -> results[at] = anneal(shares, each, own[at], efforts[at]));
    }
    for (int attempt = 0; attempt < width; attempt++) {
      effort.spend(efforts[attempt].used() + 30 * graph.size());
      int[] columns = graph.columns(results[attempt]);
      boolean crossing = graph.isPlain() && graph.budgets().allow(columns);
      consider(Greedy.fit(graph, crossing ? Crossover.of(graph, columns, best) : columns, effort));
    }
  }

  private void consider(int[] columns) {
    boolean meets = graph.accepts(columns);
    double own = RuleScore.shortfall(graph, graph.served(columns));
    if (meets != met ? meets : own <= shortfall && graph.budgets().allow(columns)) {
      best = columns;
      shortfall = own;
      met = meets;
    }
  }

  private Walks walks(double[] shares, Effort effort) {
    if (walks == null || graph.pairCount() > MAX_PAIRS) {
      CoverGraph sample = sample(shares, 1, random, effort);
      walks = new Walks(Dominance.reduce(sample, effort), plan(), effort);
    }
    return walks;
  }

  private int[] anneal(double[] shares, long length, SeededRandom own, Effort effort) {
    boolean guided = shares.length > 0 && own.fraction() < GUIDED;
    CoverGraph sample = sample(shares, guided ? OTHERS : 1, own, effort);
    effort.spend(10 * sample.pairCount());
    boolean afresh = guided && own.fraction() < AFRESH;
    int[] start = afresh ? likeliest(sample, shares) : sample.columns(plan());
    double span = graph.isPlain() ? HEAT_SPAN : MIXED_HEAT_SPAN;
    double heat = LEAST_HEAT * StrictMath.pow(span, own.fraction());
    start = Greedy.fit(sample, start, effort);
    start = afresh ? Annealing.settled(sample, start, own, effort.part(length / 16)) : start;
    return sample.plan(new Annealing(sample, start, own).run(heat, effort.part(length)));
  }

  private static int[] likeliest(CoverGraph sample, double[] shares) {
    return Greedy.byShare(
        sample,
        IntStream.range(0, sample.columnCount())
            .mapToDouble(column -> shares[sample.site(column)])
            .toArray());
  }

  /** The graph on the best plan's columns, the relaxation's, and up to this share of the others. */
  private CoverGraph sample(double[] shares, double others, SeededRandom own, Effort effort) {
    double share = Math.min(others, (double) MAX_PAIRS / (double) graph.pairCount());
    if (share >= 1) {
      return graph;
    }
    BitSet closed = new BitSet();
    for (int column = 0; column < graph.columnCount(); column++) {
      double chance = share + (shares.length == 0 ? 0 : shares[graph.site(column)] / LIKELY);
      closed.set(column, own.fraction() >= chance && !graph.budgets().hasNegativePrice(column));
    }
    Arrays.stream(best).forEach(closed::clear);
    effort.spend(graph.restrictionWork());
    return graph.restrict(new BitSet(), closed);
  }
}
