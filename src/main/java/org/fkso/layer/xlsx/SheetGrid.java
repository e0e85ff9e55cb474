package org.fkso.layer.xlsx;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.Row;
import org.fkso.layer.base.BadFileException;
import org.fkso.layer.base.Names;
import org.fkso.layer.table.Headers;
import org.fkso.layer.table.TextGrid;
import org.fkso.layer.table.TextRow;

/** A sheet's table, which may start in any row and column. */
final class SheetGrid implements TextGrid {
  private static final int SAMPLE_ROWS = 200;
  private static final int MOST_COLUMNS = 16_384;

  /** A cell such as 12.10 is text for a reason. */
  private static final Pattern PADDED = Pattern.compile("\\d+\\.\\d0");

  private final Workbook book;
  private final String sheet;
  private final Consumer<String> warnings;
  private final long headerLine;
  private final int firstColumn;
  private final List<String> header;
  private final List<TextRow> sample;
  private final BitSet decimals = new BitSet();
  private final BitSet texts = new BitSet();
  private long line;
  private long hiddenRows;
  private long firstBeside;
  private boolean anyFormula;
  private boolean anyResult;
  private boolean warned;

  SheetGrid(Workbook book, String sheet, Predicate<List<String>> known, Consumer<String> warnings)
      throws IOException {
    this.book = book;
    this.sheet = sheet;
    this.warnings = warnings;
    List<TextRow> rows = new ArrayList<>();
    book.walk(
        sheet,
        (row, format) -> {
          TextRow text = text(row, format);
          if (text.extent() > 0) {
            rows.add(text);
          }
          return rows.size() < SAMPLE_ROWS;
        });
    if (rows.isEmpty()) {
      throw new BadFileException(name() + " is empty. It needs a header, then the rows.");
    }
    int top = Headers.find(rows, known);
    List<TextRow> table = rows.subList(top, rows.size());
    headerLine = table.get(0).line();
    firstColumn = table.stream().mapToInt(SheetGrid::indent).min().orElseThrow();
    header = table.get(0).cells().subList(firstColumn, table.get(0).extent());
    sample = table.stream().skip(1).map(this::fit).filter(row -> row.extent() > 0).toList();
    if (top > 0) {
      warnings.accept(Headers.belowTitle(this));
    }
  }

  private static int indent(TextRow row) {
    int indent = 0;
    while (row.cells().get(indent).isEmpty()) {
      indent++;
    }
    return indent;
  }

  /** The row up to its last filled cell. A program may leave out the rows' numbers. */
  private TextRow text(Row row, CellText format) {
    line = Math.max(line + 1, row.getRowNum());
    List<String> cells = new ArrayList<>();
    for (int column = 0; column < Math.min(row.getCellCount(), MOST_COLUMNS); column++) {
      Cell cell = row.getOptionalCell(column).orElse(null);
      cells.add(cell == null ? "" : format.of(cell));
    }
    return new TextRow(line, cells.subList(0, new TextRow(line, cells).extent()));
  }

  private TextRow fit(TextRow row) {
    List<String> cells = new ArrayList<>(header.size());
    for (int column = firstColumn; column < firstColumn + header.size(); column++) {
      cells.add(column < row.cells().size() ? row.cells().get(column) : "");
    }
    return new TextRow(row.line(), cells);
  }

  @Override
  public void forEach(Consumer<TextRow> action) throws IOException {
    line = 0;
    book.walk(
        sheet,
        (row, format) -> {
          TextRow whole = text(row, format);
          if (whole.line() > headerLine) {
            TextRow fitted = fit(whole);
            note(row, whole, fitted);
            if (fitted.extent() > 0) {
              action.accept(fitted);
            }
          }
          return true;
        });
    if (anyFormula && !anyResult) {
      throw new BadFileException(
          name()
              + " has formulas with no stored results. Open it in a spreadsheet program, and save it.");
    }
    warnOnce();
  }

  private void note(Row row, TextRow whole, TextRow fitted) {
    hiddenRows += row.isHidden() && fitted.extent() > 0 ? 1 : 0;
    boolean beside =
        whole.extent() > 0
            && (whole.extent() > firstColumn + header.size() || indent(whole) < firstColumn);
    firstBeside = firstBeside == 0 && beside ? whole.line() : firstBeside;
    for (int column = 0; column < header.size(); column++) {
      Cell cell = row.getOptionalCell(firstColumn + column).orElse(null);
      if (cell == null) {
        continue;
      }
      String text = fitted.cells().get(column);
      anyFormula |= cell.getFormula() != null;
      anyResult |= cell.getFormula() != null && cell.getValue() != null;
      if (cell.getValue() instanceof BigDecimal) {
        decimals.set(column, decimals.get(column) || text.contains(".") || text.endsWith("%"));
      } else if (text.endsWith("0") && PADDED.matcher(text).matches()) {
        texts.set(column);
      }
    }
  }

  private void warnOnce() {
    if (!warned && hiddenRows > 0) {
      warnings.accept(
          "%s hides or filters out %s of its rows, which count like the others. Delete them if they should not."
              .formatted(name(), hiddenRows));
    }
    if (!warned && firstBeside > 0) {
      warnings.accept(
          where(firstBeside)
              + " has cells beside the table. Columns with no name in the header are left out.");
    }
    warned = true;
  }

  @Override
  public StoredType storedType(int column) {
    if (decimals.get(column)) {
      return StoredType.DECIMAL;
    }
    return texts.get(column) ? StoredType.TEXT : StoredType.UNKNOWN;
  }

  @Override
  public String name() {
    return book.file() + ", sheet " + Names.quote(sheet);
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
}
