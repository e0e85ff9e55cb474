package org.fkso.report.print;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fkso.report.canvas.Canvas;
import org.fkso.report.canvas.Lettering;
import org.fkso.report.canvas.Palette;
import org.fkso.report.canvas.TextAnchor;
import org.fkso.report.content.ReportBlock.ReportTable;
import org.fkso.report.content.ReportBlock.TableColumn;

/**
 * Sets a table across pages, with its head repeated on each. Numbers are never broken: the columns
 * of text give way first, and then the type gets smaller.
 */
final class PdfTable {
  private static final double LARGEST_TYPE = 8.5;
  private static final double SMALLEST_TYPE = 5;
  private static final double PADDING = 2.2;
  private static final double LEAST_TEXT_EMS = 13;
  private static final int MOST_LINES = 6;

  /** A table of up to so many rows is not split between pages. */
  private static final int KEPT_WHOLE = 12;

  private final PdfPages pages;
  private final ReportTable table;
  private final List<TableColumn> columns;
  private final int rows;
  private final double[] widths;
  private double size = LARGEST_TYPE;

  PdfTable(PdfPages pages, ReportTable table) {
    this.pages = pages;
    this.table = table;
    columns = table.columns();
    rows = Math.min(table.rows(), ReportTable.MOST_PRINTED);
    widths = new double[columns.size()];
    while (!fitNarrowest() && size > SMALLEST_TYPE) {
      size -= 0.5;
    }
    widen(false, column -> widest(List.of(column.title()), head()) / 2.4);
    widen(true, column -> widest(column.cells().subList(0, rows), body()));
    widen(false, column -> widest(List.of(column.title()), head()) / 1.7);
    widen(false, column -> Math.min(12 * size, widest(List.of(column.title()), head())));
  }

  private Lettering body() {
    return Lettering.plain(size);
  }

  private Lettering head() {
    return Lettering.strong(size - 0.5);
  }

  private double gap() {
    return 1.2 * size;
  }

  private boolean fitNarrowest() {
    for (int c = 0; c < widths.length; c++) {
      TableColumn column = columns.get(c);
      double cells = widest(column.cells().subList(0, rows), body());
      double word = widest(List.of(column.title().split(" ", -1)), head());
      double most = LEAST_TEXT_EMS * size;
      widths[c] = Math.max(Math.min(word, most), column.isText() ? Math.min(cells, most) : cells);
    }
    return spare() >= 0;
  }

  /** Shares the spare width among the columns that want more. */
  private void widen(boolean onlyText, Function<TableColumn, Double> wanted) {
    double[] lack = new double[widths.length];
    for (int c = 0; c < widths.length; c++) {
      if (!onlyText || columns.get(c).isText()) {
        lack[c] = Math.max(0, wanted.apply(columns.get(c)) - widths[c]);
      }
    }
    double share = Math.min(1, Math.max(0, spare()) / Math.max(1e-9, Arrays.stream(lack).sum()));
    Arrays.setAll(widths, c -> widths[c] + share * lack[c]);
  }

  private double widest(List<String> texts, Lettering type) {
    return 0.1
        + texts.stream().mapToDouble(text -> pages.canvas().width(text, type)).max().orElse(0);
  }

  private double spare() {
    return pages.width() - Arrays.stream(widths).sum() - gap() * (widths.length - 1);
  }

  /** The height that must be free for the table to begin on a page. */
  double leastHeight() {
    return height(lines(TableColumn::title, head()))
        + IntStream.range(0, rows <= KEPT_WHOLE ? rows : 4).mapToDouble(r -> height(row(r))).sum();
  }

  void write() throws IOException {
    pages.keep(leastHeight());
    writeHead();
    for (int r = 0; r < rows; r++) {
      List<List<String>> row = row(r);
      if (pages.keep(height(row))) {
        writeHead();
      }
      writeRow(row, false);
    }
    if (rows < table.rows()) {
      pages.skip(3);
      pages.write(table.cutNote(), Lettering.muted(8));
    }
  }

  private void writeHead() throws IOException {
    writeRow(lines(TableColumn::title, head()), true);
  }

  private List<List<String>> row(int index) {
    return lines(column -> column.cells().get(index), body());
  }

  private List<List<String>> lines(Function<TableColumn, String> text, Lettering type) {
    return IntStream.range(0, widths.length)
        .mapToObj(c -> type.wrap(pages.canvas(), text.apply(columns.get(c)), widths[c], MOST_LINES))
        .toList();
  }

  private double height(List<List<String>> row) {
    return 2 * PADDING + body().leading() * row.stream().mapToInt(List::size).max().orElse(1);
  }

  private void writeRow(List<List<String>> row, boolean isHead) throws IOException {
    Rectangle2D strip = pages.take(height(row));
    Canvas canvas = pages.canvas();
    double leading = body().leading();
    double x = strip.getX();
    for (int c = 0; c < widths.length; c++) {
      boolean text = columns.get(c).isText();
      // A head stands on its rule, while a row hangs from the one above.
      double top =
          isHead ? strip.getMaxY() - PADDING - leading * row.get(c).size() : strip.getY() + PADDING;
      for (String line : row.get(c)) {
        canvas.text(
            line,
            text ? x : x + widths[c],
            top + size,
            isHead ? head() : body(),
            text ? TextAnchor.START : TextAnchor.END);
        top += leading;
      }
      x += widths[c] + gap();
    }
    int rule = isHead ? Palette.MUTED : Palette.GRID;
    canvas.line(strip.getX(), strip.getMaxY(), x - gap(), strip.getMaxY(), rule, 0.5);
  }
}
