package org.fkso.layer.csv;

import java.util.List;
import java.util.regex.Pattern;
import org.fkso.layer.base.FieldType;
import org.jspecify.annotations.Nullable;

/** Turns a column of text into numbers, if all of it is numbers and none is an id in disguise. */
final class ColumnTyper {
  private static final Pattern ID_NAME =
      Pattern.compile(
          "(?i)(.*[^a-z])?(id|key|code|no|nr|ref|name|tract|zip|fips|geoid)\\d*|.*(?-i:[a-z]I[dD])");
  private static final Pattern ID_NUMBER = Pattern.compile("0(\\.0)?|-?[1-9]\\d{0,14}(\\.0)?");
  private static final int MOST_DIGITS = 18;

  private ColumnTyper() {}

  /** Whether the name is that of a code, in which 1.10 is not 1.1. */
  static boolean isId(String name) {
    return ID_NAME.matcher(name).matches();
  }

  /**
   * Replaces the column's texts with numbers, or leaves them all. Returns whether it is numeric.
   */
  static boolean convert(List<@Nullable Object[]> rows, int column, String name, Numbers numbers) {
    boolean id = isId(name);
    @Nullable Object[] converted = new Object[rows.size()];
    boolean any = false;
    for (int row = 0; row < converted.length; row++) {
      if (rows.get(row)[column] instanceof String cell) {
        converted[row] = number(cell, id, numbers);
        if (converted[row] == null && (id || !Numbers.isMissing(cell))) {
          return false;
        }
      } else {
        converted[row] = rows.get(row)[column];
      }
      any |= converted[row] != null;
    }
    for (int row = 0; any && row < converted.length; row++) {
      rows.get(row)[column] = converted[row];
    }
    return any;
  }

  private static @Nullable Object number(String cell, boolean id, Numbers numbers) {
    int first = cell.startsWith("-") ? 1 : 0;
    int digits = Numbers.afterDigits(cell, first) - first;
    boolean whole = digits > 0 && first + digits == cell.length();
    // Leading zeros, a plus and more digits than a number keeps all mark a code.
    if ((digits > 1 && cell.charAt(first) == '0')
        || digits > MOST_DIGITS
        || (cell.startsWith("+") && !cell.contains("."))) {
      return null;
    }
    if (whole) {
      return FieldType.whole(Long.parseLong(cell));
    }
    double number = id && !ID_NUMBER.matcher(cell).matches() ? Double.NaN : numbers.parse(cell);
    return Double.isFinite(number) ? number : null;
  }
}
