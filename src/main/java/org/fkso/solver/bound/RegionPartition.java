package org.fkso.solver.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.DisjointSets;

/**
 * Groups a graph's rows into regions that share few of the columns about which the relaxation is in
 * doubt. Any grouping gives a true bound; this one gives a good one.
 *
 * <p>Each row starts in the cell of its most open column. The two groups that share most for their
 * size then merge, again and again, up to a size. The size of a group is the share of the open
 * columns that its rows pay for, with those that are only partly open counting most.
 */
final class RegionPartition {
  private record Merger(int first, int second, int age, double score) {}

  /** A group that is smaller than this share of the size may join one that is full. */
  private static final double CRUMB = 0.15;

  private static final double POWER = 0.75;

  private final CoverGraph graph;
  private final int[] cellOf;
  private final double[] sizes;
  private final List<Map<Integer, Double>> links = new ArrayList<>();
  private final DisjointSets groups;
  private final int[] changedAt;
  private final PriorityQueue<Merger> mergers =
      new PriorityQueue<>(Comparator.comparingDouble(merger -> -merger.score));
  private int age;

  /**
   * Forms the cells, and measures what they share.
   *
   * @param pays by row, its multiplier; above 0
   */
  RegionPartition(CoverGraph graph, double[] x, double[] pays, Certificate certificate) {
    this.graph = graph;
    cellOf = new int[graph.rowCount()];
    sizes = new double[x.length];
    changedAt = new int[x.length];
    groups = new DisjointSets(x.length);
    IntStream.range(0, x.length).forEach(column -> links.add(new LinkedHashMap<>()));
    double[] doubt = new double[x.length];
    Arrays.setAll(
        doubt,
        c ->
            Math.sqrt(Math.max(0, x[c] * (1 - x[c])))
                + (x[c] > 0 || certificate.nearlyPays(c, 0.95) ? 0.05 : 0));
    IntStream.range(0, x.length)
        .boxed()
        .sorted(Comparator.comparingDouble(column -> x[column] + 0.01 * doubt[column]))
        .forEach(
            column -> {
              int[] runs = graph.runs(column);
              for (int at = 0; at < runs.length; at += 2) {
                Arrays.fill(cellOf, runs[at], runs[at + 1], column);
              }
            });
    ColumnShares shares = new ColumnShares(x.length);
    for (int column = 0; column < x.length; column++) {
      if (doubt[column] > 0) {
        shares.of(graph.runs(column), cellOf, pays);
        link(shares, doubtOf(x[column]), doubt[column]);
      }
    }
  }

  /** What a column that is this far open adds to the size of its groups. */
  static double doubtOf(double x) {
    return x * (1.2 - x);
  }

  private void link(ColumnShares shares, double size, double doubt) {
    for (int one = 0; one < shares.count; one++) {
      sizes[shares.groups[one]] += size * shares.share(one);
      for (int other = 0; other < shares.count; other++) {
        double shared = shares.share(one) * shares.share(other);
        if (one != other && shared > 1e-6) {
          links.get(shares.groups[one]).merge(shares.groups[other], doubt * shared, Double::sum);
        }
      }
    }
  }

  /** Each row's region, numbered from 0. */
  int[] regions(double size) {
    IntStream.range(0, sizes.length).forEach(this::propose);
    while (!mergers.isEmpty()) {
      Merger merger = mergers.remove();
      double first = sizes[merger.first];
      double second = sizes[merger.second];
      boolean fits =
          first + second <= (Math.min(first, second) < CRUMB * size ? 1 + 2 * CRUMB : 1) * size;
      if (fits && Math.max(changedAt[merger.first], changedAt[merger.second]) <= merger.age) {
        merge(merger.first, merger.second);
      }
    }
    Map<Integer, Integer> numbers = new HashMap<>();
    int[] regions = new int[graph.rowCount()];
    Arrays.setAll(
        regions,
        row -> numbers.computeIfAbsent(groups.leader(cellOf[row]), leader -> numbers.size()));
    return regions;
  }

  private void propose(int group) {
    links
        .get(group)
        .forEach(
            (other, shared) ->
                mergers.add(
                    new Merger(
                        group,
                        other,
                        age,
                        shared
                            / StrictMath.pow(
                                (sizes[group] + 0.05) * (sizes[other] + 0.05), POWER))));
  }

  private void merge(int kept, int gone) {
    groups.join(gone, kept);
    sizes[kept] += sizes[gone];
    changedAt[kept] = ++age;
    changedAt[gone] = Integer.MAX_VALUE;
    links
        .get(gone)
        .forEach(
            (other, shared) -> {
              links.get(other).remove(gone);
              if (other != kept) {
                links.get(other).merge(kept, shared, Double::sum);
                links.get(kept).merge(other, shared, Double::sum);
              }
            });
    propose(kept);
  }
}
