package org.fkso.solver.bound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.fkso.solver.Graphs;
import org.fkso.solver.Instance;
import org.fkso.solver.TableCosts;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Effort;
import org.junit.jupiter.api.Test;

class RelaxationTest {
  private static void assertKeepsEveryPlan(CoverGraph graph, Certificate proof) {
    for (int[] solution : Graphs.solutions(graph)) {
      BitSet open = new BitSet();
      Arrays.stream(solution).forEach(open::set);
      BitSet missing = proof.forced();
      missing.andNot(open);
      assertThat(proof.refutes()).isFalse();
      assertThat(proof.excluded().intersects(open)).isFalse();
      assertThat(missing.isEmpty()).isTrue();
    }
  }

  @Test
  void noProofExcludesAPlan() {
    AtomicInteger refuted = new AtomicInteger();
    AtomicInteger fixed = new AtomicInteger();
    Graphs.forEachKind(
        600,
        graph -> {
          Relaxation lp = new Relaxation(graph, null, Effort.unlimited());
          if (lp.refute(6, true, Effort.unlimited())) {
            refuted.incrementAndGet();
          } else if (!lp.certificate().excluded().isEmpty()) {
            fixed.incrementAndGet();
          }
          assertKeepsEveryPlan(graph, lp.certificate());
          if (lp.isSmall()) {
            lp.refuteBySimplex();
            assertKeepsEveryPlan(graph, lp.certificate());
          }
        });
    assertThat(refuted).hasValueGreaterThan(100);
    assertThat(fixed).hasValueGreaterThan(20);
  }

  @Test
  void wildMultipliersProveNothingFalse() {
    Random random = new Random(2);
    double[] wild = {0, -1, 1e-300, 1e-9, 1, 1e17, 1e300, Double.NaN, Double.POSITIVE_INFINITY};
    Graphs.forEachKind(
        300,
        graph -> {
          Cuts cuts = new Cuts(cutsAtRandom(graph, random));
          LpPoint point = new LpPoint(graph, cuts.count());
          for (double[] multipliers :
              List.of(point.ofRows(), point.ofCuts(), point.ofTargets(), point.ofBudgets())) {
            Arrays.setAll(multipliers, at -> wild[random.nextInt(wild.length)]);
          }
          assertKeepsEveryPlan(graph, Certificate.of(graph, cuts, point));
        });
  }

  /** The cuts that a random point breaks, after checking that it does. */
  private static List<Cut> cutsAtRandom(CoverGraph graph, Random random) {
    double[] x = random.doubles(graph.columnCount(), 0, 0.4).toArray();
    double[] sums = new double[graph.rowCount() + 1];
    graph.sumOverBalls(x, sums);
    double[] cov = new double[graph.rowCount()];
    Arrays.setAll(cov, row -> Math.min(1, sums[row] / graph.need(row)));
    Separation separation = new Separation(graph);
    // Rows take turns, so it takes three rounds to try them all.
    List<Cut> cuts =
        IntStream.range(0, 3)
            .boxed()
            .flatMap(round -> separation.violatedBy(x, cov, false, Effort.unlimited()).stream())
            .distinct()
            .toList();
    assertThat(cuts).allMatch(cut -> violation(graph, cut, x, cov) > 0);
    return cuts;
  }

  private static double violation(CoverGraph graph, Cut cut, double[] x, double[] cov) {
    return new Cuts(List.of(cut)).claimed(0, cov) - cut.columns(graph).mapToDouble(c -> x[c]).sum();
  }

  @Test
  void cutsHoldForEveryPlanAlsoWhenMovedToAnotherGraph() {
    Random random = new Random(4);
    List<Cut> all = new ArrayList<>();
    Graphs.forEachOpen(
        200,
        (instance, graph) -> {
          List<Cut> cuts = cutsAtRandom(graph, random);
          all.addAll(cuts);
          assertValid(graph, cuts);
          BitSet first = BitSet.valueOf(new long[] {1});
          for (CoverGraph other :
              List.of(instance.graph(0.8 * graph.radius()), graph.restrict(first, new BitSet()))) {
            Separation there = new Separation(other);
            assertValid(
                other,
                cuts.stream()
                    .map(cut -> there.like(cut, graph, Effort.unlimited()))
                    .filter(Objects::nonNull)
                    .toList());
          }
        });
    assertThat(all)
        .filteredOn(cut -> cut.rows.length > 1 && cut.spared.length > 0)
        .hasSizeGreaterThan(200);
    assertThat(all).filteredOn(cut -> cut.rows.length == 1).hasSizeGreaterThan(200);
  }

