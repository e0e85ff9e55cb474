package org.fkso.solver.travel;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fkso.distance.Points;
import org.fkso.distance.StraightCosts;
import org.fkso.model.Amounts;
import org.fkso.model.Budget;
import org.fkso.model.Costs;
import org.fkso.model.Goal;
import org.fkso.model.Nearest;
import org.fkso.model.Question;
import org.fkso.model.Rows;
import org.fkso.model.Target;
import org.fkso.model.Workers;
import org.fkso.solver.TableCosts;

/** A small synthetic question with a random mix of rules, and plain ways to judge its plans. */
final class RandomMix {
  final double[][] table;
  final double[] weights;
  final Question question;
  private final Random random;
  private final int clients;
  private final int sites;

  /** With costs from a table, in which pairs may be missing. */
  RandomMix(long seed, int mostSites) {
    this(seed, mostSites, Optional.empty());
  }

  /** With straight costs, on the plane or on the earth. */
  static RandomMix straight(long seed, int mostSites, Workers workers) {
    return new RandomMix(seed, mostSites, Optional.of(workers));
  }

  private RandomMix(long seed, int mostSites, Optional<Workers> straight) {
    random = new Random(seed * 7919);
    clients = 4 + random.nextInt(30);
    sites = mostSites - random.nextInt(mostSites / 2);
    Costs costs = straight.map(this::straightCosts).orElseGet(() -> new TableCosts(costs(), false));
    table = tableOf(costs);
    double unit = pick(1, 1, 0.1, 1.0 / 3, 1000, Math.PI);
    weights = random.ints(clients, 0, 6).mapToDouble(weight -> weight * unit).toArray();
    Amounts amounts = Amounts.of(weights);
    int[] needs = needs();
    Rows main = Rows.within(needs, Double.MAX_VALUE);
    List<Target> targets = new ArrayList<>();
    if (random.nextBoolean()) {
      main =
          random.nextInt(3) == 0
              ? Rows.within(needs, random.doubles(clients, 40, 90).toArray())
              : Rows.within(needs, 35 + random.nextInt(45));
      addGroups(targets, main, amounts);
    }
    if (random.nextInt(4) == 0) {
      targets.add(Target.everyone(main, new int[] {0, 1}, amounts));
    }
    if (random.nextInt(3) == 0) {
      addGroups(targets, Rows.within(needs(), 40 + random.nextInt(50)), amounts);
    }
    int[] existing = IntStream.range(0, random.nextInt(2) * random.nextInt(4)).toArray();
    boolean closing = random.nextBoolean();
    List<Integer> fixed = closing ? List.of() : Arrays.stream(existing).boxed().toList();
    List<Budget> budgets = budgets(existing, closing);
    question =
        new Question(
            costs,
            amounts,
            main,
            targets,
            budgets,
            fixed,
            Optional.empty(),
            new Goal.LeastTravel());
  }

  private double pick(double... values) {
    return values[random.nextInt(values.length)];
  }

  private int[] needs() {
    int most = 1 + random.nextInt(3);
    return random.ints(clients, 1, most + 1).toArray();
  }

  private Costs straightCosts(Workers workers) {
    return random.nextBoolean()
        ? StraightCosts.planar(points(clients, 100), points(sites, 100), workers)
        : StraightCosts.geodesic(points(clients, 0.001), points(sites, 0.001), workers);
  }

  private Points points(int count, double side) {
    return new Points(
        random.doubles(count, 0, side).toArray(), random.doubles(count, 0, side).toArray());
  }

  private double[][] tableOf(Costs costs) {
    int[] counts = new int[clients];
    Arrays.fill(counts, sites);
    Nearest nearest = costs.nearest(IntStream.range(0, sites).toArray(), counts);
    double[][] rows = new double[clients][sites];
    for (int client = 0; client < clients; client++) {
      Arrays.fill(rows[client], Double.POSITIVE_INFINITY);
      for (int rank = 0; rank < nearest.count(client); rank++) {
        rows[client][nearest.site(client, rank)] = nearest.cost(client, rank);
      }
    }
    return rows;
  }

