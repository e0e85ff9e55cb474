package org.fkso.distance;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Orders the clients of a matrix that only says who is in reach, and so has no nearest sites to go
 * by. Each client is followed by the one whose sites differ least from its own.
 */
final class OverlapChain {
  /** Beyond so many steps, the order would take longer than it saves. */
  private static final double MAX_WORK = 1e9;

  private final int[] start;
  private final int[] sites;

  /** By site, its clients; the first {@link #waiting} of them may still lack a place. */
  private final int[][] clientsOf;

  private final int[] waiting;
  private final boolean[] isPlaced;
  private final int[] shared;
  private final int[] sharing;

  /** Takes each client's sites from {@code start[client]} on. */
  OverlapChain(int siteCount, int[] start, int[] sites) {
    this.start = start;
    this.sites = sites;
    isPlaced = new boolean[start.length - 1];
    shared = new int[isPlaced.length];
    sharing = new int[isPlaced.length];
    waiting = new int[siteCount];
    clientsOf = Arrays.stream(sizes(siteCount, sites)).mapToObj(int[]::new).toArray(int[][]::new);
    for (int client = 0; client < isPlaced.length; client++) {
      for (int at = start[client]; at < start[client + 1]; at++) {
        clientsOf[sites[at]][waiting[sites[at]]++] = client;
      }
    }
  }

  /** Whether each client has one cost for all its sites, and the matrix is sparse enough. */
  static boolean suits(int siteCount, int[] start, int[] sites, double[] costs) {
    boolean flat =
        IntStream.range(0, start.length - 1)
            .filter(client -> start[client + 1] - start[client] > 2)
            // The first may be a place's cost to itself.
            .allMatch(client -> costs[start[client] + 1] == costs[start[client + 1] - 1]);
    return flat
        && Arrays.stream(sizes(siteCount, sites)).mapToDouble(n -> (double) n * n).sum() < MAX_WORK;
  }

  private static int[] sizes(int siteCount, int[] sites) {
    int[] sizes = new int[siteCount];
    Arrays.stream(sites).forEach(site -> sizes[site]++);
    return sizes;
  }

  int[] order() {
    int[] order = new int[isPlaced.length];
    // From a dead end it goes back along this trail, to stay in the neighbourhood.
    int[] trail = new int[order.length];
    int placed = 0;
    for (int first = 0; first < order.length; first++) {
      int depth = 0;
      int next = isPlaced[first] ? -1 : first;
      while (next >= 0 || --depth > 0) {
        if (next >= 0) {
          isPlaced[next] = true;
          order[placed++] = next;
          trail[depth++] = next;
        }
        next = mostAlike(trail[depth - 1]);
      }
    }
    return order;
  }

  /** Among the clients without a place; -1 if none of them shares a site. */
  private int mostAlike(int client) {
    int count = 0;
    for (int at = start[client]; at < start[client + 1]; at++) {
      int[] others = clientsOf[sites[at]];
      int kept = 0;
      for (int in = 0; in < waiting[sites[at]]; in++) {
        int other = others[in];
        if (!isPlaced[other]) {
          others[kept++] = other;
          if (shared[other]++ == 0) {
            sharing[count++] = other;
          }
        }
      }
      waiting[sites[at]] = kept;
    }
    int best = -1;
    int least = Integer.MAX_VALUE;
    for (int at = 0; at < count; at++) {
      int other = sharing[at];
      int difference = start[other + 1] - start[other] - 2 * shared[other];
      best = difference < least ? other : best;
      least = Math.min(least, difference);
      shared[other] = 0;
    }
    return best;
  }
}
