package org.fkso.solver.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.fkso.model.Workers;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Dominance;
import org.fkso.solver.core.Effort;
import org.fkso.solver.core.SeededRandom;
import org.jspecify.annotations.Nullable;

/**
 * The search on one graph, in stints. A stint runs several attempts side by side: walks where every
 * row must be served by a count of columns, and otherwise annealing runs. On a plain graph their
 * results are crossed with the best plan, and once that resists, most attempts go to a {@link
 * Tournament}.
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

  /** Once a plain graph's best plan has resisted a run, this share of them go patch by patch. */
  private static final double IN_PATCHES = 0.5;

  /** A tournament's fresh plan gets this many derived graphs' work, or one part of a long stint. */
  private static final int FRESH_WORK = 20;

  private static final int FRESH_PER_STINT = 30;

  private final CoverGraph graph;
  private final Workers workers;
  private final SeededRandom random;
  private final SearchMemory memory;
  private int[] best;
  private double shortfall;
  private boolean met;
  private @Nullable Walks walks;

  /** Starts from these sites, less those that the graph or its budget has no room for. */
  public LocalSearch(
      CoverGraph graph,
      int[] sites,
      SearchMemory memory,
      Workers workers,
      SeededRandom random,
      Effort effort) {
    this.graph = graph;
    this.memory = memory;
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
    boolean[] breeds = new boolean[width];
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
      List<Tournament> tournaments = memory.tournaments(width);
      for (int at = 0; at < width && graph.isPlain() && shares.length > 0; at++) {
        breeds[at] = own[at].fraction() >= memory.faith();
      }
      workers.forEach(
          width,
          at ->
              results[at] =
                  breeds[at]
                      ? breed(tournaments.get(at), shares, each, own[at], efforts[at])
                      : anneal(shares, each, own[at], efforts[at]));
    }
    for (int attempt = 0; attempt < width; attempt++) {
      effort.spend(efforts[attempt].used() + 30 * graph.size());
      int[] columns = graph.columns(results[attempt]);
      boolean crossing = graph.isPlain() && graph.budgets().allow(columns);
      double before = shortfall;
      consider(Greedy.fit(graph, crossing ? Crossover.of(graph, columns, best) : columns, effort));
      if (!breeds[attempt]) {
        memory.noteAttemptOnBest(shortfall < before);
      }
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
      CoverGraph sample = sample(shares, 1, IntStream.empty(), random, effort);
      walks = new Walks(Dominance.reduce(sample, effort), plan(), effort);
    }
    return walks;
  }

  private int[] anneal(double[] shares, long length, SeededRandom own, Effort effort) {
    boolean guided = shares.length > 0 && own.fraction() < GUIDED;
    CoverGraph sample = sample(shares, guided ? OTHERS : 1, IntStream.empty(), own, effort);
    effort.spend(10 * sample.pairCount());
    SwapSpace space = new SwapSpace(sample, own);
    if (guided && own.fraction() < AFRESH) {
      return sample.plan(space.afresh(shares, length, effort));
    }
    int[] start = Greedy.fit(sample, sample.columns(plan()), effort);
    return sample.plan(
        graph.isPlain() && memory.hasFailed() && own.fraction() < IN_PATCHES
            ? new Annealing(space, start).runInPatches(effort.part(length))
            : space.annealed(start, space.anyHeat(), effort.part(length)));
  }

  private int[] breed(
      Tournament tournament, double[] shares, long length, SeededRandom own, Effort effort) {
    // Mostly few other columns, which is quicker, but at times the best plan needs an unlikely one.
    double others = StrictMath.pow(OTHERS, 1 - own.fraction() * own.fraction());
    CoverGraph sample = sample(shares, others, tournament.sites(), own, effort);
    effort.spend(10 * sample.pairCount());
    SwapSpace space = new SwapSpace(sample, own);
    long fresh = Math.max(FRESH_WORK * graph.restrictionWork(), length / FRESH_PER_STINT);
    int[] leader = Greedy.fit(sample, sample.columns(plan()), effort);
    do {
      leader = tournament.enter(space, leader, shares, fresh, effort);
    } while (effort.used() < length && !effort.isOver() && !sample.accepts(leader));
    return sample.plan(leader);
  }

  /**
   * The graph on the best plan's columns, the relaxation's, those of some kept sites, and up to
   * this share of the others.
   */
  private CoverGraph sample(
      double[] shares, double others, IntStream kept, SeededRandom own, Effort effort) {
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
    Arrays.stream(graph.columns(kept.toArray())).forEach(closed::clear);
    effort.spend(graph.restrictionWork());
    return graph.restrict(new BitSet(), closed);
  }
}
