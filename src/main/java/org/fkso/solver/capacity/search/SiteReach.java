package org.fkso.solver.capacity.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fkso.solver.capacity.graph.LoadGraph;
import org.fkso.solver.capacity.graph.LoadRow.Choices;

/** A graph seen from its sites. */
final class SiteReach {
  /** By site, the main rows that may choose it; the nearest first in a graph with costs. */
  final int[][] rows;

  /** For each of those rows, the site's position among its choices. */
  final int[][] positions;

  /**
   * By site, the rows whose open sites within the radius are counted: those of the standards, and
   * in a graph without costs the main rows too.
   */
  final int[][] counted;

  /** The sites that are among any row's choices. */
  final int[] useful;

  SiteReach(LoadGraph graph) {
    int siteCount = graph.rules.siteCount;
    long[][] keys = keys(graph, 0, graph.mainCount);
    rows = new int[siteCount][];
    positions = new int[siteCount][];
    for (int site = 0; site < siteCount; site++) {
      long[] own = graph.hasCosts ? byCost(graph, keys[site]) : keys[site];
      rows[site] = new int[own.length];
      positions[site] = new int[own.length];
      for (int at = 0; at < own.length; at++) {
        rows[site][at] = (int) (own[at] >> 32);
        positions[site][at] = (int) own[at];
      }
    }
    long[][] standards = keys(graph, graph.mainCount, graph.rows.length);
    counted = new int[siteCount][];
    for (int site = 0; site < siteCount; site++) {
      int main = graph.hasCosts ? 0 : rows[site].length;
      counted[site] = Arrays.copyOf(rows[site], main + standards[site].length);
      for (int at = 0; at < standards[site].length; at++) {
        counted[site][main + at] = (int) (standards[site][at] >> 32);
      }
    }
    useful =
        IntStream.range(0, siteCount)
            .filter(site -> rows[site].length + counted[site].length > 0)
            .toArray();
  }

  /** By site, its pairs among these rows: the row in the high half, the position in the low. */
  private static long[][] keys(LoadGraph graph, int from, int to) {
    int[] counts = new int[graph.rules.siteCount];
    for (int row = from; row < to; row++) {
      for (int site : graph.rows[row].choices.sites) {
        counts[site]++;
      }
    }
    long[][] keys = new long[counts.length][];
    Arrays.setAll(keys, site -> new long[counts[site]]);
    for (int row = to - 1; row >= from; row--) {
      int[] sites = graph.rows[row].choices.sites;
      for (int at = 0; at < sites.length; at++) {
        keys[sites[at]][--counts[sites[at]]] = (long) row << 32 | at;
      }
    }
    return keys;
  }

  private static long[] byCost(LoadGraph graph, long[] keys) {
    long[] order = new long[keys.length];
    for (int at = 0; at < keys.length; at++) {
      Choices choices = graph.rows[(int) (keys[at] >> 32)].choices;
      order[at] = RankKeys.of(choices.costs[(int) keys[at]], at);
    }
    Arrays.sort(order);
    Arrays.setAll(order, at -> keys[RankKeys.item(order[at])]);
    return order;
  }
}
