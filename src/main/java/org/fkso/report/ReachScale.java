package org.fkso.report;

import java.math.RoundingMode;

/** Cuts the reach of served clients into at most five classes with round limits. */
final class ReachScale {
  private final double radius;
  private final String unit;
  private final double step;
  private final int size;

  ReachScale(double radius, String unit) {
    this.radius = radius;
    this.unit = unit;
    boolean divisible = radius > 1e-12;
    step = divisible ? Numbers.step(radius / (Palette.REACH.size() + 0.25)) : 1;
    // A last class under a quarter of a step joins the one before it.
    int steps = (int) Math.ceil(radius / step - 0.25);
    size = Math.max(1, Math.min(Palette.REACH.size(), steps));
  }

  int size() {
    return size;
  }

  /** The largest reach in a class. */
  double limit(int index) {
    return index == size - 1 ? radius : (index + 1) * step;
  }

  int classOf(double reach) {
    int index = 0;
    while (index < size - 1 && reach > limit(index)) {
      index++;
    }
    return index;
  }

  int colour(int index) {
    int last = Palette.REACH.size() - 1;
    return Palette.REACH.get(size == 1 ? last / 2 : index * last / (size - 1));
  }

  String label(int index) {
    boolean kilometres = Numbers.inKilometres(radius, unit);
    double divisor = kilometres ? 1000 : 1;
    String to =
        index == size - 1
            ? Numbers.distance(radius, unit, RoundingMode.CEILING)
            : Numbers.plain(limit(index) / divisor) + Numbers.suffix(kilometres ? "km" : unit);
    return index == 0 ? "up to " + to : Numbers.plain(limit(index - 1) / divisor) + " – " + to;
  }
}
