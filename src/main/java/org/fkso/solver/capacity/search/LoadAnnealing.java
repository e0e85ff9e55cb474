package org.fkso.solver.capacity.search;

import java.util.stream.IntStream;
import org.fkso.solver.capacity.graph.Allocation;
import org.fkso.solver.capacity.graph.LoadGraph;
import org.fkso.solver.core.Effort;
import org.fkso.solver.core.SeededRandom;

/**
 * One attempt at a better plan on one graph: simulated annealing over moves that ruin a small part
 * of the plan and recreate it. Capacities and budgets hold throughout, while the other rules may be
 * broken for a fine; see {@link Scorecard}.
 *
 * <p>For the least price it closes a site whenever the rules are kept, and goes on below that
 * price.
 */
public final class LoadAnnealing {
  private static final double HOTTEST = 0.04;
  private static final double COLDEST = 0.003;
  private static final double SITE_MOVES_SHARE = 0.6;

  /** A move of a site that fails by less than this share of a site's scale gets a second look. */
  private static final double NEAR_MISS = 0.15;

  private static final int SECOND_LOOKS = 6;
  private static final long WORK_PER_POLL = 100_000;

  private final Loading loading;
  private final Scorecard score;
  private final ScoreScales scales;
  private final Reloader reloader;
  private final LoadMoves moves;
  private final SeededRandom random;
  private Allocation best = Allocation.NONE;
  private double bestGoal = Double.POSITIVE_INFINITY;

  /** Whether the loading is at the best plan, which is not copied yet. */
  private boolean atBest;

  private long copiedAt;
  private long paid;

  /**
   * Prepares an attempt.
   *
   * @param start a plan to begin with, which need not be valid here
   * @param sites the sites to begin with, unless there are shares
   * @param shares by site, a relaxation's share to draw the first sites from; or empty
   */
  public LoadAnnealing(
      LoadGraph graph, Allocation start, int[] sites, double[] shares, SeededRandom random) {
    this.random = random;
    scales = new ScoreScales(graph, sites.length);
    score = scales.scorecard();
    loading = new Loading(graph, score);
    reloader = new Reloader(loading, random);
    moves = new LoadMoves(loading, reloader, random);
    FirstSites.open(loading, shares.length > 0 ? FirstSites.drawn(loading, shares, random) : sites);
    if (shares.length == 0) {
      loading.copyAssignment(start);
    }
    if (graph.rules.isForTravel() && (shares.length > 0 || start == Allocation.NONE)) {
      new PriceAuction(loading).run(IntStream.range(0, graph.mainCount).toArray(), () -> false);
    }
    reloader.releaseUnassigned();
    reloader.assignWaiting(true, false);
    keepBudgets();
  }

  /** Looks only for plans whose sites' prices add up to at most this. */
  public void limitPrice(long most) {
    loading.spending.limitPrice(most);
    keepBudgets();
  }

  private void keepBudgets() {
    for (int site; loading.spending.excess() > 0 && (site = moves.leastNeededSite()) >= 0; ) {
      moves.close(site);
      reloader.assignWaiting(true, false);
    }
    loading.commit();
  }

  /** The best valid plan so far; {@link Allocation#NONE} if there was none. */
  public Allocation best() {
    if (atBest) {
      best = loading.allocation();
      atBest = false;
      copiedAt = loading.work;
    }
    return best;
  }

  /** The plan as it stands, valid or not. */
  public Allocation current() {
    return loading.allocation();
  }

  /** Goes on until the rules are kept, or the effort is over. */
  public void repair(double heat, Effort effort) {
    anneal(heat, true, effort);
  }

  /**
   * Cools down over the whole effort. It ends sooner if no valid plan can beat another.
   *
   * @param heat from 0 for a mere descent to 1 for a fresh start
   */
  public void improve(double heat, Effort effort) {
    anneal(heat, scales.onlyFines && !loading.graph.rules.isForPrice(), effort);
    if (loading.graph.rules.isForTravel()) {
      auctionAnew(effort.withWork(1));
      pay(effort);
    }
  }

