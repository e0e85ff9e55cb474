package org.fkso.study.input.cost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.fkso.FksoException;
import org.fkso.study.input.cost.OnewayCodes.Traffic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoadCellsTest {
  private static final SpeedCells KMH = new SpeedCells(1, false, "");

  private static Stream<Traffic> traffic(String own, Object... cells) {
    return Stream.of(cells).map(cell -> new OnewayCodes(own).meaning(cell).orElseThrow());
  }

  @Test
  void oneWayCodesAsTextNumbersAndTruthValues() {
    assertThat(traffic("", "yes", " TRUE ", "1", "FT", 1, 1L, 1.0, "1,0", true, "In Direction"))
        .containsOnly(Traffic.WITH);
    assertThat(traffic("", "-1", "Reverse", "tf", -1, -1.0, "inOppositeDirection"))
        .containsOnly(Traffic.AGAINST);
    assertThat(traffic("", "no", "false", "0", "B", 0.0, false, "alternating", "both directions"))
        .containsOnly(Traffic.BOTH);
    assertThat(traffic("", "", " ", null, "UNKNOWN", "nan", Double.NaN))
        .containsOnly(Traffic.UNSTATED);
    assertThat(traffic("", "reversible")).containsOnly(Traffic.CLOSED);
  }

  /** F and T mean false and true to some, and forward and backward to others. */
  @ParameterizedTest
  @ValueSource(strings = {"F", "T", "N", "2", "10", "1.5"})
  void anAmbiguousOneWayCodeIsUnknown(String code) {
    assertThat(new OnewayCodes("").meaning(code)).isEmpty();
  }

  @Test
  void thePlannersOwnCodesComeFirst() {
    assertThat(traffic("1=both, 2.0=WITH,n=closed,=against", 1, "2", "N", null, "yes"))
        .containsExactly(Traffic.BOTH, Traffic.WITH, Traffic.CLOSED, Traffic.AGAINST, Traffic.WITH);
  }

  @ParameterizedTest
  @ValueSource(strings = {"2", "2=sideways", "2=both,", "2=both,2=with", "2=unstated"})
  void aBadListOfCodesIsRefused(String list) {
    assertThatThrownBy(() -> new OnewayCodes(list))
        .isInstanceOf(FksoException.class)
        .hasMessageContaining("--oneway-codes");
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
    "30;20 mph, 48.28032",
    "30|25|20 mph, 48.28032",
    "50 km/h;30 mph, 50",
    "50 km/h (31 mph), 50",
    "signals;80, 80",
    "DE:zone30, 30",
    "ca. 60, 60",
    "10 knots, 18.52",
    "10 m/s, 36"
  })
  void speeds(String cell, double kmh) {
    assertThat(KMH.kmh(cell, () -> "Row 3")).isCloseTo(kmh, within(1e-9));
  }

  @Test
  void theFieldsUnitHoldsOnlyForBareNumbers() {
    SpeedCells mph = new SpeedCells(1.609344, false, "");
    assertThat(mph.kmh(25, () -> "")).isCloseTo(40.2336, within(1e-9));
    assertThat(mph.kmh("25 mph", () -> "")).isCloseTo(40.2336, within(1e-9));
    assertThat(mph.kmh("50;30 km/h", () -> "")).isEqualTo(50);
    assertThat(KMH.kmh("['25', '30 mph']", () -> "")).isCloseTo(40.2336, within(1e-9));
  }

  @Test
  void someCellsSayThatNoSpeedIsKnown() {
    assertThat(Stream.of("", null, "none", "PT:urban", Double.NaN))
        .allMatch(cell -> Double.isNaN(KMH.kmh(cell, () -> "")));
    assertThat(new SpeedCells(1, true, "").kmh(0, () -> "")).isNaN();
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "0.0 mph", "-1", "−30", "fast", "1e999", "Infinity"})
  void aBadSpeedIsNamed(String cell) {
    assertThatThrownBy(() -> KMH.kmh(cell, () -> "Row 3"))
        .isInstanceOf(FksoException.class)
        .hasMessageContainingAll("Row 3", cell, "--default-speed");
  }
}
