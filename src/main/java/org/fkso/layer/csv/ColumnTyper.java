package org.fkso.layer.csv;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
  static boolean convert(List<@Nullable Object[]> rows, int column, boolean id, Numbers numbers) {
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
    if (mergesCodes(rows, column, converted)) {
      return false;
    }
    for (int row = 0; any && row < converted.length; row++) {
      rows.get(row)[column] = converted[row];
    }
    return any;
  }

  /** Whether cells such as 12.1 and 12.10 would become one number, which marks them as codes. */
  private static boolean mergesCodes(
      List<@Nullable Object[]> rows, int column, @Nullable Object[] numbers) {
    Map<Double, String> padded = new HashMap<>();
    for (int row = 0; row < numbers.length; row++) {
      if (numbers[row] instanceof Double number
          && number != Math.rint(number)
          && rows.get(row)[column] instanceof String cell
          && cell.endsWith("0")) {
        padded.put(number, cell);
      }
    }
    for (int row = 0; row < numbers.length && !padded.isEmpty(); row++) {
      if (numbers[row] instanceof Double number
          && rows.get(row)[column] instanceof String cell
          && !cell.equals(padded.getOrDefault(number, cell))) {
        // A decimal comma or a word for no value would not be understood in text.
        return rows.stream().allMatch(cells -> isSimple(cells[column]));
      }
    }
    return false;
  }

  private static boolean isSimple(@Nullable Object cell) {
    return cell == null || Numbers.isPlain(cell.toString());
  }

  /** In a column of numbers that stays text, writes the id 2.0 as 2. */
  static void trimWholeIds(List<@Nullable Object[]> rows, int column) {
    if (rows.stream().allMatch(cells -> isSimple(cells[column]))) {
      for (@Nullable Object[] cells : rows) {
        if (cells[column] instanceof String cell
            && cell.endsWith(".0")
            && ID_NUMBER.matcher(cell).matches()) {
          cells[column] = cell.substring(0, cell.length() - 2);
        }
      }
    }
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
