package org.fkso.solver.capacity.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fkso.solver.capacity.graph.LoadRules;
import org.fkso.solver.core.SeededRandom;

/** Chooses the sites that an attempt begins with. */
final class FirstSites {
  private FirstSites() {}

  /** Opens these sites, the fixed ones, and those whose closing would pass a budget. */
  static void open(Loading loading, int[] sites) {
    LoadRules rules = loading.graph.rules;
    IntStream fixed = Arrays.stream(rules.question.fixedSites());
    IntStream.concat(fixed, Arrays.stream(sites)).distinct().forEach(loading::flip);
    for (int site = 0; site < rules.siteCount && loading.spending.excess() > 0; site++) {
      if (!loading.open[site] && isRefund(rules, site, loading)) {
        loading.flip(site);
      }
    }
  }

  private static boolean isRefund(LoadRules rules, int site, Loading loading) {
    return rules.budgets.stream()
        .anyMatch(
            budget ->
                budget.price(site) < 0
                    && budget.spent(loading.openSites.toArray()) > budget.limit());
  }

  /**
   * Draws each site with the chance of its share. It goes through the sites as they lie along the
   * rows and takes one whenever the shares have added up to another whole, so that each area gets
   * about as many as the relaxation gave it.
   */
  static int[] drawn(Loading loading, double[] shares, SeededRandom random) {
    long[] keys =
        Arrays.stream(loading.reach.useful)
            .filter(site -> shares[site] > 0.02)
            .mapToLong(site -> RankKeys.of(homeRow(loading, site), site))
            .sorted()
            .toArray();
    double kept = Arrays.stream(keys).mapToDouble(key -> shares[RankKeys.item(key)]).sum();
    double stretch = Arrays.stream(shares).sum() / kept;
    IntStream.Builder sites = IntStream.builder();
    double sum = random.fraction();
    for (long key : keys) {
      double share = Math.min(1, stretch * shares[RankKeys.item(key)]);
      sum += share;
      if (sum >= 1 || share > 0.9) {
        sum--;
        sites.add(RankKeys.item(key));
      }
    }
    return sites.build().toArray();
  }

  private static int homeRow(Loading loading, int site) {
    int[] rows = loading.reach.rows[site];
    return rows.length == 0 ? 0 : rows[loading.graph.hasCosts ? 0 : rows.length / 2];
  }
}