  private double[][] costs() {
    double[] places = random.doubles(2L * (clients + sites), 0, 100).toArray();
    boolean planar = random.nextBoolean();
    double perUnit = pick(0, 0, 0.05, 1, 100);
    double missing = pick(0, 0, 0.2, 0.5);
    double[][] costs = new double[clients][sites];
    boolean twins = random.nextInt(4) == 0;
    for (int client = 0; client < clients; client++) {
      for (int site = 0; site < sites; site++) {
        int at = 2 * (clients + (twins ? site / 2 : site));
        double cost =
            planar
                ? Math.hypot(
                    places[2 * client] - places[at], places[2 * client + 1] - places[at + 1])
                : 100 * random.nextDouble();
        cost = perUnit == 0 ? cost : Math.rint(cost * perUnit) / perUnit;
        costs[client][site] = random.nextDouble() < missing ? Double.POSITIVE_INFINITY : cost;
      }
    }
    return costs;
  }

  private void addGroups(List<Target> targets, Rows rows, Amounts amounts) {
    int groups = 1 + random.nextInt(3);
    BigDecimal share = BigDecimal.valueOf(pick(0.5, 0.7, 0.8, 0.9, 1));
    for (int group = 0; group < groups; group++) {
      int own = group;
      int[] members = IntStream.range(0, clients).filter(v -> v % groups == own).toArray();
      targets.add(Target.everyone(rows, members, amounts).servingShare(share));
    }
  }

  private List<Budget> budgets(int[] existing, boolean closing) {
    List<Budget> budgets = new ArrayList<>();
    int kind = random.nextInt(4);
    if (kind != 0) {
      budgets.add(Budget.ofCount(sites, 2 + random.nextInt(6)));
    }
    if (kind <= 1) {
      double unit = pick(1, 0.1, Math.E);
      double[] prices = random.ints(sites, 0, 10).mapToDouble(price -> price * unit).toArray();
      Arrays.stream(existing).forEach(site -> prices[site] = 0);
      budgets.add(Budget.ofPrices(Amounts.of(prices), unit * (5 + random.nextInt(20))));
    }
    if (closing) {
      budgets.add(Budget.ofClosing(sites, existing, random.nextInt(3)));
    }
    return budgets;
  }

  /** Every set of sites that includes the fixed ones and keeps the budgets. */
  Stream<int[]> plans() {
    return IntStream.range(0, 1 << sites)
        .mapToObj(set -> IntStream.range(0, sites).filter(i -> (set >> i & 1) == 1).toArray())
        .filter(question::allows);
  }

  /** The client's cost to its need-th nearest open site. */
  double reach(int client, int need, int[] open) {
    return need > open.length ? Double.POSITIVE_INFINITY : sorted(client, open)[need - 1];
  }

  private double[] sorted(int client, int[] open) {
    double[] costs = new double[open.length];
    Arrays.setAll(costs, at -> table[client][open[at]]);
    Arrays.sort(costs);
    return costs;
  }

  IntPredicate served(Rows rows, int[] open, double free) {
    return client -> reach(client, rows.need(client), open) <= rows.radius(client, free);
  }

  /** Infinite if the plan misses a target, or leaves a client short that need not be. */
  double travel(int[] open) {
    if (!question.targets().stream().allMatch(t -> t.isMet(served(t.rows(), open, 0)))) {
      return Double.POSITIVE_INFINITY;
    }
    double travel = 0;
    for (int client = 0; client < clients; client++) {
      int need = question.main().need(client);
      if (Double.isFinite(reach(client, need, open))) {
        travel += weights[client] * Arrays.stream(sorted(client, open), 0, need).sum();
      } else if (Arrays.stream(table[client]).filter(Double::isFinite).count() >= need) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return travel;
  }

  double leastTravel() {
    return plans().mapToDouble(this::travel).min().orElse(Double.POSITIVE_INFINITY);
  }
}
