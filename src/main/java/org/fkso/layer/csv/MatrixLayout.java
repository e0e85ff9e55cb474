package org.fkso.layer.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fkso.layer.base.Names;

/**
 * One way to understand a matrix's columns.
 *
 * @param from the column of the first id
 * @param to the column of the second id; that of the first if one cell holds both, as "a - b"; or
 *     {@link #WIDE}, when the header holds them
 * @param cost the column of the cost, or the first of them
 * @param turnable whether nothing in the header says which ids are the clients'
 * @param doubt what to tell the user when this layout is used, or empty
 */
record MatrixLayout(
    int from, int to, int cost, boolean clientFirst, boolean turnable, String doubt) {
  static final int WIDE = -1;

  private static final String CLIENT = "(client|demand(point)?|customer|incident)s?";
  private static final String SITE = "(site|facility|facilities|candidate|supply|supplier)s?";
  private static final String ORIGIN = "(origin|orig|from|source|src|input|start|in|o)";
  private static final String DESTINATION = "(destination|dest|dst|to|target|end|near|d)";
  private static final String SUFFIX = "(|id|name|oid|fid|code)";

  /** ArcGIS has names, then the input's object ids, then numbers of its own. */
  private static final List<String> SUFFIXES = List.of("", "name", "oid", "id", "fid", "code");

  private static final String COST =
      "total.+|.*(cost|dist|time|duration|length|minutes|seconds|met(er|re)s|miles).*|km|min|m";
  private static final String BOOKKEEPING = "|fid|oid|objectid|id|.*rank|shape.*|wkt.*|geom.*";

  static boolean isHeader(List<String> row) {
    List<String> keys = row.stream().map(Dialect::key).toList();
    return (column(keys, CLIENT + SUFFIX) >= 0 && column(keys, SITE + SUFFIX) >= 0)
        || (column(keys, ORIGIN + SUFFIX) >= 0 && column(keys, DESTINATION + SUFFIX) >= 0);
  }

  /** The layouts that the header allows, the likeliest first. */
  static List<MatrixLayout> candidates(List<String> header, Ids clients, Ids sites) {
    List<String> keys = header.stream().map(Dialect::key).toList();
    List<MatrixLayout> layouts = new ArrayList<>();
    if (isHeader(header)) {
      addNamed(header, keys, CLIENT, SITE, layouts);
      addNamed(header, keys, ORIGIN, DESTINATION, layouts);
    }
    if (!layouts.isEmpty()) {
      return layouts;
    }
    // GeoPackages and pandas put a row number in front.
    int first =
        header.size() > 3
                && keys.get(0).matches("|fid|oid|objectid")
                && !isId(header.get(1), clients, sites)
            ? 1
            : 0;
    long ids = header.stream().skip(first + 1L).filter(cell -> isId(cell, clients, sites)).count();
    if (header.size() > 1 && 2 * ids >= header.size() - first - 1) {
      boolean named = keys.get(first).matches("(" + CLIENT + "|" + SITE + ")" + SUFFIX);
      boolean sitesDown = keys.get(first).matches(SITE + SUFFIX);
      return List.of(new MatrixLayout(first, WIDE, first + 1, !sitesDown, !named, ""));
    }
    return header.size() < 3 ? List.of() : List.of(byPosition(header, keys, first));
  }

  private static boolean isId(String cell, Ids clients, Ids sites) {
    return clients.find(cell) >= 0 || sites.find(cell) >= 0;
  }

  private static void addNamed(
      List<String> header, List<String> keys, String one, String other, List<MatrixLayout> found) {
    boolean turnable = one.equals(ORIGIN);
    List<int[]> pairs = new ArrayList<>();
    for (String suffix : SUFFIXES) {
      pairs.add(new int[] {column(keys, one + suffix), column(keys, other + suffix)});
    }
    int[] any = {column(keys, one + SUFFIX), column(keys, other + SUFFIX)};
    pairs.add(any);
    if (turnable && any[0] >= 0) {
      pairs.add(2, new int[] {keys.indexOf("name"), keys.indexOf("name")});
    } else {
      // Beside client_id, client_name is a label.
      pairs.add(1, pairs.remove(SUFFIXES.indexOf("id")));
    }
    for (int[] pair : pairs) {
      List<Integer> costs = costColumns(keys, pair[0], pair[1]);
      if (pair[0] >= 0 && pair[1] >= 0 && !costs.isEmpty()) {
        found.add(
            new MatrixLayout(pair[0], pair[1], costs.get(0), true, turnable, doubt(header, costs)));
      }
    }
  }

  /** Client, site and cost in that order, as far as no name says otherwise. */
  private static MatrixLayout byPosition(List<String> header, List<String> keys, int first) {
    List<Integer> free = new ArrayList<>(IntStream.range(first, keys.size()).boxed().toList());
    int client = column(keys, CLIENT + SUFFIX);
    int site = column(keys, SITE + SUFFIX);
    boolean turnable = client < 0 && site < 0;
    free.removeAll(List.of(client, site));
    if (free.size() > 1
        && keys.get(free.get(0)).matches(COST)
        && !keys.get(free.get(free.size() - 1)).matches(COST)
        && keys.size() - first == 3) {
      free.add(free.remove(0));
    }
    client = client >= 0 ? client : free.remove(0);
    site = site >= 0 ? site : free.remove(0);
    List<Integer> costs = costColumns(keys, client, site);
    costs = costs.isEmpty() ? free : costs;
    return new MatrixLayout(client, site, costs.get(0), true, turnable, doubt(header, costs));
  }

  private static List<Integer> costColumns(List<String> keys, int from, int to) {
    String ids = "(" + String.join("|", CLIENT, SITE, ORIGIN, DESTINATION) + ")" + SUFFIX;
    for (String wanted : List.of("cost", "totalcost", "total.+", COST, ".*")) {
      List<Integer> columns =
          IntStream.range(0, keys.size())
              .filter(column -> column != from && column != to)
              .filter(column -> keys.get(column).matches(wanted))
              .filter(
                  column ->
                      keys.size() == 3 || !keys.get(column).matches(BOOKKEEPING + "|name|" + ids))
              .boxed()
              .toList();
      if (!columns.isEmpty()) {
        return columns;
      }
    }
    return List.of();
  }

  private static String doubt(List<String> header, List<Integer> costs) {
    List<String> names = costs.stream().map(header::get).toList();
    return names.size() == 1
        ? ""
        : "the costs are taken from %s, not from %s. To use another column, call it cost."
            .formatted(Names.quote(names.get(0)), Names.list(names.subList(1, names.size())));
  }

  private static int column(List<String> keys, String pattern) {
    Pattern compiled = Pattern.compile(pattern);
    return IntStream.range(0, keys.size())
        .filter(column -> compiled.matcher(keys.get(column)).matches())
        .findFirst()
        .orElse(-1);
  }

  MatrixLayout turned() {
    return new MatrixLayout(from, to, cost, !clientFirst, false, doubt);
  }
}
