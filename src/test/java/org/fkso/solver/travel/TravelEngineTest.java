package org.fkso.solver.travel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.OptionalLong;
import org.fkso.model.Answer;
import org.fkso.model.Monitor;
import org.fkso.model.Settings;
import org.fkso.model.Workers;
import org.junit.jupiter.api.Test;

class TravelEngineTest {
  private static final Settings DEFAULT = new Settings(false, 0, OptionalLong.empty(), 1);

  @Test
  void randomMixesEndAtTheOptimumOfBruteForce() {
    int plans = 0;
    try (Workers workers = new Workers(1)) {
      for (int seed = 0; seed < 300; seed++) {
        RandomMix mix = new RandomMix(seed, 11);
        double least = mix.leastTravel();
        if (Double.isInfinite(least)) {
          continue;
        }
        int[] start =
            mix.plans().filter(open -> Double.isFinite(mix.travel(open))).findFirst().orElseThrow();
        Answer answer = new TravelEngine(workers).solve(mix.question, start, DEFAULT, Monitor.NONE);
        String name = "seed " + seed;
        plans++;
        assertTrue(mix.question.allows(answer.openSites()), name);
        assertEquals(least, mix.travel(answer.openSites()), 1e-12 * least, name);
        assertEquals(least, answer.value(), 1e-12 * least, name);
        assertEquals(answer.value(), answer.bound(), name);
      }
    }
    assertTrue(plans > 100, plans + " mixes had a plan");
  }
}
