package org.fkso.solver.roundcut;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fkso.solver.Instance;
import org.fkso.solver.Instance.Kind;
import org.fkso.solver.TableCosts;
import org.fkso.solver.core.CoverGraph;
import org.junit.jupiter.api.Test;

class PartitionTest {
  /** Hops between all rows, by Floyd and Warshall. */
  private static int[][] hops(CoverGraph graph) {
    int rows = graph.rowCount();
    int[][] hops = new int[rows][rows];
    Arrays.stream(hops).forEach(line -> Arrays.fill(line, 1_000_000));
    for (int column = 0; column < graph.columnCount(); column++) {
      int[] reached = graph.counts(new int[] {column});
      for (int pair = 0; pair < rows * rows; pair++) {
        if (reached[pair / rows] + reached[pair % rows] == 2) {
          hops[pair / rows][pair % rows] = pair / rows == pair % rows ? 0 : 1;
        }
      }
    }
    for (int via = 0; via < rows; via++) {
      for (int[] line : hops) {
        for (int to = 0; to < rows; to++) {
          line[to] = Math.min(line[to], line[via] + hops[via][to]);
        }
      }
    }
    return hops;
  }

  private static void assertGood(CoverGraph graph, double[] cov, Partition partition, int width) {
    int[][] hops = hops(graph);
    List<int[]> parts = partition.parts();
    int[] partOf = new int[graph.rowCount()];
    for (int part = 0; part < parts.size(); part++) {
      for (int representative : parts.get(part)) {
        partOf[representative] = part;
      }
    }
    for (int row = 0; row < graph.rowCount(); row++) {
      int parent = partition.parent(row);
      assertThat(parent >= 0).isEqualTo(cov[row] > 0);
      if (parent >= 0) {
        int[] part = parts.get(partOf[parent]);
        int head = part[part.length - 1];
        assertThat(part).contains(parent);
        assertThat(cov[parent]).isGreaterThanOrEqualTo(cov[row]);
        assertThat(graph.need(parent)).isBetween(graph.need(row), graph.need(head));
        assertThat(hops[head][row]).isLessThanOrEqualTo(width);
      }
    }
    for (int one : partition.representatives()) {
      assertThat(Arrays.stream(partition.representatives()))
          .allMatch(other -> partOf[one] == partOf[other] || hops[one][other] > 1);
    }
  }

  @Test
  void bothPartitionsAreGood() {
    int joined = 0;
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed * 31L);
      Instance instance =
          Instance.random(random, seed % 2 == 0 ? Kind.PLANE : Kind.ARBITRARY, 70, 90, 6);
      double[] costs = instance.costs.finite().sorted().toArray();
      CoverGraph graph = instance.graph(costs[costs.length / (10 + random.nextInt(40))]);
      int t = graph.distinctNeeds().length;
      // Cov that falls with the need makes the tallest trees.
      boolean falling = random.nextBoolean();
      double[] cov = new double[graph.rowCount()];
      Arrays.setAll(cov, row -> random.nextInt(9) / 8.0 / (falling ? 1 << graph.need(row) : 1));
      Partition forest = Partition.byForest(graph, cov);
      assertGood(graph, cov, forest, (1 << t) / 2);
      assertGood(graph, cov, Partition.byComponents(graph, cov), 2 * t - 1);
      joined += forest.parts().stream().anyMatch(part -> part.length > 2) ? 1 : 0;
    }
    assertThat(joined).isGreaterThan(30);
  }

  /**
   * The paper's last appendix: a chain in which each client needs one more than the last and has
   * less cov. No client can be another's child, so the whole chain is one part.
   *
   * <pre>v1 - s - v2 - s - v3 ...     each v also has sites of its own</pre>
   */
  @Test
  void limitingExampleGivesOnePartAsLongAsTheChain() {
    for (int t = 2; t <= 7; t++) {
      double[][] table = new double[t][t * t + t + 1];
      for (int client = 0; client < t; client++) {
        Arrays.fill(table[client], 99);
        Arrays.fill(table[client], client * t, client * t + t, 1);
        Arrays.fill(table[client], t * t + client, t * t + client + 2, 1);
      }
      int[] needs = IntStream.rangeClosed(1, t).toArray();
      double[] weights = new double[t];
      Arrays.fill(weights, 1);
      CoverGraph graph =
          new Instance(new TableCosts(table, false), needs, weights, 1, new int[0], t).graph(1);
      double harmonic = Arrays.stream(needs).mapToDouble(need -> 1.0 / need).sum();
      double[] cov = new double[t];
      Arrays.setAll(cov, row -> 1 / (graph.need(row) * harmonic));
      for (Partition partition :
          List.of(Partition.byComponents(graph, cov), Partition.byForest(graph, cov))) {
        assertThat(partition.parts()).hasSize(1);
        int[] chain = partition.parts().get(0);
        assertThat(chain).hasSize(t);
        assertThat(hops(graph)[chain[t - 1]][chain[0]]).isEqualTo(t - 1);
      }
    }
  }
}
