package org.fkso.solver.capacity;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fkso.model.Amounts;
import org.fkso.model.Budget;
import org.fkso.model.Capacities;
import org.fkso.model.Goal;
import org.fkso.model.Question;
import org.fkso.model.Rows;
import org.fkso.model.Target;
import org.fkso.solver.TableCosts;

/** Synthetic questions with capacities and a random mix of every other rule. */
final class RandomQuestion {
  private final Random random;
  private final int clients;
  private final int sites;
  private final int places;
  private final Amounts weights;
  private final int[] needs;

  private RandomQuestion(long seed, int clients, int sites, int places) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    this.clients = clients;
    this.sites = sites;
    this.places = places;
    weights = amounts(clients, 8);
    int most = 1 + random.nextInt(3);
    needs =
        IntStream.range(0, clients).map(v -> chance(0.5) ? 1 : 1 + random.nextInt(most)).toArray();
  }

  /** The seed also chooses the goal, in turn. */
  static Question of(long seed, int clients, int sites) {
    return new RandomQuestion(seed, clients, sites, clients).build((int) (seed % 4));
  }

  /** The clients live in one or two places, so that most of them share a row with others. */
  static Question crowded(long seed, int clients, int sites) {
    int places = 1 + (int) (seed / 4 % 2);
    return new RandomQuestion(seed, clients, sites, places).build((int) (seed % 4));
  }

  private boolean chance(double share) {
    return random.nextDouble() < share;
  }

  /** Whole numbers with zeros among them, or tenths, or numbers with too many digits for units. */
  private Amounts amounts(int size, int most) {
    int kind = random.nextInt(8);
    double[] values = new double[size];
    Arrays.setAll(values, at -> random.nextInt(most + 1) * (kind == 0 ? 0.5 : 1));
    if (kind == 1) {
      Arrays.setAll(values, at -> most * Math.pow(random.nextDouble(), 3));
    }
    return Amounts.of(values);
  }

  private Question build(int kind) {
    Rows main = kind == 0 ? Rows.withFreeRadius(needs) : rowsWithin(kind == 3);
    List<Target> targets = new ArrayList<>();
    if (kind < 2 || chance(0.3)) {
      int groups = chance(0.3) ? 2 : 1;
      for (int group = 0; group < groups; group++) {
        int own = group;
        targets.add(partly(among(main, client -> client % groups == own)));
      }
    }
    if (chance(0.3)) {
      targets.add(among(main, client -> client < 2));
    }
    if (chance(0.3)) {
      int[] own = IntStream.range(0, clients).map(client -> 1 + random.nextInt(2)).toArray();
      targets.add(partly(among(Rows.within(own, 50 + random.nextInt(40)), client -> client > 0)));
    }
    Goal goal =
        switch (kind) {
          case 0 -> new Goal.SmallestRadius();
          case 1 -> new Goal.LeastPrice(chance(0.5) ? Amounts.ones(sites) : amounts(sites, 9));
          case 2 -> new Goal.MostWeight(among(main, client -> true));
          default -> new Goal.LeastTravel();
        };
    List<Budget> budgets = new ArrayList<>();
    List<Integer> fixed = new ArrayList<>();
    addSiteRules(kind != 1, budgets, fixed);
    return new Question(
        costs(), weights, main, targets, budgets, fixed, Optional.of(capacities()), goal);
  }

  private void addSiteRules(boolean limited, List<Budget> budgets, List<Integer> fixed) {
    int k = sites / 2 + random.nextInt(2);
    if (chance(0.15)) {
      IntStream.range(0, k).forEach(fixed::add);
      budgets.add(Budget.ofCount(sites, k));
      return;
    }
    if (limited && chance(0.8)) {
      budgets.add(Budget.ofCount(sites, k));
    }
    if (chance(0.3)) {
      budgets.add(Budget.ofPrices(amounts(sites, 9), 2 * sites + random.nextInt(sites)));
    }
    if (chance(0.3)) {
      budgets.add(Budget.ofClosing(sites, new int[] {0, 1}, random.nextInt(2)));
    } else if (chance(0.3)) {
      fixed.add(random.nextInt(sites));
    }
  }

  private Rows rowsWithin(boolean mayBeEndless) {
    if (mayBeEndless && chance(0.4)) {
      return Rows.within(needs, Double.MAX_VALUE);
    }
    return chance(0.7)
        ? Rows.within(needs, 40 + random.nextInt(50))
        : Rows.within(needs, random.doubles(clients, 35, 95).toArray());
  }

  private Target among(Rows rows, IntPredicate member) {
    return Target.everyone(rows, IntStream.range(0, clients).filter(member).toArray(), weights);
  }

  private Target partly(Target target) {
    return chance(0.25)
        ? target
        : target.servingShare(BigDecimal.valueOf(5 + random.nextInt(5), 1));
  }

  private Capacities capacities() {
    Amounts loads = chance(0.5) ? weights : amounts(clients, 6);
    double total = IntStream.range(0, clients).mapToDouble(v -> needs[v] * loads.value(v)).sum();
    double typical = total / sites * (1.3 + 1.5 * random.nextDouble());
    double[] capacities = new double[sites];
    Arrays.setAll(capacities, site -> Math.rint(typical * (0.5 + random.nextDouble())));
    if (chance(0.2)) {
      capacities[random.nextInt(sites)] = chance(0.5) ? 0 : Double.POSITIVE_INFINITY;
    }
    return new Capacities(loads, capacities);
  }

  private TableCosts costs() {
    double[] x = random.doubles(clients + sites, 0, 100).toArray();
    double[] y = random.doubles(clients + sites, 0, 100).toArray();
    double grain = new double[] {10, 1, 0.01, 0}[random.nextInt(4)];
    double missing = chance(0.3) ? 0.2 : 0;
    double[][] table = new double[clients][sites];
    for (int client = 0; client < clients; client++) {
      for (int site = 0; site < sites; site++) {
        double cost = Math.hypot(x[client] - x[clients + site], y[client] - y[clients + site]);
        cost = grain == 0 ? cost : Math.rint(cost / grain) * grain;
        table[client][site] = chance(missing) ? Double.POSITIVE_INFINITY : cost;
      }
    }
    Arrays.setAll(table, client -> table[client % places]);
    return new TableCosts(table, false);
  }
}
