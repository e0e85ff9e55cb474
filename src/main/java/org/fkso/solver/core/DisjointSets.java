package org.fkso.solver.core;

import java.util.stream.IntStream;

/** Disjoint sets of the numbers from 0. */
public final class DisjointSets {
  private final int[] above;

  public DisjointSets(int count) {
    above = IntStream.range(0, count).toArray();
  }

  /** The member that stands for this one's group. */
  public int leader(int member) {
    int at = member;
    while (above[at] != at) {
      above[at] = above[above[at]];
      at = above[at];
    }
    return at;
  }

  public void join(int one, int other) {
    above[leader(one)] = leader(other);
  }
}
