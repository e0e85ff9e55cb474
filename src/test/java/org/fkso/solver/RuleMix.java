package org.fkso.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fkso.model.Amounts;
import org.fkso.model.Budget;
import org.fkso.model.Goal;
import org.fkso.model.Question;
import org.fkso.model.Rows;
import org.fkso.model.Target;

/**
 * A synthetic question with a random mix of rules, small enough to try every plan. It keeps its own
 * account of the rules, in whole numbers: weights and prices are given to the solver in thirds,
 * tenths or ones.
 */
public final class RuleMix {
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Rule(int[] clients, int[] needs, double[] radii, int percent) {}

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Limit(long[] prices, long most) {}

  public final Question question;
  private final Random random;
  private final TableCosts costs;
  private final int clients;
  private final int sites;
  private final long[] weights;
  private final long[] prices;
  private final int[] needs;
  private final double[] radii;
  private final double divisor;
  private final List<Rule> rules = new ArrayList<>();
  private final List<Limit> limits = new ArrayList<>();
  private final List<Target> targets = new ArrayList<>();
  private final List<Budget> budgets = new ArrayList<>();
  private final List<Integer> fixed = new ArrayList<>();
  private final Amounts amounts;

  public RuleMix(long seed) {
    this(seed, 30, 10);
  }

  public RuleMix(long seed, int mostClients, int mostSites) {
    random = new Random(seed * 104_729 + 17);
    clients = mostClients - random.nextInt(mostClients - 5);
    sites = mostSites - random.nextInt(5);
    costs = Instance.costs(random, Instance.Kind.of(seed), clients, sites);
    divisor = List.of(1, 3, 10).get(random.nextInt(3));
    weights = random.longs(clients, 0, random.nextBoolean() ? 4 : 100).toArray();
    prices = random.longs(sites, 0, 10).toArray();
    needs = drawNeeds();
    amounts = Amounts.of(divided(weights));
    int goal = random.nextInt(3);
    radii = goal == 0 ? new double[0] : drawRadii();
    Rows main = goal == 0 ? Rows.withFreeRadius(needs) : Rows.within(needs, radii);
    drawTargets(main, goal != 2 || random.nextInt(3) == 0);
    drawBudgets(goal != 1 || random.nextInt(4) == 0);
    Goal aim =
        switch (goal) {
          case 0 -> new Goal.SmallestRadius();
          case 1 -> new Goal.LeastPrice(Amounts.of(divided(prices)));
          default -> new Goal.MostWeight(Target.everyone(main, some(client -> true), amounts));
        };
    question = new Question(costs, amounts, main, targets, budgets, fixed, Optional.empty(), aim);
  }

  private double[] divided(long[] values) {
    return Arrays.stream(values).mapToDouble(value -> (double) value / divisor).toArray();
  }

  private int[] some(IntPredicate wanted) {
    return IntStream.range(0, clients).filter(wanted).toArray();
  }

  private int[] drawNeeds() {
    int most = 1 + random.nextInt(3);
    return random.ints(clients, random.nextInt(4) == 0 ? most : 1, most + 1).toArray();
  }

  private double[] drawRadii() {
    double[] rising = DoubleStream.concat(costs.finite(), DoubleStream.of(0)).sorted().toArray();
    double[] drawn = new double[clients];
    Arrays.setAll(
        drawn, client -> rising[rising.length / 4 + random.nextInt(1 + rising.length / 2)]);
    return random.nextBoolean() ? drawn : Arrays.stream(drawn).map(radius -> drawn[0]).toArray();
  }

  private void drawTargets(Rows main, boolean serving) {
    if (serving) {
      addGroups(main, radii, client -> true);
    }
    if (random.nextInt(3) == 0) {
      add(main, radii, some(client -> random.nextInt(clients) < 2), 100);
    }
    while (random.nextInt(3) == 0) {
      double[] own = drawRadii();
      int skipped = random.nextInt(4);
      addGroups(Rows.within(drawNeeds(), own), own, client -> client % 2 != skipped);
    }
    if (random.nextInt(8) == 0) {
      addGroups(main, radii, client -> client < clients / 2);
    }
  }

