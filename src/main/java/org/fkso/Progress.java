package org.fkso;

import java.util.OptionalDouble;

/** The state of a run at one moment. */
public final class Progress {
  private final String phase;
  private final double done;
  private final double value;
  private final double bound;
  private final Goal goal;
  private final String unit;

  Progress(String phase, double done, double value, double bound, Goal goal, String unit) {
    this.phase = phase;
    this.done = Math.max(0, Math.min(1, done));
    this.value = value;
    this.bound = bound;
    this.goal = goal;
    this.unit = unit;
  }

  static Progress of(String phase, double done) {
    return new Progress(phase, done, Double.NaN, Double.NaN, Goal.RADIUS, "");
  }

  /** What is being done, for people to read. */
  public String phase() {
    return phase;
  }

  /** The share of the run that is over, from 0 to 1. */
  public double done() {
    return done;
  }

  /** The best plan's radius so far; for {@code cover}, its number of sites or served weight. */
  public OptionalDouble value() {
    return finite(value);
  }

  /** The proven limit that no plan beats, in the measure of {@link #value}. */
  public OptionalDouble bound() {
    return finite(bound);
  }

  /** How far from the best the plan can be at most, from 0 to 1. */
  public OptionalDouble gap() {
    return finite(Goal.gap(value, bound));
  }

  static OptionalDouble finite(double number) {
    return Double.isFinite(number) ? OptionalDouble.of(number) : OptionalDouble.empty();
  }

  /** One line for people, such as "Solving: radius 812 m, bound 790 m, gap 2.7%". */
  @Override
  public String toString() {
    if (!Double.isFinite(value)) {
      return phase;
    }
    String best =
        switch (goal) {
          case RADIUS -> "radius " + measure(value);
          case SITES -> measure(value) + " sites";
          case WEIGHT -> "weight " + measure(value);
        };
    return phase
        + ": "
        + best
        + (gap().isPresent()
            ? ", bound " + measure(bound) + ", gap " + Words.percentUp(gap().getAsDouble())
            : "");
  }

  private String measure(double number) {
    return goal == Goal.RADIUS ? Words.distance(number, unit) : Words.number(number);
  }
}
