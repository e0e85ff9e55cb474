package org.fkso.layer.matrix;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fkso.layer.base.BadFileException;
import org.fkso.layer.base.Names;
import org.fkso.layer.table.Headers;
import org.fkso.layer.table.NumberText;
import org.fkso.layer.table.TextGrid;

/**
 * Reads and writes the value of {@code --matrix-columns}: the client's, the site's and the cost's
 * column, by name or by number from 1. For a wide matrix it is {@code rows,columns,cells} or {@code
 * columns,rows,cells}.
 */
final class ChosenColumns {
  private static final List<String> CLIENTS_DOWN = List.of("rows", "columns", "cells");
  private static final List<String> CLIENTS_ACROSS = List.of("columns", "rows", "cells");

  private ChosenColumns() {}

  static MatrixLayout layout(String value, TextGrid grid, Supplier<MatrixLayout> wide) {
    List<String> parts = Arrays.stream(value.split(",", -1)).map(String::strip).toList();
    List<String> keys = parts.stream().map(Headers::key).toList();
    if (keys.equals(CLIENTS_DOWN) || keys.equals(CLIENTS_ACROSS)) {
      MatrixLayout found = wide.get();
      return new MatrixLayout(
          found.from(), found.to(), found.cost(), keys.equals(CLIENTS_DOWN), false, false);
    }
    int[] at = parts.stream().mapToInt(part -> column(part, grid)).toArray();
    if (at.length != 3 || at[2] == at[0] || at[2] == at[1]) {
      throw new BadFileException(
          "--matrix-columns %s: name three columns, the client's, the site's and the cost's, such as from_id,to_id,minutes."
              .formatted(Names.quote(value)));
    }
    String top = grid.header().get(at[2]);
    boolean headless = !top.equals(parts.get(2)) && !Double.isNaN(NumberText.parse(top));
    return new MatrixLayout(at[0], at[1], at[2], true, false, headless);
  }

  private static int column(String name, TextGrid grid) {
    List<String> header = grid.header();
    boolean headless = header.stream().anyMatch(NumberText::isPlain);
    boolean number = name.matches("[1-9]\\d{0,4}") && Integer.parseInt(name) <= header.size();
    if (number && (headless || !header.contains(name))) {
      return Integer.parseInt(name) - 1;
    }
    int[] matches =
        IntStream.range(0, header.size())
            .filter(
                at ->
                    header.contains(name)
                        ? header.get(at).equals(name)
                        : Headers.key(header.get(at)).equals(Headers.key(name)))
            .toArray();
    if (matches.length != 1) {
      throw new BadFileException(
          "--matrix-columns: %s has %s column %s. Give a name or a number. Its columns are: %s."
              .formatted(
                  grid.name(),
                  matches.length == 0 ? "no" : "more than one",
                  Names.quote(name),
                  Names.list(header)));
    }
    return matches[0];
  }

  /** The option, as a user would type it to get this layout. */
  static String option(MatrixLayout layout, List<String> header) {
    if (layout.isWide()) {
      return "--matrix-columns "
          + String.join(",", layout.clientFirst() ? CLIENTS_DOWN : CLIENTS_ACROSS);
    }
    int client = layout.clientFirst() ? layout.from() : layout.to();
    int site = layout.clientFirst() ? layout.to() : layout.from();
    List<String> parts =
        IntStream.of(client, site, layout.cost())
            .mapToObj(
                at ->
                    !layout.headless() && header.get(at).matches("\\p{L}[\\p{L}\\p{N}_.-]*")
                        ? header.get(at)
                        : Integer.toString(at + 1))
            .toList();
    return "--matrix-columns " + String.join(",", parts);
  }
}
