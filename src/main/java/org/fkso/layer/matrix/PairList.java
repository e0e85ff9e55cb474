package org.fkso.layer.matrix;

import java.util.Arrays;
import org.fkso.layer.base.Limits;

/** The cells of a matrix while it is read. An unreachable pair has an infinite cost. */
final class PairList {
  private static final int BYTES_PER_PAIR = 16;

  private final String name;
  private int[] clients = new int[1024];
  private int[] sites = new int[clients.length];
  private double[] costs = new double[clients.length];
  private int count;
  private int repeats;

  PairList(String name) {
    this.name = name;
  }

  void add(int client, int site, double cost) {
    Limits.MATRIX_CELLS.check(count + 1L, name);
    if (count == costs.length) {
      Limits.expectBytes(2L * BYTES_PER_PAIR * count, name);
      resize(count + count / 2);
    }
    clients[count] = client;
    sites[count] = site;
    costs[count++] = cost;
  }

  private void resize(int length) {
    clients = Arrays.copyOf(clients, length);
    sites = Arrays.copyOf(sites, length);
    costs = Arrays.copyOf(costs, length);
  }

  /**
   * The number of entries. One that repeats an earlier pair has the cost NaN once it is dropped.
   */
  int size() {
    return count;
  }

  int distinctPairs() {
    return count - repeats;
  }

  int client(int entry) {
    return clients[entry];
  }

  int site(int entry) {
    return sites[entry];
  }

  double cost(int entry) {
    return costs[entry];
  }

  void setCost(int entry, double cost) {
    costs[entry] = cost;
  }

  /** The largest cost below the limit; 0 when there is none. */
  double largestBelow(double limit) {
    double largest = 0;
    for (int entry = 0; entry < count; entry++) {
      largest = costs[entry] > largest && costs[entry] < limit ? costs[entry] : largest;
    }
    return largest;
  }

  long count(double cost) {
    return Arrays.stream(costs, 0, count).filter(other -> other == cost).count();
  }

  /** Returns how many entries had this cost. */
  long makeUnreachable(double cost) {
    long changed = 0;
    for (int entry = 0; entry < count; entry++) {
      if (costs[entry] == cost) {
        costs[entry] = Double.POSITIVE_INFINITY;
        changed++;
      }
    }
    return changed;
  }

  /** Drops pairs that came before. Returns a client and site with two costs, or else nothing. */
  int[] dropRepeats(int clientCount, int siteCount) {
    int[] head = new int[clientCount];
    Arrays.fill(head, -1);
    int[] next = new int[count];
    for (int pair = 0; pair < count; pair++) {
      next[pair] = head[clients[pair]];
      head[clients[pair]] = pair;
    }
    int[] seen = new int[siteCount];
    Arrays.fill(seen, -1);
    for (int client = 0; client < clientCount; client++) {
      for (int pair = head[client]; pair >= 0; pair = next[pair]) {
        int twin = seen[sites[pair]];
        if (twin < 0 || clients[twin] != client) {
          seen[sites[pair]] = pair;
        } else if (costs[twin] == costs[pair]) {
          costs[pair] = Double.NaN;
          repeats++;
        } else {
          return new int[] {client, sites[pair]};
        }
      }
    }
    return new int[0];
  }

  /** The pairs that have a cost. This is the last call. */
  Matrix finite() {
    int kept = 0;
    for (int pair = 0; pair < count; pair++) {
      if (Double.isFinite(costs[pair])) {
        clients[kept] = clients[pair];
        sites[kept] = sites[pair];
        costs[kept++] = costs[pair];
      }
    }
    resize(kept);
    return new Matrix(clients, sites, costs);
  }
}
