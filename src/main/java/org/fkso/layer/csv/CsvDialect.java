package org.fkso.layer.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fkso.layer.table.Headers;
import org.fkso.layer.table.TextRow;

/**
 * How a file is laid out, judged by its start.
 *
 * @param spacedQuotes whether spaces stand around quoted cells
 * @param rows the first rows that are not empty
 */
record CsvDialect(char separator, boolean spacedQuotes, List<TextRow> rows) {
  private static final Pattern EXCEL_HINT = Pattern.compile("\"?sep=([,;|\t])\"?[,;\t]*\\R");
  private static final int SAMPLE_ROWS = 200;

  /** The separator is the one that cuts the most rows into equally many cells. */
  static CsvDialect of(String start) {
    Matcher hint = EXCEL_HINT.matcher(start);
    if (hint.lookingAt()) {
      return of("\n" + start.substring(hint.end()), hint.group(1).charAt(0));
    }
    CsvDialect best = of(start, ',');
    for (char separator : "|;\t".toCharArray()) {
      if (start.indexOf(separator) >= 0) {
        CsvDialect other = of(start, separator);
        int lead = other.evenRows() - best.evenRows();
        // Commas also stand in numbers and names, so a tie goes against them.
        if (other.width() > 1 && (lead > 0 || (lead == 0 && other.width() >= best.width()))) {
          best = other;
        }
      }
    }
    return best;
  }

  private static CsvDialect of(String start, char separator) {
    boolean spaced = start.contains(separator + " \"") || start.contains("\" " + separator);
    CsvDialect dialect = new CsvDialect(separator, spaced && separator != '\t', new ArrayList<>());
    try {
      for (CsvRecord record :
          dialect
              .parser()
              .allowExtraCharsAfterClosingQuote(!dialect.spacedQuotes)
              .ofCsvRecord(start)) {
        TextRow row = new TextRow(record.getStartingLineNumber(), clean(record));
        if (row.extent() > 0) {
          dialect.rows.add(row);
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
      cells.add(Formulas.unguard(TextRow.strip(record.getField(i))));
    }
    return cells;
  }

  private int width() {
    return Headers.usualWidth(rows);
  }

  private int evenRows() {
    int width = width();
    return width < 2 ? 0 : (int) rows.stream().filter(row -> row.cells().size() == width).count();
  }
}
