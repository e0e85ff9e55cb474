package org.fkso.model;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * Recognises the fraction that a long decimal stands for. A spreadsheet writes two thirds as
 * 0.666666666666667 and a program as 0.6666666666666666, and three of either are meant to make 2.
 */
final class Fractions {
  /** A decimal with fewer digits is meant as it is written. */
  private static final int FEWEST_DIGITS = 15;

  private static final long LARGEST_DENOMINATOR = 10_000;
  private static final long LARGEST_COMMON = 1_000_000_000;

  /** In a larger number, the few decimals that are left would fit some fraction by chance. */
  private static final double LARGEST_VALUE = 1e7;

  private Fractions() {}

  /** The least common denominator of the values that stand for fractions; 1 if that is huge. */
  static long commonDenominator(double[] values) {
    long common = 1;
    for (double value : values) {
      long own = denominator(value);
      if (own > 0 && common % own != 0) {
        common *= own / BigInteger.valueOf(own).gcd(BigInteger.valueOf(common)).longValue();
        if (common > LARGEST_COMMON) {
          return 1;
        }
      }
    }
    return common;
  }

  /** The value times a common denominator, which makes a fraction whole. */
  static BigDecimal times(double value, long common) {
    long own = denominator(value);
    return own > 0 && common % own == 0
        ? BigDecimal.valueOf(Math.round(value * (double) own) * (common / own))
        : BigDecimal.valueOf(value).multiply(BigDecimal.valueOf(common));
  }

  /** By continued fractions; 0 when the value is a plain decimal. */
  private static long denominator(double value) {
    if (value == Math.rint(value) || value > LARGEST_VALUE) {
      return 0;
    }
    BigDecimal written = BigDecimal.valueOf(value).stripTrailingZeros();
    if (written.precision() < FEWEST_DIGITS) {
      return 0;
    }
    double tolerance = Math.max(written.ulp().doubleValue() / 2, Math.ulp(value)) + Math.ulp(value);
    double previous = 0;
    double current = 1;
    for (double rest = value; current <= LARGEST_DENOMINATOR; ) {
      if (Math.abs(Math.rint(value * current) / current - value) <= tolerance) {
        return (long) current;
      }
      rest = 1 / (rest - Math.floor(rest));
      double next = Math.floor(rest) * current + previous;
      previous = current;
      current = next;
    }
    return 0;
  }
}
