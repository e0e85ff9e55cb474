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

  /** How many other sites a round lists, for each site of the plan. */
  private static final int CANDIDATES = 5;

  /** After so many kicks, a missed target gets dearer and a met one cheaper. */
  private static final int KICKS = 20;

  private static final double DEARER = 1.3;
  private static final double CHEAPER = 0.8;

  private static final long LEAST_WALK = 5_000_000;

  private final TravelProblem problem;
  private final TargetRows rows;
  private final PairScan source;
  private final SeededRandom random;
  private final int[] homes;
  private final int[] alongMap;
  private final int[] placeOnMap;
  private double[] penalties;
  private int rounds;

  TravelSearch(TravelProblem problem, TargetRows rows, PairScan source, int[] homes, long seed) {
    this.homes = homes;
    alongMap = problem.allSites();
    KeySort.sort(Arrays.stream(homes).asDoubleStream().toArray(), alongMap, 0, homes.length);
    placeOnMap = new int[homes.length];
    for (int at = 0; at < homes.length; at++) {
      placeOnMap[alongMap[at]] = at;
    }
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
      SwapLists lists = lists(plan, new double[0], effort);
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
    SwapLists lists = lists(plan, shares, effort);
    int[] favoured =
        Arrays.stream(lists.byClient.sites)
            .filter(site -> shares.length > 0 && shares[site] > 0.01)
            .toArray();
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
      walk.kick(KICKS, favoured, part);
      if (rows.count() > 0) {
        walk.reprice(DEARER, CHEAPER, part);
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
    double total = Arrays.stream(favoured).mapToDouble(site -> shares[site]).sum();
    double large =
        Arrays.stream(favoured).mapToDouble(site -> shares[site]).filter(x -> x > 0.3).sum();
    if (large < 0.8 * total || dice.below(3) == 0) {
      return sampled(shares, favoured, dice);
    }
    double middle = 0.25 + 0.3 * dice.fraction();
    IntStream chosen =
        Arrays.stream(favoured)
            .filter(site -> shares[site] > middle + 0.3 * (dice.fraction() - 0.5));
    return IntStream.concat(chosen, Arrays.stream(problem.fixedSites))
        .sorted()
        .distinct()
        .toArray();
  }

  /** Walks along the map, and takes a site each time that the shares add up to another whole. */
  private int[] sampled(double[] shares, int[] favoured, SeededRandom dice) {
    IntStream.Builder chosen = IntStream.builder();
    Arrays.stream(problem.fixedSites).forEach(chosen);
    int[] sites = favoured.clone();
    KeySort.sort(Arrays.stream(sites).mapToDouble(i -> homes[i]).toArray(), sites, 0, sites.length);
    double sum = dice.fraction();
    for (int site : sites) {
      sum += shares[site];
      if (sum >= 1) {
        sum--;
        chosen.add(site);
      }
    }
    return chosen.build().sorted().distinct().toArray();
  }

  /** Lists the plan's sites, those with the largest shares, and some others at random. */
  private SwapLists lists(int[] plan, double[] shares, Effort effort) {
    int size = Math.max(1, plan.length);
    int room = Math.max(size, problem.sitesThatFit(MOST_PAIRS, size) - size) + 8;
    int wanted = Math.min(room, CANDIDATES * size + 40);
    boolean[] chosen = new boolean[problem.siteCount];
    Arrays.stream(plan).forEach(site -> chosen[site] = true);
    int[] byShare =
        IntStream.range(0, shares.length).filter(i -> shares[i] > 0 && !chosen[i]).toArray();
    // Shaken, so that every site with a share has its turn.
    double[] keys =
        Arrays.stream(byShare).mapToDouble(i -> random.fraction() / shares[i]).toArray();
    KeySort.sort(keys, byShare, 0, keys.length);
    int shared = Math.min(byShare.length, 3 * wanted / 4);
    Arrays.stream(byShare, 0, shared).forEach(site -> chosen[site] = true);
    int others = Math.min(wanted - shared, rounds % 2 == 0 && shared > 0 ? size + 20 : wanted);
    for (int draw = 0; draw < others; draw++) {
      boolean nearby = plan.length > 0 && draw % 2 == 0;
      chosen[nearby ? near(plan[random.below(size)], size) : random.below(chosen.length)] = true;
    }
    boolean all = problem.siteCount <= size + shared + others;
    int[] sites =
        IntStream.range(0, chosen.length)
            .filter(site -> all || chosen[site] || problem.hasRefund(site))
            .toArray();
    PairScan pairs = problem.scansAllSites(size) ? source : problem.scanOf(sites, size);
    return new SwapLists(problem, pairs, sites, plan, effort);
  }

  /** A site that is likely to be near this one, and more often very near. */
  private int near(int site, int openCount) {
    double offset = 2 * random.fraction() - 1;
    int reach = 2 + alongMap.length / openCount;
    int at = placeOnMap[site] + (int) Math.round(offset * Math.abs(offset) * reach);
    return alongMap[Math.floorMod(at, alongMap.length)];
  }
}
