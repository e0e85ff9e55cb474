package org.fkso.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.util.List;
import org.fkso.Command;
import org.fkso.report.canvas.Palette;
import org.fkso.report.chart.SweepChart;
import org.fkso.study.result.PlanFigures;
import org.fkso.study.result.PlanResult;
import org.fkso.text.Words;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;

class SweepChartTest {
  private static List<PlanFigures> sweep(Object... options) {
    SyntheticPlan plan = SyntheticPlan.scattered(40, 12, 60_000, 0).at(9, 47);
    return plan.asking(Command.SWEEP, options).build().plans().stream()
        .map(PlanResult::figures)
        .toList();
  }

  private static byte[] svg(List<PlanFigures> plans) throws Exception {
    var out = new ByteArrayOutputStream();
    new SweepChart(plans).writeSvg(out);
    return out.toByteArray();
  }

  private static Envelope series(byte[] svg, int colour) throws Exception {
    return Sheet.elements(svg, "path").stream()
        .filter(path -> path.getAttribute("stroke").equals(Palette.hex(colour)))
        .map(Sheet::bounds)
        .reduce((earlier, later) -> later)
        .orElseThrow();
  }

  private static double baseline(byte[] svg) throws Exception {
    return series(svg, Palette.MUTED).getMinY();
  }

  @Test
  void radiusAndBoundShareOneScaleFromZero() throws Exception {
    List<PlanFigures> plans = sweep("k", "2,3,6", "method", "round-or-cut");
    byte[] svg = svg(plans);
    PlanFigures first = plans.get(0);
    double perMetre = (baseline(svg) - series(svg, Palette.PLAN).getMinY()) / first.radius();

    assertThat(first.optimal()).isFalse();
    assertThat((baseline(svg) - series(svg, Palette.BOUND).getMinY()) / perMetre)
        .isCloseTo(first.proof().orElseThrow().bound(), within(10.0));
    assertThat(Sheet.texts(svg))
        .contains("2", "3", "6", "Number of sites (k)", Words.distanceUp(first.radius(), "m"))
        .anyMatch(text -> text.startsWith("A bound holds for every plan that"));
  }

  @Test
  void budgetsLieAtTheirAmounts() throws Exception {
    byte[] svg = svg(sweep("price", "price", "budget", "300,600,1500"));
    double[] x =
        Sheet.elements(svg, "text").stream()
            .filter(text -> List.of("300", "600", "1,500").contains(text.getTextContent()))
            .mapToDouble(text -> Double.parseDouble(text.getAttribute("x")))
            .toArray();

    assertThat(Sheet.texts(svg)).contains("Budget", "What a larger budget buys");
    assertThat(x[2] - x[1]).isCloseTo(3 * (x[1] - x[0]), within(0.1));
  }

  @Test
  void travelIsShownAsTheMeanTrip() throws Exception {
    List<PlanFigures> plans = sweep("command", "median", "k", "2,4");
    byte[] svg = svg(plans);

    assertThat(Sheet.texts(svg))
        .contains(
            "Mean trip of the plan",
            Words.distance(plans.get(0).service().meanTrip().orElseThrow(), "m"));
    assertThat(plans).allMatch(PlanFigures::optimal);
    assertThat(series(svg, Palette.BOUND)).isEqualTo(series(svg, Palette.PLAN));
  }

  @Test
  void thePngShowsTheSamePoints() throws Exception {
    List<PlanFigures> plans = sweep("k", "2,3,6");
    var png = new ByteArrayOutputStream();
    new SweepChart(plans).writePng(png);
    Envelope line = series(svg(plans), Palette.PLAN);

    assertThat(Sheet.colourAt(Sheet.image(png.toByteArray()), line.getMaxX(), line.getMaxY()))
        .isEqualTo(Palette.PLAN);
  }

  @Test
  void oneStepAtRadiusZeroIsAChart() throws Exception {
    SyntheticPlan plan = new SyntheticPlan(0).site("s", "", 0, 0, 1, 0).client("c", 0, 0, 1, 1);
    PlanFigures only = plan.asking(Command.SWEEP, "k", "1").build().result.figures();

    assertThat(new Envelope(50, 550, 50, 380).contains(series(svg(List.of(only)), Palette.PLAN)))
        .isTrue();
  }
}
