package org.fkso.layer.table;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The ways in which one cell can spell a number. Most show their decimal mark by themselves.
 * "1.234" and "1,234" do not, and {@link DecimalMarks} decides those.
 */
public final class NumberText {
  /** Groups of three digits, or of two before the last as in India, and then perhaps decimals. */
  private static final Pattern GROUPED =
      Pattern.compile(
          "[+-]?[1-9](?:\\d{0,2}([.,' \u00A0\u2009\u202F\u2019])\\d{3}(?:\\1\\d{3}){0,5}"
              + "|\\d?(?:,\\d\\d){1,6}(,)\\d{3})(?:(?!\\1|\\2)([.,])\\d+)?");

  private static final Set<String> MISSING =
      Set.of("", "null", "<null>", "nan", "na", "n/a", "#n/a", "<na>", "none", "\\n");

  /** A whole number of this many digits is exact as a double, and so is its quotient's rounding. */
  private static final int EXACT_DIGITS = 15;

  private NumberText() {}

  /** Whether the cell is a number as a program writes it, such as -1.5e3. */
  public static boolean isPlain(String cell) {
    return isDecimal(cell, '.');
  }

  /** Whether the cell says, in some program's way, that it has no value. */
  public static boolean isMissing(String cell) {
    return cell.length() <= 6 && MISSING.contains(cell.toLowerCase(Locale.ROOT));
  }

  static boolean isDecimal(String cell, char mark) {
    int at = afterSign(cell, 0);
    int end = afterDigits(cell, at);
    int digits = end - at;
    if (end < cell.length() && cell.charAt(end) == mark) {
      at = end + 1;
      end = afterDigits(cell, at);
      digits += end - at;
    }
    if (end < cell.length() && (cell.charAt(end) | ' ') == 'e') {
      at = afterSign(cell, end + 1);
      end = afterDigits(cell, at);
      return digits > 0 && end > at && end == cell.length();
    }
    return digits > 0 && end == cell.length();
  }

  static int afterSign(String cell, int at) {
    return at < cell.length() && (cell.charAt(at) == '-' || cell.charAt(at) == '+') ? at + 1 : at;
  }

  static int afterDigits(String cell, int start) {
    int at = start;
    while (at < cell.length() && cell.charAt(at) >= '0' && cell.charAt(at) <= '9') {
      at++;
    }
    return at;
  }

  /** The point or comma of a cell such as 1.234, which can be read in two ways; else 0. */
  public static char ambiguousMark(String cell) {
    int mark = cell.length() - 4;
    if (mark < 1 || (cell.charAt(mark) != '.' && cell.charAt(mark) != ',')) {
      return 0;
    }
    int first = afterSign(cell, 0);
    boolean fits =
        first < mark
            && mark - first <= 3
            && cell.charAt(first) != '0'
            && afterDigits(cell, first) == mark
            && afterDigits(cell, mark + 1) == cell.length();
    return fits ? cell.charAt(mark) : 0;
  }

  /** The decimal mark that a number with grouped digits has or implies; else 0. */
  static char markOfGrouped(String cell) {
    Matcher grouped = GROUPED.matcher(cell);
    if (!grouped.matches()) {
      return 0;
    }
    if (grouped.group(3) != null) {
      return grouped.group(3).charAt(0);
    }
    return cell.indexOf('.') >= 0 ? ',' : cell.indexOf(',') >= 0 ? '.' : 0;
  }

  /** The number, with an ambiguous mark taken as a decimal one; NaN when the cell is none. */
  public static double parse(String given) {
    double simple = parseShort(given);
    if (!Double.isNaN(simple)) {
      return simple;
    }
    String cell = given.startsWith("\u2212") ? "-" + given.substring(1) : given;
    if (isDecimal(cell, '.') || isDecimal(cell, ',')) {
      return Double.parseDouble(cell.replace(',', '.'));
    }
    Matcher grouped = GROUPED.matcher(cell);
    if (!grouped.matches()) {
      return Double.NaN;
    }
    String between = grouped.group(1) != null ? grouped.group(1) : ",";
    return Double.parseDouble(cell.replace(between, "").replace(',', '.'));
  }

  /** A few digits with at most one mark, as nearly all of a large matrix are; else NaN. */
  private static double parseShort(String cell) {
    if (cell.isEmpty() || cell.length() > EXACT_DIGITS) {
      return Double.NaN;
    }
    long digits = 0;
    long divisor = 0;
    for (int at = 0; at < cell.length(); at++) {
      char next = cell.charAt(at);
      if (next >= '0' && next <= '9') {
        digits = 10 * digits + (next - '0');
        divisor *= 10;
      } else if ((next == '.' || next == ',') && divisor == 0 && at > 0) {
        divisor = 1;
      } else {
        return Double.NaN;
      }
    }
    return digits / (double) Math.max(1, divisor);
  }
}
