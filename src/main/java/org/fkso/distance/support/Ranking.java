package org.fkso.distance.support;

import java.util.Arrays;
import org.fkso.model.Heap;
import org.fkso.model.Nearest;

/**
 * Keeps each client's cheapest sites among those offered, the lower site first on a tie. Threads
 * may share it as long as they do not share a client.
 */
public final class Ranking {
  /** More entries than this move faster as a block than one by one. */
  private static final int SHORT_LIST = 12;

  private final int[] start;
  private final int[] filled;
  private final int[] sites;
  private final double[] costs;

  /** Makes room for {@code counts[client]} sites, and no more than there are. */
  public Ranking(int[] counts, int siteCount) {
    long total = Arrays.stream(counts).mapToLong(count -> Math.min(count, siteCount)).sum();
    Heap.require(24.0 * total, "Listing the nearest sites of every client");
    sites = new int[Math.toIntExact(total)];
    costs = new double[sites.length];
    filled = new int[counts.length];
    start = new int[counts.length + 1];
    for (int client = 0; client < counts.length; client++) {
      start[client + 1] = start[client] + Math.min(counts[client], siteCount);
    }
  }

  /** Offers a site at a finite cost, once per client. */
  public void offer(int client, int site, double cost) {
    int first = start[client];
    int at = first + filled[client];
    if (!isFull(client)) {
      filled[client]++;
    } else if (at == first || !precedes(site, cost, --at)) {
      return;
    }
    if (at - first > SHORT_LIST && precedes(site, cost, at - SHORT_LIST)) {
      int place = placeOf(site, cost, first, at - SHORT_LIST);
      System.arraycopy(sites, place, sites, place + 1, at - place);
      System.arraycopy(costs, place, costs, place + 1, at - place);
      at = place;
    }
    for (; at > first && precedes(site, cost, at - 1); at--) {
      sites[at] = sites[at - 1];
      costs[at] = costs[at - 1];
    }
    sites[at] = site;
    costs[at] = cost;
  }

  /** The first of these entries that the site precedes. It is known to precede the last. */
  private int placeOf(int site, double cost, int first, int last) {
    int low = first;
    int high = last;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (precedes(site, cost, middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  private boolean precedes(int site, double cost, int entry) {
    return cost < costs[entry] || (cost == costs[entry] && site < sites[entry]);
  }

  public boolean isFull(int client) {
    return start[client] + filled[client] == start[client + 1];
  }

  public Nearest toNearest() {
    int[] packedStart = new int[start.length];
    for (int client = 0; client < filled.length; client++) {
      packedStart[client + 1] = packedStart[client] + filled[client];
    }
    if (packedStart[filled.length] == sites.length) {
      return new Nearest(start, sites, costs);
    }
    int[] packedSites = new int[packedStart[filled.length]];
    double[] packedCosts = new double[packedSites.length];
    for (int client = 0; client < filled.length; client++) {
      System.arraycopy(sites, start[client], packedSites, packedStart[client], filled[client]);
      System.arraycopy(costs, start[client], packedCosts, packedStart[client], filled[client]);
    }
    return new Nearest(packedStart, packedSites, packedCosts);
  }
}
