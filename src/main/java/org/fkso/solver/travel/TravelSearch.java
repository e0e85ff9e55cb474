package org.fkso.solver.travel;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fkso.model.PairScan;
import org.fkso.solver.core.Effort;
import org.fkso.solver.core.SeededRandom;
import org.fkso.solver.run.Search;
import org.fkso.solver.run.Standing;

/**
 * Looks for plans with less travel, in rounds. A round lists the pairs of some sites around the
 * best plan. Its attempts start from that plan or from a rounding of the relaxation, and take a
 * {@link KickWalk} each. The best result then borrows from the others, region by region.
 */
final class TravelSearch implements Search<int[]> {
  private static final long MOST_PAIRS = 4_000_000;
  private static final int OPENING_ROUNDS = 3;

  /** A round spends this many times as much on its walks as on its lists. */
  private static final int WALK_SHARE = 6;

  private static final long LEAST_WALK = 5_000_000;

  private final TravelProblem problem;
  private final TargetRows rows;
  private final PairScan source;
  private final SeededRandom random;
  private double[] penalties;
  private int rounds;

  TravelSearch(TravelProblem problem, TargetRows rows, PairScan source, long seed) {
    this.problem = problem;
    this.rows = rows;
    this.source = source;
    random = new SeededRandom(seed);
    penalties = new double[rows.slack.length];
  }

  /** Improves a rough plan, which need keep no rule, until it is valid or a few rounds are over. */
  void open(Standing<int[]> standing, int[] rough, Effort effort) {
    int[] plan = rough;
    for (int round = 0;
        round < OPENING_ROUNDS && !standing.hasPlan() && !effort.isOver();
        round++) {
      SwapLists lists = lists(plan, new double[0], 4, effort);
      KickWalk walk = new KickWalk(problem, rows, lists, plan, penalties, random);
      if (walk.settle(effort)) {
        plan = walk.current();
        standing.offer(plan, effort);
      }
    }
    Arrays.fill(penalties, 0);
  }

  @Override
  public void run(Standing<int[]> standing, int width, Supplier<double[]> shares, Effort effort) {
    while (!standing.isSettled() && !effort.isOver()) {
      round(standing, width, shares.get(), effort);
    }
  }

  private void round(Standing<int[]> standing, int width, double[] shares, Effort effort) {
    int[] plan = standing.plan();
    int[] favoured =
        IntStream.range(0, shares.length).filter(site -> shares[site] > 0.01).toArray();
    SwapLists lists = lists(plan, shares, rounds % 4 == 3 ? 8 : 1, effort);
    long size = 40L * lists.clients.length + 500L * problem.clientCount + 100L * rows.count();
    long length = Math.max(LEAST_WALK, WALK_SHARE * size) / (effort.isTimed() ? 1 : width);
    KickWalk[] walks = new KickWalk[width];
    Effort[] efforts = new Effort[width];
    SeededRandom[] randoms = new SeededRandom[width];
    double[][] prices = new double[width][];
    for (int at = 0; at < width; at++) {
      efforts[at] = effort.fork(Long.MAX_VALUE);
      randoms[at] = random.fork();
      prices[at] = penalties.clone();
    }
    int first = rounds++;
    problem.workers.forEach(
        width,
        at -> {
          boolean fresh = favoured.length > 0 && (first + at) % 3 != 2;
          int[] from = fresh ? rounded(shares, favoured, randoms[at]) : plan;
          walks[at] = new KickWalk(problem, rows, lists, from, prices[at], randoms[at]);
          walk(walks[at], favoured, length, efforts[at]);
        });
    Arrays.stream(efforts).forEach(own -> effort.spend(own.used()));
    penalties = prices[0];
    combine(standing, plan, lists, walks, effort);
  }

  private void walk(KickWalk walk, int[] favoured, long length, Effort effort) {
    if (!walk.settle(effort)) {
      return;
    }
    Effort part = effort.part(length);
    while (!part.isOver()) {
      walk.kick(20, favoured, part);
      if (rows.count() > 0) {
        walk.reprice(1.3, 0.8, part);
      }
    }
    if (rows.count() > 0) {
      walk.settle(effort);
    }
  }

  private void combine(
      Standing<int[]> standing, int[] plan, SwapLists lists, KickWalk[] walks, Effort effort) {
    double[] strict = Arrays.stream(penalties).map(penalty -> 1.5 * penalty).toArray();
    KickWalk mix = new KickWalk(problem, rows, lists, plan, strict, random);
    double before = mix.bestTravel();
    KickWalk best = Arrays.stream(walks).reduce(mix, TravelSearch::better);
    if (best != mix) {
      mix = new KickWalk(problem, rows, lists, best.best(), strict, random);
    }
    // What the walks have found must not be lost when a turn ends.
    Effort rest = effort.isTimed() ? effort : effort.withWork(100L * lists.clients.length);
    mix.descend(rest);
    mix.borrowFrom(plan, rest);
    for (KickWalk walk : walks) {
      mix.borrowFrom(walk.best().length > 0 ? walk.best() : plan, rest);
    }
    mix.settle(rest);
    if (!effort.isTimed()) {
      effort.spend(rest.used());
    }
    if (mix.bestTravel() < before * (1 - 1e-12)) {
      standing.offer(mix.best(), effort);
    }
  }

  private static KickWalk better(KickWalk one, KickWalk other) {
    return other.bestTravel() < one.bestTravel() ? other : one;
  }

  /** The fixed sites, and those whose share passes a threshold that is shaken for each. */
  private int[] rounded(double[] shares, int[] favoured, SeededRandom dice) {
    double middle = 0.25 + 0.3 * dice.fraction();
    IntStream chosen =
        Arrays.stream(favoured)
            .filter(site -> shares[site] > middle + 0.3 * (dice.fraction() - 0.5));
    return IntStream.concat(chosen, Arrays.stream(problem.fixedSites))
        .sorted()
        .distinct()
        .toArray();
  }

  /** Lists the plan's sites, those with a share, and at random so many times as many others. */
  private SwapLists lists(int[] plan, double[] shares, double times, Effort effort) {
    boolean[] chosen = new boolean[problem.siteCount];
    Arrays.stream(plan).forEach(site -> chosen[site] = true);
    int count = 0;
    for (int site = 0; site < chosen.length; site++) {
      chosen[site] |= problem.hasRefund(site) || (shares.length > 0 && shares[site] > 0);
      count += chosen[site] ? 1 : 0;
    }
    int room = Math.max(plan.length, problem.sitesThatFit(MOST_PAIRS, plan.length) - count);
    double wanted = Math.min(room + 8, 20 + (shares.length > 0 ? times : 8) * count);
    double chance = wanted / Math.max(1, chosen.length - count);
    int[] sites =
        IntStream.range(0, chosen.length)
            .filter(site -> chosen[site] || random.fraction() < chance)
            .toArray();
    PairScan pairs =
        problem.scansAllSites(plan.length) ? source : problem.scanOf(sites, plan.length);
    return new SwapLists(problem, pairs, sites, plan, effort);
  }
}