  private void addGroups(Rows rows, double[] own, IntPredicate wanted) {
    int percent = List.of(25, 50, 50, 75, 90, 100).get(random.nextInt(6));
    int groups = 1 + random.nextInt(3);
    IntStream.range(0, groups)
        .forEach(group -> add(rows, own, some(wanted.and(c -> c / 2 % groups == group)), percent));
  }

  private void add(Rows rows, double[] own, int[] members, int percent) {
    rules.add(new Rule(members, rows.needs(), own, percent));
    targets.add(
        Target.everyone(rows, members, amounts).servingShare(BigDecimal.valueOf(percent, 2)));
  }

  private void drawBudgets(boolean limited) {
    int[] existing = random.ints(random.nextInt(5), 0, sites).distinct().toArray();
    if (random.nextBoolean()) {
      int mayClose = random.nextInt(3);
      long[] closing = new long[sites];
      Arrays.stream(existing).forEach(site -> closing[site] = -1);
      limits.add(new Limit(closing, (long) mayClose - existing.length));
      budgets.add(Budget.ofClosing(sites, existing, mayClose));
    } else {
      Arrays.stream(existing).limit(2).forEach(fixed::add);
    }
    if (limited && random.nextInt(3) > 0) {
      int k = 1 + random.nextInt(sites - 2) + random.nextInt(2);
      limits.add(new Limit(Arrays.stream(prices).map(price -> 1).toArray(), k));
      budgets.add(Budget.ofCount(sites, k));
    }
    if (limited && random.nextInt(3) > 0) {
      long most = random.nextInt(3 * sites);
      limits.add(new Limit(prices, most));
      budgets.add(Budget.ofPrices(Amounts.of(divided(prices)), (double) most / divisor));
    }
  }

  private double reach(int[] plan, int client, int need) {
    double[] rising = new double[plan.length];
    Arrays.setAll(rising, at -> costs.cost(client, plan[at]));
    Arrays.sort(rising);
    return need <= rising.length ? rising[need - 1] : Double.POSITIVE_INFINITY;
  }

  /** The free radius that the rule asks for; infinite when the plan cannot meet it. */
  private double radius(int[] plan, Rule rule) {
    double[] reach = new double[clients];
    long missing = 0;
    for (int client : rule.clients) {
      double own = reach(plan, client, rule.needs[client]);
      reach[client] =
          rule.radii.length == 0 ? own : own <= rule.radii[client] ? 0 : Double.POSITIVE_INFINITY;
      missing += weights[client] * rule.percent;
    }
    double radius = 0;
    for (int client :
        Arrays.stream(rule.clients)
            .boxed()
            .sorted(Comparator.comparingDouble(c -> reach[c]))
            .toList()) {
      radius = missing > 0 || rule.percent == 100 ? reach[client] : radius;
      missing -= 100 * weights[client];
    }
    return radius;
  }

  /**
   * The plan's radius, its price or minus its weight, as the user knows it; infinite if invalid.
   */
  public double level(int[] plan) {
    if (!Arrays.stream(plan).boxed().toList().containsAll(fixed)
        || limits.stream()
            .anyMatch(l -> Arrays.stream(plan).mapToLong(s -> l.prices[s]).sum() > l.most)) {
      return Double.POSITIVE_INFINITY;
    }
    double radius = rules.stream().mapToDouble(rule -> radius(plan, rule)).max().orElse(0);
    if (question.goal() instanceof Goal.SmallestRadius || radius > 0) {
      return radius;
    }
    return question.goal() instanceof Goal.LeastPrice
        ? (double) Arrays.stream(plan).mapToLong(site -> prices[site]).sum() / divisor
        : (double)
                -Arrays.stream(some(c -> reach(plan, c, needs[c]) <= radii[c]))
                    .mapToLong(c -> weights[c])
                    .sum()
            / divisor;
  }

  /** A value of an answer in the measure of {@link #level}. */
  public double levelOf(double value) {
    if (question.goal() instanceof Goal.LeastPrice least) {
      return least.prices().fromUnits(value);
    }
    return question.goal() instanceof Goal.MostWeight ? -amounts.fromUnits(value) : value;
  }

  /** The lowest level of all plans. */
  public double optimum() {
    return IntStream.range(0, 1 << sites)
        .mapToDouble(mask -> level(BitSet.valueOf(new long[] {mask}).stream().toArray()))
        .min()
        .orElseThrow();
  }
}
