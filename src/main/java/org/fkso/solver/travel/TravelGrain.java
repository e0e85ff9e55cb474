package org.fkso.solver.travel;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;

/**
 * The step between the totals that plans can have. With whole minutes and whole people it is 1, and
 * a bound of 5818.2 proves 5819.
 */
final class TravelGrain {
  /** For costs that are no short decimals. */
  static final TravelGrain NONE = new TravelGrain(BigDecimal.ZERO);

  private static final int MOST_DECIMALS = 6;
  private static final double LARGEST_WHOLE = 1e15;

  /** A double's product differs from that of the decimals it stands for by less than this share. */
  private static final BigDecimal BELOW_ONE = BigDecimal.ONE.subtract(new BigDecimal("1e-15"));

  private final BigDecimal step;

  private TravelGrain(BigDecimal step) {
    this.step = step;
  }

  /**
   * The grain for the bounds that these lists give. It lowers their horizons to multiples of the
   * costs' step. A cost beyond the lists may then be rounded down to that step at no loss.
   */
  static TravelGrain of(PairLists lists, double[] weights) {
    BigDecimal ofCosts = commonStep(lists.costs);
    double unit = ofCosts.doubleValue();
    for (int at = 0; unit > 0 && at < lists.horizon.length; at++) {
      double horizon = lists.horizon[at];
      lists.horizon[at] = horizon < 0 ? -1 : Math.min(horizon, Math.floor(horizon / unit) * unit);
    }
    return new TravelGrain(ofCosts.multiply(commonStep(weights)));
  }

  /** The largest short decimal of which all values are multiples, or 0. */
  private static BigDecimal commonStep(double[] values) {
    double power = 1;
    for (int decimals = 0; decimals <= MOST_DECIMALS; decimals++, power *= 10) {
      double scale = power;
      if (Arrays.stream(values)
          .allMatch(v -> v * scale < LARGEST_WHOLE && Math.rint(v * scale) / scale == v)) {
        long common = 0;
        for (int at = 0; at < values.length && common != 1; at++) {
          common = gcd(common, Math.round(values[at] * scale));
        }
        return BigDecimal.valueOf(common, decimals);
      }
    }
    return BigDecimal.ZERO;
  }

  private static long gcd(long one, long other) {
    return other == 0 ? one : gcd(other, one % other);
  }

  /** What a certified bound proves about the travel as it is stated. */
  double proven(BigDecimal bound) {
    if (step.signum() == 0) {
      return TravelObjective.stated(bound);
    }
    BigDecimal steps = bound.multiply(BELOW_ONE).divide(step, 0, RoundingMode.CEILING);
    return TravelObjective.stated(bound.max(steps.multiply(step).multiply(BELOW_ONE)));
  }

  double step() {
    return step.doubleValue();
  }
}
