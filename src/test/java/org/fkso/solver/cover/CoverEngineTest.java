package org.fkso.solver.cover;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import org.fkso.model.Amounts;
import org.fkso.model.Answer;
import org.fkso.model.Answer.Status;
import org.fkso.model.Goal;
import org.fkso.model.Monitor;
import org.fkso.model.Question;
import org.fkso.model.Settings;
import org.fkso.model.Workers;
import org.fkso.solver.Instance;
import org.fkso.solver.Instance.Kind;
import org.fkso.solver.TableCosts;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/** The solver's answers against brute force. */
class CoverEngineTest {
  private static final int SEEDS = Integer.getInteger("seeds", 600);
  private static final Workers WORKERS = new Workers(2);
  private static final Settings AUTO = new Settings(false, 0, OptionalLong.empty(), 1);
  private static final Settings PAPER = new Settings(true, 0, OptionalLong.empty(), 1);

  @AfterAll
  static void close() {
    WORKERS.close();
  }

  private static Answer solve(Instance instance, Settings settings) {
    return new CoverEngine(WORKERS).solve(instance.question, new int[0], settings, Monitor.NONE);
  }

  private static void assertSound(Instance instance, Answer answer, double optimum, String label) {
    if (Double.isInfinite(optimum)) {
      assertThat(answer.status()).as(label).isEqualTo(Status.IMPOSSIBLE);
      return;
    }
    assertThat(answer.status()).as(label).isEqualTo(Status.PLAN);
    assertThat(answer.open())
        .as(label)
        .doesNotHaveDuplicates()
        .hasSizeLessThanOrEqualTo(instance.k)
        .containsAll(Arrays.stream(instance.existing).boxed().toList());
    assertThat(answer.value()).as(label).isEqualTo(instance.radius(List.of(answer.openSites())));
    assertThat(answer.bound()).as(label).isLessThanOrEqualTo(optimum);
    assertThat(answer.guarantee().isPresent()).as(label).isEqualTo(instance.costs.isMetric());
    answer
        .guarantee()
        .ifPresent(
            factor ->
                assertThat(answer.value())
                    .as(label)
                    .isLessThanOrEqualTo(factor * answer.bound() * (1 + 1e-12)));
  }

