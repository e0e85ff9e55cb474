package org.fkso.solver.capacity.share;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fkso.solver.capacity.graph.LoadGraph;
import org.fkso.solver.capacity.graph.LoadRow;
import org.fkso.solver.core.Effort;

/**
 * Finds the broken inequalities among those that say that a served row has its need of open sites.
 * With x for a site's share and y for a row's:
 *
 * <pre>
 * reach    need × y ≤ Σ x over the row's sites
 * backup   (need − j) × y ≤ the same sum, without any j of the sites
 * ladder   Σ (need − the need before) × y ≤ Σ x over all their sites, for rows of rising need
 * </pre>
 *
 * <p>The last two stop one open site from earning half of a row that needs two.
 */
final class NeedCuts {
  private static final double LEAST_EXCESS = 0.005;

  /** A ladder's lower rows are sought this far from its top, in the order of the rows. */
  private static final int WINDOW = 150;

  /** A site that is closed for now may open later, so it counts a little against a lower row. */
  private static final double PER_ADDED_SITE = 0.002;

  private final LoadRow[] rows;
  private final int siteCount;
  private final double[] point;
  private final Effort effort;
  private final List<Inequality> found = new ArrayList<>();

  /** By site, 1 + the last row that it was marked for. */
  private final int[] marks;

  private NeedCuts(LoadGraph graph, double[] point, Effort effort) {
    rows = graph.rows;
    siteCount = graph.rules.siteCount;
    this.point = point;
    this.effort = effort;
    marks = new int[siteCount];
  }

  /** The point has the sites' shares, and then the rows'. */
  static List<Inequality> brokenBy(LoadGraph graph, double[] point, Effort effort) {
    NeedCuts cuts = new NeedCuts(graph, point, effort);
    for (int row = 0; row < graph.rows.length; row++) {
      cuts.separate(row);
    }
    effort.spend(2 * graph.pairCount);
    return cuts.found;
  }

  private void separate(int row) {
    int need = rows[row].need;
    double served = point[siteCount + row];
    double slack = -need * served;
    for (int site : rows[row].choices.sites) {
      slack += point[site];
    }
    if (served > 0 && slack < (need - 1) * (1 - served)) {
      if (slack < 0) {
        found.add(backup(row, 0));
      }
      if (need > 1 && served < 1) {
        keepIfBroken(backup(row, need - 1));
        keepIfBroken(ladder(row));
      }
    }
  }

  private void keepIfBroken(Inequality cut) {
    effort.spend(300 + 20L * cut.variables.length);
    if (cut.excess(point) > LEAST_EXCESS) {
      found.add(cut);
    }
  }

  /** Leaves out up to so many sites that are more open than the row is served. */
  private Inequality backup(int row, int most) {
    Inequality.Terms terms = new Inequality.Terms();
    int leftOut = 0;
    for (int site : rows[row].choices.sites) {
      if (leftOut < most && point[site] > point[siteCount + row]) {
        leftOut++;
      } else {
        terms.add(site, -1);
      }
    }
    terms.add(siteCount + row, rows[row].need - leftOut);
    return terms.atMost(0);
  }

  private record LowerRow(int row, double gain) {}

  /** Takes for each lower need the nearby row whose share most exceeds the sites that it adds. */
  private Inequality ladder(int top) {
    Arrays.stream(rows[top].choices.sites).forEach(site -> marks[site] = top + 1);
    Map<Integer, LowerRow> byNeed = new TreeMap<>();
    for (int row = Math.max(0, top - WINDOW); row < Math.min(rows.length, top + WINDOW); row++) {
      double gain = rows[row].need < rows[top].need ? gain(row, top) : 0;
      if (gain > 0) {
        byNeed.merge(
            rows[row].need, new LowerRow(row, gain), (old, now) -> now.gain > old.gain ? now : old);
      }
    }
    effort.spend(20L * WINDOW);
    Inequality.Terms terms = new Inequality.Terms();
    Arrays.stream(rows[top].choices.sites).forEach(site -> terms.add(site, -1));
    int below = 0;
    for (LowerRow lower : byNeed.values()) {
      for (int site : rows[lower.row].choices.sites) {
        terms.add(site, marks[site] == top + 1 ? 0 : -1);
        marks[site] = top + 1;
      }
      terms.add(siteCount + lower.row, rows[lower.row].need - below);
      below = rows[lower.row].need;
    }
    terms.add(siteCount + top, rows[top].need - below);
    return terms.atMost(0);
  }

  private double gain(int row, int top) {
    double gain = point[siteCount + row] - point[siteCount + top];
    int[] sites = rows[row].choices.sites;
    int at = 0;
    for (; at < sites.length && gain > 0; at++) {
      gain -= marks[sites[at]] == top + 1 ? 0 : point[sites[at]] + PER_ADDED_SITE;
    }
    effort.spend(2L * at);
    return gain;
  }
}
