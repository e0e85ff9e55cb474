package org.fkso.solver.travel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fkso.distance.Points;
import org.fkso.distance.StraightCosts;
import org.fkso.model.Amounts;
import org.fkso.model.Answer;
import org.fkso.model.BadInputException;
import org.fkso.model.Budget;
import org.fkso.model.Costs;
import org.fkso.model.Goal;
import org.fkso.model.Monitor;
import org.fkso.model.Question;
import org.fkso.model.Rows;
import org.fkso.model.Settings;
import org.fkso.model.Workers;
import org.fkso.solver.TableCosts;
import org.junit.jupiter.api.Test;

class TravelEngineTest {
  private static final Settings DEFAULT = new Settings(false, 0, OptionalLong.empty(), 1);
  private static final int[] NO_START = {};

  @Test
  void randomMixesEndAtTheOptimumOfBruteForceOrAreProvenImpossible() {
    int plans = 0;
    for (int seed = 0; seed < 400; seed++) {
      plans += agreesWithBruteForce(new RandomMix(seed, 11), "seed " + seed) ? 1 : 0;
    }
    assertTrue(plans > 150 && plans < 350, plans + " mixes had a plan");
  }

  @Test
  void soDoMixesOnThePlaneAndOnTheEarth() {
    int plans = 0;
    try (Workers workers = new Workers(1)) {
      for (int seed = 0; seed < 150; seed++) {
        plans +=
            agreesWithBruteForce(RandomMix.straight(seed, 11, workers), "seed " + seed) ? 1 : 0;
      }
    }
    assertTrue(plans > 60, plans + " mixes had a plan");
  }

  /** Gives whether there is a plan. */
  private static boolean agreesWithBruteForce(RandomMix mix, String name) {
    double least = mix.leastTravel();
    Answer answer = solve(1, workers -> mix.question, DEFAULT, Monitor.NONE);
    if (Double.isInfinite(least)) {
      assertEquals(Answer.Status.IMPOSSIBLE, answer.status(), name);
      return false;
    }
    assertTrue(mix.question.allows(answer.openSites()), name);
    assertEquals(least, mix.travel(answer.openSites()), 1e-12 * least, name);
    assertEquals(least, answer.value(), 1e-12 * least, name);
    assertEquals(answer.value(), answer.bound(), name);
    return true;
  }

  @Test
  void aStartThatBreaksTheRulesDoesNoHarm() {
    try (Workers workers = new Workers(1)) {
      for (int seed = 0; seed < 60; seed++) {
        RandomMix mix = new RandomMix(seed, 9);
        double least = mix.leastTravel();
        int[] all = IntStream.range(0, mix.question.costs().siteCount()).toArray();
        Answer answer = new TravelEngine(workers).solve(mix.question, all, DEFAULT, Monitor.NONE);
        assertEquals(Double.isFinite(least), answer.status() == Answer.Status.PLAN, "seed " + seed);
        if (Double.isFinite(least)) {
          assertEquals(least, mix.travel(answer.openSites()), 1e-12 * least, "seed " + seed);
        }
      }
    }
  }

  @Test
  void theAnswerIsTheSameOnAnyNumberOfThreads() {
    Settings settings = new Settings(false, 0.01, OptionalLong.empty(), 5);
    for (Function<Workers, Question> question :
        List.<Function<Workers, Question>>of(TravelEngineTest::town, workers -> noisyTable())) {
      Answer alone = solve(1, question, settings, Monitor.NONE);
      assertTrue(alone.bound() >= 0.99 * alone.value(), alone.toString());
      assertEquals(alone, solve(2, question, settings, Monitor.NONE));
      assertEquals(alone, solve(5, question, settings, Monitor.NONE));
    }
  }

  @Test
  void progressOnlyImprovesAndEndsAtTheAnswer() {
    List<double[]> reports = new ArrayList<>();
    Monitor monitor =
        new Monitor() {
          @Override
          public void progress(double done, double value, double bound) {
            reports.add(new double[] {done, value, bound});
          }
        };
    Settings settings = new Settings(false, 0.01, OptionalLong.empty(), 1);
    Answer answer = solve(1, TravelEngineTest::town, settings, monitor);
    assertTrue(reports.size() > 3);
    for (int at = 1; at < reports.size(); at++) {
      double[] before = reports.get(at - 1);
      double[] after = reports.get(at);
      assertTrue(after[0] >= before[0] && after[1] <= before[1] && after[2] >= before[2]);
    }
    assertEquals(
        List.of(1.0, answer.value(), answer.bound()),
        Arrays.stream(reports.get(reports.size() - 1)).boxed().toList());
  }