  @Test
  void autoFindsAndProvesTheOptimum() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Instance instance = Instance.random(seed);
      double optimum = instance.optimum();
      Answer answer = solve(instance, AUTO);
      assertSound(instance, answer, optimum, "seed " + seed);
      assertThat(answer.value()).as("seed " + seed).isEqualTo(optimum).isEqualTo(answer.bound());
    }
  }

  @Test
  void autoFindsTheOptimumOnTheClockToo() {
    for (int seed = 0; seed < SEEDS / 20; seed++) {
      Instance instance = Instance.random(new Random(seed), Kind.of(seed), 80, 16, 5);
      OptionalLong farOff = OptionalLong.of(System.nanoTime() + 3_600_000_000_000L);
      try (Workers workers = new Workers(1 + seed % 4)) {
        Answer answer =
            new CoverEngine(workers)
                .solve(
                    instance.question, new int[0], new Settings(false, 0, farOff, 1), Monitor.NONE);
        assertThat(answer.value()).isEqualTo(instance.optimum()).isEqualTo(answer.bound());
      }
    }
  }

  @Test
  void roundOrCutKeepsThePapersPromise() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Instance instance = Instance.random(seed);
      Answer answer = solve(instance, PAPER);
      assertSound(instance, answer, instance.optimum(), "seed " + seed);
      int t = (int) Arrays.stream(instance.needs).distinct().count();
      int factor =
          instance.question.targets().get(0).servesEveryone()
              ? 3
              : Math.min(4 * t - 1, (1 << t) + 1);
      if (answer.guarantee().isPresent() && instance.existing.length == 0) {
        assertThat(answer.guarantee()).hasValue(factor);
      }
    }
  }

  /** Section 3.1: k groups, each with k sites, k clients that need k, and one that needs 1. */
  @Test
  void gapExampleHasNoPlanAtTheRadiusThatTheRelaxationAccepts() {
    for (int k = 2; k <= 6; k++) {
      double[][] table = new double[k * (k + 1)][k * k];
      int[] needs = new int[table.length];
      double[] weights = new double[table.length];
      Arrays.fill(weights, 1);
      for (int client = 0; client < table.length; client++) {
        needs[client] = client % (k + 1) == 0 ? 1 : k;
        for (int site = 0; site < k * k; site++) {
          table[client][site] = client / (k + 1) == site / k ? 1 : 500;
        }
      }
      double percent = 100.0 * (2 * k - 0.5) / table.length;
      Instance instance =
          new Instance(new TableCosts(table, true), needs, weights, percent, new int[0], k);
      for (Settings settings : List.of(PAPER, AUTO)) {
        Answer answer = solve(instance, settings);
        assertThat(answer.value()).isEqualTo(500);
        assertThat(answer.bound()).isEqualTo(500);
        assertThat(answer.guarantee()).hasValue(5);
      }
    }
  }

  @Test
  void fewestSitesEqualsBruteForce() {
    for (int seed = 0; seed < SEEDS / 2; seed++) {
      Instance instance = Instance.random(seed);
      double[] radii = instance.radii();
      double radius = radii[new Random(seed).nextInt(radii.length)];
      var fewest =
          IntStream.rangeClosed(0, instance.costs.siteCount())
              .filter(
                  size -> instance.plans(size).stream().anyMatch(p -> instance.meets(p, radius)))
              .findFirst();
      Goal goal = new Goal.LeastPrice(Amounts.ones(instance.costs.siteCount()));
      Question question = instance.question.withBudgets(List.of()).withGoal(goal, radius);
      Answer answer = new CoverEngine(WORKERS).solve(question, new int[0], AUTO, Monitor.NONE);
      assertThat(answer.status()).isEqualTo(fewest.isPresent() ? Status.PLAN : Status.IMPOSSIBLE);
      if (fewest.isPresent()) {
        assertThat(answer.open()).as("seed " + seed).hasSize(fewest.getAsInt());
        assertThat(answer.value()).isEqualTo(fewest.getAsInt()).isEqualTo(answer.bound());
        assertThat(instance.meets(answer.openSites(), radius)).isTrue();
      }
    }
  }

  @Test
  void mostWeightEqualsBruteForce() {
    for (int seed = 0; seed < SEEDS / 2; seed++) {
      Instance instance = Instance.random(seed);
      double[] radii = instance.radii();
      double radius = radii[new Random(seed).nextInt(radii.length)];
      BigDecimal most =
          instance.plans(instance.k).stream()
              .map(plan -> instance.served(plan, radius))
              .max(Comparator.naturalOrder())
              .orElseThrow();
      Goal goal = new Goal.MostWeight(instance.question.targets().get(0));
      Question question = instance.question.withTargets(List.of()).withGoal(goal, radius);
      Answer answer = new CoverEngine(WORKERS).solve(question, new int[0], AUTO, Monitor.NONE);
      assertThat(answer.open()).hasSizeLessThanOrEqualTo(instance.k);
      assertThat(instance.served(answer.openSites(), radius))
          .as("seed " + seed)
          .isEqualByComparingTo(most)
          .isEqualByComparingTo(question.weights().fromUnits(new BigDecimal(answer.value())));
      assertThat(answer.bound()).as("seed " + seed).isEqualTo(answer.value());
    }
  }

  /** The far client fixes the radius with one site; the other two should still go to use. */
  @Test
  void sitesThatTheRadiusDoesNotNeedBringOthersNearer() {
    double[][] table = {{100, 200, 200, 200}, {90, 1, 95, 95}, {90, 95, 95, 1}};
    Instance instance =
        new Instance(
            new TableCosts(table, false),
            new int[] {1, 1, 1},
            new double[] {1, 1, 1},
            100,
            new int[0],
            3);
    Answer answer = solve(instance, AUTO);
    assertThat(answer.value()).isEqualTo(100);
    assertThat(answer.open()).containsExactly(0, 1, 3);
  }
}
