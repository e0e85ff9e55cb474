package org.fkso.solver.capacity.share;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fkso.solver.capacity.graph.LoadGraph;
import org.fkso.solver.capacity.graph.LoadRow;
import org.fkso.solver.core.DisjointSets;
import org.fkso.solver.core.Effort;

/**
 * Finds sets of rows that bring more load than their sites can take. For any set of main rows,
 *
 * <pre>
 * Σ need × load × y ≤ Σ min(capacity, the set's load in the site's reach) × x
 * </pre>
 *
 * <p>A row may also give up a site together with one of its needs, since it loads no site twice.
 * The sets are the bottlenecks of a {@link ShareFlow}, each connected piece by itself.
 */
final class RoomCuts {
  /** Wider sites leave only the worst of a bottleneck, which gives another cut. */
  private static final double[] WIDENINGS = {1, 0.02, 0.08, 0.3};

  private static final double LEAST_EXCESS_SHARE = 1e-4;

  /** Up to here a double holds every whole number. A smaller factor only weakens a cut. */
  private static final double MOST_FACTOR = 0x1p53;

  private RoomCuts() {}

  /** The point has the sites' shares, and then the rows'. */
  static List<Inequality> brokenBy(LoadGraph graph, double[] point, Effort effort) {
    List<Inequality> found = new ArrayList<>();
    ShareFlow flow = new ShareFlow(graph, point);
    for (double widening : WIDENINGS) {
      flow.widen(widening, effort);
      int before = found.size();
      for (List<Integer> rows : bottlenecks(graph, flow, effort).values()) {
        Inequality cut = of(graph, rows, point, flow, effort);
        double load = rows.stream().mapToDouble(row -> (double) graph.rows[row].load).sum();
        if (cut.excess(point) > LEAST_EXCESS_SHARE * load) {
          found.add(cut);
        }
      }
      if (found.size() == before) {
        break;
      }
    }
    return found;
  }

  /** The congested rows, in pieces that share no congested site. */
  private static Map<Integer, List<Integer>> bottlenecks(
      LoadGraph graph, ShareFlow flow, Effort effort) {
    int siteCount = graph.rules.siteCount;
    DisjointSets pieces = new DisjointSets(siteCount + graph.mainCount);
    for (int row = 0; row < graph.mainCount; row++) {
      if (flow.isCongested(siteCount + row)) {
        for (int site : graph.rows[row].choices.sites) {
          if (flow.isCongested(site)) {
            pieces.join(site, siteCount + row);
          }
        }
        effort.spend(5L * graph.rows[row].choices.sites.length);
      }
    }
    Map<Integer, List<Integer>> rows = new LinkedHashMap<>();
    for (int row = 0; row < graph.mainCount; row++) {
      if (flow.isCongested(siteCount + row)) {
        rows.computeIfAbsent(pieces.leader(siteCount + row), piece -> new ArrayList<>()).add(row);
      }
    }
    return rows;
  }

  private static Inequality of(
      LoadGraph graph, List<Integer> rows, double[] point, ShareFlow flow, Effort effort) {
    long[] inReach = new long[graph.rules.siteCount];
    Inequality.Terms terms = new Inequality.Terms();
    for (int row : rows) {
      LoadRow own = graph.rows[row];
      int need = own.need;
      for (int site : own.choices.sites) {
        if (need > 1 && !flow.isCongested(site) && point[site] > point[inReach.length + row]) {
          need--;
        } else {
          inReach[site] += own.load;
        }
      }
      terms.add(inReach.length + row, Math.min(MOST_FACTOR, need * (double) own.load));
      effort.spend(30 + 2L * own.choices.sites.length);
    }
    for (int site = 0; site < inReach.length; site++) {
      terms.add(site, (double) -Math.min(inReach[site], graph.rules.room[site]));
    }
    effort.spend(300 + 2L * inReach.length);
    return terms.atMost(0);
  }
}
