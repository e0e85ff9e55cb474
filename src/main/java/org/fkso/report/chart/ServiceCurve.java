package org.fkso.report.chart;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fkso.report.canvas.Canvas;
import org.fkso.report.canvas.Drawing;
import org.fkso.report.canvas.Lettering;
import org.fkso.report.canvas.Palette;
import org.fkso.report.canvas.RoundSteps;
import org.fkso.report.scene.Scene;
import org.fkso.report.scene.ShownClient;
import org.fkso.study.result.PlanFigures;
import org.fkso.text.Words;

/**
 * The share of the weight whose reach is within each cost, with the plan and with today's network.
 * The axis ends at about twice the radius, or five times a median's mean reach, since a few remote
 * clients would squeeze the rest into a corner.
 */
public final class ServiceCurve implements Drawing {
  private static final double HEIGHT = 215;
  private static final int COLUMNS = 500;

  /** The lines differ by their dashes too, for grey print. */
  private record CurveLine(
      String label, ToDoubleFunction<ShownClient> cost, int colour, double width, double dash) {}

  private final Scene scene;
  private final PlanFigures plan;
  private final List<CurveLine> lines = new ArrayList<>();

  public ServiceCurve(Scene scene) {
    this.scene = scene;
    plan = scene.figures();
    boolean compared = plan.differentBefore().isPresent();
    lines.add(
        new CurveLine(
            compared ? "Proposal" : "The plan", ShownClient::reach, Palette.PLAN, 1.8, 0));
    if (compared) {
      lines.add(new CurveLine("Today", ShownClient::before, Palette.BOUND, 1.5, 4));
    }
    if (scene.clients().stream().anyMatch(client -> client.need() > 1)) {
      String label = lines.get(0).label() + ", to the first " + plan.nouns().site() + " only";
      lines.add(new CurveLine(label, ShownClient::first, Palette.REACH.get(1), 0.7, 0));
    }
  }

  @Override
  public double height(double width, double room) {
    return Math.min(room, HEIGHT);
  }

  @Override
  public void draw(Canvas canvas, Rectangle2D box) {
    double farthest =
        lines.stream()
            .flatMapToDouble(line -> scene.clients().stream().mapToDouble(line.cost()))
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    double usual =
        scene.radiusMatters() ? plan.radius() : 2.5 * plan.service().meanReach().orElse(0);
    double wanted = usual > 0 ? Math.min(farthest, 2 * usual) : farthest;
    if (scene.radiusMatters()) {
      wanted = Math.max(wanted, 1.05 * plan.radius());
    }
    double step = RoundSteps.atLeast((wanted > 0 ? wanted : 1) / 9);
    int steps = Math.max(1, (int) Math.ceil(wanted / step));
    var frame =
        new Rectangle2D.Double(
            box.getX() + 28, box.getY() + 24, box.getWidth() - 50, box.getHeight() - 58);
    var plot = new PlotArea(canvas, frame, 0, steps * step, 1);
    plot.grid(0.2, Words::percentDown);
    plot.ticks(
        IntStream.rangeClosed(0, steps).mapToDouble(i -> RoundSteps.times(step, i)).toArray(),
        cost -> Words.distance(cost, plan.unit()),
        Scene.capital(scene.measure()));
    double x = frame.getX();
    for (CurveLine line : lines) {
      canvas.stroke(
          new Line2D.Double(x, box.getY() + 8, x + 20, box.getY() + 8),
          line.colour(),
          line.width(),
          line.dash());
      canvas.text(line.label(), x + 25, box.getY() + 11, PlotArea.TEXT);
      x += 42 + canvas.width(line.label(), PlotArea.TEXT);
    }
    for (int i = lines.size() - 1; i >= 0; i--) {
      CurveLine line = lines.get(i);
      canvas.stroke(path(plot, line), line.colour(), line.width(), line.dash());
    }
    if (scene.radiusMatters() && !plan.radiusByClient()) {
      markRadius(plot);
    }
  }

  private Path2D path(PlotArea plot, CurveLine line) {
    double total = plan.service().totalWeight();
    double[] shares = new double[COLUMNS + 1];
    for (ShownClient client : scene.clients()) {
      double column = Math.ceil(line.cost().applyAsDouble(client) / plot.last() * COLUMNS);
      if (column <= COLUMNS) {
        shares[(int) column] += total > 0 ? client.weight() / total : 1.0 / scene.clients().size();
      }
    }
    var path = new Path2D.Double();
    path.moveTo(plot.x(0), plot.y(0));
    double share = 0;
    for (int column = 0; column <= COLUMNS; column++) {
      share += shares[column];
      path.lineTo(plot.x(plot.last() * column / COLUMNS), plot.y(share));
    }
    return path;
  }

  /** The radius, and the shares that are served there. Their figures stand below the curves. */
  private void markRadius(PlotArea plot) {
    Canvas canvas = plot.canvas();
    double x = plot.x(plan.radius());
    canvas.line(x, plot.y(0), x, plot.y(1), Palette.MUTED, 0.6);
    var texts =
        new ArrayList<>(List.of("Within " + Words.distanceUp(plan.radius(), plan.unit()) + ":"));
    texts.add(Words.percentDown(plan.service().servedShare()) + " served");
    plan.differentBefore()
        .map(today -> today.service().servedShare())
        .ifPresent(
            share -> {
              canvas.dots(new double[] {x, plot.y(share)}, 2.6, Palette.BOUND);
              texts.add(Words.percentDown(share) + " today");
            });
    canvas.dots(new double[] {x, plot.y(plan.service().servedShare())}, 2.6, Palette.PLAN);
    Lettering type = PlotArea.TEXT;
    double width = texts.stream().mapToDouble(text -> canvas.width(text, type)).max().orElseThrow();
    double left = x + 5 + width < plot.box().getMaxX() ? x + 5 : x - 5 - width;
    for (int i = 0; i < texts.size(); i++) {
      canvas.label(
          texts.get(i), left, plot.y(0) - 4 - (texts.size() - 1 - i) * type.leading(), type);
    }
  }
}
