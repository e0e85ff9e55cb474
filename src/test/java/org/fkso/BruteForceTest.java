package org.fkso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.fkso.Rows.column;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fkso.study.result.Proof;
import org.junit.jupiter.api.Test;

/** Every command against trying all choices of sites, on seeded matrices with ties and gaps. */
class BruteForceTest {
  private static final int INSTANCES = 120;
  private static final double NONE = Double.POSITIVE_INFINITY;

  /** A choice of sites is a bit mask. */
  private static final class Instance {
    final Random random;
    final int siteCount;
    final double[][] cost;
    final int[] need;
    final int[] weight;
    final int existing;
    final int marked;
    final int percent;

    Instance(int seed) {
      random = new Random(seed * 7919L);
      siteCount = 3 + random.nextInt(5);
      cost = new double[4 + random.nextInt(9)][siteCount];
      double gaps = seed % 3 == 0 ? 0.4 : 0;
      for (double[] row : cost) {
        Arrays.setAll(row, site -> random.nextDouble() < gaps ? NONE : random.nextInt(20));
      }
      cost[0][0] = 7;
      need = random.ints(cost.length, 1, 2 + seed / 3 % 3).toArray();
      weight = random.ints(cost.length, 0, 10).toArray();
      weight[0]++;
      existing = seed % 4 == 0 ? 1 << random.nextInt(siteCount) : 0;
      marked = 1 + random.nextInt((1 << siteCount) - 1);
      percent = random.nextBoolean() ? 100 : 40 + random.nextInt(60);
    }

    Inputs inputs() {
      Rows clients = Rows.table("id", "need", "people");
      Rows sites = Rows.table("id", "old", "mine");
      Rows matrix = Rows.table("client", "site", "cost");
      clients().forEach(c -> clients.row("c" + c, need[c], weight[c]));
      for (int site = 0; site < siteCount; site++) {
        sites.row("s" + site, existing >> site & 1, marked >> site & 1);
        for (int client = 0; client < cost.length; client++) {
          if (cost[client][site] < NONE) {
            matrix.row("c" + client, "s" + site, cost[client][site]);
          }
        }
      }
      return Rows.inputs(clients, sites).withMatrix(matrix.layer());
    }

    Options options(String more) {
      return Rows.options("need=need weight=people existing=old threads=1 " + more);
    }

    String serve() {
      return "serve=" + percent + "%";
    }

    IntStream clients() {
      return IntStream.range(0, cost.length);
    }

    IntStream choices(int k) {
      return IntStream.range(0, 1 << siteCount)
          .filter(open -> (open & existing) == existing && Integer.bitCount(open) <= k);
    }

    double nth(int client, int open, int n) {
      return IntStream.range(0, siteCount)
          .filter(site -> (open >> site & 1) == 1)
          .mapToDouble(site -> cost[client][site])
          .sorted()
          .skip(n - 1)
          .findFirst()
          .orElse(NONE);
    }

    IntStream served(int open, double radius) {
      return clients().filter(client -> nth(client, open, need[client]) <= radius);
    }

    int servedWeight(int open, double radius) {
      return served(open, radius).map(client -> weight[client]).sum();
    }

    boolean meetsTarget(int open, double radius) {
      return percent == 100
          ? served(open, radius).count() == cost.length
          : 100 * servedWeight(open, radius) >= percent * Arrays.stream(weight).sum();
    }

    double radius(int open) {
      return IntStream.range(0, 20)
          .filter(r -> meetsTarget(open, r))
          .asDoubleStream()
          .min()
          .orElse(NONE);
    }

    double bestRadius(int k) {
      return choices(k).mapToDouble(this::radius).min().orElse(NONE);
    }
  }

  private static int opened(Plan plan) {
    return plan.summary().opened().stream()
        .mapToInt(id -> 1 << Integer.parseInt(id.substring(1)))
        .sum();
  }

  private static String noPlan(Supplier<?> run) {
    FksoException failure = catchThrowableOfType(FksoException.class, run::get);
    assertThat(failure.reason()).as(failure.getMessage()).isEqualTo(FksoException.Reason.NO_PLAN);
    return failure.getMessage();
  }

  @Test
  void solveIsOptimalOrTellsTheLargestTarget() {
    int advised = 0;
    for (int seed = 0; seed < INSTANCES; seed++) {
      Instance it = new Instance(seed);
      int k = 1 + it.random.nextInt(it.siteCount);
      Supplier<Plan> solve = () -> Fkso.solve(it.inputs(), it.options(it.serve() + " k=" + k));
      if (it.bestRadius(k) < NONE) {
        Summary summary = solve.get().summary();
        assertThat(summary.radius()).as("seed %s", seed).isEqualTo(it.bestRadius(k));
        assertThat(summary.lowerBound()).hasValue(summary.radius());
        continue;
      }
      Matcher advice = Pattern.compile("a weight of (\\d+) out of").matcher(noPlan(solve));
      if (advice.find()) {
        advised++;
        int most = it.choices(k).map(open -> it.servedWeight(open, 20)).max().orElseThrow();
        assertThat(Integer.parseInt(advice.group(1)))
            .as("seed %s", seed)
            .isGreaterThanOrEqualTo(most);
      }
    }
    assertThat(advised).isGreaterThan(5);
  }

