package org.fkso.solver.travel;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fkso.solver.core.Effort;
import org.fkso.solver.core.SeededRandom;

/** Picks the closed sites that could best replace an open one, judged by the targets alone. */
final class StandIns {
  private StandIns() {}

  /** The plan's sites and up to so many others, rising. Equals are picked at random. */
  static int[] pick(TargetRows rows, int[] plan, int count, SeededRandom random, Effort effort) {
    int[] sites = IntStream.range(0, rows.runs.length).toArray();
    if (plan.length + count >= sites.length) {
      return sites;
    }
    double[] losses = new double[sites.length];
    Arrays.fill(losses, Double.MAX_VALUE);
    int[] reached = rows.reachedBy(plan);
    int first = random.below(Math.max(1, plan.length));
    for (int at = 0; at < plan.length && !effort.isOver(); at++) {
      compare(rows, reached, plan[(first + at) % plan.length], losses, effort);
    }
    for (int at = 1; at < sites.length; at++) {
      KeySort.swap(losses, sites, at, random.below(at + 1));
    }
    KeySort.sort(losses, sites, 0, sites.length);
    IntStream others = Arrays.stream(sites).filter(site -> Arrays.binarySearch(plan, site) < 0);
    return IntStream.concat(Arrays.stream(plan), others.limit(count)).sorted().toArray();
  }

  /** Lowers each site's loss to the weight that is lost if it replaces this open one. */
  private static void compare(
      TargetRows rows, int[] reached, int open, double[] losses, Effort effort) {
    int[] own = rows.runs[open];
    if (own.length == 0) {
      return;
    }
    // Only the rows between the site's first and last are looked at, which are those around it.
    int from = own[0];
    int to = own[own.length - 1];
    double[] before = new double[to - from + 1];
    double lost = 0;
    for (int row = from, edge = 0; row < to; row++) {
      edge += row == own[edge] ? 1 : 0;
      int inside = edge % 2;
      boolean oneShort = reached[row] - inside == rows.need[row] - 1;
      before[row - from + 1] = before[row - from] + (oneShort ? (double) rows.weight[row] : 0);
      lost += oneShort && inside == 1 ? (double) rows.weight[row] : 0;
    }
    for (int site = 0; site < losses.length; site++) {
      int[] runs = rows.runs[site];
      double loss = lost;
      if (runs.length > 0 && runs[0] < to && runs[runs.length - 1] > from) {
        for (int at = 0; at < runs.length && runs[at] < to; at += 2) {
          if (runs[at + 1] > from) {
            loss -=
                before[Math.min(to, runs[at + 1]) - from] - before[Math.max(0, runs[at] - from)];
          }
        }
        effort.spend(runs.length);
      }
      losses[site] = Math.min(losses[site], loss);
    }
    effort.spend(3L * before.length + 4L * losses.length);
  }
}
