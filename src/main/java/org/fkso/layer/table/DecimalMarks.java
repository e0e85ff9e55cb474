package org.fkso.layer.table;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.fkso.layer.base.FieldType;
import org.fkso.layer.base.Names;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether the mark in one column's cells such as 1.234 and 1,234 stands before decimals or
 * between thousands. The column's other cells decide first, then the file's other columns. If none
 * does, a point is a decimal mark, and so is a comma between semicolons.
 *
 * <p>All cells are observed first, then the column is settled, and then its cells are parsed.
 */
public final class DecimalMarks {
  /** Columns in which three decimals are nothing unusual, while thousands are. */
  private static final Pattern MEASURE =
      Pattern.compile(
          "[xyz]|min|.*(minutes|hours|time|duration|km|kilomet|miles|share|rate|ratio|coord|easting"
              + "|northing).*");

  /** So many cells with three decimals, and no other, are a program's fixed format. */
  private static final int FIXED_FORMAT_CELLS = 12;

  private final String name;
  private final char separator;
  private boolean point;
  private boolean comma;
  private boolean grouped;
  private boolean shortWhole;
  private boolean longWhole;
  private boolean words;
  private boolean endsInZero;
  private long ambiguous;
  private @Nullable String firstWithPoint;
  private @Nullable String firstWithComma;
  private char markOfFile;

  /** For the column of this name, in a file with this separator. */
  public DecimalMarks(String name, char separator) {
    this.name = name;
    this.separator = separator;
  }

  /** Notes what the cell shows. */
  public void observe(String cell) {
    char mark = NumberText.ambiguousMark(cell);
    if (mark != 0) {
      ambiguous++;
      endsInZero |= cell.endsWith("0");
      firstWithPoint = firstWithPoint == null && mark == '.' ? cell : firstWithPoint;
      firstWithComma = firstWithComma == null && mark == ',' ? cell : firstWithComma;
      return;
    }
    int first = NumberText.afterSign(cell, 0);
    int end = NumberText.afterDigits(cell, first);
    if (end == cell.length()) {
      shortWhole |= end > first && end - first <= 3 && cell.charAt(first) != '0';
      longWhole |= end - first > 3;
    } else if (NumberText.isDecimal(cell, '.')) {
      point |= cell.charAt(end) == '.';
    } else if (NumberText.isDecimal(cell, ',')) {
      comma = true;
    } else if (!words && !NumberText.isMissing(cell)) {
      char implied = NumberText.markOfGrouped(cell);
      show(implied);
      grouped |= implied != 0;
      words = implied == 0 && Double.isNaN(NumberText.parse(cell));
    }
  }

  /** Notes a mark that is known to be a decimal one, such as that of an angle. */
  public void show(char mark) {
    point |= mark == '.';
    comma |= mark == ',';
  }

  /** Takes in the mark that the file's columns of numbers agree on, if they do. */
  public void settle(char markOfFile) {
    this.markOfFile = markOfFile;
  }

  /** The one decimal mark that these columns show, leaving out those with words; else 0. */
  public static char sharedBy(List<DecimalMarks> columns) {
    boolean point = columns.stream().anyMatch(column -> column.point && !column.words);
    boolean comma = columns.stream().anyMatch(column -> column.comma && !column.words);
    return point == comma ? 0 : point ? '.' : ',';
  }

  private char decimalMark() {
    return point == comma ? (point ? 0 : markOfFile) : point ? '.' : ',';
  }

  /** Whether the other cells are whole and below 1,000, as they are beside grouped thousands. */
  private boolean looksGrouped() {
    return shortWhole && !longWhole && !point && !comma;
  }

  /** What the value of an ambiguous cell with this mark is multiplied by: 1, 1000 or NaN. */
  public double factor(char mark) {
    if (decimalMark() != 0) {
      return decimalMark() == mark ? 1 : 1000;
    }
    if (mark == '.' || separator == ';') {
      return 1;
    }
    return looksGrouped() && (separator == ',' || endsInZero) ? 1000 : Double.NaN;
  }

  /** The number; NaN when the cell is none, or nothing tells which. */
  public double parse(String cell) {
    char mark = NumberText.ambiguousMark(cell);
    double value = NumberText.parse(cell);
    return mark == 0 || factor(mark) == 1 ? value : Math.rint(value * factor(mark));
  }

  private boolean isDoubtful(char mark) {
    if (factor(mark) != 1) {
      return !grouped;
    }
    boolean measure = MEASURE.matcher(Headers.key(name)).matches();
    if (decimalMark() != 0) {
      return looksGrouped() && !measure && (endsInZero || ambiguous > 1);
    }
    boolean fixedFormat = !shortWhole && ambiguous >= FIXED_FORMAT_CELLS;
    return separator == ';' || !(measure || longWhole || fixedFormat);
  }

  /** Says how a cell was read that might have been meant the other way. */
  public void warnOfDoubt(String where, Consumer<String> warnings) {
    boolean byComma = firstWithComma != null && isDoubtful(',');
    String cell = byComma ? firstWithComma : isDoubtful('.') ? firstWithPoint : null;
    if (cell == null || words) {
      return;
    }
    String fix = "save the file with decimal points and no separator of thousands.";
    double value = parse(cell);
    warnings.accept(
        Double.isNaN(value)
            ? "%s: nothing tells whether %s has decimals or thousands, so it stays text. To use it as a number, %s"
                .formatted(where, Names.quote(cell), fix)
            : "%s: %s was read as %s. If that is wrong, %s"
                .formatted(where, Names.quote(cell), FieldType.text(value), fix));
  }
}
