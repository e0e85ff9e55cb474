package org.fkso.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;

/** Numbers and lists as people read them, the same in every locale. */
public final class Words {
  public static final String UNKNOWN_UNIT = "cost";

  private static final int LONGEST_QUOTE = 60;

  private Words() {}

  /** Whole from 1,000 on, and four digits below that. */
  public static String number(double value) {
    return number(value, RoundingMode.HALF_UP);
  }

  private static String number(double value, RoundingMode mode) {
    BigDecimal exact = BigDecimal.valueOf(value);
    BigDecimal digits = exact.round(new MathContext(4, mode));
    return digits.abs().doubleValue() >= 1000
        ? String.format(Locale.ROOT, "%,d", exact.setScale(0, mode).toBigInteger())
        : plain(digits);
  }

  public static String plain(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString();
  }

  public static String distance(double value, String unit) {
    return withUnit(number(value), unit);
  }

  /** Rounded up, for a limit that nothing exceeds. */
  public static String distanceUp(double value, String unit) {
    return withUnit(number(value, RoundingMode.CEILING), unit);
  }

  /** Rounded down, for a limit that nothing falls below. */
  public static String distanceDown(double value, String unit) {
    return withUnit(number(value, RoundingMode.FLOOR), unit);
  }

  private static String withUnit(String number, String unit) {
    return unit.equals(UNKNOWN_UNIT) ? number : number + " " + unit;
  }

  /** Rounded up, so that a gap never looks smaller than it is. */
  public static String percentUp(double share) {
    return percent(share, RoundingMode.CEILING);
  }

  /** Rounded down, so that only the whole reads as 100%. */
  public static String percentDown(double share) {
    return percent(share, RoundingMode.FLOOR);
  }

  private static String percent(double share, RoundingMode mode) {
    BigDecimal percent = BigDecimal.valueOf(share).movePointRight(2).round(new MathContext(13));
    return plain(percent.setScale(2, mode)) + "%";
  }

  public static String count(long count, String noun) {
    return number((double) count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** The first few items, and how many more there are. */
  public static String list(List<String> items, int most) {
    return items.size() <= most
        ? String.join(", ", items)
        : String.join(", ", items.subList(0, most))
            + " and "
            + number(items.size() - most)
            + " more";
  }

  public static String quote(String text) {
    return '"'
        + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text)
        + '"';
  }

  /** A price or a capacity with all its digits. */
  public static String exact(double value) {
    String[] parts = plain(BigDecimal.valueOf(value).round(new MathContext(15))).split("\\.", 2);
    return String.format(Locale.ROOT, "%,d", new BigInteger(parts[0]))
        + (parts.length > 1 ? "." + parts[1] : "");
  }

  /** Such as "a, b and c". */
  public static String and(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }
}
