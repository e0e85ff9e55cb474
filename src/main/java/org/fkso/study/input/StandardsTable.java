package org.fkso.study.input;

import static org.fkso.FksoException.badInput;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.fkso.model.Rows;
import org.fkso.option.Syntax;
import org.fkso.study.input.place.Source;
import org.fkso.text.Cells;
import org.fkso.text.Words;

/** Reads the table of {@code --standards}, which has a row for each further standard. */
record StandardsTable(
    Source table, Source clients, String unit, TargetSplitter splitter, Consumer<String> warnings) {
  private static final List<String> COLUMNS =
      List.of("name", "radius", "need", "serve", "where", "group");
  private static final List<String> NOTES =
      List.of(
          "fid",
          "id",
          "objectid",
          "note",
          "notes",
          "comment",
          "comments",
          "remarks",
          "description");

  /** Each standard gets a field of the clients, whose name must fit a shapefile. */
  private static final int MOST_STANDARDS = 100;

  List<NamedTarget> read() {
    checkShape();
    List<NamedTarget> targets = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (int row = 0; row < table.size(); row++) {
      String name = cell(row, "name").isEmpty() ? "standard " + (row + 1) : cell(row, "name");
      if (!names.add(name)) {
        throw badInput(
            "%s: the name %s is used twice. Give each standard its own."
                .formatted(where(row, "name"), Words.quote(name)));
      }
      targets.addAll(standard(row, name));
    }
    return List.copyOf(targets);
  }

  private void checkShape() {
    if (table.size() == 0 || table.size() > MOST_STANDARDS) {
      throw badInput(
          "%s has %s. Give it from 1 to %s standards, a row each, below the header."
              .formatted(table.name(), Words.count(table.size(), "row"), MOST_STANDARDS));
    }
    for (String column : table.fieldNames()) {
      String known = column.strip().toLowerCase(Locale.ROOT);
      int field = table.find(column);
      boolean used =
          IntStream.range(0, table.size()).anyMatch(row -> !Cells.isEmpty(table.value(row, field)));
      // A misspelt column would silently drop a part of the rule.
      if (used && !COLUMNS.contains(known) && !NOTES.contains(known)) {
        throw badInput(
            "%s: the column %s means nothing in a table of standards. The columns may be: %s, and note."
                .formatted(table.name(), Words.quote(column), String.join(", ", COLUMNS)));
      }
    }
    table.field("--standards", "radius");
  }

  private List<NamedTarget> standard(int row, String name) {
    BitSet members =
        ClientFilter.matching(clients, cell(row, "where"), where(row, "where"), warnings);
    if (members.isEmpty()) {
      warnings.accept(
          "%s: no client of %s matches %s, so the standard asks for nothing."
              .formatted(where(row, "where"), clients.name(), Words.quote(cell(row, "where"))));
    }
    double[] radii =
        Columns.radii(
            clients,
            where(row, "radius"),
            value(row, "radius", Syntax.COST_OR_FIELD, ""),
            unit,
            members::get);
    String serve = value(row, "serve", Syntax.TARGET, "100%");
    int group =
        cell(row, "group").isEmpty() ? -1 : clients.field(where(row, "group"), cell(row, "group"));
    return splitter.split(
        name,
        row + 1,
        Rows.within(needs(row, members), radii),
        members::get,
        group,
        new ServedShare(where(row, "serve") + ":", serve, false));
  }

  private int[] needs(int row, BitSet members) {
    String need = value(row, "need", Syntax.NEED_OR_FIELD, "1");
    int[] needs = new int[clients.size()];
    if (!Double.isNaN(Cells.number(need))) {
      Arrays.fill(needs, Integer.parseInt(need));
      return needs;
    }
    int field = clients.field(where(row, "need"), need);
    Arrays.fill(needs, 1);
    members.stream()
        .forEach(
            client -> {
              double own = Cells.number(clients.value(client, field));
              if (!Syntax.isWhole(own, Syntax.MAX_NEED)) {
                throw Columns.badCell(clients, client, field, "need", Syntax.NEED.expected);
              }
              needs[client] = (int) own;
            });
    return needs;
  }

  private String value(int row, String column, Syntax syntax, String whenEmpty) {
    String text = cell(row, column).isEmpty() ? whenEmpty : cell(row, column);
    String normal = text.isEmpty() ? null : syntax.normalise(text);
    if (normal == null) {
      throw Columns.badCell(table, row, table.find(column), column, syntax.expected);
    }
    return normal;
  }

  private String cell(int row, String column) {
    int field = table.find(column);
    return field < 0 ? "" : Cells.text(table.value(row, field));
  }

  private String where(int row, String column) {
    int field = table.find(column);
    return field < 0 ? table.where(row) : table.where(row, field);
  }
}
