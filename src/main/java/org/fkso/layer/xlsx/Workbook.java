package org.fkso.layer.xlsx;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.fkso.layer.base.BadFileException;
import org.fkso.layer.table.TextGrid;

/** An .xlsx file whose size has been checked. Its sheets are streamed, and never held whole. */
public final class Workbook {
  private final Path file;
  private final ReadingOptions options;
  private final List<String> names = new ArrayList<>();
  private final List<String> shown = new ArrayList<>();

  /**
   * Lists the sheets.
   *
   * @throws BadFileException when the file is too large or no workbook
   */
  public Workbook(Path file) throws IOException {
    this.file = file;
    this.options = new ReadingOptions(WorkbookArchive.check(file), true);
    try (ReadableWorkbook book = open()) {
      for (Sheet sheet : guarded(() -> book.getSheets().toList())) {
        String name = Objects.toString(sheet.getName(), "");
        names.add(name);
        boolean hidden =
            sheet.getVisibility() == SheetVisibility.HIDDEN
                || sheet.getVisibility() == SheetVisibility.VERY_HIDDEN;
        if (!hidden && !walk(book, sheet, (row, texts) -> isEmpty(row, texts))) {
          shown.add(name);
        }
      }
    }
    if (shown.isEmpty()) {
      throw new BadFileException(
          file + " is empty. It needs a sheet with a header, then the rows.");
    }
  }

  private static boolean isEmpty(Row row, CellText texts) {
    return row.stream().allMatch(cell -> cell == null || texts.of(cell).isEmpty());
  }

  /** The sheets that are neither hidden nor empty, or all if the wanted one is among the others. */
  public List<String> sheets(String wanted) {
    boolean other =
        shown.stream().noneMatch(wanted::equalsIgnoreCase)
            && names.stream().anyMatch(wanted::equalsIgnoreCase);
    return other ? names : shown;
  }

  /**
   * One of the sheets.
   *
   * @param known whether a row has names that make it the header
   */
  public TextGrid sheet(String name, Predicate<List<String>> known, Consumer<String> warnings)
      throws IOException {
    return new SheetGrid(this, name, known, warnings);
  }

  Path file() {
    return file;
  }

  /** Gives the sheet's rows to the action, for as long as that returns true. */
  void walk(String sheet, BiPredicate<Row, CellText> action) throws IOException {
    try (ReadableWorkbook book = open()) {
      walk(book, book.getSheet(names.indexOf(sheet)).orElseThrow(), action);
    }
  }

  /** Returns whether the last row was passed. */
  private boolean walk(ReadableWorkbook book, Sheet sheet, BiPredicate<Row, CellText> action) {
    CellText texts = new CellText(book.isDate1904());
    try (Stream<Row> rows = guarded(() -> rowsOf(sheet))) {
      Iterator<Row> next = rows.iterator();
      while (guarded(next::hasNext)) {
        if (!action.test(next.next(), texts)) {
          return false;
        }
      }
    }
    return true;
  }

  private static Stream<Row> rowsOf(Sheet sheet) {
    try {
      return sheet.openStream();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private ReadableWorkbook open() {
    return guarded(
        () -> {
          try {
            return new ReadableWorkbook(file.toFile(), options);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  /** The library answers XML that it does not expect with unchecked exceptions of many kinds. */
  private <T> T guarded(Supplier<T> step) {
    try {
      return step.get();
    } catch (RuntimeException e) {
      throw new BadFileException(
          "%s cannot be read as a workbook (%s). Open it in a spreadsheet program, and save it as .xlsx or CSV."
              .formatted(file, String.valueOf(e.getMessage()).lines().findFirst().orElse("")),
          e);
    }
  }
}
