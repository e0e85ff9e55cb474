package org.fkso.layer.base;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tells a spreadsheet's row of totals from a place or a job that is called Total. The name alone
 * never decides: the row must also add up the others, or lack what they have.
 */
public final class TotalRows {
  /** The value of a cell as a number; NaN when it is none. */
  public interface CellNumbers {
    double of(int column, Object cell);
  }

  private static final String WORD =
      "((grand|sub)[ -]?)?tota(l|ls|le|les|li|al|lt)|sum|summ[ae]|s[ou]ma|somme|(ins)?gesamt"
          + "(summe|ergebnis)?|zwischensumme|razem|celkem|yhteensä|toplam|итого|всего|[合总總小][計计]";
  private static final Pattern ALONE = Pattern.compile("(?iu)(" + WORD + ")\\W*");
  private static final Pattern WITHIN =
      Pattern.compile("(?iu)(" + WORD + ")([\\s:(].*)?|.*\\s(" + WORD + ")\\W*");
  private static final Pattern HAS_CONTENT = Pattern.compile("[\\p{L}\\p{N}]");
  private static final int LONGEST_LABEL = 60;

  private final List<@Nullable Object[]> rows;
  private final CellNumbers numbers;

  /** For rows in which an empty cell is null. */
  public TotalRows(List<@Nullable Object[]> rows, CellNumbers numbers) {
    this.rows = rows;
    this.numbers = numbers;
  }

  /** The column of the row's first words, if they say that it is a total; else -1. */
  public int labelColumn(int row) {
    @Nullable Object[] cells = rows.get(row);
    for (int column = 0; column < cells.length; column++) {
      if (cells[column] instanceof String text && isWords(column, text)) {
        return text.length() < LONGEST_LABEL && WITHIN.matcher(text).matches() ? column : -1;
      }
    }
    return -1;
  }

  private boolean isWords(int column, @Nullable Object cell) {
    return cell instanceof String text
        && Double.isNaN(numbers.of(column, text))
        && HAS_CONTENT.matcher(text).find();
  }

  private int wordCells(int row) {
    int count = 0;
    for (int column = 0; column < rows.get(row).length; column++) {
      count += isWords(column, rows.get(row)[column]) ? 1 : 0;
    }
    return count;
  }

  /**
   * Whether the row is a total. Only the last row is tested against sums.
   *
   * @param hollow whether it lacks what a real row needs, such as a position
   */
  public boolean isTotal(int row, boolean hollow) {
    boolean last = row == rows.size() - 1;
    if (row == 0 || !(last || hollow)) {
      return false;
    }
    if (labelColumn(row) < 0) {
      return last
          && hollow
          && row > 1
          && wordCells(row) == 0
          && rows.get(row)[0] == null
          && addsUp(row);
    }
    boolean bare = wordCells(row) == 1;
    return (hollow && bare) || (last && (hollow || bare) && addsUp(row));
  }

  /** Whether the last row has no other words than a label of totals, for a warning if it stays. */
  public boolean looksLikeTotal() {
    int row = rows.size() - 1;
    int label = row > 0 ? labelColumn(row) : -1;
    return label >= 0
        && wordCells(row) == 1
        && ALONE.matcher(String.valueOf(rows.get(row)[label])).matches();
  }

  /** Whether some number is its column's sum, and each other one its mean or a running number. */
  private boolean addsUp(int row) {
    boolean anySum = false;
    for (int column = 0; column < rows.get(row).length; column++) {
      double value = number(row, column);
      if (Double.isNaN(value)) {
        continue;
      }
      double sum = 0;
      for (int above = 0; above < row; above++) {
        double next = number(above, column);
        sum += Double.isNaN(next) ? 0 : next;
      }
      boolean counter = value == row + 1 && number(row - 1, column) == row;
      if (!counter && !isNear(value, sum) && !isNear(value, sum / row) && value != row) {
        return false;
      }
      anySum |= !counter && sum != 0 && isNear(value, sum);
    }
    return anySum;
  }

  private double number(int row, int column) {
    Object cell = column < rows.get(row).length ? rows.get(row)[column] : null;
    return cell == null ? Double.NaN : numbers.of(column, cell);
  }

  /** A total is often rounded, or taken before the rows were. */
  private static boolean isNear(double value, double exact) {
    return Math.abs(value - exact) <= 2e-3 * Math.abs(exact);
  }

  /** The warning for a row that was left out. */
  public static String leftOut(String where) {
    return where + " is a row of totals, and was left out.";
  }

  /** The warning for the last row, if it {@link #looksLikeTotal} and stays. */
  public String kept(String where) {
    int row = rows.size() - 1;
    return "%s is called %s and counts like any other row. If it sums up the others, delete it."
        .formatted(where, Names.quote(String.valueOf(rows.get(row)[labelColumn(row)])));
  }
}
