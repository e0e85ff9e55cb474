package org.fkso.layer.csv;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.fkso.layer.base.AtomicOutput;
import org.fkso.layer.base.BadFileException;
import org.fkso.layer.base.InputFiles;
import org.jspecify.annotations.Nullable;

/** A small table of text, such as a job file. */
public record Table(List<String> header, List<Row> rows) {
  /** A row, stripped and as wide as the header, with its line in the file. */
  public record Row(long line, List<String> cells) {}

  /**
   * Reads a table in any encoding and with any separator. Titles and empty rows are skipped, and
   * where the separator is no comma, a decimal comma becomes a point.
   *
   * @throws BadFileException when the file cannot be read
   */
  public static Table read(Path file, Consumer<String> warnings) {
    return InputFiles.read(
        file,
        () -> {
          CsvFile csv = CsvFile.open(file, Table::namesOptions, warnings);
          csv.checkSize();
          List<Row> rows = new ArrayList<>();
          boolean commas = csv.separator() != ',';
          csv.forEach(row -> rows.add(commas ? withPoints(row) : row));
          return new Table(List.copyOf(csv.header()), rows);
        });
  }

  private static boolean namesOptions(List<String> row) {
    return row.stream()
        .map(Dialect::key)
        .anyMatch(List.of("clients", "sites", "k", "out")::contains);
  }

  /** "1,234" stays, for the reader of the option to refuse as ambiguous. */
  private static Row withPoints(Row row) {
    String decimal = "(?![+-]?[1-9]\\d{0,2},\\d{3}$)[+-]?\\d+,\\d+ ?%?";
    return new Row(
        row.line(),
        row.cells().stream()
            .map(cell -> cell.matches(decimal) ? cell.replace(',', '.') : cell)
            .toList());
  }

  /** Writes or replaces a table, whole or not at all. No text in it can run as a formula. */
  public static void write(
      Path file, List<String> header, List<? extends List<? extends @Nullable Object>> rows) {
    boolean ascii =
        header.stream().allMatch(CsvOutput::isAscii)
            && rows.stream().flatMap(List::stream).allMatch(CsvOutput::isAscii);
    AtomicOutput.file(file, "The table", true, List.of())
        .write(
            scratch -> {
              try (CsvOutput out = new CsvOutput(scratch, ascii)) {
                out.write(header);
                rows.forEach(out::write);
              }
            });
  }
}
