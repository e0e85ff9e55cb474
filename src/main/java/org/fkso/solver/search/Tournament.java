package org.fkso.solver.search;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.IntStream;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Effort;

/**
 * Breeds plans that owe nothing to the best one, round by round as in a knockout: two fresh plans
 * are fused, then two such winners, and so on. Annealing the best plan again mostly keeps its
 * layout, and a fresh plan is too weak to add to it. A winner of some rounds is both good and
 * different.
 *
 * <p>It holds sites, and so goes on from one graph to the next. For one thread at a time.
 */
final class Tournament {
  /** Winners of so many rounds are fused with the best plan too. */
  private static final int WORTHY = 2;

  /**
   * The effort for mending a seam, as a share of that for a fresh plan, and its growth by round.
   */
  private static final double MENDING = 0.5;

  private static final double MENDING_GROWTH = 1.3;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Entrant(int[] sites, int rounds) {}

  private final Deque<Entrant> waiting = new ArrayDeque<>();

  /** The sites of the plans that wait for a rival. */
  IntStream sites() {
    return waiting.stream().flatMapToInt(entrant -> Arrays.stream(entrant.sites));
  }

  /**
   * Enters one fresh plan, and plays the rounds that it makes possible.
   *
   * @param shares by site, how much of it the relaxation opens
   * @return columns that serve at least as much as {@code best}
   */
  int[] enter(SwapSpace space, int[] best, double[] shares, long length, Effort effort) {
    CoverGraph graph = space.graph;
    long mending = (long) (MENDING * (double) length);
    int[] winner = space.afresh(shares, length, effort);
    int[] leader = best;
    int rounds = 0;
    while (!waiting.isEmpty() && waiting.element().rounds == rounds && !effort.isStopped()) {
      int[] rival = Greedy.fit(graph, graph.columns(waiting.pop().sites), effort);
      long longer = (long) ((double) mending * StrictMath.pow(MENDING_GROWTH, rounds));
      winner = Fusion.of(space, winner, rival, longer, effort);
      leader = ++rounds >= WORTHY ? Fusion.of(space, winner, leader, mending, effort) : leader;
    }
    waiting.push(new Entrant(graph.plan(winner), rounds));
    return Crossover.of(graph, winner, leader);
  }
}
