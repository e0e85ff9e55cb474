package org.fkso.solver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.fkso.model.Amounts;
import org.fkso.model.Budget;
import org.fkso.model.Costs;
import org.fkso.model.Goal;
import org.fkso.model.Question;
import org.fkso.model.Rows;
import org.fkso.model.Target;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.cover.CoverModel;

/** A synthetic problem that is small enough to try every plan, in exact decimal arithmetic. */
public final class Instance {
  /** How the costs are drawn. */
  public enum Kind {
    /** Points on a small grid, so many costs tie. */
    PLANE,
    /** Tight, far-apart groups in which the relaxation overpromises, as in the gap example. */
    GROUPS,
    /** No triangle inequality, and some pairs have no way. */
    ARBITRARY;

    public static Kind of(long seed) {
      return List.of(values()).get((int) (seed % 3));
    }
  }

  public final TableCosts costs;
  public final int[] needs;
  public final int[] existing;
  public final int k;
  public final Question question;
  private final BigDecimal[] weights;
  private final BigDecimal target;
  private final boolean everyone;

  /** A percentage of 100 asks for every client. */
  public Instance(
      TableCosts costs, int[] needs, double[] weights, double percent, int[] existing, int k) {
    this.costs = costs;
    this.needs = needs;
    this.existing = existing;
    this.k = k;
    this.weights = Arrays.stream(weights).mapToObj(BigDecimal::valueOf).toArray(BigDecimal[]::new);
    BigDecimal total = Arrays.stream(this.weights).reduce(BigDecimal.ZERO, BigDecimal::add);
    target = total.multiply(BigDecimal.valueOf(percent)).movePointLeft(2);
    everyone = percent == 100;
    question = question(costs, needs, weights, percent, existing, k);
  }

  /** The smallest radius at which k sites serve this share of the weight. */
  public static Question question(
      Costs costs, int[] needs, double[] weights, double percent, int[] existing, int k) {
    Rows rows = Rows.withFreeRadius(needs);
    Amounts amounts = Amounts.of(weights);
    Target all = Target.everyone(rows, IntStream.range(0, needs.length).toArray(), amounts);
    return new Question(
        costs,
        amounts,
        rows,
        List.of(all.servingShare(BigDecimal.valueOf(percent).movePointLeft(2))),
        List.of(Budget.ofCount(costs.siteCount(), k)),
        Arrays.stream(existing).boxed().toList(),
        Optional.empty(),
        new Goal.SmallestRadius());
  }

  public static Instance random(long seed) {
    return random(seed, Kind.of(seed));
  }

  public static Instance random(long seed, Kind kind) {
    Random random = new Random(seed * 7919);
    return random(
        random, kind, 4 + random.nextInt(30), 4 + random.nextInt(9), 1 + random.nextInt(6));
  }

  public static Instance random(Random random, Kind kind, int clients, int sites, int k) {
    int mostNeed = 1 + random.nextInt(Math.min(5, k + 1));
    boolean sameNeed = random.nextInt(4) == 0;
    int[] needs = new int[clients];
    Arrays.setAll(needs, client -> sameNeed ? mostNeed : 1 + random.nextInt(mostNeed));
    int spread = random.nextInt(3);
    double[] weights = new double[clients];
    Arrays.setAll(weights, client -> weight(random, spread));
    weights[0] = 1;
    double percent = random.nextInt(4) == 0 ? 100 : 30 + random.nextInt(70);
    int[] existing =
        random.ints(random.nextInt(3) == 0 ? Math.min(2, k) : 0, 0, sites).distinct().toArray();
    return new Instance(costs(random, kind, clients, sites), needs, weights, percent, existing, k);
  }

  private static double weight(Random random, int spread) {
    return switch (spread) {
      case 0 -> 1;
      case 1 -> random.nextInt(10);
      default -> Double.parseDouble((1 + random.nextInt(9)) + "e" + (random.nextInt(13) - 3));
    };
  }

  static TableCosts costs(Random random, Kind kind, int clients, int sites) {
    int groups = kind == Kind.GROUPS ? 2 + random.nextInt(3) : 1;
    int side = kind == Kind.GROUPS ? 3 : 8 + 2 * sites;
    double[][] points = new double[clients + sites][];
    Arrays.setAll(
        points,
        at -> new double[] {1000.0 * (at % groups) + random.nextInt(side), random.nextInt(side)});
    double missing = random.nextBoolean() ? 0 : 0.6 * random.nextDouble();
    double[][] table = new double[clients][sites];
    for (int client = 0; client < clients; client++) {
      for (int site = 0; site < sites; site++) {
        double[] from = points[client];
        double[] to = points[clients + site];
        double drawn =
            random.nextDouble() < missing ? Double.POSITIVE_INFINITY : random.nextInt(99);
        table[client][site] =
            kind == Kind.ARBITRARY ? drawn : Math.hypot(from[0] - to[0], from[1] - to[1]);
      }
    }
    return new TableCosts(table, kind != Kind.ARBITRARY);
  }

  /** Every set of exactly this many sites, or of all sites, that holds the existing ones. */
  public List<int[]> plans(int size) {
    int sites = costs.siteCount();
    int kept = Arrays.stream(existing).map(site -> 1 << site).sum();
    List<int[]> plans = new ArrayList<>();
    for (int mask = 0; mask < 1 << sites; mask++) {
      int chosen = mask;
      if ((mask & kept) == kept && Integer.bitCount(mask) == Math.min(size, sites)) {
        plans.add(IntStream.range(0, sites).filter(site -> (chosen >> site & 1) == 1).toArray());
      }
    }
    return plans;
  }

  public boolean serves(int[] plan, int client, double radius) {
    int count = 0;
    for (int site : plan) {
      count += costs.cost(client, site) <= radius ? 1 : 0;
    }
    return count >= needs[client];
  }

  public BigDecimal served(int[] plan, double radius) {
    BigDecimal served = BigDecimal.ZERO;
    for (int client = 0; client < needs.length; client++) {
      served = serves(plan, client, radius) ? served.add(weights[client]) : served;
    }
    return served;
  }

  public boolean meets(int[] plan, double radius) {
    return everyone
        ? IntStream.range(0, needs.length).allMatch(client -> serves(plan, client, radius))
        : served(plan, radius).compareTo(target) >= 0;
  }

  public double[] radii() {
    return costs.finite().sorted().distinct().toArray();
  }

  /** The smallest radius of any of these plans; infinite when none has one. */
  public double radius(List<int[]> plans) {
    double[] radii = radii();
    int end = radii.length;
    for (int[] plan : plans) {
      while (end > 0 && meets(plan, radii[end - 1])) {
        end--;
      }
    }
    return end == radii.length ? Double.POSITIVE_INFINITY : radii[end];
  }

  public double optimum() {
    return radius(plans(k));
  }

  /** The graphs at the optimum, the hardest case for a bound, and just below it. */
  public List<CoverGraph> criticalGraphs() {
    double optimum = Math.min(optimum(), Double.MAX_VALUE);
    return List.of(graph(optimum), graph(Math.nextDown(optimum)));
  }

  public CoverGraph graph(double radius) {
    return new CoverModel(question).atRadius(radius);
  }

  public boolean hasPlan(double radius) {
    return plans(k).stream().anyMatch(plan -> meets(plan, radius));
  }
}