  /** Where sites have many small loads, a few rows at a time cannot follow the sites' moves. */
  private void auctionAnew(Effort unlessStopped) {
    best();
    if (unlessStopped.isOver()) {
      return;
    }
    double before = score.total();
    reloader.auctionAnew(unlessStopped::isOver);
    settle(before);
  }

  private void anneal(double heat, boolean untilValid, Effort effort) {
    noteBest();
    boolean sitesMove = loading.reach.useful.length > loading.graph.rules.question.fixed().size();
    double rowsPerSite = (double) loading.held.length / Math.max(1, loading.openSites.size());
    long first = loading.work;
    long onSites = 0;
    for (int count = 0; pay(effort) && loading.graph.rows.length > 0; ) {
      double cooled = heat * (1 - effort.progress());
      double temperature = scales.perSite * COLDEST * StrictMath.pow(HOTTEST / COLDEST, cooled);
      temperature *= heat == 0 ? 0 : 1;
      // Among many small loads, the heat that moves a site would scatter the rows.
      double ofRows = temperature * Math.min(1, 12 / rowsPerSite * Math.min(1, 40 / rowsPerSite));
      for (long until = loading.work + WORK_PER_POLL; loading.work < until; count++) {
        if (untilValid && loading.isValid()) {
          pay(effort);
          return;
        }
        long before = loading.work;
        if (sitesMove && (double) onSites < SITE_MOVES_SHARE * (double) (before - first)) {
          trySiteMove(threshold(temperature));
          onSites += loading.work - before + 100;
        } else {
          double threshold = threshold(ofRows);
          moves.reshuffle(moves.anyRow(), random.below(8) == 0 && rowsPerSite < 50);
          settle(threshold);
        }
        loading.work += 100;
        adjustFines(count);
      }
    }
  }

  private boolean pay(Effort effort) {
    effort.spend(loading.work - paid + 1);
    paid = loading.work;
    return !effort.isOver();
  }

  private double threshold(double temperature) {
    return score.total() - temperature * StrictMath.log(1 - random.fraction());
  }

  private void adjustFines(int count) {
    if (count % (1 + score.broken.size() / 4) == 0) {
      score.raiseRowFines();
    }
    if (count % 200 == 0) {
      score.adjustTargetFines();
    }
  }

  private void trySiteMove(double threshold) {
    if (!moves.moveSite(moves.anyRow())
        || (!loading.graph.hasCosts && score.total() - reloader.promise() > threshold)) {
      reloader.forget();
      loading.undo(0);
      return;
    }
    reloader.assignWaiting(true, true);
    for (int look = 0; look < SECOND_LOOKS; look++) {
      double total = score.total();
      if (total <= threshold || total > threshold + NEAR_MISS * scales.perSite) {
        break;
      }
      int mark = loading.mark();
      moves.reshuffle(moves.rowNearLastMove(), false);
      if (score.total() > total) {
        loading.undo(mark);
      }
    }
    settle(threshold);
  }

  /** Keeps the move or takes it back. The best plan is never left before it is copied. */
  private void settle(double threshold) {
    if (score.total() > threshold) {
      loading.undo(0);
    } else if (atBest && !(loading.isValid() && score.goal() <= bestGoal)) {
      loading.undo(0);
      if (loading.work - copiedAt > 600L * loading.graph.rules.travelWeights.length) {
        best();
      }
    } else {
      loading.commit();
      noteBest();
    }
  }

  private void noteBest() {
    if (loading.graph.rules.isForPrice()) {
      while (loading.isValid()) {
        best = loading.allocation();
        limitPrice(loading.spending.price() - 1);
      }
    } else if (loading.isValid() && score.goal() < bestGoal) {
      bestGoal = score.goal();
      atBest = true;
    }
  }
}
