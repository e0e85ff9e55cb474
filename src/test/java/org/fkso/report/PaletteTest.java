package org.fkso.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fkso.report.canvas.Mark;
import org.fkso.report.canvas.Palette;
import org.fkso.report.scene.ClientTheme;
import org.fkso.report.scene.LeftOut;
import org.fkso.report.scene.ShownSite;
import org.fkso.study.result.Choice;
import org.junit.jupiter.api.Test;

/** Grey print keeps only lightness and shape, so what survives it needs no colour vision. */
class PaletteTest {
  /** CIE L*, from 0 to 100. */
  private static double lightness(int rgb) {
    double luminance =
        0.2126 * linear(rgb >> 16) + 0.7152 * linear(rgb >> 8) + 0.0722 * linear(rgb);
    return 116 * Math.cbrt(luminance) - 16;
  }

  private static double linear(int channel) {
    double value = (channel & 255) / 255.0;
    return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
  }

  private static void assertDarkens(List<Integer> ramp, double step) {
    for (int i = 1; i < ramp.size(); i++) {
      assertThat(lightness(ramp.get(i - 1)) - lightness(ramp.get(i)))
          .as("step %s", i)
          .isGreaterThan(step);
    }
  }

  @Test
  void everyRampDarkensAndTheDotsStandOutOnAnyShading() {
    assertDarkens(Palette.REACH, 10);
    assertDarkens(Palette.COVERAGE, 5);
    assertDarkens(IntStream.of(2, 1, 0).mapToObj(band -> Palette.band(band, 3)).toList(), 5);
    assertDarkens(List.of(Palette.COVERAGE.get(2), Palette.REACH.get(0)), 8);
    assertDarkens(List.of(Palette.band(0, 3), Palette.REACH.get(0)), 8);
  }

  @Test
  void anyTwoKindsOfPlaceDifferInShapeOrFarInLightness() {
    List<Mark> marks =
        Stream.of(
                Arrays.stream(Choice.values()).map(ShownSite::mark),
                Arrays.stream(LeftOut.values()).map(LeftOut::mark),
                Stream.of(ClientTheme.SENT_PAST, Mark.dot(Palette.REACH.get(0))))
            .flatMap(kind -> kind)
            .toList();
    for (int i = 0; i < marks.size(); i++) {
      for (Mark other : marks.subList(0, i)) {
        if (other.form() == marks.get(i).form()) {
          assertThat(Math.abs(lightness(other.fill()) - lightness(marks.get(i).fill())))
              .as("%s", other)
              .isGreaterThan(20);
        }
      }
    }
  }
}
