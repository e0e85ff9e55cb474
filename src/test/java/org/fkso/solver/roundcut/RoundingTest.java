package org.fkso.solver.roundcut;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.fkso.solver.Graphs;
import org.fkso.solver.Instance;
import org.fkso.solver.bound.Relaxation;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Effort;
import org.fkso.solver.roundcut.RoundOrCut.Verdict;
import org.junit.jupiter.api.Test;

class RoundingTest {
  private final Map<String, Integer> cuts = new HashMap<>();

  /** Checks that the rounding is a plan within the factor, or a valid cut that the cov breaks. */
  private void check(
      String kind, Instance instance, CoverGraph graph, double[] cov, Rounding result, int factor) {
    assertThat(result.open)
        .doesNotHaveDuplicates()
        .hasSizeLessThanOrEqualTo(graph.budgets().mostColumns());
    if (result.cut == null) {
      double allowed = Math.min(Double.MAX_VALUE, factor * graph.radius() * (1 + 1e-12));
      assertThat(!instance.costs.isMetric() || instance.meets(graph.plan(result.open), allowed))
          .isTrue();
      return;
    }
    cuts.merge(kind, 1, Integer::sum);
    assertThat(result.cut.violation(graph, cov)).isPositive();
    for (CoverGraph at : List.of(graph, instance.graph(0.7 * graph.radius()))) {
      assertThat(Graphs.choices(at))
          .allMatch(o -> result.cut.violation(at, Graphs.cov(at, o)) <= 0);
    }
  }

  private void checkAll(String source, Instance instance, CoverGraph graph, double[] cov) {
    double[] x = new double[graph.columnCount()];
    int t = graph.distinctNeeds().length;
    if (t == 1) {
      check(source + " floor", instance, graph, cov, Rounding.ofOneNeed(graph, cov, x), 3);
    }
    Rounding linear = Rounding.of(graph, Partition.byComponents(graph, cov), x);
    check(source + " components", instance, graph, cov, linear, 4 * t - 1);
    Rounding doubling = Rounding.of(graph, Partition.byForest(graph, cov), x);
    check(source + " forest", instance, graph, cov, doubling, (1 << t) + 1);
  }

  @Test
  void anyCovWithEnoughWeightIsRoundedOrCut() {
    Random random = new Random(6);
    Graphs.forEachOpen(
        900,
        (instance, graph) -> {
          double[] cov = new double[graph.rowCount()];
          Arrays.setAll(cov, row -> Math.max(0, random.nextDouble() - 0.2));
          for (int row = 0; row < cov.length && weight(graph, cov) < graph.asked(); row++) {
            cov[row] = 1;
          }
          checkAll("random", instance, graph, cov);
          Relaxation lp = new Relaxation(graph, null, Effort.unlimited());
          if (!lp.refuteBySimplex() && weight(graph, lp.cov()) >= graph.asked()) {
            checkAll("relaxed", instance, graph, lp.cov());
          }
        });
    assertThat(cuts).hasSize(6).allSatisfy((kind, count) -> assertThat(count).isGreaterThan(3));
  }

  private static double weight(CoverGraph graph, double[] cov) {
    double weight = 0;
    for (int row = 0; row < cov.length; row++) {
      weight += cov[row] * graph.weight(row);
    }
    return weight;
  }

  @Test
  void everyRadiusIsDecidedAndNoneWronglyRefuted() {
    Graphs.forEachOpen(
        600,
        (instance, graph) -> {
          for (boolean thorough : new boolean[] {true, false}) {
            List<int[]> plans = new ArrayList<>();
            Verdict verdict =
                new RoundOrCut(thorough).decide(graph, plans::add, Effort.unlimited());
            if (verdict == Verdict.REFUTED) {
              assertThat(instance.hasPlan(graph.radius())).isFalse();
            } else {
              assertThat(verdict).isEqualTo(Verdict.ROUNDED);
              assertThat(plans).isNotEmpty().allMatch(plan -> plan.length <= instance.k);
            }
          }
        });
  }

  @Test
  void factorIsTheBetterOfTheTwoPartitions() {
    assertThat(List.of(0, 1, 2, 3, 4, 5, 40).stream().map(RoundOrCut::factor))
        .containsExactly(3, 3, 5, 9, 15, 19, 159);
  }
}
