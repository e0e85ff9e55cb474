package org.fkso.layer.csv;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.fkso.layer.base.BadFileException;
import org.fkso.layer.base.Names;

/** Settles a matrix's layout by its header and its ids, and reads its costs. */
final class MatrixReader {
  /** Takes a cell of the matrix. An unreachable pair has an infinite cost. */
  private interface CostConsumer {
    void accept(long line, int client, int site, double cost);
  }

  /** An id that the layout does not explain, though another might. */
  private static final class UnknownId extends RuntimeException {
    private static final long serialVersionUID = 1L;
    final long line;

    UnknownId(long line, String message) {
      super(message, null, false, false);
      this.line = line;
    }
  }

  private static final Set<String> INFINITE = Set.of("inf", "+inf", "infinity", "∞");
  private static final String JOINT = " - ";

  private final Grid grid;
  private final String name;
  private final Ids clients;
  private final Ids sites;
  private final Numbers numbers;
  private final boolean headless;

  MatrixReader(Grid grid, String name, List<String> clientIds, List<String> siteIds) {
    this.grid = grid;
    this.name = name;
    this.clients = new Ids("client", clientIds);
    this.sites = new Ids("site", siteIds);
    this.numbers = new Numbers(grid.separator());
    List<String> top = grid.header();
    this.headless =
        top.size() == 3
            && clients.find(top.get(0)) >= 0
            && sites.find(top.get(1)) >= 0
            && !Double.isNaN(new Numbers(grid.separator()).parse(top.get(2)));
  }

  Matrix read(Consumer<String> warnings) throws IOException {
    MatrixLayout layout = choose();
    if (layout.to() == MatrixLayout.WIDE) {
      grid.sample()
          .forEach(row -> row.cells().stream().skip(layout.cost()).forEach(numbers::observe));
    } else {
      grid.sample().forEach(row -> numbers.observe(row.cells().get(layout.cost())));
    }
    try {
      return read(layout, warnings);
    } catch (UnknownId asWritten) {
      UnknownId furthest = asWritten;
      try {
        if (layout.turnable()) {
          Matrix turned = read(layout.turned(), warnings);
          warnings.accept(name + ": by their ids, the sites come first and the clients second.");
          return turned;
        }
      } catch (UnknownId turned) {
        furthest = turned.line > asWritten.line ? turned : asWritten;
      }
      throw new BadFileException(
          grid.where(furthest.line) + ": " + furthest.getMessage(), furthest);
    }
  }

  /** Of several pairs of id columns, the first whose first row has known ids. */
  private MatrixLayout choose() {
    if (headless) {
      return new MatrixLayout(
          0, 1, 2, true, false, "it has no header, so its first line counts as costs.");
    }
    List<MatrixLayout> layouts = MatrixLayout.candidates(grid.header(), clients, sites);
    if (layouts.isEmpty() || grid.sample().isEmpty()) {
      throw new BadFileException(
          "%s has no costs. It needs a header such as client,site,cost, then a row for each pair."
              .formatted(name));
    }
    Table.Row first = grid.sample().get(0);
    return layouts.stream()
        .filter(
            layout -> fits(layout, first) || (layout.turnable() && fits(layout.turned(), first)))
        .findFirst()
        .orElse(layouts.get(0));
  }

  private boolean fits(MatrixLayout layout, Table.Row row) {
    try {
      return layout.to() == MatrixLayout.WIDE || pair(layout, row).length > 0;
    } catch (UnknownId e) {
      return false;
    }
  }

