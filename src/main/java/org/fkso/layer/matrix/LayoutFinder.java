package org.fkso.layer.matrix;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.fkso.layer.base.BadFileException;
import org.fkso.layer.base.Names;
import org.fkso.layer.table.NumberText;
import org.fkso.layer.table.TextGrid;
import org.fkso.layer.table.TextRow;
import org.jspecify.annotations.Nullable;

/**
 * Finds a matrix's columns: those that the user named; else a pair whose names say so and whose
 * cells are the layers' ids; else a header full of ids; else any pair of columns with such cells.
 *
 * <p>The first rows usually decide. If they name none of the layers' places, as in a country's
 * matrix used for one district, or have no cost, the whole file is searched.
 */
final class LayoutFinder {
  private static final int MOST_COLUMNS = 40;
  private static final int PROBED_ROWS = 2000;

  private final TextGrid grid;
  private final List<String> header;
  private final ColumnNames names;
  private final IdIndex clients;
  private final IdIndex sites;
  private final Consumer<String> warnings;
  private List<TextRow> probe;

  LayoutFinder(TextGrid grid, IdIndex clients, IdIndex sites, Consumer<String> warnings) {
    this.grid = grid;
    this.header = grid.header();
    this.names = new ColumnNames(header);
    this.clients = clients;
    this.sites = sites;
    this.warnings = warnings;
    this.probe = grid.sample();
  }

  /** The layout, turned if the first rows fit only that way. */
  MatrixLayout find(@Nullable String chosen) throws IOException {
    if (chosen != null) {
      return ChosenColumns.layout(chosen, grid, this::wide);
    }
    if (isHeadless()) {
      warnings.accept(grid.name() + ": it has no header, so its first line counts as costs.");
      return new MatrixLayout(0, 1, 2, true, true, true);
    }
    if (probe.isEmpty() || header.size() < 2) {
      throw noCosts();
    }
    MatrixLayout ids = byNames();
    if (ids == null && isWide()) {
      return wide();
    }
    ids = ids != null || !names.namedPairs().isEmpty() ? ids : byCells();
    if (ids == null) {
      probeWholeFile();
      ids = byNames();
      ids = ids != null ? ids : byCells();
    }
    ids = ids != null ? ids : names.namedPairs().stream().findFirst().orElseGet(this::byPosition);
    ids = ids.turnable() && hits(ids) == 0 && hits(ids.turned()) > 0 ? ids.turned() : ids;
    return ids.withCost(costColumn(ids));
  }

  /** Whether the header is two ids and a cost. One of the ids may be an extra. */
  private boolean isHeadless() {
    if (header.size() != 3 || !isCost(header.get(2)) || header.get(0).isEmpty()) {
      return false;
    }
    boolean asWritten = clients.find(header.get(0)) >= 0 && sites.find(header.get(1)) >= 0;
    return asWritten || (!isId(header.get(2)) && (isId(header.get(0)) || isCost(header.get(0))));
  }

  private BadFileException noCosts() {
    return new BadFileException(
        "%s has no costs. It needs a header such as client,site,cost, then a row for each pair."
            .formatted(grid.name()));
  }

  private boolean isId(String cell) {
    return clients.find(cell) >= 0 || sites.find(cell) >= 0;
  }

  private static boolean isCost(String cell) {
    return !Double.isNaN(NumberText.parse(cell));
  }

  /** The number of probed rows whose ids are a client's and a site's. */
  private long hits(MatrixLayout layout) {
    IdIndex first = layout.clientFirst() ? clients : sites;
    IdIndex second = layout.clientFirst() ? sites : clients;
    return probe.stream()
        .filter(row -> first.find(layout.first(row, clients, sites)) >= 0)
        .filter(row -> second.find(layout.second(row, clients, sites)) >= 0)
        .count();
  }

  private long hitsEitherWay(MatrixLayout layout) {
    return Math.max(hits(layout), layout.turnable() ? hits(layout.turned()) : 0);
  }

  /** The likeliest named pair that fits nearly as many rows as any. */
  private @Nullable MatrixLayout byNames() {
    List<MatrixLayout> pairs = names.namedPairs();
    long most = pairs.stream().mapToLong(this::hitsEitherWay).max().orElse(0);
    return pairs.stream()
        .filter(pair -> most > 0 && 2 * hitsEitherWay(pair) > most)
        .findFirst()
        .orElse(null);
  }

