package org.fkso.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;

/** Numbers for people. Callers round in the direction that keeps their sentence true. */
final class Numbers {
  private static final double KILOMETRES_FROM = 10_000;

  private Numbers() {}

  /** With thousands separators, and without the noise of binary fractions. */
  static String plain(double value) {
    return format(decimal(value));
  }

  /** Three significant digits, or all the digits before the point. */
  static String rounded(double value, RoundingMode mode) {
    BigDecimal exact = decimal(value);
    return format(
        Math.abs(value) >= 100 ? exact.setScale(0, mode) : exact.round(new MathContext(3, mode)));
  }

  static String distance(double value, String unit, RoundingMode mode) {
    return inKilometres(value, unit)
        ? format(decimal(value / 1000).setScale(1, mode)) + " km"
        : rounded(value, mode) + suffix(unit);
  }

  static boolean inKilometres(double value, String unit) {
    return unit.equals("m") && value >= KILOMETRES_FROM;
  }

  static String suffix(String unit) {
    return unit.equals("cost") || unit.isEmpty() ? "" : " " + unit;
  }

  static String percent(double fraction, RoundingMode mode) {
    int decimals = fraction < 0.001 ? 2 : 1;
    return format(decimal(100 * fraction).setScale(decimals, mode)) + "%";
  }

  static String count(int count, String noun) {
    return plain(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** The smallest of 1, 2, 2.5, 5, 10, 20 … that is at least {@code least}, which is above 0. */
  static double step(double least) {
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    for (double factor : new double[] {1, 2, 2.5, 5}) {
      if (factor * power >= least) {
        return factor * power;
      }
    }
    return 10 * power;
  }

  private static BigDecimal decimal(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(14));
  }

  private static String format(BigDecimal value) {
    var format = new DecimalFormat("#,##0.#", DecimalFormatSymbols.getInstance(Locale.ROOT));
    format.setMaximumFractionDigits(20);
    return format.format(value);
  }
}
