package org.fkso.layer.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fkso.layer.base.BadFileException;
import org.fkso.layer.base.InputFiles;
import org.fkso.layer.base.Limits;
import org.fkso.layer.base.Names;
import org.fkso.layer.base.TextFile;
import org.fkso.layer.table.Headers;
import org.fkso.layer.table.TextGrid;
import org.fkso.layer.table.TextRow;

/** A delimited text file with its encoding, separator and header found. */
public final class CsvFile implements TextGrid {
  private static final int SAMPLE_CHARS = 1 << 18;

  /** A last row that no text file can hold. If it does not come, an open quote swallowed it. */
  private static final String END = "\0";

  private final TextFile text;
  private final CsvDialect dialect;
  private final long headerLine;
  private final List<String> header;
  private final List<TextRow> sample;
  private final String[] declaredTypes;
  private final Consumer<String> warnings;
  private boolean warnedOfLastLine;

  private CsvFile(TextFile text, CsvDialect dialect, int headerRow, Consumer<String> warnings)
      throws IOException {
    this.warnings = warnings;
    this.declaredTypes = InputFiles.sidecarText(text.path(), "csvt").orElse("").split("[,;]", -1);
    this.text = text;
    this.dialect = dialect;
    List<TextRow> rows = dialect.rows().subList(headerRow, dialect.rows().size());
    headerLine = rows.get(0).line();
    header = rows.get(0).cells().subList(0, rows.get(0).extent());
    sample =
        rows.stream()
            .skip(1)
            .map(row -> new TextRow(row.line(), fit(new ArrayList<>(row.cells()))))
            .toList();
  }

  /**
   * Opens a file.
   *
   * @param known whether a row has names that make it the header
   */
  public static CsvFile open(Path file, Predicate<List<String>> known, Consumer<String> warnings)
      throws IOException {
    if (Files.isDirectory(file)) {
      throw new BadFileException(file + " is a folder. Name a CSV file.");
    }
    TextFile text = TextFile.inspect(file, warnings);
    CsvDialect dialect = CsvDialect.of(start(text));
    if (dialect.rows().isEmpty()) {
      throw new BadFileException(file + " is empty. It needs a header, then the rows.");
    }
    CsvFile csv = new CsvFile(text, dialect, Headers.find(dialect.rows(), known), warnings);
    if (csv.headerLine != dialect.rows().get(0).line()) {
      warnings.accept(Headers.belowTitle(csv));
    }
    return csv;
  }

  private static String start(TextFile text) throws IOException {
    char[] chars = new char[SAMPLE_CHARS];
    int count = 0;
    try (Reader reader = text.open()) {
      for (int read = 0; read >= 0 && count < chars.length; ) {
        read = reader.read(chars, count, chars.length - count);
        count += Math.max(read, 0);
      }
    }
    String start = new String(chars, 0, count);
    int lastLine = Math.max(start.lastIndexOf('\n'), start.lastIndexOf('\r'));
    if (count == chars.length && lastLine < 0) {
      throw new BadFileException(
          "%s: its first line has over %s characters, too many for a header. Check that it is CSV."
              .formatted(text.path(), SAMPLE_CHARS));
    }
    return count < chars.length ? start : start.substring(0, lastLine);
  }

  @Override
  public void checkSize() throws IOException {
    Limits.UNPACKED_BYTES.check(Files.size(text.path()), text.path());
    Limits.FIELDS.check(header.size(), text.path());
    Limits.expectFeatures(text.lines() - headerLine, text.path());
  }

  @Override
  public List<String> header() {
    return header;
  }

  @Override
  public long headerLine() {
    return headerLine;
  }

  @Override
  public List<TextRow> sample() {
    return sample;
  }

  @Override
  public char separator() {
    return dialect.separator();
  }

  @Override
  public String name() {
    return text.path().toString();
  }

  /** GDAL and FkSO write the columns' types in a .csvt file. */
  @Override
  public StoredType storedType(int column) {
    String type = declaredTypes.length == header.size() ? declaredTypes[column] : "";
    if (type.matches("(?i)\\W*real.*") && separator() == ',') {
      return StoredType.DECIMAL;
    }
    return type.matches("(?i)\\W*string.*") ? StoredType.TEXT : StoredType.UNKNOWN;
  }

  @Override
  public void forEach(Consumer<TextRow> action) throws IOException {
    long line = 0;
    long firstShort = 0;
    try (Terminated reader = new Terminated(text.open());
        CsvReader<CsvRecord> records = dialect.parser().ofCsvRecord(reader)) {
      for (CsvRecord record : records) {
        if (record.getField(0).equals(END)) {
          if (firstShort == line && !reader.endsWithLineBreak && !warnedOfLastLine) {
            warnedOfLastLine = true;
            warnings.accept(
                "%s: its last line, %s, lacks cells, which count as empty. If the file was cut short, copy or export it again."
                    .formatted(name(), line));
          }
          return;
        }
        line = record.getStartingLineNumber();
        if (record.getField(record.getFieldCount() - 1).endsWith(END)) {
          break;
        }
        List<String> cells = CsvDialect.clean(record);
        TextRow row = new TextRow(line, cells);
        int extent = row.extent();
        if (line > headerLine && extent > 0) {
          if (extent > header.size()) {
            throw tooWide(row);
          }
          firstShort = firstShort == 0 && cells.size() < header.size() ? line : firstShort;
          action.accept(cells.size() == header.size() ? row : new TextRow(line, fit(cells)));
        }
      }
    } catch (CsvParseException e) {
      // FastCSV wraps whatever is thrown while it parses.
      if (e.getCause() instanceof OutOfMemoryError full) {
        throw full;
      }
      Matcher named = Pattern.compile("in line (\\d+)").matcher(String.valueOf(e.getMessage()));
      line = named.find() ? Long.parseLong(named.group(1)) : line + 1;
    }
    throw new BadFileException(
        ("%s: a quote in this row is not closed where its cell ends, or the file is truncated. A"
                + " quote within a quoted cell is written twice.")
            .formatted(where(line)));
  }

  private BadFileException tooWide(TextRow row) {
    return new BadFileException(
        ("%s has %s cells, but the header names %s: %s is left over. Put quotes around a cell that"
                + " holds the separator, such as a decimal comma, or name every column.")
            .formatted(
                where(row.line()),
                row.extent(),
                header.size(),
                Names.quote(row.cells().get(row.extent() - 1))));
  }

  private List<String> fit(List<String> cells) {
    while (cells.size() < header.size()) {
      cells.add("");
    }
    return cells.size() == header.size() ? cells : cells.subList(0, header.size());
  }

  /** The text, and then a line with {@link #END}. */
  private static final class Terminated extends Reader {
    private final Reader text;
    private final Reader tail = new StringReader("\n" + END);
    private boolean endsWithLineBreak;

    Terminated(Reader text) {
      this.text = text;
    }

    @Override
    public int read(char[] chars, int offset, int length) throws IOException {
      int read = text.read(chars, offset, length);
      if (read > 0) {
        endsWithLineBreak = "\r\n".indexOf(chars[offset + read - 1]) >= 0;
      }
      return read >= 0 ? read : tail.read(chars, offset, length);
    }

    @Override
    public void close() throws IOException {
      text.close();
    }
  }
}