  /** Small costs, ranks and row numbers can be ids by chance, so names still break ties. */
  private @Nullable MatrixLayout byCells() {
    record Candidate(MatrixLayout ids, int objection, long hits, int support) {}
    int[] columns =
        IntStream.range(0, header.size())
            .filter(column -> idsIn(column) > 0)
            .limit(MOST_COLUMNS)
            .toArray();
    List<Candidate> candidates = new ArrayList<>();
    for (int left : columns) {
      for (int right : Arrays.stream(columns).filter(column -> column > left).toArray()) {
        MatrixLayout ids = names.pair(left, right);
        int objection = names.objection(left) + names.objection(right);
        int support = names.support(left) + names.support(right);
        candidates.add(new Candidate(ids, objection, hitsEitherWay(ids), support));
      }
    }
    // With names for both ends, other columns stand in only if nothing speaks against them.
    int tolerated = names.namedPairs().isEmpty() ? 1 : 0;
    return candidates.stream()
        .filter(candidate -> candidate.hits > 0 && candidate.objection <= tolerated)
        .filter(candidate -> hasCostColumn(candidate.ids))
        .min(
            Comparator.comparingInt(Candidate::objection)
                .thenComparingLong(candidate -> -candidate.hits)
                .thenComparingInt(candidate -> -candidate.support))
        .map(Candidate::ids)
        .orElse(null);
  }

  private boolean hasCostColumn(MatrixLayout ids) {
    return names.costGroups(ids).stream()
        .flatMap(List::stream)
        .anyMatch(column -> !holdsWords(column));
  }

  private boolean holdsWords(int column) {
    List<String> cells = probe.stream().map(row -> row.cells().get(column)).toList();
    return cells.stream().noneMatch(LayoutFinder::isCost)
        && !cells.stream().allMatch(NoRoute::isWord);
  }

  /** Keeps the rows in which the most cells are ids. */
  private void probeWholeFile() throws IOException {
    List<TextRow> best = new ArrayList<>();
    int[] most = {1};
    grid.forEach(
        row -> {
          int count = 0;
          for (int column = 0; column < Math.min(header.size(), MOST_COLUMNS); column++) {
            count += isId(row.cells().get(column)) ? 1 : 0;
          }
          if (count > most[0]) {
            most[0] = count;
            best.subList(0, best.size() / 2).clear();
          }
          if (count == most[0] && count > 1 && best.size() < PROBED_ROWS) {
            best.add(row);
          }
        });
    probe = best.isEmpty() ? probe : best;
  }

  /** The first two columns that may hold ids, so that the error names a cell of theirs. */
  private MatrixLayout byPosition() {
    if (header.size() < 3) {
      throw noCosts();
    }
    int[] ids =
        IntStream.range(0, header.size())
            .boxed()
            .sorted(Comparator.comparingInt(names::objection))
            .limit(2)
            .mapToInt(Integer::intValue)
            .sorted()
            .toArray();
    return names.pair(ids[0], ids[1]);
  }

  /** GeoPackages and pandas put a row number in front. */
  private int labelColumn() {
    boolean numbered = header.size() > 3 && names.isRowNumber(0) && !isId(header.get(1));
    return numbered && idsIn(1) >= idsIn(0) ? 1 : 0;
  }

  private long idsIn(int column) {
    return probe.stream().filter(row -> isId(row.cells().get(column))).count();
  }

  /** Whether half of the header is ids, or it has half of a layer's ids among others. */
  private boolean isWide() {
    List<String> across = header.subList(labelColumn() + 1, header.size());
    long ids = across.stream().filter(this::isId).count();
    return ids > 0
        && (2 * ids >= across.size() || 2 * ids >= Math.min(clients.size(), sites.size()));
  }

  private MatrixLayout wide() {
    int label = labelColumn();
    boolean named = names.isClient(label) || names.isSite(label);
    return new MatrixLayout(
        label, MatrixLayout.WIDE, label + 1, !names.isSite(label), !named, false);
  }

  /** The first column with the likeliest name that holds any number. */
  private int costColumn(MatrixLayout ids) throws IOException {
    List<List<Integer>> groups = names.costGroups(ids);
    List<Integer> all = groups.stream().flatMap(List::stream).distinct().toList();
    if (all.isEmpty()) {
      throw noCosts();
    }
    boolean[] filled = new boolean[header.size()];
    Consumer<TextRow> note =
        row -> all.forEach(at -> filled[at] = filled[at] || isCost(row.cells().get(at)));
    probe.forEach(note);
    if (all.size() > 1 && !filled[all.get(0)] && !holdsWords(all.get(0))) {
      grid.forEach(note);
    }
    for (List<Integer> group : groups) {
      List<Integer> costs = group.stream().filter(column -> filled[column]).toList();
      if (!costs.isEmpty()) {
        int taken = costs.get(0);
        if (costs.size() > 1) {
          warnOfChoice(ids, taken, costs.subList(1, costs.size()));
        } else if (taken != all.get(0) && !names.isCost(taken)) {
          warnOfChoice(ids, taken, all.subList(0, 1));
        }
        return taken;
      }
    }
    return all.get(0);
  }

  private void warnOfChoice(MatrixLayout ids, int taken, List<Integer> others) {
    warnings.accept(
        "%s: the costs are taken from %s, not from %s. To use another column, give %s."
            .formatted(
                grid.name(),
                Names.quote(header.get(taken)),
                Names.list(others.stream().map(header::get).toList()),
                ChosenColumns.option(ids.withCost(others.get(0)), header)));
  }
}
