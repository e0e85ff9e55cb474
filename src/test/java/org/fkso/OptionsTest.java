package org.fkso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.fkso.option.OptionRules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          k          | 4.0          | 4
          k          | 7, 2..4,3    | 2,3,4,7
          need       | 2.0          | 2
          need       | Bedarf       | Bedarf
          serve      | 95,5 %       | 95.5%
          serve      | 1e3          | 1000
          speed      | 25 mph       | 40.2336
          speed      | 50km/h       | 50
          speed      | mph          | mph
          gap        | 1            | 1%
          TIME_LIMIT | 0.5          | 0.5
          --metric   | Planar       | planar
          allow-far  | YES          | true
          seed       | -9007199254740993 | -9007199254740993
          """)
  void aValueHasOneSpelling(String name, String typed, String normal) {
    Options options = Options.defaults().with(name, typed);
    assertThat(options.get(Option.named(name).orElseThrow())).hasValue(normal);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          k          | 0
          k          | 2.5
          k          | 9..3
          k          | 1..999999
          need       | 0
          need       | 1.5
          need       | 1001
          serve      | 0%
          serve      | 101%
          serve      | 1,234
          serve      | NaN
          outliers   | 100%
          time-limit | 0
          speed      | 0
          threads    | 0
          radius     | -1
          radius | 300,600
          method     | best
          """)
  void aBadValueIsNamed(String name, String typed) {
    assertThatThrownBy(() -> Options.defaults().with(name, typed))
        .isInstanceOf(FksoException.class)
        .hasMessageStartingWith("--" + name + " is \"" + typed + "\". Give ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SOLVE    | need=2                     | --k is missing
          SOLVE    | k=2..4                     | use sweep
          SOLVE    | k=2 radius=5               | --radius does not apply to solve
          SOLVE    | k=2 serve=90% outliers=1   | --serve or --outliers, not both
          EVALUATE | open=a k=2                 | --k does not apply to evaluate
          EVALUATE | open=a radius=5 serve=90%  | --radius or --serve, not both
          COVER    | k=2                        | --radius is missing
          COVER    | radius=5 k=2 outliers=5%   | --k or --outliers, not both
          """)
  void optionsMustSuitTheCommand(Command command, String settings, String message) {
    assertThatThrownBy(() -> Rows.options(settings).check(command)).hasMessageContaining(message);
  }

  @Test
  void anOptionWithNoEffectIsRefused() {
    assertThatThrownBy(() -> OptionRules.checkCosts(Rows.options("speed=50").values, false, false))
        .hasMessageContaining("Add --roads");
    assertThatThrownBy(
            () -> OptionRules.checkCosts(Rows.options("default-speed=30").values, true, false))
        .hasMessageContaining("Add --speed");
    assertThatThrownBy(
            () -> OptionRules.checkCosts(Rows.options("metric=planar").values, false, true))
        .hasMessageContaining("Leave it out with --matrix");
  }

  @Test
  void settingLeavesTheOriginalAndNullUnsets() {
    Options five = Options.defaults().with(Option.K, 5);
    assertThat(five.with(Option.K, null).get(Option.K)).isEmpty();
    assertThat(five.get(Option.K)).hasValue("5");
    assertThat(Options.defaults().get(Option.K)).isEmpty();
  }
}
