package org.fkso.report.canvas;

import java.math.BigDecimal;
import java.math.MathContext;

/** Round numbers for the ticks of an axis, a scale bar and the limits of classes. */
public final class RoundSteps {
  private RoundSteps() {}

  /** The smallest of 1, 2, 2.5, 5, 10, 20 … that is at least {@code least}, which is above 0. */
  public static double atLeast(double least) {
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    for (double factor : new double[] {1, 2, 2.5, 5}) {
      if (factor * power >= least) {
        return times(power, factor);
      }
    }
    return times(power, 10);
  }

  /** The product without the noise of binary fractions: 3 × 0.1 is 0.3. */
  public static double times(double step, double count) {
    return BigDecimal.valueOf(step * count).round(new MathContext(12)).doubleValue();
  }
}
