package org.fkso.layer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.fkso.layer.base.InputFiles;
import org.fkso.layer.base.TotalRows;
import org.fkso.layer.table.Headers;
import org.fkso.layer.table.NumberText;
import org.fkso.layer.table.TextGrid;
import org.fkso.layer.table.TextRow;
import org.jspecify.annotations.Nullable;

/** The cells of a job file, as text. Each row is as wide as the header. */
public record JobTable(List<String> header, List<TextRow> rows) {
  /**
   * Reads a CSV file or a workbook. Titles, empty rows and a row of totals are skipped, and where
   * the separator is no comma, a decimal comma becomes a point.
   *
   * @throws org.fkso.layer.base.BadFileException when the file cannot be read
   */
  public static JobTable read(Path file, Consumer<String> warnings) {
    return InputFiles.read(
        file,
        () ->
            read(TableFiles.openUnnamed(file, "jobs", JobTable::namesOptions, warnings), warnings));
  }

  private static JobTable read(TextGrid grid, Consumer<String> warnings) throws IOException {
    grid.checkSize();
    List<TextRow> rows = new ArrayList<>();
    boolean commas = grid.separator() != ',';
    grid.forEach(row -> rows.add(commas ? withPoints(row) : row));
    if (rows.size() > 1 && endsInTotal(grid, rows, warnings)) {
      warnings.accept(TotalRows.leftOut(grid.where(rows.remove(rows.size() - 1).line())));
    }
    return new JobTable(List.copyOf(grid.header()), rows);
  }

  private static boolean namesOptions(List<String> row) {
    return row.stream()
        .map(Headers::key)
        .anyMatch(List.of("clients", "sites", "k", "out")::contains);
  }

  /** "1,234" stays, for the reader of the option to refuse as ambiguous. */
  private static TextRow withPoints(TextRow row) {
    String decimal = "(?![+-]?[1-9]\\d{0,2},\\d{3}$)[+-]?\\d+,\\d+ ?%?";
    return new TextRow(
        row.line(),
        row.cells().stream()
            .map(cell -> cell.matches(decimal) ? cell.replace(',', '.') : cell)
            .toList());
  }

  /** A job for the whole region may well be called total, but then it has the others' settings. */
  private static boolean endsInTotal(TextGrid grid, List<TextRow> rows, Consumer<String> warnings) {
    List<@Nullable Object[]> cells = new ArrayList<>();
    for (TextRow row : rows) {
      cells.add(row.cells().stream().map(cell -> cell.isEmpty() ? null : cell).toArray());
    }
    TotalRows totals =
        new TotalRows(cells, (column, cell) -> NumberText.parse(cell.toString().replace("%", "")));
    int last = rows.size() - 1;
    int label = totals.labelColumn(last);
    if (label < 0) {
      return false;
    }
    boolean named = Headers.key(grid.header().get(label)).matches("name|job|id|region");
    boolean lacking =
        IntStream.range(0, grid.header().size())
            .filter(column -> cells.get(last)[column] == null)
            .anyMatch(
                column -> cells.subList(0, last).stream().allMatch(row -> row[column] != null));
    if (totals.isTotal(last, totals.looksLikeTotal() && (lacking || !named))) {
      return true;
    }
    if (totals.looksLikeTotal()) {
      warnings.accept(totals.kept(grid.where(rows.get(last).line())));
    }
    return false;
  }
}
