package org.fkso.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The meaning of a field's or an option's value, whichever type it is stored in. */
public final class Cells {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d++([.,]\\d*+)?|[.,]\\d++)([eE][+-]?\\d{1,3})?");

  /** "1,234" is a thousand in one country and little more than one in the next. */
  private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

  private Cells() {}

  /** The value as text with no space around it; empty for null and NaN. A numeric 2.0 is "2". */
  public static String text(@Nullable Object value) {
    if (value == null) {
      return "";
    }
    if (value instanceof Double || value instanceof Float) {
      double number = ((Number) value).doubleValue();
      if (Double.isFinite(number)) {
        return Words.plain(new BigDecimal(value.toString()));
      }
      return Double.isNaN(number) ? "" : value.toString();
    }
    return value instanceof BigDecimal exact ? Words.plain(exact) : value.toString().strip();
  }

  public static boolean isEmpty(@Nullable Object value) {
    return value instanceof Number number
        ? Double.isNaN(number.doubleValue())
        : text(value).isEmpty();
  }

  /** The value as a finite number, or NaN when it is none. */
  public static double number(@Nullable Object value) {
    double number;
    if (value instanceof Double
        || value instanceof Long
        || value instanceof Integer
        || value instanceof BigInteger) {
      number = ((Number) value).doubleValue();
    } else {
      String text = text(value);
      boolean valid = DECIMAL.matcher(text).matches() && !AMBIGUOUS.matcher(text).matches();
      number = valid ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
    }
    return Double.isFinite(number) ? number + 0.0 : Double.NaN;
  }

  /** The value as yes or no; an empty one is no. */
  public static Optional<Boolean> flag(@Nullable Object value) {
    String text = text(value).toLowerCase(Locale.ROOT);
    double number = number(value);
    if (number == 1 || text.equals("true") || text.equals("yes")) {
      return Optional.of(true);
    }
    if (number == 0 || text.equals("false") || text.equals("no") || text.isEmpty()) {
      return Optional.of(false);
    }
    return Optional.empty();
  }
}
