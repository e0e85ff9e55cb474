package org.fkso.text;

import static org.fkso.FksoException.badInput;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A cost as a planner types it: 1500, 2.5mi or 90 s.
 *
 * @param unit empty for a bare number, which is in the unit of the costs
 */
public record Quantity(double amount, String unit) {
  public static final String UNITS = "m, km, mi, ft, s, min, h";

  private static final Pattern WITH_UNIT =
      Pattern.compile("(?i)(.*?[\\d.])\\h*(" + UNITS.replace(", ", "|") + ")");
  private static final Map<String, String> METRES =
      Map.of("m", "1", "km", "1000", "mi", "1609.344", "ft", "0.3048");
  private static final Map<String, String> SECONDS = Map.of("s", "1", "min", "60", "h", "3600");

  /** Empty unless the value is a number from 0, with or without a unit. */
  public static Optional<Quantity> parse(@Nullable Object value) {
    double amount = Cells.number(value);
    String unit = "";
    if (Double.isNaN(amount)) {
      Matcher parts = WITH_UNIT.matcher(Cells.text(value));
      if (parts.matches()) {
        amount = Cells.number(parts.group(1));
        unit = parts.group(2).toLowerCase(Locale.ROOT);
      }
    }
    return amount >= 0 ? Optional.of(new Quantity(amount, unit)) : Optional.empty();
  }

  public boolean isTime() {
    return SECONDS.containsKey(unit);
  }

  /**
   * The amount in the unit of the costs.
   *
   * @param where the option or the cell that it came from, for the message
   * @throws FksoException when the one is a length and the other a time, or unknown
   */
  public double in(String costUnit, String where) {
    if (unit.isEmpty()) {
      return amount;
    }
    Map<String, String> sizes = isTime() ? SECONDS : METRES;
    if (!sizes.containsKey(costUnit)) {
      throw badInput("%s: %s %s".formatted(where, this, misfit(costUnit)));
    }
    // In decimals, so that 1.1km is exactly the 1100 of a cost.
    return BigDecimal.valueOf(amount)
        .multiply(new BigDecimal(sizes.get(unit)))
        .divide(new BigDecimal(sizes.get(costUnit)), MathContext.DECIMAL128)
        .doubleValue();
  }

  private static String misfit(String costUnit) {
    if (SECONDS.containsKey(costUnit)) {
      return "is a length, but the costs are minutes. Give a time, or leave out --speed and --road-time.";
    }
    return METRES.containsKey(costUnit)
        ? "is a time, but the costs are lengths. Give a length, or add --roads and --speed."
        : "has a unit, but that of the costs is not known. Give a bare number in their unit.";
  }

  @Override
  public String toString() {
    return Words.plain(BigDecimal.valueOf(amount)) + unit;
  }
}
