package org.fkso.layer.table;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Finds a table's header below any titles, and compares the names in it. */
public final class Headers {
  private static final int MOST_TITLE_ROWS = 20;
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

  private Headers() {}

  /** A header's cell without case, spaces and punctuation. */
  public static String key(String name) {
    return PUNCTUATION.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
  }

  /** The most frequent number of cells; the larger of two that are as frequent. */
  public static int usualWidth(List<TextRow> rows) {
    Map<Integer, Integer> counts = new TreeMap<>(Collections.reverseOrder());
    rows.forEach(row -> counts.merge(row.cells().size(), 1, Integer::sum));
    return counts.isEmpty()
        ? 0
        : Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  /**
   * The position of the header among the first rows: the first that is known for one, or is no
   * title.
   *
   * @param known whether a row has names that make it the header
   */
  public static int find(List<TextRow> rows, Predicate<List<String>> known) {
    int widest = rows.stream().mapToInt(TextRow::extent).max().orElse(0);
    int columns = Math.min(usualWidth(rows), widest);
    int last = Math.min(rows.size(), MOST_TITLE_ROWS);
    int first = 0;
    while (first + 1 < last && isTitle(rows.get(first), columns)) {
      first++;
    }
    for (int row = first; row < last; row++) {
      boolean words = isWords(rows.get(row));
      if (known.test(rows.get(row).cells()) && (row == first || words)) {
        return row;
      }
      if (rows.get(row).extent() >= columns && !words) {
        break;
      }
    }
    // A title of several cells shows by being narrower than a row of words below it.
    int row = first;
    while (row < last && rows.get(row).cells().size() < columns) {
      row++;
    }
    return row < last && isWords(rows.get(row)) ? row : first;
  }

  /** The warning for a header that is not the first row. */
  public static String belowTitle(TextGrid grid) {
    return "%s: the header is taken to be line %s, and what stands above it a title."
        .formatted(grid.name(), grid.headerLine());
  }

  private static boolean isWords(TextRow row) {
    return row.cells().stream().noneMatch(NumberText::isPlain);
  }

  private static boolean isTitle(TextRow row, int columns) {
    long filled = row.cells().stream().filter(cell -> !cell.isEmpty()).count();
    return row.cells().get(0).startsWith("# ") || (filled == 1 && row.extent() < columns);
  }
}
