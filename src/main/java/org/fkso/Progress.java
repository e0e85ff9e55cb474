package org.fkso;

import java.util.OptionalDouble;
import org.fkso.study.result.Proof;

/** The state of a run at one moment. */
public final class Progress {
  private final String phase;
  private final double done;
  private final double value;
  private final double bound;
  private final String figures;

  /**
   * A state with a plan.
   *
   * @param value not finite when there is no plan yet
   * @param figures the value and the bound, for people to read
   */
  public Progress(String phase, double done, double value, double bound, String figures) {
    this.phase = phase;
    this.done = Math.max(0, Math.min(1, done));
    this.value = value;
    this.bound = bound;
    this.figures = figures;
  }

  /** A state in which no plan is being improved. */
  public static Progress of(String phase, double done) {
    return new Progress(phase, done, Double.NaN, Double.NaN, "");
  }

  /** What is being done, for people to read. */
  public String phase() {
    return phase;
  }

  /** The share of the run that is over, from 0 to 1. */
  public double done() {
    return done;
  }

  /**
   * The best plan's radius, number of sites, price, served weight or travel so far, by the goal.
   */
  public OptionalDouble value() {
    return Proof.finite(value);
  }

  /** The proven limit that no plan beats, in the measure of {@link #value}. */
  public OptionalDouble bound() {
    return Proof.finite(bound);
  }

  /** How far from the best the plan can be at most, from 0 to 1. */
  public OptionalDouble gap() {
    return Proof.finite(Proof.gap(value, bound));
  }

  /** One line for people, such as "Solving: radius 812 m, bound 790 m, gap 2.7%". */
  @Override
  public String toString() {
    return figures.isEmpty() ? phase : phase + ": " + figures;
  }
}
