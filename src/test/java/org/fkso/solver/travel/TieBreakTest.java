package org.fkso.solver.travel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fkso.model.Amounts;
import org.fkso.model.Answer;
import org.fkso.model.Budget;
import org.fkso.model.Goal;
import org.fkso.model.Monitor;
import org.fkso.model.Question;
import org.fkso.model.Rows;
import org.fkso.model.Settings;
import org.fkso.model.Target;
import org.fkso.model.Workers;
import org.fkso.solver.TableCosts;
import org.junit.jupiter.api.Test;

class TieBreakTest {
  private static final Settings DEFAULT = new Settings(false, 0, OptionalLong.empty(), 1);

  @Test
  void startingFromTheWorstOptimalPlanItMostlyFindsTheBestAndNeverHarms() {
    int ties = 0;
    int best = 0;
    for (int seed = 0; seed < 400; seed++) {
      RandomMix mix = new RandomMix(seed, 9);
      Question question = withOtherGoal(mix, seed);
      List<int[]> plans = mix.plans().filter(open -> open.length > 0).toList();
      double least = plans.stream().mapToDouble(p -> level(mix, question, p)).min().orElse(1 / 0.0);
      if (Double.isInfinite(least)) {
        continue;
      }
      Comparator<int[]> preferred =
          Comparator.comparing(open -> rank(mix, question, open, least), Arrays::compare);
      List<int[]> equals =
          plans.stream().filter(p -> level(mix, question, p) == least).sorted(preferred).toList();
      int[] worst = equals.get(equals.size() - 1);
      Answer answer = improve(question, answer(worst, Math.abs(least)), DEFAULT, Monitor.NONE);
      int[] open = answer.openSites();
      assertTrue(question.allows(open), "seed " + seed);
      assertEquals(least, level(mix, question, open), "seed " + seed);
      assertEquals(Math.abs(least), answer.value(), "seed " + seed);
      if (preferred.compare(equals.get(0), worst) < 0) {
        ties++;
        best += preferred.compare(equals.get(0), open) == 0 ? 1 : 0;
      }
    }
    assertTrue(ties > 50 && best >= 0.85 * ties, best + " of " + ties);
  }

  @Test
  void aSmallerRadiusIsMeasuredAgain() {
    Answer answer = improve(street(), answer(new int[] {0}, 9), DEFAULT, Monitor.NONE);
    assertEquals(List.of(1), answer.open());
    assertEquals(4, answer.value());
  }

  @Test
  void itDoesNothingOnceCancelledOrLate() {
    Answer first = answer(new int[] {0}, 9);
    Monitor cancelled =
        new Monitor() {
          @Override
          public boolean cancelled() {
            return true;
          }
        };
    assertSame(first, improve(street(), first, DEFAULT, cancelled));
    Settings late = new Settings(false, 0, OptionalLong.of(System.nanoTime()), 1);
    assertSame(first, improve(street(), first, late, Monitor.NONE));
  }

  @Test
  void manySitesAreNarrowedToThoseThatCanStandIn() {
    // Only site 777 reaches both clients as site 0 does, and it is nearer to them.
    double[][] table = new double[2][1000];
    Arrays.fill(table[0], 1);
    Arrays.fill(table[1], 50);
    table[0][0] = table[1][0] = table[1][777] = 9;
    Answer answer = improve(oneSiteFor(table), answer(new int[] {0}, 9), DEFAULT, Monitor.NONE);
    assertEquals(List.of(777), answer.open());
  }

  @Test
  void theRunBeforeItEndsALittleSooner() {
    long end = System.nanoTime() + 100_000_000_000L;
    Settings first = TieBreak.leavingTime(new Settings(false, 0, OptionalLong.of(end), 1));
    assertEquals(3e9, (double) (end - first.deadlineNanos().orElseThrow()), 1e9);
    assertEquals(DEFAULT, TieBreak.leavingTime(DEFAULT));
  }

  private static Question street() {
    return oneSiteFor(new double[][] {{0, 4}, {9, 3}});
  }

  private static Question oneSiteFor(double[][] table) {
    Rows rows = Rows.withFreeRadius(new int[] {1, 1});
    Amounts weights = Amounts.ones(2);
    return new Question(
        new TableCosts(table, false),
        weights,
        rows,
        List.of(Target.everyone(rows, new int[] {0, 1}, weights)),
        List.of(Budget.ofCount(table[0].length, 1)),
        List.of(),
        Optional.empty(),
        new Goal.SmallestRadius());
  }

  private static Answer answer(int[] open, double value) {
    List<Integer> sites = Arrays.stream(open).boxed().toList();
    return new Answer(Answer.Status.PLAN, sites, value, 0, OptionalInt.empty(), false);
  }

  private static Answer improve(Question question, Answer first, Settings how, Monitor monitor) {
    try (Workers workers = new Workers(1)) {
      return new TieBreak(workers).improve(question, first, how, monitor);
    }
  }

  private static Question withOtherGoal(RandomMix mix, int seed) {
    Question base = mix.question;
    int[] all = IntStream.range(0, mix.table.length).toArray();
    Rows main = seed % 3 == 0 ? Rows.withFreeRadius(base.main().needs()) : base.main();
    List<Target> targets = new ArrayList<>();
    base.targets().forEach(t -> targets.add(t.rows() == base.main() ? t.on(main) : t));
    Target everyone = Target.everyone(main, all, base.weights());
    Goal goal = new Goal.MostWeight(everyone);
    if (seed % 3 < 2) {
      targets.add(everyone.servingShare(new BigDecimal(seed % 2 == 0 ? "0.7" : "1")));
      double[] prices = new Random(seed).ints(mix.table[0].length, 1, 3).asDoubleStream().toArray();
      goal = seed % 3 == 0 ? new Goal.SmallestRadius() : new Goal.LeastPrice(Amounts.of(prices));
    }
    return new Question(
        base.costs(),
        base.weights(),
        main,
        targets,
        base.budgets(),
        base.fixed(),
        Optional.empty(),
        goal);
  }

  /** The goal's value, negative for the most weight, and infinite where a target is missed. */
  private static double level(RandomMix mix, Question question, int[] open) {
    double[] reach = new double[mix.table.length];
    Arrays.setAll(reach, client -> mix.reach(client, question.main().need(client), open));
    double radius = 0;
    for (Target target : question.targets()) {
      if (target.rows().hasFreeRadius()) {
        radius = Math.max(radius, target.radius(reach));
      } else if (!target.isMet(mix.served(target.rows(), open, 0))) {
        return Double.POSITIVE_INFINITY;
      }
    }
    if (question.goal() instanceof Goal.LeastPrice least) {
      return (double) Arrays.stream(open).mapToLong(least.prices()::floor).sum();
    }
    return question.main().hasFreeRadius()
        ? radius
        : -units(question, mix.served(question.main(), open, 0));
  }

  private static double units(Question question, IntPredicate which) {
    IntStream clients = IntStream.range(0, question.weights().size()).filter(which);
    return (double) clients.mapToLong(question.weights()::ceiling).sum();
  }

  private static double[] rank(RandomMix mix, Question question, int[] open, double radius) {
    Rows main = question.main();
    IntPredicate lacks = client -> Double.isInfinite(mix.reach(client, main.need(client), open));
    double travel = 0;
    for (int client = 0; client < mix.table.length; client++) {
      for (int trip = 1; !lacks.test(client) && trip <= main.need(client); trip++) {
        travel += mix.weights[client] * mix.reach(client, trip, open);
      }
    }
    double served = units(question, mix.served(main, open, radius));
    return new double[] {-served, units(question, lacks), (float) travel};
  }
}