  private static void assertValid(CoverGraph graph, List<Cut> cuts) {
    for (int[] open : Graphs.choices(graph)) {
      double[] x = new double[graph.columnCount()];
      Arrays.stream(open).forEach(column -> x[column] = 1);
      double[] cov = Graphs.cov(graph, open);
      assertThat(cuts).allMatch(cut -> violation(graph, cut, x, cov) <= 0);
    }
  }

  /** Two towns, each with two sites and clients that need 1 and 2. Two sites serve half. */
  private static Relaxation polished(CoverGraph graph) {
    Relaxation lp = new Relaxation(graph, null, Effort.unlimited());
    Polishing polishing = new Polishing(lp);
    while (!polishing.isDone()) {
      polishing.advance(Effort.unlimited());
    }
    Relaxation best = polishing.best();
    assertThat(best.latest().shortfall()).isEqualTo(lp.certificate().shortfall());
    return best;
  }

  @Test
  void polishingEndsAtItsStrongestProofWhichKeepsEveryPlan() {
    Graphs.forEachKind(60, graph -> assertKeepsEveryPlan(graph, polished(graph).certificate()));
  }

  @Test
  void aGraphWhoseRowsMergeStartsAsStrongAsItsParentEnded() {
    int merged = 0;
    for (int seed = 0; seed < 40; seed++) {
      CoverGraph graph =
          Instance.random(new Random(seed * 13L), Instance.Kind.PLANE, 400, 90, 14).graph(36);
      if (graph.isHopeless() || graph.isMet() || graph.needsEveryRow()) {
        continue;
      }
      Relaxation parent = new Relaxation(graph, null, Effort.unlimited());
      IntStream.range(0, 10).forEach(restart -> parent.iterate(false, Effort.unlimited()));
      BitSet unused = new BitSet();
      double[] x = parent.x();
      IntStream.range(0, x.length).filter(column -> x[column] == 0).forEach(unused::set);
      CoverGraph child = graph.restrict(new BitSet(), unused);
      if (!child.isHopeless() && child.targets().spare(0) == graph.targets().spare(0)) {
        merged += graph.rowCount() - child.rowCount();
        assertThat(new Relaxation(child, parent, Effort.unlimited()).certificate().room())
            .isLessThanOrEqualTo(parent.latest().room() + 1e-6 * graph.targets().total(0));
      }
    }
    assertThat(merged).isPositive();
  }

  @Test
  void laddersRefuteWhatThePlainRelaxationAccepts() {
    double[][] table = {{1, 1, 9, 9}, {1, 1, 9, 9}, {9, 9, 1, 1}, {9, 9, 1, 1}};
    int[] needs = {1, 2, 1, 2};
    double[] weights = {20, 20, 20, 20};
    CoverGraph graph =
        new Instance(new TableCosts(table, true), needs, weights, 60, new int[0], 2).graph(1);
    assertThat(new Relaxation(graph, null, Effort.unlimited()).refuteBySimplex()).isFalse();
    assertThat(new Relaxation(graph, null, Effort.unlimited()).refute(9, true, Effort.unlimited()))
        .isTrue();
  }

  @Test
  void firstOrderMethodReachesTheValueOfTheSimplexMethod() {
    Graphs.forEachOpen(
        150,
        (instance, graph) -> {
          if (IntStream.range(0, graph.rowCount()).noneMatch(graph::mustServe)
              && graph.targets().total(0) < 1000) {
            Cuts none = new Cuts(List.of());
            TypicalSizes typical = new TypicalSizes(graph);
            WorkingSet members = new WorkingSet(graph);
            LpPoint point = typical.coldStart();
            for (int restart = 0; restart < 20; restart++) {
              members.renew(point, none, Certificate.of(graph, none, point));
              point =
                  new PrimalDual(graph, typical, members, none)
                      .improve(point, 100, Effort.unlimited());
            }
            LpPoint exact = Simplex.solve(graph, none).orElseThrow();
            double value = 0;
            for (int row = 0; row < graph.rowCount(); row++) {
              value += exact.cov()[row] * graph.weight(row);
            }
            for (LpPoint dual : List.of(point, exact)) {
              assertThat(Certificate.of(graph, none, dual).mostSurplus(0))
                  .isCloseTo(value - graph.asked(), within(1.5));
            }
          }
        });
  }
}
