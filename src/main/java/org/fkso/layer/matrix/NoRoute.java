package org.fkso.layer.matrix;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.fkso.layer.base.FieldType;
import org.fkso.layer.table.NumberText;

/**
 * Finds the values by which routers say that a pair has no route, and makes those costs infinite. A
 * negative mark such as -1 and the largest value of a number type are sure. A number such as 9999
 * could be a cost, and counts only when it stands far above all others and the user named none.
 */
final class NoRoute {
  private static final Set<String> WORDS =
      Set.of(
          "inf",
          "+inf",
          "infinity",
          "+infinity",
          "∞",
          "-",
          "--",
          "–",
          "—",
          "unreachable",
          "no route",
          "no_route",
          "noroute",
          "no path",
          "zero_results",
          "not_found",
          "nat");

  private static final double[] INTEGER_LIMITS = {0x1p31 - 1, 0x1p31, 0x1p32 - 1, 0x1p32};

  /** Routers count in tenths or thousandths, and their users turn seconds into minutes or hours. */
  private static final double[] DIVISORS = {1, 10, 60, 100, 600, 1000, 3600, 60_000, 1609.344};

  private static final double SURELY_NO_COST = 1e18;
  private static final double FAR_ABOVE = 3;
  private static final int MOST_MARKS = 3;

  private final double named;
  private final Map<Double, Long> found = new LinkedHashMap<>();
  private double suspect = Double.NaN;

  /** With the value of {@code --no-route}, or NaN. */
  NoRoute(double named) {
    this.named = named;
  }

  /** Whether a cell that is no number says that there is no cost. */
  static boolean isWord(String cell) {
    return NumberText.isMissing(cell) || WORDS.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** Whether a negative value is a mark, and not a faulty cost. */
  boolean isNegativeMark(double value) {
    return value == named
        || value == -1
        || isNines(-value)
        || value == Short.MIN_VALUE
        || value == -Short.MAX_VALUE
        || isIntegerLimit(-value, 1e-3)
        || -value >= SURELY_NO_COST;
  }

  private static boolean isNines(double value) {
    return FieldType.text(value).matches("9+(\\.9+)?");
  }

  private static boolean isIntegerLimit(double value, double within) {
    return Arrays.stream(INTEGER_LIMITS)
        .anyMatch(
            limit ->
                Arrays.stream(DIVISORS).anyMatch(by -> Math.abs(value - limit / by) <= within));
  }

  /** Counts a negative mark, unless it is the user's own. */
  void noteNegative(double value) {
    if (value != named) {
      found.merge(value, 1L, Long::sum);
    }
  }

  /** Makes the user's value and the large marks infinite. */
  void apply(PairList pairs) {
    if (named >= 0) {
      pairs.makeUnreachable(named);
    }
    for (int round = 0; round < MOST_MARKS; round++) {
      double largest = pairs.largestBelow(Double.POSITIVE_INFINITY);
      double next = pairs.largestBelow(largest);
      if (!isLargeMark(largest, next)) {
        boolean repeated = largest >= 999 && isNines(largest) && pairs.count(largest) > 1;
        boolean apart = next >= 1 && largest > 10_000 * next;
        boolean odd = apart || (repeated && largest > 1.1 * next);
        suspect = odd && Double.isNaN(named) ? largest : Double.NaN;
        return;
      }
      found.put(largest, pairs.makeUnreachable(largest));
    }
  }

  /** Judges the largest cost by its digits and by the next one, which is 0 if there is none. */
  private boolean isLargeMark(double value, double next) {
    if (value >= 1e30 || isIntegerLimit(value, 1e-3)) {
      return value > 1e6 || (Double.isNaN(named) && value > FAR_ABOVE * next);
    }
    if (!Double.isNaN(named) || value <= FAR_ABOVE * next) {
      return false;
    }
    if (value >= SURELY_NO_COST || isIntegerLimit(value, 1)) {
      return true;
    }
    boolean round = value >= 1e9 && FieldType.text(value).matches("10+") && value >= 1000 * next;
    boolean nines = isNines(value) && (value >= 9999 || (value >= 999 && value >= 10 * next));
    return next > 0 && (round || nines || value == Short.MAX_VALUE || value == Character.MAX_VALUE);
  }

  void warn(String name, Consumer<String> warnings) {
    found.forEach(
        (value, count) ->
            warnings.accept(
                "%s: the cost %s is taken to mean no route, which makes %s of the pairs unreachable. To name such a value yourself, give --no-route."
                    .formatted(name, FieldType.text(value), count)));
    if (!Double.isNaN(suspect)) {
      warnings.accept(
          "%1$s: the largest cost, %2$s, stands apart from the others. If it means no route, give --no-route %2$s."
              .formatted(name, FieldType.text(suspect)));
    }
  }
}
