package org.fkso.solver.cover;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import org.fkso.distance.Points;
import org.fkso.distance.StraightCosts;
import org.fkso.model.Costs;
import org.fkso.model.Question;
import org.fkso.model.Workers;
import org.fkso.solver.Instance;
import org.fkso.solver.Instance.Kind;
import org.fkso.solver.core.Effort;
import org.fkso.solver.run.Standing;
import org.junit.jupiter.api.Test;

/** The parts for huge problems, tried on small ones. */
class SamplingTest {
  private static Instance withoutOutliers(int seed) {
    Instance drawn = Instance.random(new Random(seed * 17L), Kind.of(seed), 150, 10, 4);
    return new Instance(drawn.costs, drawn.needs, ones(150), 100, drawn.existing, drawn.k);
  }

  private static double[] ones(int count) {
    double[] ones = new double[count];
    Arrays.fill(ones, 1);
    return ones;
  }

  @Test
  void addingMissedClientsEndsAtTheOptimum() {
    try (Workers workers = new Workers(1)) {
      for (int seed = 0; seed < 90; seed++) {
        Instance instance = withoutOutliers(seed);
        Standing<int[]> standing =
            new Standing<>(new RadiusLevels(new CoverModel(instance.question)), 0, 0, new int[0]);
        SamplingProver prover =
            new SamplingProver(new CoverModel(instance.question), workers, seed);
        prover.start(standing, Effort.unlimited());
        prover.run(standing, Effort.unlimited());
        assertThat(standing.level()).isEqualTo(instance.optimum()).isEqualTo(standing.bound());
      }
    }
  }

  @Test
  void searchOnSampledSitesImprovesThePlanAndProvesNothing() {
    try (Workers workers = new Workers(1)) {
      Random random = new Random(1);
      Points points = new Points(random.doubles(4000).toArray(), random.doubles(4000).toArray());
      Costs costs = StraightCosts.planar(points, points, workers);
      int[] needs = new int[4000];
      Arrays.fill(needs, 1);
      Question question = Instance.question(costs, needs, ones(4000), 100, new int[0], 4);
      CoverLevels goal = new RadiusLevels(new CoverModel(question));
      Standing<int[]> standing = new Standing<>(goal, 0, 0, new int[0]);
      standing.offer(new int[] {0, 1, 2, 3}, Effort.unlimited());
      new CoverSearch(goal, new SiteSampler(costs), workers, 1)
          .run(standing, 1, () -> new double[0], Effort.ofWork(1_000_000_000, () -> false));
      // Four discs cover the whole unit square at a radius of 0.354.
      assertThat(standing.level()).isLessThan(0.36);
      assertThat(standing.bound()).isZero();
    }
  }

  @Test
  void straightCostsOfSomeClientsOrSitesAgreeWithTheWhole() {
    try (Workers workers = new Workers(1)) {
      Random random = new Random(2);
      Points points = new Points(random.doubles(300).toArray(), random.doubles(300).toArray());
      Costs whole = StraightCosts.geodesic(points, points, workers);
      int[] clients = {250, 3, 77};
      int[] counts = new int[300];
      Arrays.fill(counts, 1);
      double[] reach = whole.nearest(new int[] {5, 9}, counts).reach(counts);
      int[] three = {1, 1, 1};
      assertThat(
              whole.ofClients(clients).orElseThrow().nearest(new int[] {5, 9}, three).reach(three))
          .containsExactly(reach[250], reach[3], reach[77]);
      int[][] some = whole.within(30_000, BitSet.valueOf(new long[] {2}));
      assertThat(some[0]).isEmpty();
      assertThat(some[1]).isNotEmpty().isEqualTo(whole.within(30_000)[1]);
    }
  }
}
