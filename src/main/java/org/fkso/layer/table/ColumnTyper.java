package org.fkso.layer.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.fkso.layer.base.FieldType;
import org.jspecify.annotations.Nullable;

/** Turns a column of text into numbers, if all of it is numbers and none is a code in disguise. */
final class ColumnTyper {
  private static final Pattern ID_NAME =
      Pattern.compile(
          "(?i)(.*[^a-z])?(id|key|code|no|nr|ref|name|tract|zip|fips|geoid)\\d*|.*(?-i:[a-z]I[dD])");
  private static final Pattern QUANTITY_NAME =
      Pattern.compile(
          "[wxyz]|m|min|max|lon|lng|lat|.*(pop|people|weight|demand|need|price|cost|rent|capacity|load"
              + "|area|share|rate|ratio|percent|pct|dist|length|time|minutes|hours|speed|radius|delay"
              + "|income|amount|km|miles|met(er|re)s|density|height|elev|mean|avg|total|sum|score"
              + "|risk|itude|coord|easting|northing).*");
  private static final Pattern ID_NUMBER = Pattern.compile("0(\\.0)?|-?[1-9]\\d{0,14}(\\.0)?");
  private static final int MOST_DIGITS = 18;

  private final List<@Nullable Object[]> rows;
  private final int column;

  ColumnTyper(List<@Nullable Object[]> rows, int column) {
    this.rows = rows;
    this.column = column;
  }

  /** Whether the name is that of a code, in which 1.10 is not 1.1. */
  static boolean isId(String name) {
    return ID_NAME.matcher(name).matches();
  }

  /**
   * Replaces the column's texts with numbers, or leaves them all. Returns whether it is numeric.
   */
  boolean convert(String name, boolean id, DecimalMarks marks) {
    @Nullable Object[] converted = new Object[rows.size()];
    boolean any = false;
    for (int row = 0; row < converted.length; row++) {
      if (rows.get(row)[column] instanceof String cell) {
        converted[row] = number(cell, id, marks);
        if (converted[row] == null && (id || !NumberText.isMissing(cell))) {
          return false;
        }
      } else {
        converted[row] = rows.get(row)[column];
      }
      any |= converted[row] != null;
    }
    // A decimal comma or a word for no value would not be understood in text.
    if ((mergesCodes(converted) || losesZero(name)) && isAllPlain()) {
      return false;
    }
    for (int row = 0; any && row < converted.length; row++) {
      rows.get(row)[column] = converted[row];
    }
    return any;
  }

  /** Whether cells such as 12.1 and 12.10 would become one number, which marks them as codes. */
  private boolean mergesCodes(@Nullable Object[] numbers) {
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
        return true;
      }
    }
    return false;
  }

  /**
   * Whether a cell such as 12.10 may number a plot or a section: nothing shows it is a quantity.
   */
  private boolean losesZero(String name) {
    boolean padded = false;
    for (@Nullable Object[] cells : rows) {
      if (cells[column] instanceof String cell) {
        int point = cell.indexOf('.');
        if (cell.startsWith("-") || (point >= 0 && cell.length() - point > 3)) {
          return false;
        }
        padded |=
            point >= 0 && cell.length() - point == 3 && cell.endsWith("0") && !cell.endsWith("00");
      }
    }
    return padded && !QUANTITY_NAME.matcher(Headers.key(name)).matches();
  }

  private boolean isAllPlain() {
    return rows.stream()
        .allMatch(
            cells -> cells[column] == null || NumberText.isPlain(String.valueOf(cells[column])));
  }

  /** In a column of numbers that stays text, writes the id 2.0 as 2. */
  void trimWholeIds() {
    if (isAllPlain()) {
      for (@Nullable Object[] cells : rows) {
        if (cells[column] instanceof String cell
            && cell.endsWith(".0")
            && ID_NUMBER.matcher(cell).matches()) {
          cells[column] = cell.substring(0, cell.length() - 2);
        }
      }
    }
  }

  private static @Nullable Object number(String cell, boolean id, DecimalMarks marks) {
    int first = cell.startsWith("-") ? 1 : 0;
    int digits = NumberText.afterDigits(cell, first) - first;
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
    double number = id && !ID_NUMBER.matcher(cell).matches() ? Double.NaN : marks.parse(cell);
    return Double.isFinite(number) ? number : null;
  }
}
