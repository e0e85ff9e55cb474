package org.fkso.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ModelTest {
  private static Target everyone(double... weights) {
    int[] needs = new int[weights.length];
    Arrays.fill(needs, 1);
    return Target.everyone(
        Rows.withFreeRadius(needs),
        IntStream.range(0, needs.length).toArray(),
        Amounts.of(weights));
  }

  @Test
  void decimalWeightsAddUpExactly() {
    // In binary floating point, 0.1 + 0.7 is less than 0.8.
    assertThat(everyone(0.1, 0.7, 5).servingWeight(0.8).radius(new double[] {1, 2, 3}))
        .isEqualTo(2);
  }

  @Test
  void theWholeWeightIncludesClientsOfWeightZero() {
    assertThat(everyone(4, 0).servingWeight(4).radius(new double[] {1, 9})).isEqualTo(9);
    assertThat(everyone(4, 0).servingWeight(3.9).radius(new double[] {1, 9})).isEqualTo(1);
  }

  @Test
  void fractionsMeetATargetExactlyHoweverTheyAreWritten() {
    double[] reach = {1, 2, 3, 4};
    for (double twoThirds : new double[] {2.0 / 3, 0.666666666666667, 0.6666666666666667}) {
      Target target = everyone(twoThirds, twoThirds, twoThirds, 1000);
      assertThat(target.servingWeight(2).radius(reach)).isEqualTo(3);
      assertThat(target.servingWeight(4.0 / 3).radius(reach)).isEqualTo(2);
      assertThat(target.servingWeight(2.000001).radius(reach)).isEqualTo(4);
      assertThat(target.leavingOut(2).radius(new double[] {9, 9, 9, 1})).isEqualTo(1);
    }
    assertThat(everyone(0.333, 0.333, 0.333, 5).servingWeight(1).radius(reach)).isEqualTo(4);
  }

  @Test
  void amountsWithTooManyDigitsAreStillJudgedExactly() {
    Random random = new Random(3);
    for (int round = 0; round < 300; round++) {
      double[] values =
          random.doubles(6).map(value -> Math.scalb(value, random.nextInt(90) - 45)).toArray();
      double[] reach = random.ints(6, 0, 4).asDoubleStream().toArray();
      Amounts amounts = Amounts.of(values);
      Target target = everyone(values).leavingOut(values[0]);
      double radius = target.radius(reach);
      assertThat(target.isMet(client -> client != 0)).isTrue();
      assertThat(target.isMet(client -> client > 1)).isFalse();
      assertThat(target.isMet(client -> reach[client] <= radius)).isTrue();
      assertThat(target.isMet(client -> reach[client] < radius)).isFalse();
      assertThat(IntStream.range(1, 6).mapToLong(amounts::ceiling).sum())
          .isGreaterThanOrEqualTo(target.leastUnits());
      Budget budget = Budget.ofPrices(amounts, values[0]);
      assertThat(budget.allows(new int[] {0})).isTrue();
      assertThat(budget.allows(new int[] {0, 1})).isFalse();
    }
  }

  @Test
  void jobTooLargeForTheHeapNamesTheSizeToAskFor() {
    assertThatThrownBy(() -> Heap.require(4000.0 * (1 << 30), "This job"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("-Xmx6000g");
  }

  @Test
  void loopsNestRethrowAndOutliveTheirThreads() {
    Workers workers = new Workers(3);
    AtomicInteger sum = new AtomicInteger();
    workers.forEach(10, outer -> workers.forEach(10, inner -> sum.addAndGet(outer * inner)));
    assertThatThrownBy(() -> workers.forEach(10, at -> Integer.parseInt("x" + at)))
        .isInstanceOf(NumberFormatException.class);
    workers.close();
    workers.forEach(4, sum::addAndGet);
    assertThat(sum).hasValue(45 * 45 + 6);
  }
}
