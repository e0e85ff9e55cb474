package org.fkso.solver.travel;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fkso.model.PairScan;
import org.fkso.solver.core.Effort;

/**
 * Solves the relaxation of a branch in rounds. A round lists the pairs of a <em>core</em> of sites,
 * takes {@link SaddleSteps} on them, and then has a {@link TravelCertificate} price all sites. The
 * next core holds the sites with a share, and others that are nearly worth their charge.
 */
final class TravelRelaxation {
  private static final long MOST_CORE_PAIRS = 6_000_000;

  /** How much of its span an offer may rise in a round. */
  private static final double TRUST = 0.3;

  /** A site with a smaller share counts as closed. */
  private static final double LEAST_SHARE = 1e-3;

  /** A closed site is promising if its charge passes its worth by less than this share. */
  private static final double NEARLY = 0.01;

  /** How many promising sites may join a core, for each site of a plan. */
  private static final int ENTRANTS = 4;

  private static final int LEAST_STEPS = 40;
  private static final int MOST_STEPS = 400;

  private final TravelProblem problem;
  private final TargetRows rows;
  private final int[] homes;
  private final int openCount;

  /** By position, a cost that is typical of the client's trips; above 0. */
  private final double[] scales;

  private final SaddlePoint first;
  private PairScan source;

  /**
   * Starts near a plan.
   *
   * @param homes by site, the position of a client near it
   */
  TravelRelaxation(
      TravelProblem problem, TargetRows rows, PairScan source, int[] homes, int[] plan) {
    this.problem = problem;
    this.rows = rows;
    this.source = source;
    this.homes = homes;
    openCount = Math.max(1, plan.length);
    double[] last = source.limitsFor(plan, problem.trips);
    scales = source.limitsFor(plan, problem.tripsPlus(1));
    double[] offers = new double[scales.length];
    for (int at = 0; at < scales.length; at++) {
      scales[at] = Double.isFinite(scales[at]) ? scales[at] : 2 * last[at];
      offers[at] = (last[at] + scales[at]) / 2;
    }
    double mean = Arrays.stream(scales).filter(scale -> scale > 0).average().orElse(1);
    Arrays.setAll(scales, at -> scales[at] > 0 ? scales[at] : mean);
    double[] shares = new double[problem.siteCount];
    Arrays.stream(plan).forEach(site -> shares[site] = 1);
    int count = rows.count();
    first =
        new SaddlePoint(
            shares,
            new double[count],
            offers,
            new double[count],
            new double[problem.limits.length]);
  }

  SaddlePoint firstPoint() {
    return first.copy();
  }

  TravelCertificate certify(SaddlePoint point, SiteChoices choices, Effort effort) {
    return new TravelCertificate(problem, rows, source, point, choices, effort);
  }

  /** Moves the point by a round of steps, and gives the lists of its core. */
  PairLists improve(
      SaddlePoint point,
      SiteChoices choices,
      TravelCertificate priced,
      double balance,
      Effort effort) {
    for (int site = 0; site < problem.siteCount; site++) {
      if (!choices.isFree(site)) {
        point.shares()[site] = choices.isOpen(site) ? 1 : 0;
      }
    }
    double[] offers = point.offers();
    double[] spans = new double[offers.length];
    double[] horizon = new double[offers.length];
    for (int at = 0; at < offers.length; at++) {
      spans[at] = Math.max(scales[at], offers[at]);
      horizon[at] =
          problem.trips[at] == 0 ? -1 : Math.min(Double.MAX_VALUE, offers[at] + TRUST * spans[at]);
    }
    trim(horizon, offers);
    int[] core = core(point, choices, priced);
    PairLists lists = new PairLists(source, problem.siteCount, core, horizon, effort);
    // Steps should take longer than the pricing, which sees all sites.
    long steps = Math.max(LEAST_STEPS, 4 * priced.pairs() / (lists.size() + 10L * offers.length));
    new SaddleSteps(problem, rows, lists, choices, point, spans, balance)
        .run((int) Math.min(MOST_STEPS, steps), effort);
    return lists;
  }

  /** Stored lists grow only once an offer has reached their end. */
  private void trim(double[] horizon, double[] offers) {
    if (source instanceof NeighbourStore store) {
      store.trim(horizon, Arrays.stream(offers).map(Math::nextUp).toArray());
    }
  }

  private int[] core(SaddlePoint point, SiteChoices choices, TravelCertificate priced) {
    double[] shares = point.shares();
    int[] sites = choices.notClosed();
    boolean[] chosen = new boolean[problem.siteCount];
    int[] others = new int[sites.length];
    double[] excesses = new double[sites.length];
    int count = 0;
    int promising = 0;
    for (int site : sites) {
      // A budget may be impossible to keep without the sites of negative price.
      chosen[site] = shares[site] > LEAST_SHARE || problem.hasRefund(site);
      if (!chosen[site]) {
        shares[site] = 0;
        double excess = -priced.worth(site);
        for (int budget = 0; budget < problem.limits.length; budget++) {
          excess += point.ofBudgets()[budget] * (double) problem.prices[budget][site];
        }
        promising += excess < NEARLY * priced.worth(site) ? 1 : 0;
        excesses[count] = excess;
        others[count++] = site;
      }
    }
    KeySort.sort(excesses, others, 0, count);
    int support = sites.length - count;
    int room = Math.max(openCount, problem.sitesThatFit(MOST_CORE_PAIRS, openCount) - support);
    int useful = Math.min(promising, ENTRANTS * openCount + 50);
    int wanted = Math.min(count, Math.min(room, Math.max(useful, support / 4 + 10)));
    // The best sites crowd in a few places, so each stretch of clients first gives its own best.
    int[] taken = new int[Math.max(1, wanted)];
    for (int turn = 0; turn < 2; turn++) {
      for (int at = 0; at < promising && wanted > 0; at++) {
        int stretch = (int) ((long) homes[others[at]] * taken.length / problem.clientCount);
        if (!chosen[others[at]] && taken[stretch] <= turn) {
          taken[stretch]++;
          chosen[others[at]] = true;
          wanted--;
        }
      }
    }
    for (int at = 0; wanted > 0; at++) {
      wanted -= chosen[others[at]] ? 0 : 1;
      chosen[others[at]] = true;
    }
    return IntStream.range(0, chosen.length).filter(site -> chosen[site]).toArray();
  }

  /**
   * Goes on with these sites alone, whose pairs are then listed once at their true costs. Gives
   * those lists.
   *
   * @param whole whether to list every pair, and not only those that offers are likely to reach
   */
  PairLists narrowTo(int[] sites, SaddlePoint point, boolean whole, Effort effort) {
    double[] horizon = new double[scales.length];
    for (int at = 0; at < horizon.length; at++) {
      double far = whole ? Double.MAX_VALUE : 1.5 * Math.max(scales[at], point.offers()[at]);
      horizon[at] = problem.trips[at] == 0 ? -1 : Math.min(Double.MAX_VALUE, far);
    }
    if (!whole) {
      trim(horizon, point.offers());
    }
    PairLists lists = new PairLists(source.exact(), problem.siteCount, sites, horizon, effort);
    source = lists;
    return lists;
  }
}
