package org.fkso.report.content;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.fkso.report.content.ReportBlock.ReportTable;
import org.fkso.report.content.ReportBlock.TableColumn;

/** Builds a table column by column from a list of rows. */
final class TableBuilder<T> {
  static final String NONE = "–";

  private final List<T> rows;
  private final List<TableColumn> columns = new ArrayList<>();

  TableBuilder(List<T> rows) {
    this.rows = rows;
  }

  void text(String title, Function<T, String> cell) {
    columns.add(new TableColumn(title, rows.stream().map(cell).toList(), List.of()));
  }

  /** A value that is not finite shows as a dash. */
  void number(String title, ToDoubleFunction<T> value, DoubleFunction<String> format) {
    figure(
        title,
        value,
        row -> {
          double number = value.applyAsDouble(row);
          return Double.isFinite(number) ? format.apply(number) : NONE;
        });
  }

  /** A column that is set and sorted as numbers are, whatever its cells say. */
  void figure(String title, ToDoubleFunction<T> order, Function<T, String> cell) {
    columns.add(
        new TableColumn(
            title,
            rows.stream().map(cell).toList(),
            rows.stream().map(order::applyAsDouble).toList()));
  }

  ReportTable build(String whereAll) {
    return build(whereAll, List.of());
  }

  ReportTable build(String whereAll, List<Integer> sites) {
    return new ReportTable(List.copyOf(columns), rows.size(), whereAll, sites);
  }
}
