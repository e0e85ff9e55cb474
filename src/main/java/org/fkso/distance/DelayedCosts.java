package org.fkso.distance;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fkso.distance.support.Ranking;
import org.fkso.model.Costs;
import org.fkso.model.Heap;
import org.fkso.model.Nearest;
import org.fkso.model.Workers;

/**
 * Straight costs with a delay of each site added, such as its turnout time. A pair costs the
 * rounded sum of the two. Each question is put to the straight costs once for each distinct delay,
 * at the largest distance whose sum is still within the radius, so all answers agree to the last
 * bit.
 */
public final class DelayedCosts implements Costs {
  private final StraightCosts straight;
  private final double[] delays;
  private final Map<Double, BitSet> sitesByDelay = new TreeMap<>();

  private DelayedCosts(StraightCosts straight, double[] delays) {
    this.straight = straight;
    this.delays = delays;
    for (int site = 0; site < delays.length; site++) {
      sitesByDelay.computeIfAbsent(delays[site], delay -> new BitSet()).set(site);
    }
  }

  /** Takes a delay of 0 or more for each site. */
  static Costs of(StraightCosts straight, double[] delays) {
    return hasAny(delays) ? new DelayedCosts(straight, delays) : straight;
  }

  private static boolean hasAny(double[] delays) {
    return Arrays.stream(delays).anyMatch(delay -> delay > 0);
  }

  /** A matrix with the delays added to its entries. */
  public static Costs ofMatrix(Costs matrix, double[] delays, Workers workers) {
    if (!hasAny(delays)) {
      return matrix;
    }
    int[] all = new int[matrix.clientCount()];
    // Asking for exactly the reachable sites keeps a sparse matrix small.
    int[] order = matrix.clientOrder();
    for (int[] runs : matrix.within(Double.MAX_VALUE)) {
      for (int run = 0; run < runs.length; run += 2) {
        IntStream.range(runs[run], runs[run + 1]).forEach(position -> all[order[position]]++);
      }
    }
    int count = Arrays.stream(all).sum();
    Heap.require(60.0 * count, "Adding --site-delay to a matrix of " + count + " pairs");
    Nearest pairs = matrix.nearest(IntStream.range(0, delays.length).toArray(), all);
    int[] clients = new int[count];
    int[] sites = new int[count];
    double[] costs = new double[count];
    for (int client = 0, at = 0; client < all.length; client++) {
      for (int rank = 0; rank < all[client]; rank++, at++) {
        clients[at] = client;
        sites[at] = pairs.site(client, rank);
        costs[at] = pairs.cost(client, rank) + delays[sites[at]];
      }
    }
    return MatrixCosts.of(all.length, delays.length, clients, sites, costs, count, workers);
  }

  /** The largest distance whose sum with the delay is at most the radius; -1 when there is none. */
  private static double distanceLeft(double radius, double delay) {
    if (delay > radius) {
      return -1;
    }
    // Doubles from 0 rise with their bits, and so does the sum.
    long low = 0;
    long high = Double.doubleToLongBits(Math.abs(radius));
    while (low < high) {
      long middle = (low + high + 1) >>> 1;
      if (Double.longBitsToDouble(middle) + delay <= radius) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return Double.longBitsToDouble(low);
  }

  @Override
  public int clientCount() {
    return straight.clientCount();
  }

  @Override
  public int siteCount() {
    return delays.length;
  }

  /** A delay is a road of its own that leads to the site alone, so it keeps a metric one. */
  @Override
  public boolean isMetric() {
    return true;
  }

  @Override
  public int[] clientOrder() {
    return straight.clientOrder();
  }

  @Override
  public Optional<Costs> ofClients(int[] clients) {
    return straight.ofClients(clients).map(fewer -> of((StraightCosts) fewer, delays));
  }

  @Override
  public int[][] within(double radius) {
    BitSet all = new BitSet();
    all.set(0, siteCount());
    return within(radius, all);
  }

  @Override
  public int[][] within(double radius, BitSet wanted) {
    int[][] balls = new int[siteCount()][0];
    sitesByDelay.forEach(
        (delay, sites) -> {
          BitSet asked = (BitSet) sites.clone();
          asked.and(wanted);
          if (delay <= radius && !asked.isEmpty()) {
            int[][] own = straight.within(distanceLeft(radius, delay), asked);
            asked.stream().forEach(site -> balls[site] = own[site]);
          }
        });
    return balls;
  }

  @Override
  public double above(double radius) {
    double least = Double.POSITIVE_INFINITY;
    for (Map.Entry<Double, BitSet> group : sitesByDelay.entrySet()) {
      double delay = group.getKey();
      least =
          Math.min(least, straight.above(distanceLeft(radius, delay), group.getValue()) + delay);
    }
    return least;
  }

  @Override
  public double atMost(double radius) {
    double most = -1;
    for (Map.Entry<Double, BitSet> group : sitesByDelay.entrySet()) {
      double delay = group.getKey();
      double distance =
          delay > radius ? -1 : straight.atMost(distanceLeft(radius, delay), group.getValue());
      most = distance < 0 ? most : Math.max(most, distance + delay);
    }
    return most;
  }

  /** Asks for ever more of a client's nearest sites, until no farther one could make up its way. */
  @Override
  public Nearest nearest(int[] open, int[] counts) {
    double leastDelay = Arrays.stream(open).mapToDouble(site -> delays[site]).min().orElse(0);
    Ranking ranking = new Ranking(counts, open.length);
    int[] asked =
        Arrays.stream(counts).map(n -> n == 0 ? 0 : (int) Math.min(open.length, n + 1L)).toArray();
    while (Arrays.stream(asked).anyMatch(count -> count > 0)) {
      Nearest found = straight.nearest(open, asked);
      for (int client = 0; client < asked.length; client++) {
        int count = asked[client];
        if (count == 0) {
          continue;
        }
        double farther = found.cost(client, count - 1) + leastDelay;
        int certain = 0;
        for (int rank = 0; rank < count; rank++) {
          certain += cost(found, client, rank) < farther ? 1 : 0;
        }
        boolean settled = count == open.length || certain >= counts[client];
        for (int rank = 0; settled && rank < count; rank++) {
          ranking.offer(client, found.site(client, rank), cost(found, client, rank));
        }
        asked[client] = settled ? 0 : (int) Math.min(open.length, 2L * count);
      }
    }
    return ranking.toNearest();
  }

  private double cost(Nearest found, int client, int rank) {
    return found.cost(client, rank) + delays[found.site(client, rank)];
  }
}
