package org.fkso.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Weights, prices or loads as whole <em>units</em> with a total below 2^53, so that their sums are
 * exact in any order, also in a double.
 *
 * <p>The unit is so chosen that decimals and simple fractions, such as thirds, are whole. Where
 * there are too many digits for that, each amount lies between {@link #floor} and {@link #ceiling}.
 * A proof then uses whichever of the two favours the plans that it rules out, and a plan is judged
 * by {@link #exactUnits}.
 */
public final class Amounts {
  private static final double MAX_TOTAL_UNITS = 8e15;

  private final BigDecimal unitsPerOne;
  private final long[] floors;
  private final long[] ceilings;

  /** Null when every amount is a whole number of units. */
  private final BigDecimal @Nullable [] exact;

  private Amounts(BigDecimal unitsPerOne, long[] floors, BigDecimal @Nullable [] exact) {
    this.unitsPerOne = unitsPerOne;
    this.floors = floors;
    this.exact = exact;
    ceilings =
        exact == null
            ? floors
            : Arrays.stream(exact).mapToLong(units -> round(units, RoundingMode.CEILING)).toArray();
  }

  /** Takes values from 0 with a finite sum. */
  public static Amounts of(double[] values) {
    double total = Arrays.stream(values).sum();
    if (!Double.isFinite(total) || Arrays.stream(values).anyMatch(value -> value < 0)) {
      throw new IllegalArgumentException("amounts are 0 or more, with a finite sum");
    }
    if (total <= MAX_TOTAL_UNITS && Arrays.stream(values).allMatch(v -> v == Math.rint(v))) {
      return new Amounts(
          BigDecimal.ONE, Arrays.stream(values).mapToLong(v -> (long) v).toArray(), null);
    }
    long denominator = Fractions.commonDenominator(values);
    BigDecimal[] scaled = new BigDecimal[values.length];
    Arrays.setAll(scaled, i -> Fractions.times(values[i], denominator).stripTrailingZeros());
    double room =
        StrictMath.log10(MAX_TOTAL_UNITS / (double) denominator) - StrictMath.log10(total);
    int wanted = Math.max(0, Arrays.stream(scaled).mapToInt(BigDecimal::scale).max().orElse(0));
    int decimals = Math.min(wanted, (int) Math.floor(room));
    Arrays.setAll(scaled, i -> scaled[i].scaleByPowerOfTen(decimals));
    return new Amounts(
        BigDecimal.valueOf(denominator).scaleByPowerOfTen(decimals),
        Arrays.stream(scaled).mapToLong(BigDecimal::longValue).toArray(),
        decimals == wanted ? null : scaled);
  }

  /** The amount 1, so many times. */
  public static Amounts ones(int size) {
    long[] ones = new long[size];
    Arrays.fill(ones, 1);
    return new Amounts(BigDecimal.ONE, ones, null);
  }

  public int size() {
    return floors.length;
  }

  /** Whether floors and ceilings are the same, as they are for all but very long decimals. */
  public boolean isWhole() {
    return exact == null;
  }

  /** The amount in units, rounded down. */
  public long floor(int index) {
    return floors[index];
  }

  /** The amount in units, rounded up. */
  public long ceiling(int index) {
    return ceilings[index];
  }

  /** The sum of these amounts in units, with no rounding. */
  public BigDecimal exactUnits(IntStream indices) {
    BigDecimal[] values = exact;
    return values == null
        ? BigDecimal.valueOf(indices.mapToLong(i -> floors[i]).sum())
        : indices.mapToObj(i -> values[i]).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** The sum of these amounts as the user knows it. */
  public BigDecimal sum(IntStream indices) {
    return fromUnits(exactUnits(indices));
  }

  public BigDecimal total() {
    return sum(IntStream.range(0, size()));
  }

  /** One amount as the user knows it. */
  public double value(int index) {
    if (exact == null && unitsPerOne.compareTo(BigDecimal.ONE) == 0) {
      return (double) floors[index];
    }
    return sum(IntStream.of(index)).doubleValue();
  }

  /** A limit or a target of the user's in units, with no rounding. */
  public BigDecimal toUnits(double amount) {
    long denominator = Fractions.commonDenominator(new double[] {amount});
    return Fractions.times(amount, denominator)
        .multiply(unitsPerOne)
        .divide(BigDecimal.valueOf(denominator), new MathContext(60));
  }

  /** A number of units as the user knows it. A fraction gets as many digits as a double holds. */
  public BigDecimal fromUnits(BigDecimal units) {
    return units.divide(unitsPerOne, new MathContext(17)).stripTrailingZeros();
  }

  public double fromUnits(double units) {
    return fromUnits(new BigDecimal(units)).doubleValue();
  }

  /** Rounds units, and stops far above any sum of amounts, so that adding them cannot overflow. */
  static long round(BigDecimal units, RoundingMode mode) {
    return units.min(BigDecimal.valueOf(Long.MAX_VALUE / 4)).setScale(0, mode).longValueExact();
  }
}
