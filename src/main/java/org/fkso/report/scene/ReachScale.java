package org.fkso.report.scene;

import org.fkso.report.canvas.Palette;
import org.fkso.report.canvas.RoundSteps;
import org.fkso.study.result.PlanFigures;
import org.fkso.text.Words;

/** Cuts the reach of served clients into at most five classes with round limits. */
public final class ReachScale {
  private final double radius;
  private final String unit;
  private final double step;
  private final int size;

  /**
   * @param span what the classes divide evenly; the last one runs on from there to the radius
   */
  private ReachScale(double radius, double span, String unit) {
    this.radius = radius;
    this.unit = unit;
    step = span > 1e-12 ? RoundSteps.atLeast(span / (Palette.REACH.size() + 0.25)) : 1;
    // A last class under a quarter of a step joins the one before it.
    int steps = (int) Math.ceil(radius / step - 0.25);
    size = Math.max(1, Math.min(Palette.REACH.size(), steps));
  }

  /** Even classes up to the radius. */
  public ReachScale(double radius, String unit) {
    this(radius, radius, unit);
  }

  /** A median's classes go by its mean, or one remote client would put all others in the first. */
  public static ReachScale of(PlanFigures plan) {
    double usual = Scene.radiusMatters(plan) ? 0 : 1.5 * plan.service().meanReach().orElse(0);
    return new ReachScale(
        plan.radius(), usual > 0 ? Math.min(usual, plan.radius()) : plan.radius(), plan.unit());
  }

  public int size() {
    return size;
  }

  /** The largest reach in a class. */
  public double limit(int index) {
    return index == size - 1 ? radius : RoundSteps.times(step, index + 1);
  }

  public int classOf(double reach) {
    int index = 0;
    while (index < size - 1 && reach > limit(index)) {
      index++;
    }
    return index;
  }

  public int colour(int index) {
    int last = Palette.REACH.size() - 1;
    return Palette.REACH.get(size == 1 ? last / 2 : index * last / (size - 1));
  }

  public String label(int index) {
    String to = Words.distanceUp(limit(index), unit);
    return index == 0 ? "up to " + to : Words.number(limit(index - 1)) + " – " + to;
  }
}
