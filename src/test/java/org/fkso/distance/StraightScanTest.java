package org.fkso.distance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.fkso.model.Costs;
import org.fkso.model.Nearest;
import org.fkso.model.PairScan;
import org.fkso.model.Workers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StraightScanTest {
  private static final int CLIENTS = 2300;
  private static final int SITES = 12;

  @ParameterizedTest
  @CsvSource({
    "false, 50, false",
    "true, 0.001, false",
    "true, 2, false",
    "true, 90, false",
    "true, 2, true"
  })
  void givesThePairsOfNearestAtNoHigherCost(boolean geodesic, double spread, boolean exact) {
    Random random = new Random(1);
    Points clients = points(CLIENTS, spread, random);
    Points sites = points(SITES, spread, random);
    try (Workers workers = new Workers(2)) {
      Costs costs =
          geodesic
              ? StraightCosts.geodesic(clients, sites, workers)
              : StraightCosts.planar(clients, sites, workers);
      PairScan quick = costs.pairScan().orElseThrow();
      int[] all = IntStream.range(0, SITES).toArray();
      int[] order = costs.clientOrder();
      int[] counts = random.ints(CLIENTS, 0, SITES + 1).toArray();
      Nearest truth = costs.nearest(all, IntStream.generate(() -> SITES).limit(CLIENTS).toArray());
      double[] limits = new double[CLIENTS];
      Arrays.setAll(limits, at -> counts[at] == 0 ? -1 : truth.cost(order[at], counts[at] - 1));
      double[] found = quick.limitsFor(all, counts);
      AtomicInteger visits = new AtomicInteger();
      PairScan.PairVisitor check =
          (position, near, nearCosts, size) -> {
            visits.incrementAndGet();
            assertTrue(found[position] >= limits[position]);
            assertEquals(counts[position], size);
            Map<Integer, Double> given = new HashMap<>();
            IntStream.range(0, size).forEach(at -> given.put(near[at], nearCosts[at]));
            for (int rank = 0; rank < size; rank++) {
              double cost = truth.cost(order[position], rank);
              double lack = cost - given.get(truth.site(order[position], rank));
              double allowed = exact || !geodesic ? 0 : cost * (spread > 2 ? 0.3 : 1e-5) + 1e-5;
              assertTrue(lack >= 0 && lack <= allowed, lack + " short of " + cost);
            }
          };
      (exact ? quick.exact() : quick).scan(all, limits, block -> check);
      assertEquals(Arrays.stream(counts).filter(count -> count > 0).count(), visits.get());
    }
  }

  private static Points points(int count, double spread, Random random) {
    return new Points(
        random.doubles(count, -2 * spread, 2 * spread).toArray(),
        random.doubles(count, -spread, spread).toArray());
  }
}