  @Test
  void cancellingAtAnyMomentLeavesAValidPlanAndATrueBound() {
    int stopped = 0;
    for (int seed = 0; seed < 200; seed++) {
      RandomMix mix = new RandomMix(seed, 10);
      AtomicInteger polls = new AtomicInteger(seed * seed % 97);
      Monitor monitor =
          new Monitor() {
            @Override
            public boolean cancelled() {
              return polls.decrementAndGet() < 0;
            }
          };
      Answer answer = solve(1, workers -> mix.question, DEFAULT, monitor);
      double least = mix.leastTravel();
      stopped += answer.stopped() ? 1 : 0;
      assertTrue(answer.bound() <= least * (1 + 1e-12), "seed " + seed);
      if (answer.status() == Answer.Status.PLAN) {
        assertTrue(mix.question.allows(answer.openSites()), "seed " + seed);
        double travel = mix.travel(answer.openSites());
        assertEquals(travel, answer.value(), 1e-12 * answer.value(), "seed " + seed);
      }
    }
    assertTrue(stopped > 30, stopped + " runs were stopped");
  }

  @Test
  void aTimeLimitThatHasPassedStillGivesAPlan() {
    Settings late = new Settings(false, 0, OptionalLong.of(System.nanoTime()), 1);
    Answer answer = solve(2, TravelEngineTest::town, late, Monitor.NONE);
    assertEquals(Answer.Status.PLAN, answer.status());
    assertFalse(answer.stopped());
    assertTrue(answer.bound() < answer.value());
  }

  @Test
  void aSiteThatHelpsNobodyStaysClosed() {
    Costs costs = new TableCosts(new double[][] {{1, 5, 9}, {2, 7, 9}}, false);
    Question question = leastTravel(costs, new double[] {1, 1}, new int[] {1, 2}, 3);
    assertEquals(List.of(0, 1), solve(1, workers -> question, DEFAULT, Monitor.NONE).open());
  }

  @Test
  void travelTooLargeToAddUpIsRefused() {
    Costs costs = new TableCosts(new double[][] {{1e300}}, false);
    Question question = leastTravel(costs, new double[] {5}, new int[] {1}, 1);
    assertThrows(
        BadInputException.class, () -> solve(1, workers -> question, DEFAULT, Monitor.NONE));
  }

  private static Answer solve(
      int threads, Function<Workers, Question> question, Settings settings, Monitor monitor) {
    try (Workers workers = new Workers(threads)) {
      return new TravelEngine(workers).solve(question.apply(workers), NO_START, settings, monitor);
    }
  }

  /** Enough clients for several blocks of a scan. */
  private static Question town(Workers workers) {
    Random random = new Random(3);
    Points clients = new Points(random.doubles(2500).toArray(), random.doubles(2500).toArray());
    Points sites = new Points(random.doubles(300).toArray(), random.doubles(300).toArray());
    return leastTravel(
        StraightCosts.geodesic(clients, sites, workers),
        random.doubles(2500).toArray(),
        random.ints(2500, 1, 3).toArray(),
        20);
  }

  /** Costs without a scan of their own, as roads are. */
  private static Question noisyTable() {
    Random random = new Random(4);
    double[][] table = new double[300][100];
    for (int client = 0; client < table.length; client++) {
      int own = client;
      Arrays.setAll(table[client], site -> Math.abs(own - 3 * site) + 20 * random.nextDouble());
    }
    return leastTravel(
        new TableCosts(table, false),
        random.doubles(300).toArray(),
        random.ints(300, 1, 3).toArray(),
        15);
  }

  private static Question leastTravel(Costs costs, double[] weights, int[] needs, int k) {
    return new Question(
        costs,
        Amounts.of(weights),
        Rows.within(needs, Double.MAX_VALUE),
        List.of(),
        List.of(Budget.ofCount(costs.siteCount(), k)),
        List.of(),
        Optional.empty(),
        new Goal.LeastTravel());
  }
}
