package org.fkso.distance;

import java.util.Arrays;
import org.fkso.distance.support.MinHeap;
import org.fkso.distance.support.Ranking;
import org.fkso.distance.support.Runs;
import org.fkso.distance.support.Sorted;
import org.fkso.model.Costs;
import org.fkso.model.Heap;
import org.fkso.model.Nearest;
import org.fkso.model.Workers;

/** The user's own costs. Only reachable pairs are held, by client and cheapest first. */
public final class MatrixCosts implements Costs {
  private static final int CLIENTS_PER_TASK = 64;

  /** The caller's 16 bytes for a pair, 12 here, and 4 while building. */
  private static final double BYTES_PER_PAIR = 32;

  private final int siteCount;
  private final int[] start;
  private final int[] sites;
  private final double[] costs;
  private final int[] order;

  private MatrixCosts(int siteCount, int[] start, int[] sites, double[] costs) {
    this.siteCount = siteCount;
    this.start = start;
    this.sites = sites;
    this.costs = costs;
    this.order =
        OverlapChain.suits(siteCount, start, sites, costs)
            ? new OverlapChain(siteCount, start, sites).order()
            : new SimilarityChain(siteCount, start, sites).order();
  }

  /**
   * Reads the first {@code count} entries of the arrays, one pair each.
   *
   * @param cost 0 or more; NaN or infinite means unreachable, as does a pair that is left out
   * @throws IllegalArgumentException if a pair is given twice with different costs
   */
  public static MatrixCosts of(
      int clientCount,
      int siteCount,
      int[] client,
      int[] site,
      double[] cost,
      int count,
      Workers workers) {
    Heap.require(BYTES_PER_PAIR * count, "A matrix of " + count + " pairs");
    int[] start = new int[clientCount + 1];
    for (int entry = 0; entry < count; entry++) {
      if (cost[entry] < 0) {
        throw new IllegalArgumentException("entry " + entry + " has a negative cost");
      }
      start[client[entry] + 1]++;
    }
    for (int row = 0; row < clientCount; row++) {
      start[row + 1] += start[row];
    }
    int[] entries = new int[count];
    int[] next = start.clone();
    for (int entry = 0; entry < count; entry++) {
      entries[next[client[entry]]++] = entry;
    }
    keepReachableOnce(start, entries, siteCount, site, cost);

    int[] sites = new int[start[clientCount]];
    double[] costs = new double[sites.length];
    workers.forEach(
        (clientCount + CLIENTS_PER_TASK - 1) / CLIENTS_PER_TASK,
        task -> {
          MinHeap heap = new MinHeap();
          int end = Math.min(clientCount, (task + 1) * CLIENTS_PER_TASK);
          for (int row = task * CLIENTS_PER_TASK; row < end; row++) {
            for (int at = start[row]; at < start[row + 1]; at++) {
              // The absolute value turns -0 into 0.
              heap.push(Math.abs(cost[entries[at]]), site[entries[at]]);
            }
            for (int at = start[row]; at < start[row + 1]; at++) {
              costs[at] = heap.minKey();
              sites[at] = (int) heap.pop();
            }
          }
        });
    return new MatrixCosts(siteCount, start, sites, costs);
  }

  /** Packs each client's entries, and moves {@code start} to match. */
  private static void keepReachableOnce(
      int[] start, int[] entries, int siteCount, int[] site, double[] cost) {
    int[] lastClient = new int[siteCount];
    int[] lastEntry = new int[siteCount];
    Arrays.fill(lastClient, -1);
    int kept = 0;
    int at = 0;
    for (int client = 0; client + 1 < start.length; client++) {
      for (; at < start[client + 1]; at++) {
        int entry = entries[at];
        boolean reachable = Double.isFinite(cost[entry]);
        if (lastClient[site[entry]] == client) {
          int earlier = lastEntry[site[entry]];
          if (cost[earlier] != cost[entry] && (reachable || Double.isFinite(cost[earlier]))) {
            throw new IllegalArgumentException(
                "entries " + earlier + " and " + entry + " give one pair different costs");
          }
        } else {
          lastClient[site[entry]] = client;
          lastEntry[site[entry]] = entry;
          if (reachable) {
            entries[kept++] = entry;
          }
        }
      }
      start[client + 1] = kept;
    }
  }

  @Override
  public int clientCount() {
    return order.length;
  }

  @Override
  public int siteCount() {
    return siteCount;
  }

  @Override
  public boolean isMetric() {
    return false;
  }

  @Override
  public int[] clientOrder() {
    return order.clone();
  }

  @Override
  public int[][] within(double radius) {
    Runs[] runs = new Runs[siteCount];
    Arrays.setAll(runs, site -> new Runs());
    for (int position = 0; position < order.length; position++) {
      int client = order[position];
      for (int at = start[client]; at < start[client + 1] && costs[at] <= radius; at++) {
        runs[sites[at]].add(position, position + 1);
      }
    }
    return Arrays.stream(runs).map(Runs::take).toArray(int[][]::new);
  }

  @Override
  public double above(double radius) {
    double least = Double.POSITIVE_INFINITY;
    for (int client = 0; client < order.length; client++) {
      int at = Sorted.firstAbove(costs, start[client], start[client + 1], radius);
      if (at < start[client + 1]) {
        least = Math.min(least, costs[at]);
      }
    }
    return least;
  }

  @Override
  public double atMost(double radius) {
    double most = -1;
    for (int client = 0; client < order.length; client++) {
      int at = Sorted.firstAbove(costs, start[client], start[client + 1], radius);
      if (at > start[client]) {
        most = Math.max(most, costs[at - 1]);
      }
    }
    return most;
  }

  @Override
  public Nearest nearest(int[] open, int[] counts) {
    boolean[] isOpen = new boolean[siteCount];
    for (int site : open) {
      isOpen[site] = true;
    }
    Ranking ranking = new Ranking(counts, open.length);
    for (int client = 0; client < order.length; client++) {
      for (int at = start[client]; at < start[client + 1] && !ranking.isFull(client); at++) {
        if (isOpen[sites[at]]) {
          ranking.offer(client, sites[at], costs[at]);
        }
      }
    }
    return ranking.toNearest();
  }
}
