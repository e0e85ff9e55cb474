package org.fkso.solver.capacity.share;

import java.util.Arrays;
import org.fkso.solver.capacity.graph.LoadGraph;
import org.fkso.solver.capacity.graph.LoadRow;
import org.fkso.solver.core.Effort;

/**
 * The largest flow of load from partly served rows to partly open sites, by Dinic's method. A site
 * takes its share of its capacity, and of each row's load at most the smaller of the two shares.
 *
 * <p>The nodes are numbered as the point's variables: the sites, and then the rows.
 */
final class ShareFlow {
  /** The flow only suggests cuts, so it may end early, and ignore what is this small a share. */
  private static final int MOST_PHASES = 40;

  private static final double TINY = 1e-6;

  /** Longer paths would take a deep stack. */
  private static final int MOST_LEVELS = 500;

  private final LoadGraph graph;
  private final double[] point;
  private final int siteCount;

  /** By node, a row's load that has no site yet, or a site's room that is left. */
  private final double[] left;

  /** By node, the first of its arcs; the next node's is the end. */
  private final int[] firstArc;

  private final int[] head;
  private final int[] opposite;
  private final double[] residual;
  private final int[] level;
  private final int[] nextArc;
  private long work;

  ShareFlow(LoadGraph graph, double[] point) {
    this.graph = graph;
    this.point = point;
    siteCount = graph.rules.siteCount;
    int nodes = siteCount + graph.mainCount;
    left = new double[nodes];
    level = new int[nodes];
    firstArc = new int[nodes + 1];
    for (int node = siteCount; node < nodes; node++) {
      for (int site : graph.rows[node - siteCount].choices.sites) {
        if (point[site] > TINY && point[node] > TINY) {
          firstArc[site + 1]++;
          firstArc[node + 1]++;
        }
      }
    }
    for (int node = 0; node < nodes; node++) {
      firstArc[node + 1] += firstArc[node];
    }
    head = new int[firstArc[nodes]];
    opposite = new int[head.length];
    residual = new double[head.length];
    nextArc = Arrays.copyOf(firstArc, nodes);
    for (int node = siteCount; node < nodes; node++) {
      join(node, graph.rows[node - siteCount]);
    }
    work = 4 * graph.pairCount + 8L * head.length;
  }

  private void join(int node, LoadRow row) {
    double open = 0;
    for (int site : row.choices.sites) {
      if (point[site] > TINY && point[node] > TINY) {
        int arc = nextArc[node]++;
        int back = nextArc[site]++;
        head[arc] = site;
        head[back] = node;
        opposite[arc] = back;
        opposite[back] = arc;
        double share = Math.min(point[site], point[node]);
        residual[arc] = (double) row.load * share;
        open += share;
      }
    }
    // A lack of open sites is not a lack of room, and has its own cuts.
    left[node] = (double) row.load * Math.min(row.need * point[node], (1 - TINY) * open);
  }

  /** Gives each site so many more times its share of its capacity, and fills what can be filled. */
  void widen(double times, Effort effort) {
    for (int site = 0; site < siteCount; site++) {
      left[site] += times * point[site] * (double) graph.rules.room[site];
    }
    for (int phase = 0; findLevels() && phase < MOST_PHASES && !effort.isOver(); phase++) {
      System.arraycopy(firstArc, 0, nextArc, 0, nextArc.length);
      for (int node = siteCount; node < left.length; node++) {
        if (level[node] == 0) {
          left[node] -= push(node, left[node]);
        }
      }
      effort.spend(work);
      work = 0;
    }
  }

  /** Whether load without a site can get to this node. Those nodes are a bottleneck. */
  boolean isCongested(int node) {
    return level[node] >= 0;
  }

  /** Tells whether load without a site can get to one with room. */
  private boolean findLevels() {
    int[] queue = new int[left.length];
    int end = 0;
    Arrays.fill(level, -1);
    for (int node = siteCount; node < left.length; node++) {
      if (left[node] > TINY * (double) graph.rows[node - siteCount].load) {
        level[node] = 0;
        queue[end++] = node;
      }
    }
    boolean room = false;
    for (int at = 0; at < end && level[queue[at]] < MOST_LEVELS; at++) {
      int node = queue[at];
      room |= node < siteCount && left[node] > 0;
      for (int arc = firstArc[node]; arc < firstArc[node + 1]; arc++) {
        if (level[head[arc]] < 0 && residual[arc] > TINY) {
          level[head[arc]] = level[node] + 1;
          queue[end++] = head[arc];
        }
      }
      work += 10 + 4L * (firstArc[node + 1] - firstArc[node]);
    }
    return room;
  }

  private double push(int node, double most) {
    double rest = most;
    if (node < siteCount) {
      double kept = Math.min(rest, left[node]);
      left[node] -= kept;
      rest -= kept;
    }
    while (rest > 0 && nextArc[node] < firstArc[node + 1]) {
      int arc = nextArc[node];
      if (level[head[arc]] == level[node] + 1 && residual[arc] > TINY) {
        double passed = push(head[arc], Math.min(rest, residual[arc]));
        residual[arc] -= passed;
        residual[opposite[arc]] += passed;
        rest -= passed;
        work += 10;
      }
      nextArc[node] += rest > 0 ? 1 : 0;
    }
    return most - rest;
  }
}
