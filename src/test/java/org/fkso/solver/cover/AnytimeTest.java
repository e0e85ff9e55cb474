package org.fkso.solver.cover;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.fkso.distance.Points;
import org.fkso.distance.StraightCosts;
import org.fkso.model.Answer;
import org.fkso.model.Answer.Status;
import org.fkso.model.Monitor;
import org.fkso.model.Question;
import org.fkso.model.Settings;
import org.fkso.model.Workers;
import org.fkso.solver.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs that end before the optimum is proven. */
class AnytimeTest {
  private static final int K = 30;

  private static Question question(int percent, Workers workers) {
    Random random = new Random(5);
    Points clients = new Points(random.doubles(1500).toArray(), random.doubles(1500).toArray());
    Points sites = new Points(random.doubles(400).toArray(), random.doubles(400).toArray());
    double[] weights = random.ints(1500, 1, 50).asDoubleStream().toArray();
    int[] needs = random.ints(1500, 1, 3).toArray();
    return Instance.question(
        StraightCosts.planar(clients, sites, workers), needs, weights, percent, new int[0], K);
  }

  private static Answer solve(
      int percent, int threads, int[] start, Settings settings, Monitor monitor) {
    try (Workers workers = new Workers(threads)) {
      return new CoverEngine(workers).solve(question(percent, workers), start, settings, monitor);
    }
  }

  private static Settings within(double gap) {
    return new Settings(false, gap, OptionalLong.empty(), 7);
  }

  @ParameterizedTest
  @ValueSource(ints = {90, 100})
  void threadsDoNotChangeThePlan(int percent) {
    // A start cuts the default effort, which this problem uses up.
    int[] start = {0};
    Answer alone = solve(percent, 1, start, within(0), Monitor.NONE);
    assertThat(solve(percent, 2, start, within(0), Monitor.NONE)).isEqualTo(alone);
  }

  @Test
  void stopsOnceTheGapIsReached() {
    Answer answer = solve(90, 2, new int[0], within(0.1), Monitor.NONE);
    assertThat(1 - answer.bound() / answer.value()).isStrictlyBetween(0.0, 0.1);
    assertThat(answer.stopped()).isFalse();
  }

  @Test
  void timeLimitThatHasPassedStillGivesAPlan() {
    Settings late = new Settings(false, 0, OptionalLong.of(System.nanoTime() - 1), 7);
    Answer answer = solve(90, 2, new int[0], late, Monitor.NONE);
    assertThat(answer.open()).hasSize(K);
    assertThat(answer.bound()).isLessThan(answer.value());
    assertThat(answer.stopped()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 30, 1000})
  void cancelKeepsTheBestPlanAndProgressNeverGoesBack(int polls) {
    List<List<Double>> reports = new ArrayList<>();
    AtomicInteger left = new AtomicInteger(polls);
    Monitor monitor =
        new Monitor() {
          @Override
          public void progress(double done, double value, double bound) {
            reports.add(List.of(done, value, bound));
          }

          @Override
          public boolean cancelled() {
            return left.decrementAndGet() < 0;
          }
        };
    Answer answer = solve(90, 2, new int[0], within(0), monitor);
    assertThat(answer.status()).isEqualTo(Status.PLAN);
    assertThat(answer.stopped()).isTrue();
    assertThat(reports.stream().map(report -> report.get(0)).toList()).isSorted();
    assertThat(reports.stream().map(report -> -report.get(1)).toList()).isSorted();
    assertThat(reports.stream().map(report -> report.get(2)).toList()).isSorted();
    assertThat(reports.get(reports.size() - 1)).endsWith(answer.value(), answer.bound());
  }

  @Test
  void answerIsNeverWorseThanItsStart() {
    Answer good = solve(90, 2, new int[0], within(0.05), Monitor.NONE);
    Settings paper = new Settings(true, 0, OptionalLong.empty(), 7);
    assertThat(solve(90, 2, good.openSites(), paper, Monitor.NONE).value())
        .isLessThanOrEqualTo(good.value());
  }
}
