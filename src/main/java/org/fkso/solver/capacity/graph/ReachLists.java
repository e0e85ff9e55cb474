package org.fkso.solver.capacity.graph;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.fkso.model.Costs;
import org.fkso.model.Heap;
import org.fkso.model.Rows;
import org.fkso.solver.capacity.graph.LoadRow.Choices;
import org.fkso.solver.core.Effort;

/**
 * Each client's sites within its radius. Clients with the same sites share one list.
 *
 * <p>Where even those lists would be too many, neighbouring clients are taken in blocks. For a
 * proof a block gets every site that reaches any of it, and for the search only those that reach
 * all of it, so that neither side can claim too much.
 */
final class ReachLists {
  private final int[] order;
  private final Choices[] byClient;

  /**
   * Lists the wanted sites.
   *
   * @param outward whether a block may gain sites rather than lose them
   * @param mostEntries how long all lists together may be before blocks are formed
   */
  ReachLists(
      Costs costs,
      Rows rows,
      double free,
      BitSet wanted,
      boolean outward,
      long mostEntries,
      Effort effort) {
    order = costs.clientOrder();
    int[][] exact = runs(costs, rows, free, wanted);
    int[][] runs = exact;
    int block = 1;
    while (entries(runs) > mostEntries && block < order.length) {
      block *= 2;
      int size = block;
      runs = Arrays.stream(exact).map(own -> snapped(own, size, outward)).toArray(int[][]::new);
    }
    byClient = new Choices[order.length];
    fill(runs);
    long edges = Arrays.stream(exact).mapToLong(own -> own.length).sum();
    effort.spend(20_000 + 100L * order.length + 300 * edges + 8 * entries(runs));
  }

  Choices of(int client) {
    return byClient[client];
  }

  /** All clients, with neighbours close together. */
  int[] order() {
    return order;
  }

  private int[][] runs(Costs costs, Rows rows, double free, BitSet wanted) {
    double[] radii =
        IntStream.range(0, order.length).mapToDouble(v -> rows.radius(v, free)).toArray();
    double largest = rows.largestRadius(free);
    boolean same = Arrays.stream(radii).allMatch(radius -> radius == largest);
    int[][] runs = (same ? costs.within(largest, wanted) : costs.within(radii)).clone();
    for (int site = 0; site < runs.length; site++) {
      runs[site] = wanted.get(site) ? runs[site] : new int[0];
    }
    return runs;
  }

  private int[] snapped(int[] runs, int block, boolean outward) {
    int[] edges = new int[runs.length];
    int count = 0;
    for (int run = 0; run < runs.length; run += 2) {
      int from = (runs[run] + (outward ? 0 : block - 1)) / block * block;
      boolean up = outward || runs[run + 1] == order.length;
      int to = Math.min(order.length, (runs[run + 1] + (up ? block - 1 : 0)) / block * block);
      if (from < to && count > 0 && from <= edges[count - 1]) {
        edges[count - 1] = to;
      } else if (from < to) {
        edges[count++] = from;
        edges[count++] = to;
      }
    }
    return Arrays.copyOf(edges, count);
  }

  /** By position, how many sites reach it. */
  private int[] sizes(int[][] runs) {
    int[] sizes = new int[order.length + 1];
    for (int[] own : runs) {
      for (int at = 0; at < own.length; at++) {
        sizes[own[at]] += at % 2 == 0 ? 1 : -1;
      }
    }
    for (int position = 1; position < sizes.length; position++) {
      sizes[position] += sizes[position - 1];
    }
    return sizes;
  }

  /** The length of all lists, if a new one begins wherever a site's run begins or ends. */
  private long entries(int[][] runs) {
    BitSet edges = new BitSet();
    for (int[] own : runs) {
      for (int edge : own) {
        edges.set(edge);
      }
    }
    int[] sizes = sizes(runs);
    return edges.stream().mapToLong(position -> sizes[position]).sum();
  }

  private void fill(int[][] runs) {
    Heap.require(4.0 * entries(runs), "Listing the sites in reach of each client");
    // Each site waits, in a linked list, at the position of its next edge.
    int[] waiting = new int[order.length + 1];
    Arrays.fill(waiting, -1);
    int[] behind = new int[runs.length];
    int[] passed = new int[runs.length];
    for (int site = 0; site < runs.length; site++) {
      if (runs[site].length > 0) {
        behind[site] = waiting[runs[site][0]];
        waiting[runs[site][0]] = site;
      }
    }
    BitSet inReach = new BitSet();
    Map<IntBuffer, Choices> known = new HashMap<>();
    for (int position = 0; position < order.length; position++) {
      for (int site = waiting[position]; site >= 0; ) {
        int following = behind[site];
        inReach.flip(site);
        if (++passed[site] < runs[site].length) {
          behind[site] = waiting[runs[site][passed[site]]];
          waiting[runs[site][passed[site]]] = site;
        }
        site = following;
      }
      byClient[order[position]] =
          position > 0 && waiting[position] < 0
              ? byClient[order[position - 1]]
              : known.computeIfAbsent(
                  IntBuffer.wrap(inReach.stream().toArray()), key -> Choices.within(key.array()));
    }
  }
}
