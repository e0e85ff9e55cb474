package org.fkso.report;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.fkso.report.Canvas.Anchor;
import org.fkso.report.Canvas.Lettering;

/** The chart of a sweep: the radius and its proven lower bound against the number of sites. */
public final class SweepChart {
  private static final double WIDTH = 595;
  private static final double HEIGHT = 400;
  private static final String TITLE = "What more sites buy";
  static final int RADIUS = 0x17428f;
  static final int BOUND = 0xe08a00;
  private static final Lettering TEXT = new Lettering(9, false, Palette.INK);
  private static final Lettering TICK = new Lettering(8, false, Palette.MUTED);

  /**
   * The plan for one k.
   *
   * @param k the most sites allowed
   * @param radius the plan's radius
   * @param lowerBound no plan with k sites has a smaller one
   */
  public record Step(int k, double radius, double lowerBound) {}

  private final List<Step> steps;
  private final String unit;
  private final Rectangle2D plot =
      new Rectangle2D.Double(66, 76, WIDTH - 66 - 28, HEIGHT - 76 - 50);
  private final double divisor;
  private final double tick;
  private final int ticks;

  /** Takes at least one step, with k rising. */
  public SweepChart(List<Step> steps, String unit) {
    this.steps = List.copyOf(steps);
    double largest = steps.stream().mapToDouble(Step::radius).max().orElseThrow();
    boolean kilometres = Numbers.inKilometres(largest, unit);
    this.unit = kilometres ? "km" : unit;
    divisor = kilometres ? 1000 : 1;
    tick = Numbers.step((largest > 0 ? largest : 1) / 7);
    ticks = (int) (1.05 * largest / tick) + 1;
  }

  /** False on a machine without fonts, where only the SVG can be written. */
  public static boolean canWritePng() {
    return PngCanvas.hasFonts();
  }

  public void writePng(OutputStream out) throws IOException {
    draw(new PngCanvas(WIDTH, HEIGHT)).writeTo(out);
  }

  public void writeSvg(OutputStream out) throws IOException {
    draw(new SvgCanvas(WIDTH, HEIGHT, TITLE)).writeTo(out);
  }

  private Canvas draw(Canvas canvas) {
    canvas.text(TITLE, 28, 36, new Lettering(16, true, Palette.INK), Anchor.START);
    key(canvas, 28, RADIUS, 1.8, "Radius of the plan");
    key(canvas, 150, BOUND, 3.4, "Proven lower bound: no plan can do better");
    axes(canvas);
    // The bound is the wider and lies below, so that both show where they meet.
    series(canvas, Step::lowerBound, BOUND, 3.4);
    series(canvas, Step::radius, RADIUS, 1.8);
    double free = Double.NEGATIVE_INFINITY;
    for (Step step : steps) {
      String text = Numbers.rounded(step.radius() / divisor, RoundingMode.CEILING);
      double left = x(step.k()) - canvas.width(text, TICK) / 3;
      if (left > free) {
        canvas.label(text, left, y(step.radius()) - 9, TICK);
        free = left + canvas.width(text, TICK) + 12;
      }
    }
    return canvas;
  }

  private static void key(Canvas canvas, double x, int colour, double weight, String label) {
    canvas.stroke(new Line2D.Double(x, 52, x + 18, 52), colour, weight * 0.7);
    canvas.dots(new double[] {x + 9, 52}, 1, weight + 0.4, colour);
    canvas.text(label, x + 24, 55, TEXT, Anchor.START);
  }

  private void axes(Canvas canvas) {
    for (int i = 0; i <= ticks; i++) {
      double y = y(i * tick);
      var line = new Line2D.Double(plot.getX(), y, plot.getMaxX(), y);
      canvas.stroke(line, i == 0 ? Palette.MUTED : Palette.GRID, 0.6);
      String name = i == ticks ? Numbers.suffix(unit) : "";
      canvas.text(
          Numbers.plain(i * tick / divisor) + name, plot.getX() - 5, y + 3, TICK, Anchor.END);
    }
    double free = Double.NEGATIVE_INFINITY;
    double room = canvas.width(Numbers.plain(steps.get(steps.size() - 1).k()), TICK) + 6;
    for (Step step : steps) {
      double x = x(step.k());
      canvas.stroke(
          new Line2D.Double(x, plot.getMaxY(), x, plot.getMaxY() + 3), Palette.MUTED, 0.6);
      if (x > free) {
        canvas.text(Numbers.plain(step.k()), x, plot.getMaxY() + 13, TICK, Anchor.MIDDLE);
        free = x + room;
      }
    }
    canvas.text("Number of sites (k)", plot.getCenterX(), plot.getMaxY() + 30, TEXT, Anchor.MIDDLE);
  }

  private void series(Canvas canvas, ToDoubleFunction<Step> value, int colour, double weight) {
    var line = new Path2D.Double();
    double[] xy = new double[2 * steps.size()];
    for (int i = 0; i < steps.size(); i++) {
      xy[2 * i] = x(steps.get(i).k());
      xy[2 * i + 1] = y(value.applyAsDouble(steps.get(i)));
      if (i == 0) {
        line.moveTo(xy[0], xy[1]);
      }
      line.lineTo(xy[2 * i], xy[2 * i + 1]);
    }
    canvas.stroke(line, colour, weight * 0.7);
    if (steps.size() <= 60) {
      canvas.dots(xy, steps.size(), weight + 0.4, colour);
    }
  }

  private double x(int k) {
    int first = steps.get(0).k();
    int last = steps.get(steps.size() - 1).k();
    double share = first == last ? 0.5 : (double) (k - first) / (last - first);
    return plot.getX() + 14 + share * (plot.getWidth() - 40);
  }

  private double y(double value) {
    return plot.getMaxY() - value / (ticks * tick) * plot.getHeight();
  }
}
