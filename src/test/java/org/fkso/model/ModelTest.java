package org.fkso.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ModelTest {
  @Test
  void decimalWeightsAddUpExactly() {
    Demand demand = Demand.of(new int[] {1, 1, 1}, new double[] {0.1, 0.7, 5});
    // In binary floating point, 0.1 + 0.7 is less than 0.8.
    assertThat(demand.serving(new BigDecimal("0.8")).radius(new double[] {1, 2, 3})).isEqualTo(2);
  }

  @Test
  void theWholeWeightIncludesClientsOfWeightZero() {
    Demand demand = Demand.of(new int[] {1, 1}, new double[] {4, 0});
    assertThat(demand.serving(new BigDecimal(4)).radius(new double[] {1, 9})).isEqualTo(9);
    assertThat(demand.serving(new BigDecimal("3.9")).radius(new double[] {1, 9})).isEqualTo(1);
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
