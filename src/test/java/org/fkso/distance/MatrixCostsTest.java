package org.fkso.distance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.fkso.model.Workers;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class MatrixCostsTest {
  @AutoClose private final Workers workers = new Workers(2);

  @Test
  void answersEqualAFullTable() {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      double[][] table = new double[1 + random.nextInt(100)][1 + random.nextInt(20)];
      double density = random.nextDouble();
      List<int[]> pairs = new ArrayList<>();
      for (int client = 0; client < table.length; client++) {
        Arrays.fill(table[client], Double.POSITIVE_INFINITY);
        for (int site = 0; site < table[client].length; site++) {
          if (random.nextDouble() < density) {
            table[client][site] = seed % 2 == 0 ? random.nextInt(6) : random.nextDouble();
          }
          if (Double.isFinite(table[client][site]) || random.nextBoolean()) {
            pairs.addAll(Collections.nCopies(1 + random.nextInt(2), new int[] {client, site}));
          }
        }
      }
      Collections.shuffle(pairs, random);
      MatrixCosts costs =
          MatrixCosts.of(
              table.length,
              table[0].length,
              pairs.stream().mapToInt(pair -> pair[0]).toArray(),
              pairs.stream().mapToInt(pair -> pair[1]).toArray(),
              pairs.stream().mapToDouble(pair -> table[pair[0]][pair[1]]).toArray(),
              pairs.size(),
              workers);
      new PlainCosts(table).judge(costs, random);
      assertThat(costs.isMetric()).isFalse();
    }
  }

  private MatrixCosts onePair(double... costs) {
    int[] zeros = new int[costs.length];
    return MatrixCosts.of(1, 1, zeros, zeros, costs, costs.length, workers);
  }

  @Test
  void aMatrixOfWhoIsInReachPutsNeighboursTogether() {
    // Two streets of shuffled places, each in reach of the three on either side, and a lone place.
    List<Integer> places = new ArrayList<>(IntStream.range(0, 201).boxed().toList());
    Collections.shuffle(places, new Random(1));
    List<int[]> pairs = new ArrayList<>();
    for (int one = 0; one < 200; one++) {
      for (int other = one / 100 * 100; other < one / 100 * 100 + 100; other++) {
        if (Math.abs(one - other) <= 3) {
          pairs.add(new int[] {places.get(one), places.get(other)});
        }
      }
    }
    MatrixCosts costs =
        MatrixCosts.of(
            201,
            201,
            pairs.stream().mapToInt(pair -> pair[0]).toArray(),
            pairs.stream().mapToInt(pair -> pair[1]).toArray(),
            pairs.stream().mapToDouble(pair -> pair[0] == pair[1] ? 0 : 1).toArray(),
            pairs.size(),
            workers);
    assertThat(costs.clientOrder()).containsExactlyInAnyOrder(IntStream.range(0, 201).toArray());
    assertThat(Arrays.stream(costs.within(1)).mapToInt(runs -> runs.length / 2).sum())
        .isBetween(200, 230);
  }

  @Test
  void aPairWithTwoCostsNamesBothEntries() {
    assertThatThrownBy(() -> onePair(4, 4, Double.NaN)).hasMessageContaining("entries 0 and 2");
  }

  @Test
  void aNegativeCostIsRefused() {
    assertThatThrownBy(() -> onePair(-1)).isInstanceOf(IllegalArgumentException.class);
  }
}
