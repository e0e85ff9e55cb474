package org.fkso.report.chart;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.fkso.report.canvas.Canvas;
import org.fkso.report.canvas.Lettering;
import org.fkso.report.canvas.Palette;
import org.fkso.report.canvas.PngCanvas;
import org.fkso.report.canvas.RoundSteps;
import org.fkso.report.canvas.SvgCanvas;
import org.fkso.report.canvas.SystemFonts;
import org.fkso.study.result.Aim;
import org.fkso.study.result.PlanFigures;
import org.fkso.study.result.Proof;
import org.fkso.study.result.ProofSentence;
import org.fkso.study.result.SweepTable;
import org.fkso.text.Words;

/**
 * The chart of a sweep: the goal and its proven bound against the number of sites or the budget.
 * Travel is shown as the mean trip.
 */
public final class SweepChart {
  private static final double WIDTH = 595;
  private static final double HEIGHT = 420;
  private static final double MARGIN = 28;
  private static final int MOST_DOTS = 60;

  private final List<PlanFigures> plans;
  private final PlanFigures any;
  private final boolean byBudget;

  /** Takes at least one plan; each has a proof. */
  public SweepChart(List<PlanFigures> plans) {
    any = plans.get(0);
    byBudget = any.run().options().variesBudget();
    this.plans = plans.stream().sorted(Comparator.comparingDouble(this::limit)).toList();
  }

  /** Only for a machine that has fonts. */
  public void writePng(OutputStream out) throws IOException {
    var canvas = new PngCanvas(WIDTH, HEIGHT, new SystemFonts());
    draw(canvas);
    canvas.writeTo(out);
  }

  public void writeSvg(OutputStream out) throws IOException {
    var canvas = new SvgCanvas(WIDTH, HEIGHT, title(), "sweep");
    draw(canvas);
    canvas.writeTo(out);
  }

  private String title() {
    return any.title()
        .orElse(
            byBudget ? "What a larger budget buys" : "What more " + any.nouns().sites() + " buy");
  }

  private double limit(PlanFigures plan) {
    return byBudget ? plan.choice().budget().orElseThrow() : plan.choice().k().orElseThrow();
  }

  private static double value(PlanFigures plan) {
    return plan.aim() == Aim.TRAVEL
        ? plan.service().meanTrip().orElse(0)
        : plan.proof().orElseThrow().value();
  }

  private static double bound(PlanFigures plan) {
    Proof proof = plan.proof().orElseThrow();
    return plan.aim() == Aim.TRAVEL && proof.value() > 0
        ? value(plan) * proof.bound() / proof.value()
        : proof.bound();
  }

  private void draw(Canvas canvas) {
    double room = WIDTH - 2 * MARGIN;
    Lettering heading = Lettering.strong(16);
    heading.wrap(canvas, title(), room, 1).forEach(line -> canvas.text(line, MARGIN, 36, heading));
    String goal =
        switch (any.aim()) {
          case TRAVEL -> "Mean trip";
          case WEIGHT -> "Weight served";
          case RADIUS -> "Radius";
          case SITES, PRICE ->
              throw new IllegalStateException("a sweep has limits, so it has no such goal");
        };
    key(canvas, MARGIN, Palette.PLAN, 1.8, goal + " of the plan");
    key(
        canvas,
        170,
        Palette.BOUND,
        3.4,
        any.aim() == Aim.WEIGHT ? "Proven upper bound" : "Proven lower bound");
    PlotArea plot = axes(canvas);
    // The bound is the wider and lies below, so that both show where they meet.
    series(plot, SweepChart::bound, Palette.BOUND, 3.4);
    series(plot, SweepChart::value, Palette.PLAN, 1.8);
    double free = Double.NEGATIVE_INFINITY;
    for (PlanFigures plan : plans) {
      String text = ProofSentence.figure(plan, plan.proof().orElseThrow().value(), false);
      double width = canvas.width(text, PlotArea.TICK);
      // On the side to which the line falls away.
      double left =
          Math.min(
              plot.x(limit(plan)) - (any.aim() == Aim.WEIGHT ? width - 2 : 2), WIDTH - 4 - width);
      if (left > free) {
        canvas.label(text, left, plot.y(Math.max(value(plan), bound(plan))) - 9, PlotArea.TICK);
        free = left + width + 8;
      }
    }
    double y = HEIGHT - 24;
    for (String line : PlotArea.TICK.wrap(canvas, SweepTable.assumed(any), room)) {
      canvas.text(line, MARGIN, y, PlotArea.TICK);
      y += PlotArea.TICK.leading();
    }
  }

  private static void key(Canvas canvas, double x, int colour, double weight, String label) {
    canvas.line(x, 52, x + 18, 52, colour, weight * 0.7);
    canvas.dots(new double[] {x + 9, 52}, weight + 0.4, colour);
    canvas.text(label, x + 24, 55, PlotArea.TEXT);
  }

  private PlotArea axes(Canvas canvas) {
    double largest =
        plans.stream().mapToDouble(plan -> Math.max(value(plan), bound(plan))).max().orElseThrow();
    double step = RoundSteps.atLeast((largest > 0 ? largest : 1) / 7);
    double top = RoundSteps.times(step, Math.floor(1.05 * largest / step) + 1);
    String unit = any.aim() == Aim.WEIGHT ? Words.UNKNOWN_UNIT : any.unit();
    double left = MARGIN + 6 + canvas.width(Words.distance(top, unit), PlotArea.TICK);
    double[] limits = plans.stream().mapToDouble(this::limit).toArray();
    double span = limits[limits.length - 1] - limits[0];
    double pad = span > 0 ? 0.04 * span : 1;
    var box = new Rectangle2D.Double(left, 76, WIDTH - left - MARGIN, HEIGHT - 76 - 70);
    var plot = new PlotArea(canvas, box, limits[0] - pad, limits[0] + span + pad, top);
    plot.grid(step, value -> Words.distance(value, unit));
    plot.ticks(
        limits, Words::exact, byBudget ? "Budget" : "Number of " + any.nouns().sites() + " (k)");
    return plot;
  }

  private void series(
      PlotArea plot, ToDoubleFunction<PlanFigures> value, int colour, double weight) {
    var line = new Path2D.Double();
    double[] xy = new double[2 * plans.size()];
    for (int i = 0; i < plans.size(); i++) {
      xy[2 * i] = plot.x(limit(plans.get(i)));
      xy[2 * i + 1] = plot.y(value.applyAsDouble(plans.get(i)));
      if (i == 0) {
        line.moveTo(xy[0], xy[1]);
      }
      line.lineTo(xy[2 * i], xy[2 * i + 1]);
    }
    plot.canvas().stroke(line, colour, weight * 0.7);
    if (plans.size() <= MOST_DOTS) {
      plot.canvas().dots(xy, weight + 0.4, colour);
    }
  }
}
