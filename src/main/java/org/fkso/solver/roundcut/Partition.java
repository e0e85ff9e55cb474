package org.fkso.solver.roundcut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.DisjointSets;

/**
 * A good partition of the rows with cov above 0 (the paper's Definition of that name). Each such
 * row is the child of a representative with at least its cov and need. Representatives of different
 * parts share no column, and a part lies within a few hops of its neediest representative.
 */
final class Partition {
  private final CoverGraph graph;
  private final int[] byFallingCov;
  private final BitSet unassigned = new BitSet();
  private final List<Integer> representatives = new ArrayList<>();
  private final int[] parent;
  private final double[] childWeight;
  private final DisjointSets groups;

  private Partition(CoverGraph graph, double[] cov) {
    this.graph = graph;
    byFallingCov =
        IntStream.range(0, cov.length)
            .filter(row -> cov[row] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(row -> -cov[row]))
            .mapToInt(Integer::intValue)
            .toArray();
    Arrays.stream(byFallingCov).forEach(unassigned::set);
    parent = new int[cov.length];
    Arrays.fill(parent, -1);
    childWeight = new double[cov.length];
    groups = new DisjointSets(cov.length);
  }

  /**
   * The filtering of Algorithms 1 and 2: each representative takes the rows one hop away, and is a
   * part of its own. It is a good partition where cov falls with the need, or needs are equal.
   *
   * @param most stop after this many representatives
   */
  static Partition separated(CoverGraph graph, double[] cov, long most) {
    Partition partition = new Partition(graph, cov);
    for (int row : partition.byFallingCov) {
      if (partition.unassigned.get(row) && partition.representatives.size() < most) {
        partition.adopt(row, Hops.around(graph, row, 1));
      }
    }
    return partition;
  }

  /** Algorithm 3, with parts within 2t − 1 hops: touching representatives share a part. */
  static Partition byComponents(CoverGraph graph, double[] cov) {
    Partition partition = new Partition(graph, cov);
    int t = graph.distinctNeeds().length;
    BitSet chosen = new BitSet();
    for (int row : partition.byFallingCov) {
      if (partition.unassigned.get(row)) {
        partition.adopt(row, Hops.around(graph, row, t));
        BitSet touching = Hops.around(graph, row, 1);
        touching.and(chosen);
        touching.stream().forEach(other -> partition.groups.join(row, other));
        chosen.set(row);
      }
    }
    return partition;
  }

  /** Algorithm 4, with parts within 2^(t−1) hops: a representative swallows the trees it meets. */
  static Partition byForest(CoverGraph graph, double[] cov) {
    Partition partition = new Partition(graph, cov);
    int[] height = new int[cov.length];
    BitSet roots = new BitSet();
    // For each row still unassigned, the representatives that came near but need too little.
    Map<Integer, List<Integer>> passedBy = new LinkedHashMap<>();
    for (int row : partition.byFallingCov) {
      if (partition.unassigned.get(row)) {
        height[row] = 1;
        for (int other : passedBy.getOrDefault(row, List.of())) {
          if (roots.get(other)) {
            roots.clear(other);
            partition.groups.join(row, other);
            height[row] = Math.max(height[row], height[other] + 1);
          }
        }
        roots.set(row);
        BitSet near = Hops.around(graph, row, 1 << Math.min(30, height[row] - 1));
        partition.adopt(row, near);
        near.and(partition.unassigned);
        near.stream().forEach(at -> passedBy.computeIfAbsent(at, k -> new ArrayList<>()).add(row));
      }
    }
    return partition;
  }

  private void adopt(int representative, BitSet near) {
    representatives.add(representative);
    for (int row = near.nextSetBit(0); row >= 0; row = near.nextSetBit(row + 1)) {
      if (unassigned.get(row) && graph.need(row) <= graph.need(representative)) {
        unassigned.clear(row);
        parent[row] = representative;
        childWeight[representative] += graph.weight(row);
      }
    }
  }

  int[] representatives() {
    return representatives.stream().mapToInt(Integer::intValue).toArray();
  }

  /** The representative whose child the row is; -1 for a row without cov. */
  int parent(int row) {
    return parent[row];
  }

  /** The weight of a representative's children, its own included. */
  double childWeight(int representative) {
    return childWeight[representative];
  }

  /** The representatives of each part, the neediest last. */
  List<int[]> parts() {
    Map<Integer, List<Integer>> parts = new LinkedHashMap<>();
    for (int row : representatives) {
      parts.computeIfAbsent(groups.leader(row), leader -> new ArrayList<>()).add(row);
    }
    return parts.values().stream()
        .map(
            part ->
                part.stream()
                    .sorted(Comparator.comparingInt(graph::need))
                    .mapToInt(Integer::intValue)
                    .toArray())
        .toList();
  }
}
