package org.fkso.solver.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fkso.model.Workers;
import org.fkso.solver.Graphs;
import org.fkso.solver.Instance;
import org.fkso.solver.Instance.Kind;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Effort;
import org.fkso.solver.core.SeededRandom;
import org.fkso.solver.cover.MixedGraphs;
import org.junit.jupiter.api.Test;

class SearchTest {
  /** Graphs with several words of rows, and balls of about a tenth of the sites. */
  private static List<CoverGraph> graphs() {
    return IntStream.range(0, 40)
        .mapToObj(seed -> Instance.random(new Random(seed * 13L), Kind.PLANE, 400, 90, 14))
        .map(instance -> instance.graph(36))
        .toList();
  }

  private static int[] anyColumns(CoverGraph graph, Random random) {
    return random
        .ints(0, graph.columnCount())
        .distinct()
        .limit(graph.budgets().mostColumns())
        .toArray();
  }

  @Test
  void servedWeightEqualsARecountAfterEverySwap() {
    Random random = new Random(8);
    for (CoverGraph graph : graphs()) {
      int[] open = anyColumns(graph, random);
      if (graph.needsEveryRow()) {
        continue;
      }
      ServedRows rows = new ServedRows(graph, new ColumnWords(graph), open, false);
      for (int move = 0; move < 200; move++) {
        int slot = random.nextInt(open.length);
        int in = random.nextInt(graph.columnCount());
        if (Arrays.stream(open).noneMatch(column -> column == in)) {
          int[] swapped = open.clone();
          swapped[slot] = in;
          double least = -random.nextDouble() * graph.targets().total(0) / 30;
          double change = Graphs.served(graph, swapped) - Graphs.served(graph, open);
          assertThat(Math.max(least, rows.change(open[slot], in, least)))
              .isEqualTo(Math.max(least, change));
          if (change >= least) {
            rows.swap(open[slot], in);
            open = swapped;
          }
        }
      }
    }
  }

  private static long[] recount(CoverGraph graph, WeightingWalk walk) {
    long[] scores = new long[graph.columnCount()];
    int[] counts = graph.counts(walk.open());
    List<Integer> open = Arrays.stream(walk.open()).boxed().toList();
    for (int row = 0; row < graph.rowCount(); row++) {
      for (int column : graph.index().ball(row)) {
        int without = counts[row] - (open.contains(column) ? 1 : 0);
        scores[column] += without < graph.need(row) ? walk.penalty[row] : 0;
      }
    }
    return scores;
  }

  @Test
  void walkScoresEqualARecount() {
    Random random = new Random(9);
    for (CoverGraph graph : graphs()) {
      WeightingWalk walk =
          new WeightingWalk(new CoverPairs(graph), anyColumns(graph, random), new SeededRandom(1));
      for (int stint = 0; stint < 5; stint++) {
        boolean done = walk.run(Effort.ofWork(100_000, () -> false));
        assertThat(walk.score).isEqualTo(recount(graph, walk));
        assertThat(walk.open()).doesNotHaveDuplicates().hasSize(graph.budgets().mostColumns());
        assertThat(done).isEqualTo(Graphs.served(graph, walk.open()) == graph.targets().total(0));
      }
    }
  }

  @Test
  void crossoverIsNeverWorseThanEitherPlanAndSometimesBetter() {
    Random random = new Random(10);
    int better = 0;
    for (CoverGraph graph : graphs()) {
      int[] first = anyColumns(graph, random);
      int[] second = anyColumns(graph, random);
      int[] mixed = Crossover.of(graph, first, second);
      double best = Math.max(Graphs.served(graph, first), Graphs.served(graph, second));
      assertThat(mixed)
          .doesNotHaveDuplicates()
          .hasSizeLessThanOrEqualTo(graph.budgets().mostColumns());
      assertThat(Graphs.served(graph, mixed)).isGreaterThanOrEqualTo(best);
      better += Graphs.served(graph, mixed) > best ? 1 : 0;
    }
    assertThat(better).isPositive();
  }

