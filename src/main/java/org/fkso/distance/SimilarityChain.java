package org.fkso.distance;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Orders the clients of a matrix, which has no geometry, so that neighbours are alike. Clients with
 * the same nearest site form a group, sorted by their next nearest; each group is followed by that
 * of the nearest site not yet taken.
 */
final class SimilarityChain {
  private static final int COMPARED_SITES = 6;

  private final int siteCount;
  private final int[] start;
  private final int[] sites;

  /** Takes each client's sites, cheapest first, from {@code start[client]} on. */
  SimilarityChain(int siteCount, int[] start, int[] sites) {
    this.siteCount = siteCount;
    this.start = start;
    this.sites = sites;
  }

  int[] order() {
    int[] place = chainOfSites();
    Comparator<Integer> byNearestSites =
        (one, other) -> {
          int difference = 0;
          for (int rank = 0; rank < COMPARED_SITES && difference == 0; rank++) {
            difference = placeAt(place, one, rank) - placeAt(place, other, rank);
          }
          return difference;
        };
    return IntStream.range(0, start.length - 1)
        .boxed()
        .sorted(byNearestSites)
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private int placeAt(int[] place, int client, int rank) {
    return start[client] + rank < start[client + 1] ? place[sites[start[client] + rank]] : -1;
  }

  /** Each site's place in the chain. A site sees the others through a client it is nearest to. */
  private int[] chainOfSites() {
    int[] witness = new int[siteCount];
    Arrays.fill(witness, -1);
    for (int client = 0; client + 1 < start.length; client++) {
      if (start[client] < start[client + 1]) {
        witness[sites[start[client]]] = client;
      }
    }
    int[] place = new int[siteCount];
    Arrays.fill(place, -1);
    int placed = 0;
    for (int first = 0; first < siteCount; first++) {
      for (int site = first; site >= 0 && place[site] < 0; site = next(site, witness, place)) {
        place[site] = placed++;
      }
    }
    return place;
  }

  private int next(int site, int[] witness, int[] place) {
    int client = witness[site];
    if (client >= 0) {
      for (int at = start[client]; at < start[client + 1]; at++) {
        if (place[sites[at]] < 0 && witness[sites[at]] >= 0) {
          return sites[at];
        }
      }
    }
    return -1;
  }
}
