package org.fkso.layer.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fkso.layer.base.Limits;
import org.fkso.layer.base.TotalRows;
import org.jspecify.annotations.Nullable;

/** All rows of a grid in memory, with each column's decimal mark. An empty cell is null. */
final class TableCells {
  private static final Pattern FOOTNOTE =
      Pattern.compile(
          "(?ius)((data )?sources?|notes?|quellen?|fuente|fonte|bron|stand|anmerkung(en)?)\\s?:.+"
              + "|[*#©]+ ?\\p{L}.*\\s.*");

  private final TextGrid grid;
  private final List<@Nullable Object[]> rows = new ArrayList<>();
  private final List<Long> lines = new ArrayList<>();
  private final List<DecimalMarks> marks = new ArrayList<>();

  /**
   * Reads the rows.
   *
   * @param code whether a column holds codes, whose points say nothing of the file's numbers
   */
  TableCells(TextGrid grid, IntPredicate code) throws IOException {
    this.grid = grid;
    grid.header().forEach(name -> marks.add(new DecimalMarks(name, grid.separator())));
    grid.forEach(this::add);
    for (AxisColumns angles : AxisColumns.find(header(), true)) {
      angles.columns().forEach(this::observeAngles);
    }
    IntStream.range(0, marks.size())
        .filter(column -> grid.storedType(column) == TextGrid.StoredType.DECIMAL)
        .forEach(column -> marks.get(column).show('.'));
    char ofFile =
        DecimalMarks.sharedBy(
            IntStream.range(0, marks.size()).filter(code.negate()).mapToObj(marks::get).toList());
    marks.forEach(column -> column.settle(ofFile));
  }

  private void add(TextRow row) {
    Limits.FEATURES.check(rows.size() + 1L, grid.name());
    @Nullable Object[] cells = new Object[marks.size()];
    for (int column = 0; column < cells.length; column++) {
      String cell = row.cells().get(column);
      if (!cell.isEmpty()) {
        cells[column] = cell;
        marks.get(column).observe(cell);
      }
    }
    rows.add(cells);
    lines.add(row.line());
  }

  /** No angle has thousands, so its mark is a decimal one. */
  private void observeAngles(int column) {
    for (int row = 0; row < size(); row++) {
      marks.get(column).show(NumberText.ambiguousMark(text(row, column)));
    }
  }

  /**
   * Leaves out the rows of totals and the notes below the table.
   *
   * @param positions the columns that hold positions, of which a real row fills some
   */
  void dropFooters(List<Integer> positions, Consumer<String> warnings) {
    while (size() > 1 && isFootnote(size() - 1)) {
      warnings.accept(grid.where(lines.remove(size() - 1)) + " is a note, and was left out.");
      rows.remove(size() - 1);
    }
    TotalRows totals = new TotalRows(rows, (column, cell) -> marks(column).parse(cell.toString()));
    BitSet dropped = new BitSet();
    for (int row = 0; row < size(); row++) {
      if (totals.isTotal(row, lacksAll(positions, row))) {
        dropped.set(row);
        warnings.accept(TotalRows.leftOut(grid.where(lines.get(row))));
      }
    }
    if (positions.isEmpty() && dropped.isEmpty() && totals.looksLikeTotal()) {
      warnings.accept(totals.kept(where(size() - 1)));
    }
    for (int row = dropped.length() - 1; row >= 0; row = dropped.previousSetBit(row - 1)) {
      rows.remove(row);
      lines.remove(row);
    }
  }

  private boolean lacksAll(List<Integer> positions, int row) {
    for (int column : positions) {
      String cell = text(row, column);
      for (int at = 0; at < cell.length(); at++) {
        if (Character.isDigit(cell.charAt(at))) {
          return false;
        }
      }
    }
    return !positions.isEmpty();
  }

  private boolean isFootnote(int row) {
    return marks.size() > 1
        && IntStream.range(1, marks.size()).allMatch(column -> rows.get(row)[column] == null)
        && FOOTNOTE.matcher(text(row, 0)).matches();
  }

  List<String> header() {
    return grid.header();
  }

  String name() {
    return grid.name();
  }

  /** The rows themselves, whose cells may be replaced with numbers. */
  List<@Nullable Object[]> rows() {
    return rows;
  }

  int size() {
    return rows.size();
  }

  /** The cell, before its column is given a type. */
  String text(int row, int column) {
    return rows.get(row)[column] instanceof String cell ? cell : "";
  }

  DecimalMarks marks(int column) {
    return marks.get(column);
  }

  String where(int row) {
    return "%s (row %s)".formatted(grid.where(lines.get(row)), row + 1);
  }
}
