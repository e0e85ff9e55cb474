package org.fkso.solver.travel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fkso.model.PairScan;
import org.fkso.model.Workers;
import org.fkso.solver.core.Effort;
import org.fkso.solver.run.Standing;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The proofs without the search, whose optimal plans would hide a bound that is too high. */
class TravelProverTest {
  private final Workers workers = new Workers(1);

  private final class Instance {
    final RandomMix mix;
    final TravelObjective objective;
    final TravelProblem problem;
    final TargetRows rows;

    /** The valid ones, best first. */
    final List<int[]> plans;

    Instance(int seed) {
      mix = seed % 3 == 0 ? RandomMix.straight(seed, 10, workers) : new RandomMix(seed, 10);
      objective = new TravelObjective(mix.question);
      problem = new TravelProblem(mix.question, objective.pays, workers, () -> false);
      rows = TargetRows.of(problem, mix.question.targets(), mix.question.weights());
      plans =
          mix.plans()
              .filter(open -> Double.isFinite(mix.travel(open)))
              .sorted(Comparator.comparingDouble(mix::travel))
              .toList();
    }
  }

  @AfterEach
  void closeWorkers() {
    workers.close();
  }

  @Test
  void fromTheWorstOrTheSecondBestPlanItFindsAndProvesTheBest() {
    int proven = 0;
    for (int seed = 0; seed < 400; seed++) {
      Instance it = new Instance(seed);
      if (it.plans.size() < 2) {
        continue;
      }
      int[] start = it.plans.get(seed % 2 == 0 ? 1 : it.plans.size() - 1);
      Standing<int[]> standing = new Standing<>(it.objective, 0, 0, new int[0]);
      standing.offer(start, Effort.unlimited());
      PairScan source = it.problem.scanOf(it.problem.allSites(), start.length);
      int[] homes = RoughPlan.homes(it.problem, it.objective.nearestOfAll);
      TravelRelaxation relaxation = new TravelRelaxation(it.problem, it.rows, source, homes, start);
      new TravelProver(it.problem, it.rows, relaxation).run(standing, Effort.unlimited());
      double least = it.mix.travel(it.plans.get(0));
      assertEquals(least, standing.level(), 1e-12 * least, "seed " + seed);
      assertTrue(standing.isExact(), "seed " + seed);
      proven++;
    }
    assertTrue(proven > 150, proven + " mixes had two plans");
  }

  @Test
  void anyMultipliersGiveATrueBoundEvenOnListsThatAreCutShort() {
    int useful = 0;
    for (int seed = 0; seed < 300; seed++) {
      Instance it = new Instance(seed);
      Random random = new Random(seed);
      int[] all = it.problem.allSites();
      for (int turn = 0; turn < 10 && !it.plans.isEmpty(); turn++) {
        int[] plan = it.plans.get(turn < 5 ? 0 : random.nextInt(it.plans.size()));
        SiteChoices choices = someChoicesOf(plan, it.problem, random);
        double size = turn % 5 == 4 ? Math.pow(10, random.nextInt(60) - 30) : 30;
        SaddlePoint point =
            new SaddlePoint(
                new double[all.length],
                new double[it.rows.count()],
                random.doubles(it.problem.clientCount, size / 2, 2 * size).toArray(),
                random.doubles(it.rows.count(), 0, size).toArray(),
                random.doubles(it.problem.limits.length, 0, size).toArray());
        PairScan source =
            turn % 2 == 0
                ? it.problem.scanOf(all, plan.length)
                : new NeighbourStore(it.problem, all, 1, 3);
        TravelCertificate certificate =
            new TravelCertificate(it.problem, it.rows, source, point, choices, Effort.unlimited());
        double most = it.mix.travel(plan) * (1 + 1e-14);
        useful += certificate.bound().doubleValue() > most / 2 ? 1 : 0;
        assertTrue(certificate.bound().doubleValue() <= most, "seed " + seed);
        for (int site : choices.free()) {
          if ((Arrays.binarySearch(plan, site) >= 0) != (certificate.excess(site) < 0)) {
            assertTrue(certificate.boundAgainst(site).doubleValue() <= most, "seed " + seed);
          }
        }
      }
    }
    assertTrue(useful > 200, useful + " bounds were above half of the travel");
  }

  /** A branch that holds the plan. */
  private static SiteChoices someChoicesOf(int[] plan, TravelProblem problem, Random random) {
    SiteChoices choices = new SiteChoices(problem);
    for (int site : IntStream.of(choices.free()).filter(any -> random.nextBoolean()).toArray()) {
      if (Arrays.binarySearch(plan, site) >= 0) {
        choices.open(site);
      } else {
        choices.close(site);
      }
    }
    return choices;
  }
}
