package org.fkso.distance.road;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.fkso.model.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CellsTest {
  private static Stream<Oneway> oneways(Object... cells) {
    return Stream.of(cells).map(cell -> Oneway.parse(cell, "Row 3"));
  }

  @Test
  void oneWayCodesAsTextNumbersAndTruthValues() {
    assertThat(oneways("yes", " TRUE ", "1", "FT", 1, 1L, 1.0, "1,0", true))
        .containsOnly(Oneway.FORWARD);
    assertThat(oneways("-1", "Reverse", "tf", -1, -1.0)).containsOnly(Oneway.BACKWARD);
    assertThat(oneways("no", "false", "0", "B", "", " ", null, 0.0, false))
        .containsOnly(Oneway.BOTH);
  }

  /** F and T mean false and true to some, and forward and backward to others. */
  @ParameterizedTest
  @ValueSource(strings = {"F", "T", "N", "2", "10", "1.5", "reversible"})
  void anUnknownOneWayCodeIsNamed(String code) {
    assertThatThrownBy(() -> Oneway.parse(code, "Row 3"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("Row 3", '"' + code + '"');
  }

  @Test
  void fieldsThatLookLikeOneWay() {
    assertThat(Stream.of("oneway", "ONE_WAY", "One way", "is_oneway"))
        .allMatch(Oneway::looksLikeField);
    assertThat(Stream.of("highway", "name", "zone")).noneMatch(Oneway::looksLikeField);
  }

  @ParameterizedTest
  @CsvSource({
    "50, 50",
    "' 50 km/h', 50",
    "'12,5', 12.5",
    "1.0E2, 100",
    "30 mph, 48.28032",
    "30MPH, 48.28032",
    "20-30 mph, 32.18688",
    "50;30 mph, 50",
    "50 km/h (31 mph), 50",
    "signals;80, 80",
    "DE:zone30, 30",
    "ca. 60, 60",
    "10 knots, 18.52",
    "10 m/s, 36",
    "'', 40",
    ", 40",
    "none, 40",
    "PT:urban, 40"
  })
  void speeds(String cell, double kmh) {
    assertThat(Speeds.parse(cell, 40, "Row 3")).isCloseTo(kmh, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "0.0 mph", "-1", "−30", "fast", "1e999", "Infinity"})
  void aBadSpeedIsNamed(String cell) {
    assertThatThrownBy(() -> Speeds.parse(cell, 40, "Row 3"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("Row 3", cell, "--default-speed");
  }
}
