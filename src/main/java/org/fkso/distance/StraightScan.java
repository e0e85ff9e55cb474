package org.fkso.distance;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.fkso.distance.support.BoxTree;
import org.fkso.distance.support.Earth;
import org.fkso.model.PairScan;
import org.fkso.model.Workers;

/**
 * Streams straight costs. It walks down the clients' tree and drops, at each node, the sites that
 * are beyond the limit of every client in it.
 *
 * <p>A geodesic takes a hundred times as long as its chord. Unless the scan is exact, it gives the
 * arc over the chord on the flattest part of the earth, which is up to a centimetre short at 70 km.
 */
final class StraightScan implements PairScan {
  /** In metres: far above the rounding of a chord and of the series. */
  private static final double CHORD_SLACK = 2e-6;

  /** The arc over a chord c is at least c + c³ / 24R². */
  private static final double ARC_TERM = 1 / (24 * Earth.MAX_RADIUS * Earth.MAX_RADIUS);

  private final Layout layout;
  private final BoxTree tree;
  private final Workers workers;
  private final boolean exact;

  StraightScan(Layout layout, Workers workers, boolean exact) {
    this.layout = layout;
    this.tree = layout.tree;
    this.workers = workers;
    this.exact = exact;
  }

  @Override
  public PairScan exact() {
    return new StraightScan(layout, workers, true);
  }

  @Override
  public double[] limitsFor(int[] open, int[] counts) {
    int[] byClient = new int[counts.length];
    double[] limits = new double[counts.length];
    for (int position = 0; position < counts.length; position++) {
      byClient[tree.item(position)] = counts[position] <= open.length ? counts[position] : 0;
      limits[position] = counts[position] == 0 ? -1 : Double.POSITIVE_INFINITY;
    }
    NearestScan.Visitor keepLast =
        (position, sites, squares, size, last) -> limits[position] = layout.surface.maxCost(last);
    new NearestScan(layout, byClient).run(open, workers, keepLast);
    return limits;
  }

  @Override
  public void scan(int[] sites, double[] limits, IntFunction<PairVisitor> visitors) {
    double[] widest = new double[tree.nodeCount()];
    for (int node = widest.length - 1; node >= 0; node--) {
      if (tree.isLeaf(node)) {
        double limit = -1;
        for (int position = tree.from(node); position < tree.to(node); position++) {
          limit = Math.max(limit, limits[position]);
        }
        widest[node] = limit < 0 ? -1 : layout.surface.beyondAbove(limit);
      } else {
        widest[node] = Math.max(widest[tree.first(node)], widest[tree.second(node)]);
      }
    }
    workers.forEach(
        (limits.length + BLOCK - 1) / BLOCK,
        block -> {
          PairVisitor visitor = visitors.apply(block);
          if (!visitor.skips()) {
            new BlockWalk(block, sites, limits, widest, visitor)
                .descend(BoxTree.ROOT, 0, sites.length);
            visitor.finish();
          }
        });
  }

  private final class BlockWalk {
    private final int from;
    private final int to;
    private final double[] limits;
    private final double[] widest;
    private final PairVisitor visitor;

    /** The sites that each node on the way down has kept, one node after the other. */
    private int[] kept;

    private int[] found = new int[0];
    private double[] costs = new double[0];

    BlockWalk(int block, int[] sites, double[] limits, double[] widest, PairVisitor visitor) {
      from = block * BLOCK;
      to = Math.min(limits.length, from + BLOCK);
      kept = sites.clone();
      this.limits = limits;
      this.widest = widest;
      this.visitor = visitor;
    }

    void descend(int node, int first, int end) {
      if (widest[node] < 0 || tree.to(node) <= from || tree.from(node) >= to) {
        return;
      }
      if (tree.to(node) - tree.from(node) <= 4 * BLOCK) {
        if (kept.length < 2 * end - first) {
          kept = Arrays.copyOf(kept, 2 * end);
        }
        int next = end;
        for (int at = first; at < end; at++) {
          if (tree.minSquared(node, layout.site(kept[at])) <= widest[node]) {
            kept[next++] = kept[at];
          }
        }
        first = end;
        end = next;
      }
      if (tree.isLeaf(node)) {
        visitLeaf(node, first, end - first);
      } else {
        descend(tree.first(node), first, end);
        descend(tree.second(node), first, end);
      }
    }

    private void visitLeaf(int node, int first, int size) {
      if (found.length < size) {
        found = new int[2 * size];
        costs = new double[2 * size];
      }
      int end = Math.min(to, tree.to(node));
      for (int position = Math.max(from, tree.from(node)); position < end; position++) {
        if (limits[position] >= 0) {
          visitor.visit(position, found, costs, collect(position, first, size));
        }
      }
    }

    private int collect(int position, int first, int size) {
      double limit = limits[position];
      double outer = layout.surface.beyondAbove(limit);
      int count = 0;
      for (int at = first; at < first + size; at++) {
        double square = layout.square(position, layout.site(kept[at]));
        found[count] = kept[at];
        costs[count] = square;
        count += square <= outer ? 1 : 0;
      }
      if (layout.surface == Surface.PLANE) {
        for (int at = 0; at < count; at++) {
          costs[at] = Math.sqrt(costs[at]);
        }
        return count;
      }
      double inner = exact ? -1 : layout.surface.withinUpTo(limit);
      int within = 0;
      for (int at = 0; at < count; at++) {
        double cost = costs[at] <= inner ? shortArc(costs[at]) : layout.cost(position, found[at]);
        found[within] = found[at];
        costs[within] = cost;
        within += cost <= limit ? 1 : 0;
      }
      return within;
    }
  }

  private static double shortArc(double square) {
    return Math.max(0, Math.sqrt(square) * (1 + square * ARC_TERM) - CHORD_SLACK);
  }
}
