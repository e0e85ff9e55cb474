package org.fkso.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.util.List;
import org.fkso.report.SweepChart.Step;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;

class SweepChartTest {
  private static final List<Step> STEPS =
      List.of(
          new Step(5, 60_000, 60_000), new Step(6, 50_000, 45_000), new Step(10, 40_000, 20_000));

  private static byte[] svg(List<Step> steps, String unit) throws Exception {
    var out = new ByteArrayOutputStream();
    new SweepChart(steps, unit).writeSvg(out);
    return out.toByteArray();
  }

  private static Envelope series(byte[] svg, int colour) throws Exception {
    return Sheet.elements(svg, "path").stream()
        .filter(path -> path.getAttribute("stroke").equals(Palette.hex(colour)))
        .map(Sheet::bounds)
        .reduce((earlier, later) -> later)
        .orElseThrow();
  }

  @Test
  void radiusAndBoundShareOneScale() throws Exception {
    byte[] svg = svg(STEPS, "m");
    Envelope radius = series(svg, SweepChart.RADIUS);
    Envelope bound = series(svg, SweepChart.BOUND);

    assertThat(Sheet.texts(svg)).contains("5", "6", "10", "70 km");
    assertThat(bound.getMinY()).isEqualTo(radius.getMinY());
    assertThat(bound.getHeight()).isCloseTo(2 * radius.getHeight(), within(0.05));
  }

  @Test
  void thePngShowsTheSamePoints() throws Exception {
    var png = new ByteArrayOutputStream();
    new SweepChart(STEPS, "m").writePng(png);
    Envelope bound = series(svg(STEPS, "m"), SweepChart.BOUND);

    assertThat(Sheet.colourAt(Sheet.image(png.toByteArray()), bound.getMaxX(), bound.getMaxY()))
        .isEqualTo(SweepChart.BOUND);
  }

  @Test
  void oneStepAtRadiusZeroIsAChart() throws Exception {
    Envelope point = series(svg(List.of(new Step(3, 0, 0)), "cost"), SweepChart.RADIUS);
    assertThat(new Envelope(50, 550, 50, 380).contains(point)).isTrue();
  }
}
