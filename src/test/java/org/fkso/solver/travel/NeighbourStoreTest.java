package org.fkso.solver.travel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.fkso.model.Workers;
import org.fkso.solver.core.Effort;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class NeighbourStoreTest {
  private static final int SITES = 40;

  private final Workers workers = new Workers(1);

  @AfterEach
  void closeWorkers() {
    workers.close();
  }

  private TravelProblem problem(RandomMix mix, boolean halted) {
    return new TravelProblem(
        mix.question, new TravelObjective(mix.question).pays, workers, () -> halted);
  }

  @Test
  void shortListsGrowUntilTheyAgreeWithTheTable() {
    for (int seed = 0; seed < 100; seed++) {
      RandomMix mix = new RandomMix(seed, SITES);
      TravelProblem problem = problem(mix, false);
      Random random = new Random(seed);
      int[] all = problem.allSites();
      int[] open = IntStream.of(all).filter(site -> random.nextInt(5) == 0).toArray();
      int[] counts = random.ints(problem.clientCount, 1, 4).toArray();
      double[] limits = new NeighbourStore(problem, all, 2, SITES).limitsFor(open, counts);
      double[] horizon = random.doubles(problem.clientCount, 0, 100).toArray();
      PairLists lists =
          new PairLists(
              new NeighbourStore(problem, all, 2, SITES),
              all.length,
              open,
              horizon.clone(),
              Effort.unlimited());
      for (int at = 0; at < limits.length; at++) {
        int client = problem.order[at];
        double most = horizon[at];
        assertEquals(mix.reach(client, counts[at], open), limits[at], "seed " + seed);
        assertArrayEquals(
            IntStream.of(open)
                .mapToDouble(site -> mix.table[client][site])
                .filter(cost -> cost <= most)
                .sorted()
                .toArray(),
            Arrays.copyOfRange(lists.costs, lists.start[at], lists.start[at + 1]),
            "seed " + seed);
      }
    }
  }

  /** The search and the prover share a store, and either may come first. */
  @Test
  void trimmingDoesNotDependOnEarlierCalls() {
    int trimmed = 0;
    for (int seed = 0; seed < 200; seed++) {
      TravelProblem problem = problem(new RandomMix(seed, SITES), false);
      Random random = new Random(seed);
      int first = 1 + random.nextInt(5);
      int longest = 10 + random.nextInt(SITES);
      NeighbourStore fresh = new NeighbourStore(problem, problem.allSites(), first, longest);
      NeighbourStore used = new NeighbourStore(problem, problem.allSites(), first, longest);
      double[] earlier = random.doubles(problem.clientCount, 0, 150).toArray();
      used.trim(earlier, earlier.clone());
      double[] needed = random.ints(problem.clientCount, 0, 60).asDoubleStream().toArray();
      double[] wished = Arrays.stream(needed).map(limit -> limit + 30).toArray();
      double[] again = wished.clone();
      fresh.trim(wished, needed);
      used.trim(again, needed);
      assertArrayEquals(wished, again, "seed " + seed);
      for (int at = 0; at < wished.length && longest >= SITES; at++) {
        assertTrue(wished[at] >= needed[at], "seed " + seed);
        trimmed += wished[at] < needed[at] + 30 ? 1 : 0;
      }
    }
    assertTrue(trimmed > 100, trimmed + " limits were trimmed");
  }

  @Test
  void aHaltedRunFetchesNothingAndPassesOverEveryClient() {
    TravelProblem problem = problem(new RandomMix(1, SITES), true);
    int[] all = problem.allSites();
    double[] horizon = new double[problem.clientCount];
    Arrays.fill(horizon, 100);
    NeighbourStore store = new NeighbourStore(problem, all, 2, SITES);
    assertEquals(0, new PairLists(store, all.length, all, horizon, Effort.unlimited()).size());
    assertTrue(Arrays.stream(horizon).allMatch(limit -> limit < 0));
  }
}