  private Matrix read(MatrixLayout layout, Consumer<String> warnings) throws IOException {
    Pairs pairs = new Pairs(name);
    walk(layout, (line, client, site, cost) -> pairs.add(client, site, cost));
    int[] conflict = pairs.dropRepeats(clients.size(), sites.size());
    if (conflict.length > 0) {
      throw conflict(layout, conflict[0], conflict[1]);
    }
    long missing = (long) clients.size() * sites.size() - pairs.size();
    Matrix matrix = pairs.finite();
    if (!layout.doubt().isEmpty()) {
      warnings.accept(name + ": " + layout.doubt());
    }
    numbers.warnOfDoubt(name, warnings);
    if (matrix.unreachable() > 0) {
      warnings.accept(
          "%s: the cost is empty, NULL, NaN or infinite for %s of the pairs, which count as unreachable."
              .formatted(name, matrix.unreachable()));
    }
    if (missing > 0) {
      warnings.accept(
          "%s leaves out %s of the %s pairs, which count as unreachable."
              .formatted(name, missing, (long) clients.size() * sites.size()));
    }
    return matrix;
  }

  private BadFileException conflict(MatrixLayout layout, int client, int site) throws IOException {
    List<String> places = new ArrayList<>();
    walk(
        layout,
        (line, itsClient, itsSite, cost) -> {
          if (itsClient == client && itsSite == site && places.size() < 3) {
            places.add(grid.where(line));
          }
        });
    return new BadFileException(
        "%s: %s and %s have different costs. Keep one."
            .formatted(
                String.join(" and ", places), clients.describe(client), sites.describe(site)));
  }

  private void walk(MatrixLayout layout, CostConsumer action) throws IOException {
    if (layout.to() == MatrixLayout.WIDE) {
      walkWide(layout, action);
      return;
    }
    Consumer<Table.Row> reader =
        row -> {
          int[] pair = pair(layout, row);
          action.accept(row.line(), pair[0], pair[1], cost(row, layout.cost()));
        };
    if (headless) {
      reader.accept(new Table.Row(grid.headerLine(), grid.header()));
    }
    grid.forEach(reader);
  }

  private void walkWide(MatrixLayout layout, CostConsumer action) throws IOException {
    boolean down = layout.clientFirst();
    int[] across = new int[grid.header().size()];
    for (int column = layout.cost(); column < across.length; column++) {
      across[column] = find(down ? sites : clients, grid.header().get(column), grid.headerLine());
    }
    grid.forEach(
        row -> {
          int own = find(down ? clients : sites, row.cells().get(layout.from()), row.line());
          for (int column = layout.cost(); column < across.length; column++) {
            int other = across[column];
            action.accept(row.line(), down ? own : other, down ? other : own, cost(row, column));
          }
        });
  }

  /** The positions of the row's client and site. */
  private int[] pair(MatrixLayout layout, Table.Row row) {
    Ids firstIds = layout.clientFirst() ? clients : sites;
    String first = row.cells().get(layout.from());
    String second = row.cells().get(layout.to());
    if (layout.from() == layout.to()) {
      // An id may hold the joint too.
      int joint = first.indexOf(JOINT);
      while (joint >= 0 && firstIds.find(first.substring(0, joint)) < 0) {
        joint = first.indexOf(JOINT, joint + 1);
      }
      second = joint < 0 ? "" : first.substring(joint + JOINT.length());
      first = joint < 0 ? first : first.substring(0, joint);
    }
    return new int[] {
      find(clients, layout.clientFirst() ? first : second, row.line()),
      find(sites, layout.clientFirst() ? second : first, row.line())
    };
  }

  private static int find(Ids ids, String cell, long line) {
    int position = ids.find(cell);
    if (position < 0) {
      throw new UnknownId(line, ids.unknown(cell));
    }
    return position;
  }

  private double cost(Table.Row row, int column) {
    String cell = row.cells().get(column);
    double cost = numbers.parse(cell);
    if (cost >= 0) {
      return cost + 0.0;
    }
    if (Numbers.isMissing(cell) || INFINITE.contains(cell.toLowerCase(Locale.ROOT))) {
      return Double.POSITIVE_INFINITY;
    }
    throw new BadFileException(
        "%s: the cost %s is %s. Write a plain number from 0, or leave it empty for an unreachable pair."
            .formatted(
                grid.where(row.line()), Names.quote(cell), cost < 0 ? "negative" : "not a number"));
  }
}
