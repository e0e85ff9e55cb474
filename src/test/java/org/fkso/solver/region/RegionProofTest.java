package org.fkso.solver.region;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fkso.model.Workers;
import org.fkso.solver.Graphs;
import org.fkso.solver.Instance;
import org.fkso.solver.TableCosts;
import org.fkso.solver.bound.Balance;
import org.fkso.solver.bound.Relaxation;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Effort;
import org.fkso.solver.cover.MixedGraphs;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Proofs by regions against brute force, on graphs that are cut into very small regions. */
class RegionProofTest {
  private final Workers workers = new Workers(1);
  private int splitGraphs;
  private int beyondRelaxation;

  @AfterEach
  void closeWorkers() {
    workers.close();
  }

  /** A synthetic strip of clients, in which each site shares some with its neighbours only. */
  private static Instance strip(int seed) {
    Random random = new Random(seed * 613L);
    int sites = 13;
    double[][] table = new double[60][sites];
    for (int client = 0; client < table.length; client++) {
      for (int site = 0; site < sites; site++) {
        table[client][site] = Math.abs(client * sites / table.length - site) + random.nextInt(5);
      }
    }
    int most = 1 + seed % 3;
    int[] needs = random.ints(table.length, seed % 2 == 0 ? most : 1, most + 1).toArray();
    double[] weights = random.ints(table.length, 0, 30).asDoubleStream().toArray();
    int percent = seed % 5 == 0 ? 100 : 50 + random.nextInt(45);
    return new Instance(
        new TableCosts(table, false), needs, weights, percent, new int[0], 3 + random.nextInt(4));
  }

  private static void assertAllows(CoverGraph graph, List<int[]> plans, Balance balance) {
    for (int[] plan : plans) {
      assertThat(balance.refutes()).isFalse();
      double[] served = graph.served(plan);
      for (int target = 0; target < served.length; target++) {
        assertThat(served[target] - graph.targets().asked(target))
            .isLessThanOrEqualTo(balance.mostSurplus(target));
      }
      for (int budget : graph.budgets().binding()) {
        assertThat(graph.budgets().limit(budget) - graph.budgets().spent(budget, plan))
            .isLessThanOrEqualTo(balance.mostUnspent(budget));
      }
    }
  }

  /** Checks the balance after every round, from a relaxation that may be far from solved. */
  private void prove(CoverGraph graph, int restarts, double size) {
    Effort effort = Effort.unlimited();
    Relaxation lp = new Relaxation(graph, null, effort);
    IntStream.range(0, restarts).forEach(restart -> lp.iterate(true, effort));
    List<int[]> plans = Graphs.solutions(graph);
    RegionProof proof = new RegionProof(lp, size, workers, effort);
    do {
      proof.advance(effort.part(300_000));
      if (proof.isSetUp()) {
        assertAllows(graph, plans, proof.balance());
      }
    } while (!proof.isSetUp() || !(proof.isSolved() || proof.balance().refutes()));
    if (proof.regionCount() > 1) {
      splitGraphs++;
      beyondRelaxation += proof.balance().refutes() && !lp.certificate().refutes() ? 1 : 0;
    }
  }

  @Test
  void regionsExcludeNoPlanAndRefuteMoreThanTheRelaxation() {
    for (int seed = 0; seed < 150; seed++) {
      for (CoverGraph graph : strip(seed).criticalGraphs()) {
        if (!graph.isMet() && !graph.isHopeless()) {
          prove(graph, seed % 4 == 0 ? 1 : 8, 0.5 + seed % 3 * 0.5);
        }
      }
    }
    assertThat(splitGraphs).isGreaterThan(100);
    assertThat(beyondRelaxation).isGreaterThan(3);
  }

  @Test
  void regionsExcludeNoPlanUnderMixedRules() {
    Random random = new Random(3);
    MixedGraphs.forEach(
        400, (graph, hasPlan) -> prove(graph, random.nextInt(5), 0.6 * random.nextDouble()));
    assertThat(splitGraphs).isGreaterThan(100);
  }
}
