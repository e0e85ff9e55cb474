package org.fkso.solver.capacity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.fkso.model.Answer;
import org.fkso.model.Answer.Status;
import org.fkso.model.Capacities;
import org.fkso.model.Goal;
import org.fkso.model.Monitor;
import org.fkso.model.Nearest;
import org.fkso.model.Question;
import org.fkso.model.Settings;
import org.fkso.model.Workers;
import org.fkso.solver.TableCosts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CapacityEngineTest {
  private static final Settings DEFAULT = new Settings(false, 0, OptionalLong.empty(), 1);

  private static Answer solve(Question question, Settings settings, int threads) {
    try (Workers workers = new Workers(threads)) {
      return new CapacityEngine(workers).solve(question, new int[0], settings, Monitor.NONE);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void tinyQuestionsEndAtTheOptimumOfBruteForce(boolean crowded) {
    int plans = 0;
    for (int seed = 0; seed < 300; seed++) {
      Question question =
          crowded ? RandomQuestion.crowded(seed, 6, 4) : RandomQuestion.of(seed, 6, 4);
      double best = new EveryAssignment(question).best();
      Answer answer = solve(question, DEFAULT, 1);
      assertThat(answer.status())
          .as("seed %d", seed)
          .isEqualTo(Double.isFinite(best) ? Status.PLAN : Status.IMPOSSIBLE);
      if (Double.isFinite(best)) {
        plans++;
        assertThat(answer.value()).as("seed %d", seed).isCloseTo(Math.abs(best), within(1e-7));
        assertThat(answer.bound()).as("seed %d", seed).isEqualTo(answer.value());
        check(question, answer, seed);
      }
    }
    assertThat(plans).isGreaterThan(150);
  }

  @Test
  void smallQuestionsAreAlwaysDecided() {
    for (int seed = 0; seed < 40; seed++) {
      Question question = RandomQuestion.of(seed, 24, 9);
      Answer answer = solve(question, DEFAULT, 1);
      assertThat(answer.bound()).as("seed %d", seed).isEqualTo(answer.value());
      if (answer.status() == Status.PLAN) {
        check(question, answer, seed);
      }
    }
  }

  @Test
  void theNumberOfThreadsDoesNotChangeThePlan() {
    int plans = 0;
    for (int seed = 0; seed < 8; seed++) {
      Question question = RandomQuestion.of(seed, 60, 14);
      Settings rough = new Settings(false, 0.01, OptionalLong.empty(), seed);
      Answer alone = solve(question, rough, 1);
      assertThat(solve(question, rough, 4))
          .as("seed %d", seed)
          .usingRecursiveComparison()
          .isEqualTo(alone);
      plans += alone.status() == Status.PLAN ? 1 : 0;
    }
    assertThat(plans).isGreaterThan(3);
  }

  /** So many clients move in bundles, and are proven by the relaxation. */
  @Test
  void largeQuestionsKeepEveryRule() {
    int plans = 0;
    for (int seed = 0; seed < 8; seed++) {
      Question question = RandomQuestion.of(seed, 1200, 10);
      Answer answer = solve(question, new Settings(false, 0.2, OptionalLong.empty(), 1), 2);
      if (answer.status() == Status.PLAN) {
        plans++;
        check(question, answer, seed);
      }
    }
    assertThat(plans).isGreaterThan(3);
  }

  /** The plan keeps every rule, has the value that it claims, and leaves no useful room idle. */
  private static void check(Question question, Answer answer, int seed) {
    TableCosts costs = (TableCosts) question.costs();
    Nearest assignment = answer.assignment().orElseThrow();
    int[] chosen = new int[costs.clientCount()];
    for (int client = 0; client < chosen.length; client++) {
      for (int rank = 0; rank < assignment.count(client); rank++) {
        chosen[client] |= 1 << assignment.site(client, rank);
        assertThat(assignment.cost(client, rank))
            .isEqualTo(costs.cost(client, assignment.site(client, rank)))
            .isLessThanOrEqualTo(assignment.cost(client, rank + 1));
      }
    }
    int open = Arrays.stream(answer.openSites()).map(site -> 1 << site).sum();
    assertThat(Math.abs(new EveryAssignment(question).level(open, chosen)))
        .as("seed %d", seed)
        .isCloseTo(answer.value(), within(1e-7 + 1e-11 * answer.value()));
    for (int client = 0; client < chosen.length; client++) {
      int need = question.main().need(client);
      double radius = question.main().radius(client, answer.value());
      double reach = assignment.cost(client, need - 1);
      if (chosen[client] == 0) {
        assertThat(sitesWithRoom(question, answer, chosen, client, radius))
            .as("room for client %d, seed %d", client, seed)
            .isLessThan(need);
      } else {
        assertThat(sitesWithRoom(question, answer, chosen, client, Math.nextDown(reach)))
            .as("nearer sites for client %d, seed %d", client, seed)
            .isZero();
        assertThat(reach <= radius || question.goal() instanceof Goal.LeastTravel).isTrue();
      }
    }
  }

  private static long sitesWithRoom(
      Question question, Answer answer, int[] chosen, int client, double radius) {
    Capacities capacities = question.capacities().orElseThrow();
    return Arrays.stream(answer.openSites())
        .filter(site -> (chosen[client] >> site & 1) == 0)
        .filter(site -> ((TableCosts) question.costs()).cost(client, site) <= radius)
        .filter(
            site ->
                capacities.holds(
                    site,
                    IntStream.range(0, chosen.length)
                        .filter(other -> other == client || (chosen[other] >> site & 1) == 1)
                        .toArray()))
        .count();
  }
}
