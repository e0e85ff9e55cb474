package org.fkso.solver.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.Random;
import org.fkso.model.Workers;
import org.fkso.solver.Graphs;
import org.fkso.solver.Instance;
import org.fkso.solver.Instance.Kind;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Effort;
import org.fkso.solver.cover.MixedGraphs;
import org.junit.jupiter.api.Test;

class BranchAndBoundTest {
  /** Settles the graph with many pauses, with and without memory for the waiting nodes. */
  private static void assertSettles(Instance instance, CoverGraph graph) {
    assertSettles(instance, graph, new BranchAndBound(graph, null));
    assertSettles(instance, graph, new BranchAndBound(graph, null, 0));
  }

  private static void assertSettles(Instance instance, CoverGraph graph, BranchAndBound search) {
    boolean settled = false;
    while (!settled) {
      settled = search.settle(Effort.ofWork(200_000, () -> false));
    }
    assertThat(search.plan().isPresent()).isEqualTo(instance.hasPlan(graph.radius()));
    search
        .plan()
        .ifPresent(
            plan -> {
              assertThat(plan).doesNotHaveDuplicates().hasSizeLessThanOrEqualTo(instance.k);
              assertThat(instance.meets(plan, graph.radius())).isTrue();
            });
  }

  @Test
  void agreesWithBruteForceOnEitherSideOfTheOptimum() {
    Graphs.forEachOpen(600, BranchAndBoundTest::assertSettles);
  }

  @Test
  void agreesWithBruteForceUnderMixedRules() {
    MixedGraphs.forEach(
        600,
        (graph, hasPlan) -> {
          BranchAndBound search = new BranchAndBound(graph, null, hasPlan ? 0 : Long.MAX_VALUE);
          assertThat(search.settle(Effort.unlimited())).isTrue();
          assertThat(search.plan().isPresent()).isEqualTo(hasPlan);
          search.plan().ifPresent(plan -> assertThat(graph.accepts(graph.columns(plan))).isTrue());
        });
  }

  @Test
  void agreesWithBruteForceWhereTheTreeIsDeep() {
    for (int seed = 0; seed < 40; seed++) {
      Instance instance = Instance.random(new Random(seed * 101L), Kind.ARBITRARY, 120, 16, 5);
      instance.criticalGraphs().forEach(graph -> assertSettles(instance, graph));
    }
  }

  @Test
  void sharedTreeAgreesWithBruteForceOnAnyNumberOfThreads() {
    try (Workers one = new Workers(1);
        Workers three = new Workers(3)) {
      for (int seed = 0; seed < 12; seed++) {
        Instance instance = Instance.random(new Random(seed * 37L), Kind.ARBITRARY, 120, 16, 5);
        for (CoverGraph graph : instance.criticalGraphs()) {
          Optional<int[]> plan = settleShared(graph, one);
          assertThat(plan.isPresent()).isEqualTo(instance.hasPlan(graph.radius()));
          assertThat(settleShared(graph, three).orElse(null)).isEqualTo(plan.orElse(null));
        }
      }
    }
  }

  /** Short pauses make the parts hand nodes over. */
  private static Optional<int[]> settleShared(CoverGraph graph, Workers workers) {
    SharedTree tree = new SharedTree(graph, null, workers);
    boolean settled = false;
    while (!settled) {
      settled = tree.settle(Effort.ofWork(100_000, () -> false));
    }
    return tree.plan();
  }
}
