package org.fkso.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Lists the clients that each site reaches when every client has a radius of its own. It takes a
 * few sites at a time, and asks for the costs of their pairs within the largest radius.
 */
final class OwnRadii {
  private static final int SITES_AT_ONCE = 32;

  private OwnRadii() {}

  static int[][] within(Costs costs, double[] radii) {
    int[] order = costs.clientOrder();
    int[][] runs = costs.within(Arrays.stream(radii).max().orElse(0)).clone();
    for (int first = 0; first < runs.length; first += SITES_AT_ONCE) {
      int[] sites = IntStream.range(first, Math.min(runs.length, first + SITES_AT_ONCE)).toArray();
      int[] counts = new int[order.length];
      for (int site : sites) {
        for (int at = 0; at < runs[site].length; at += 2) {
          for (int position = runs[site][at]; position < runs[site][at + 1]; position++) {
            counts[order[position]]++;
          }
        }
      }
      Nearest nearest = costs.nearest(sites, counts);
      BitSet[] reached = new BitSet[sites.length];
      Arrays.setAll(reached, at -> new BitSet());
      for (int position = 0; position < order.length; position++) {
        int client = order[position];
        for (int rank = 0; nearest.cost(client, rank) <= radii[client]; rank++) {
          reached[nearest.site(client, rank) - first].set(position);
        }
      }
      for (int site : sites) {
        runs[site] = Costs.runsOf(reached[site - first]);
      }
    }
    return runs;
  }
}