  @Test
  void coverFindsTheFewestSites() {
    int planned = 0;
    for (int seed = 0; seed < INSTANCES; seed++) {
      Instance it = new Instance(seed);
      int radius = 10 + it.random.nextInt(10);
      Supplier<Plan> cover =
          () -> Fkso.cover(it.inputs(), it.options(it.serve() + " radius=" + radius));
      var fewest =
          it.choices(it.siteCount)
              .filter(open -> it.meetsTarget(open, radius))
              .map(Integer::bitCount)
              .min();
      if (fewest.isEmpty()) {
        assertThat(noPlan(cover)).contains("homes.shp");
        continue;
      }
      planned++;
      Plan plan = cover.get();
      assertThat(plan.summary().opened()).as("seed %s", seed).hasSize(fewest.getAsInt());
      assertThat(plan.summary().sitesLowerBound()).isEqualTo(fewest);
      assertThat(plan.summary().lowerBound()).isEmpty();
      assertThat(it.meetsTarget(opened(plan), radius)).isTrue();
      checkDetails(it, plan);
    }
    assertThat(planned).isGreaterThan(INSTANCES / 3);
  }

  @Test
  void coverFindsTheMostWeight() {
    for (int seed = 0; seed < INSTANCES; seed++) {
      Instance it = new Instance(seed);
      int radius = it.random.nextInt(20);
      int k = 1 + it.random.nextInt(it.siteCount);
      int most = it.choices(k).map(open -> it.servedWeight(open, radius)).max().orElseThrow();
      Plan plan = Fkso.cover(it.inputs(), it.options("radius=" + radius + " k=" + k));
      assertThat(plan.summary().servedWeight()).as("seed %s", seed).isEqualTo(most);
      assertThat(plan.summary().weightUpperBound()).hasValue(most);
      assertThat(plan.summary().gap()).hasValue(0);
      assertThat(plan.summary().opened()).hasSizeLessThanOrEqualTo(k);
      checkDetails(it, plan);
    }
  }

  @Test
  void sweepIsOptimalForEachKThatHasAPlan() {
    for (int seed = 0; seed < INSTANCES / 2; seed++) {
      Instance it = new Instance(seed);
      Supplier<List<Plan>> sweep =
          () -> Fkso.sweep(it.inputs(), it.options(it.serve() + " k=1..8"));
      List<Integer> possible =
          IntStream.rangeClosed(1, 8).filter(k -> it.bestRadius(k) < NONE).boxed().toList();
      if (possible.isEmpty()) {
        assertThat(noPlan(sweep)).startsWith("No plan can serve");
        continue;
      }
      List<Summary> plans = sweep.get().stream().map(Plan::summary).toList();
      assertThat(plans).extracting(plan -> plan.k().orElseThrow()).isEqualTo(possible);
      assertThat(plans)
          .extracting(Summary::radius)
          .isEqualTo(possible.stream().map(it::bestRadius).toList());
      assertThat(
              plans.get(0).warnings().stream()
                  .anyMatch(w -> w.startsWith("No plan exists for k = 1")))
          .isEqualTo(possible.get(0) > 1);
    }
  }

  @Test
  void evaluateMeasuresTheMarkedAndTheExistingSites() {
    for (int seed = 0; seed < 2 * INSTANCES; seed++) {
      Instance it = new Instance(seed);
      int open = it.marked | it.existing;
      Supplier<Plan> evaluate =
          () -> Fkso.evaluate(it.inputs(), it.options(it.serve() + " open=mine"));
      if (it.radius(open) == NONE) {
        assertThat(noPlan(evaluate)).contains("homes.shp");
        continue;
      }
      Plan plan = evaluate.get();
      assertThat(opened(plan)).isEqualTo(open);
      assertThat(plan.summary().radius()).as("seed %s", seed).isEqualTo(it.radius(open));
      assertThat(plan.summary().gap()).isEmpty();
      checkDetails(it, plan);
    }
  }

  private static void checkDetails(Instance it, Plan plan) {
    int open = opened(plan);
    int[] served = it.served(open, plan.summary().radius()).toArray();
    assertThat(plan.summary().servedClients()).isEqualTo(served.length);
    assertThat(plan.links().size()).isEqualTo(Arrays.stream(served).map(c -> it.need[c]).sum());
    assertThat(column(plan.clients(), "fk_reach"))
        .isEqualTo(it.clients().mapToObj(c -> finite(it.nth(c, open, it.need[c]))).toList());
    assertThat(column(plan.clients(), "fk_next_d"))
        .isEqualTo(it.clients().mapToObj(c -> finite(it.nth(c, open, it.need[c] + 1))).toList());
    for (Outage outage : plan.summary().outages()) {
      checkOutage(it, plan, served, outage);
    }
  }

  /** Really takes the site away, and measures again. */
  private static void checkOutage(Instance it, Plan plan, int[] served, Outage outage) {
    int site = Integer.parseInt(outage.site().substring(1));
    int rest = opened(plan) & ~(1 << site);
    int[] lost =
        Arrays.stream(served).filter(c -> it.nth(c, rest, 1) > plan.summary().radius()).toArray();
    double lostWeight = Arrays.stream(lost).map(c -> it.weight[c]).sum();
    double worst = Arrays.stream(served).mapToDouble(c -> it.nth(c, rest, 1)).max().orElse(0);
    int linked = (int) column(plan.links(), "site").stream().filter(outage.site()::equals).count();
    assertThat(outage)
        .isEqualTo(
            new Outage(
                outage.site(), lost.length, lostWeight, linked - lost.length, Proof.finite(worst)));
    assertThat(List.of("fk_clients", "fk_lost", "fk_lost_w", "fk_backup", "fk_worst"))
        .map(field -> column(plan.sites(), field).get(site))
        .containsExactly(linked, lost.length, lostWeight, linked - lost.length, finite(worst));
  }

  private static Double finite(double cost) {
    return cost < NONE ? cost : null;
  }
}
