package org.fkso.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class WritingTimeTest {
  @Test
  void growsWithClientsRoadsAndPlans() {
    double town = WritingTime.seconds(600, 1, 1000, 0);

    assertThat(town).isBetween(0.1, 1.0);
    assertThat(WritingTime.seconds(600, 1, 250_000, 0)).isGreaterThan(5 * town);
    assertThat(WritingTime.seconds(600, 1, 1000, 250_000)).isGreaterThan(5 * town);
    assertThat(WritingTime.seconds(600, 10, 1000, 0)).isCloseTo(10 * town, within(1e-9));
  }

  @Test
  void leavesATightLimitToTheSolver() {
    assertThat(WritingTime.seconds(3, 1, 250_000, 0)).isCloseTo(0.2, within(1e-9));
    assertThat(WritingTime.seconds(-5, 1, 250_000, 0)).isZero();
  }
}
