package org.fkso.solver.cover;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.fkso.model.Costs;
import org.fkso.model.Nearest;
import org.fkso.solver.core.SeededRandom;

/**
 * Draws sites for the search where there are so many, with such large balls, that building the
 * whole graph for each radius would take all its time.
 */
final class SiteSampler {
  private static final int MIN_SITES = 20_000;
  private static final double MIN_PAIRS = 3e7;
  private static final int PER_OPEN_SITE = 40;
  private static final int FEWEST = 1000;

  private final Costs costs;
  private final int[] ones;

  /** Each client's nearest site, through which sites near an open one are found. */
  private final Nearest home;

  SiteSampler(Costs costs) {
    this.costs = costs;
    ones = new int[costs.clientCount()];
    Arrays.fill(ones, 1);
    home = costs.nearest(IntStream.range(0, costs.siteCount()).toArray(), ones);
  }

  static boolean pays(Costs costs, int k) {
    int sites = costs.siteCount();
    return sites >= MIN_SITES && (double) costs.clientCount() * sites / k > MIN_PAIRS;
  }

  /** The plan's sites and others, half from anywhere and half from close to the plan's. */
  BitSet around(int[] plan, SeededRandom random) {
    BitSet sites = new BitSet();
    Arrays.stream(plan).forEach(sites::set);
    double[] reach = costs.nearest(plan, ones).reach(ones);
    double[] rising = reach.clone();
    Arrays.sort(rising);
    int count = Math.max(FEWEST, PER_OPEN_SITE * plan.length);
    // The nearest quarter, eighth, and so on, for steps of every length.
    double limit = rising[rising.length >> (2 + random.below(4))];
    int[] close =
        IntStream.range(0, reach.length)
            .filter(c -> reach[c] <= limit && home.count(c) > 0)
            .toArray();
    for (int draw = 0; draw < count / 2; draw++) {
      sites.set(random.below(costs.siteCount()));
      if (close.length > 0) {
        sites.set(home.site(close[random.below(close.length)], 0));
      }
    }
    return sites;
  }
}
