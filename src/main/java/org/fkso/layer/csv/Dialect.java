package org.fkso.layer.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a file is laid out, judged by its start.
 *
 * @param spacedQuotes whether spaces stand around quoted cells
 * @param rows the first rows that are not empty
 */
record Dialect(char separator, boolean spacedQuotes, List<Table.Row> rows) {
  private static final Pattern EXCEL_HINT = Pattern.compile("\"?sep=([,;|\t])\"?[,;\t]*\\R");
  private static final int SAMPLE_ROWS = 200;
  private static final int MOST_TITLE_ROWS = 20;

  /** The separator is the one that cuts the most rows into equally many cells. */
  static Dialect of(String start) {
    Matcher hint = EXCEL_HINT.matcher(start);
    if (hint.lookingAt()) {
      return of("\n" + start.substring(hint.end()), hint.group(1).charAt(0));
    }
    Dialect best = of(start, ',');
    for (char separator : "|;\t".toCharArray()) {
      if (start.indexOf(separator) >= 0) {
        Dialect other = of(start, separator);
        int lead = other.evenRows() - best.evenRows();
        // Commas also stand in numbers and names, so a tie goes against them.
        if (other.width() > 1 && (lead > 0 || (lead == 0 && other.width() >= best.width()))) {
          best = other;
        }
      }
    }
    return best;
  }

  private static Dialect of(String start, char separator) {
    boolean spaced = start.contains(separator + " \"") || start.contains("\" " + separator);
    Dialect dialect = new Dialect(separator, spaced && separator != '\t', new ArrayList<>());
    try {
      for (CsvRecord record :
          dialect
              .parser()
              .allowExtraCharsAfterClosingQuote(!dialect.spacedQuotes)
              .ofCsvRecord(start)) {
        List<String> cells = clean(record);
        if (extent(cells) > 0) {
          dialect.rows.add(new Table.Row(record.getStartingLineNumber(), cells));
        }
        if (dialect.rows.size() == SAMPLE_ROWS) {
          break;
        }
      }
    } catch (CsvParseException e) {
      // The rows before the fault are the sample; reading the whole file will name it.
    }
    return dialect;
  }

  CsvReader.CsvReaderBuilder parser() {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .trimWhitespacesAroundQuotes(spacedQuotes)
        .allowExtraFields(true)
        .allowMissingFields(true);
  }

  static List<String> clean(CsvRecord record) {
    List<String> cells = new ArrayList<>(record.getFieldCount());
    for (int i = 0; i < record.getFieldCount(); i++) {
      cells.add(Formulas.unguard(strip(record.getField(i))));
    }
    return cells;
  }

  private static String strip(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isBlank(cell.charAt(start))) {
      start++;
    }
    while (start < end && isBlank(cell.charAt(end - 1))) {
      end--;
    }
    return cell.substring(start, end);
  }

  private static boolean isBlank(char c) {
    return c <= ' '
        || (c >= '\u00A0' && (Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF'));
  }

  /** The number of cells up to the last that is filled. */
  static int extent(List<String> cells) {
    int extent = cells.size();
    while (extent > 0 && cells.get(extent - 1).isEmpty()) {
      extent--;
    }
    return extent;
  }

  /** A header's cell without case, spaces and punctuation. */
  static String key(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }

  /** The most frequent number of cells; the larger of two that are as frequent. */
  private int width() {
    Map<Integer, Integer> counts = new TreeMap<>(Collections.reverseOrder());
    rows.forEach(row -> counts.merge(row.cells().size(), 1, Integer::sum));
    return counts.isEmpty()
        ? 0
        : Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  private int evenRows() {
    int width = width();
    return width < 2 ? 0 : (int) rows.stream().filter(row -> row.cells().size() == width).count();
  }

  /** The position of the header among the rows: the first that is known for one, or is no title. */
  int header(Predicate<List<String>> known) {
    int widest = rows.stream().mapToInt(row -> extent(row.cells())).max().orElse(0);
    int columns = Math.min(width(), widest);
    int last = Math.min(rows.size(), MOST_TITLE_ROWS);
    int first = 0;
    while (first + 1 < last && isTitle(rows.get(first).cells(), columns)) {
      first++;
    }
    for (int row = first; row < last; row++) {
      List<String> cells = rows.get(row).cells();
      boolean full = extent(cells) >= columns;
      boolean words = cells.stream().noneMatch(Numbers::isPlain);
      if (known.test(cells) && (row == first || words)) {
        return row;
      }
      if (full && !words) {
        break;
      }
    }
    // A title of several cells shows by being narrower than a row of words below it.
    int row = first;
    while (row < last && rows.get(row).cells().size() < columns) {
      row++;
    }
    return row < last && rows.get(row).cells().stream().noneMatch(Numbers::isPlain) ? row : first;
  }

  private static boolean isTitle(List<String> cells, int columns) {
    long filled = cells.stream().filter(cell -> !cell.isEmpty()).count();
    return cells.get(0).startsWith("# ") || (filled == 1 && extent(cells) < columns);
  }
}