  private static void assertPlanServes(CoverGraph graph, int[] columns, double least) {
    assertThat(columns)
        .doesNotHaveDuplicates()
        .hasSizeLessThanOrEqualTo(graph.budgets().mostColumns());
    assertThat(Graphs.served(graph, columns)).isGreaterThanOrEqualTo(least);
  }

  @Test
  void fusionWithoutMendingBeatsCrossoverOnTheWhole() {
    Random random = new Random(11);
    double ahead = 0;
    for (CoverGraph graph : graphs()) {
      int[] first = anyColumns(graph, random);
      int[] second = anyColumns(graph, random);
      SwapSpace space = new SwapSpace(graph, new SeededRandom(1));
      int[] fused = Fusion.of(space, first, second, 0, Effort.unlimited());
      assertPlanServes(
          graph, fused, Math.max(Graphs.served(graph, first), Graphs.served(graph, second)));
      ahead +=
          Graphs.served(graph, fused) - Graphs.served(graph, Crossover.of(graph, first, second));
    }
    assertThat(ahead).isPositive();
  }

  @Test
  void patchesNeverLoseAndMostlyImproveARandomPlan() {
    Random random = new Random(12);
    int better = 0;
    for (CoverGraph graph : graphs()) {
      // Every other start leaves room, so that moves also open and close columns.
      int[] full = anyColumns(graph, random);
      int[] start = Arrays.copyOf(full, random.nextBoolean() ? full.length : full.length / 2);
      if (!graph.needsEveryRow()) {
        Annealing annealing = new Annealing(new SwapSpace(graph, new SeededRandom(1)), start);
        int[] found = annealing.runInPatches(Effort.ofWork(5_000_000, () -> false));
        assertPlanServes(graph, found, Graphs.served(graph, start));
        better += Graphs.served(graph, found) > Graphs.served(graph, start) ? 1 : -1;
      }
    }
    assertThat(better).isPositive();
  }

  @Test
  void aTournamentKeepsItsLeaderAndOnePlanForEachRound() {
    Random random = new Random(13);
    for (CoverGraph graph : graphs().subList(0, 10)) {
      SwapSpace space = new SwapSpace(graph, new SeededRandom(1));
      double[] shares = random.doubles(90).toArray();
      Tournament tournament = new Tournament();
      int[] leader = anyColumns(graph, random);
      for (int entries = 1; entries <= 8; entries++) {
        double before = Graphs.served(graph, leader);
        leader = tournament.enter(space, leader, shares, 100_000, Effort.unlimited());
        assertPlanServes(graph, leader, before);
        assertThat(tournament.sites().count()).isBetween(1L, 14L * Integer.bitCount(entries));
      }
    }
  }

  @Test
  void searchAloneMeetsMixedRulesWhereverAPlanDoes() {
    try (Workers workers = new Workers(1)) {
      MixedGraphs.forEach(
          300,
          (graph, hasPlan) -> {
            Effort effort = Effort.unlimited();
            LocalSearch search =
                new LocalSearch(
                    graph, new int[0], new SearchMemory(), workers, new SeededRandom(1), effort);
            for (int stint = 0; stint < (hasPlan ? 100 : 1) && !search.meetsTarget(); stint++) {
              search.improve(2, 200_000L * (stint + 1), new double[0], effort);
            }
            assertThat(search.meetsTarget())
                .isEqualTo(hasPlan)
                .isEqualTo(graph.accepts(graph.columns(search.plan())));
          });
    }
  }

  @Test
  void searchAloneFindsTheOptimumOfSmallInstances() {
    try (Workers workers = new Workers(1)) {
      Graphs.forEachOpen(
          300,
          (instance, graph) -> {
            if (instance.hasPlan(graph.radius())) {
              Effort effort = Effort.unlimited();
              LocalSearch search =
                  new LocalSearch(
                      graph, new int[0], new SearchMemory(), workers, new SeededRandom(1), effort);
              for (int stint = 0; stint < 100 && !search.meetsTarget(); stint++) {
                search.improve(2, 200_000, new double[0], effort);
              }
              assertThat(search.plan()).hasSizeLessThanOrEqualTo(instance.k);
              assertThat(instance.meets(search.plan(), graph.radius())).isTrue();
            }
          });
    }
  }
}
