package org.fkso.layer.csv;

import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.fkso.layer.base.FieldType;
import org.fkso.layer.base.Names;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of some cells. Most show their decimal mark by themselves. "1.234" and "1,234"
 * do not, and go by the mark that other cells showed, or else by the file's separator.
 */
final class Numbers {
  private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile(
          "[+-]?[1-9]\\d{0,2}([.,' \u00A0\u202F\u2019])\\d{3}(\\1\\d{3}){0,5}((?!\\1)[.,]\\d+)?");
  private static final Set<String> MISSING =
      Set.of("", "null", "<null>", "nan", "na", "n/a", "#n/a", "<na>", "none", "\\n");

  private final char separator;
  private boolean sawPoint;
  private boolean sawComma;
  private @Nullable String doubtful;
  private double doubtfulValue;

  Numbers(char separator) {
    this.separator = separator;
    this.sawPoint = separator == ',';
  }

  /** Whether the cell is a number as a program writes it, such as -1.5e3. */
  static boolean isPlain(String cell) {
    return isDecimal(cell, '.');
  }

  private static boolean isDecimal(String cell, char mark) {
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

  private static int afterSign(String cell, int at) {
    return at < cell.length() && (cell.charAt(at) == '-' || cell.charAt(at) == '+') ? at + 1 : at;
  }

  static int afterDigits(String cell, int start) {
    int at = start;
    while (at < cell.length() && cell.charAt(at) >= '0' && cell.charAt(at) <= '9') {
      at++;
    }
    return at;
  }

  /** Whether the cell says, in some program's way, that it has no value. */
  static boolean isMissing(String cell) {
    return MISSING.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** Notes the decimal mark that the cell shows, if it shows one. */
  void observe(String cell) {
    if (separator != ',' && !AMBIGUOUS.matcher(cell).matches()) {
      sawPoint |= cell.indexOf('.') >= 0 && isDecimal(cell, '.');
      sawComma |= cell.indexOf(',') >= 0 && isDecimal(cell, ',');
    }
  }

  /** Notes the marks that other cells showed. */
  void add(Numbers other) {
    sawPoint |= other.sawPoint;
    sawComma |= other.sawComma;
  }

  private boolean isDecided() {
    return sawPoint != sawComma;
  }

  /** Takes the mark of the whole file, unless these cells showed their own. */
  void fallBackOn(Numbers file) {
    if (!sawPoint && !sawComma) {
      add(file);
    }
  }

  /** The number; NaN when the cell is none, or nothing tells which. */
  double parse(String given) {
    String cell = given.startsWith("\u2212") ? "-" + given.substring(1) : given;
    boolean point = isDecimal(cell, '.');
    if (point && (separator == ',' || (sawPoint && !sawComma) || cell.indexOf('.') < 0)) {
      return Double.parseDouble(cell);
    }
    if (AMBIGUOUS.matcher(cell).matches()) {
      return ambiguous(cell, point);
    }
    if (point || isDecimal(cell, ',')) {
      return Double.parseDouble(cell.replace(',', '.'));
    }
    var grouped = GROUPED.matcher(cell);
    return grouped.matches()
        ? Double.parseDouble(cell.replace(grouped.group(1), "").replace(',', '.'))
        : Double.NaN;
  }

  private double ambiguous(String cell, boolean point) {
    boolean thousands = isDecided() && sawPoint != point;
    if (!point && (separator == ',' || (!isDecided() && separator != ';'))) {
      return Double.NaN;
    }
    double value =
        Double.parseDouble(thousands ? cell.replaceAll("[.,]", "") : cell.replace(',', '.'));
    if (doubtful == null && (thousands || (!isDecided() && separator == ';'))) {
      doubtful = cell;
      doubtfulValue = value;
    }
    return value;
  }

  /** Says how the first cell that could be read two ways was read. */
  void warnOfDoubt(String where, Consumer<String> warnings) {
    if (doubtful != null) {
      warnings.accept(
          "%s: %s was read as %s. If that is wrong, save the file with decimal points and no separator of thousands."
              .formatted(where, Names.quote(doubtful), FieldType.text(doubtfulValue)));
    }
  }
}
