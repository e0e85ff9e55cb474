package org.fkso.distance;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fkso.model.Amounts;
import org.fkso.model.Costs;
import org.fkso.model.Nearest;
import org.fkso.model.Rows;
import org.fkso.model.Target;

/** Answers every question of {@link Costs} from a full table, to judge the fast ways by. */
public final class PlainCosts {
  private final double[][] table;

  /** Takes the costs by client and then by site. */
  public PlainCosts(double[][] table) {
    this.table = table;
  }

  /** The table that these costs give when asked for every site of every client. */
  public static double[][] tableOf(Costs costs) {
    int[] counts = new int[costs.clientCount()];
    Arrays.fill(counts, costs.siteCount());
    Nearest nearest = costs.nearest(IntStream.range(0, costs.siteCount()).toArray(), counts);
    double[][] table = new double[costs.clientCount()][costs.siteCount()];
    for (int client = 0; client < table.length; client++) {
      Arrays.fill(table[client], Double.POSITIVE_INFINITY);
      for (int rank = 0; rank < nearest.count(client); rank++) {
        table[client][nearest.site(client, rank)] = nearest.cost(client, rank);
      }
    }
    return table;
  }

  /** Asks questions in random order, on and just beside real costs, and wants the same bits. */
  public void judge(Costs costs, Random random) {
    assertThat(IntStream.of(costs.clientOrder()).sorted().toArray())
        .isEqualTo(IntStream.range(0, table.length).toArray());
    double[] finite = finite().sorted().toArray();
    for (int round = 0; round < 6 && finite.length > 0; round++) {
      double cost = finite[(int) (finite.length * Math.pow(random.nextDouble(), 2))];
      judgeRadius(costs, cost);
      judgeRadius(costs, Math.max(0, Math.nextDown(cost)));
      judgePlan(costs, random);
    }
    judgeRadius(costs, 0);
    judgeRadius(costs, Double.MAX_VALUE);
    judgePlan(costs, random);
  }

  private DoubleStream finite() {
    return Arrays.stream(table).flatMapToDouble(Arrays::stream).filter(Double::isFinite);
  }

  private void judgeRadius(Costs costs, double radius) {
    assertThat(costs.above(radius))
        .isEqualTo(finite().filter(cost -> cost > radius).min().orElse(Double.POSITIVE_INFINITY));
    assertThat(costs.atMost(radius))
        .isEqualTo(finite().filter(cost -> cost <= radius).max().orElse(-1));
    int[] order = costs.clientOrder();
    int[][] balls = new int[costs.siteCount()][];
    for (int site = 0; site < balls.length; site++) {
      List<Integer> bounds = new ArrayList<>();
      for (int at = 0; at <= order.length; at++) {
        boolean inside = at < order.length && table[order[at]][site] <= radius;
        if (inside != (bounds.size() % 2 == 1)) {
          bounds.add(at);
        }
      }
      balls[site] = bounds.stream().mapToInt(Integer::intValue).toArray();
    }
    assertThat(Arrays.deepEquals(costs.within(radius), balls)).as("balls of %s", radius).isTrue();
  }

  private void judgePlan(Costs costs, Random random) {
    double share = random.nextDouble();
    int[] open =
        IntStream.range(0, costs.siteCount()).filter(site -> random.nextDouble() < share).toArray();
    int[] counts = random.ints(table.length, 0, random.nextBoolean() ? 4 : 12).toArray();
    int[] needs = random.ints(table.length, 1, 4).toArray();
    double[] reach = new double[table.length];
    Amounts weights = Amounts.of(random.ints(table.length, 1, 9).asDoubleStream().toArray());
    Target target =
        Target.everyone(
            Rows.withFreeRadius(needs), IntStream.range(0, needs.length).toArray(), weights);
    if (random.nextBoolean()) {
      target = target.servingShare(BigDecimal.valueOf(0.7));
    }
    double radius = costs.radius(open, needs, target::radius);
    Nearest nearest = costs.nearest(open, counts);
    for (int client = 0; client < table.length; client++) {
      double[] row = table[client];
      List<Integer> ranked =
          IntStream.of(open)
              .filter(site -> Double.isFinite(row[site]))
              .boxed()
              .sorted(Comparator.comparingDouble(site -> row[site]))
              .toList();
      assertThat(nearest.count(client)).isEqualTo(Math.min(counts[client], ranked.size()));
      for (int rank = 0; rank < nearest.count(client); rank++) {
        assertThat(nearest.site(client, rank)).isEqualTo(ranked.get(rank));
        assertThat(nearest.cost(client, rank)).isEqualTo(row[ranked.get(rank)]);
      }
      boolean enough = needs[client] <= ranked.size();
      reach[client] = enough ? row[ranked.get(needs[client] - 1)] : Double.POSITIVE_INFINITY;
    }
    assertThat(radius).isEqualTo(target.radius(reach));
  }
}
