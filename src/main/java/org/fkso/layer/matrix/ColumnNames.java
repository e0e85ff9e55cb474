package org.fkso.layer.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fkso.layer.table.Headers;
import org.jspecify.annotations.Nullable;

/** What the names in a matrix's header say of its columns, in the words of common programs. */
final class ColumnNames {
  private static final String CLIENT = "(client|demand(point)?|customer|incident)s?";
  private static final String SITE = "(site|facility|facilities|candidate|supply|supplier)s?";
  private static final String ORIGIN = "(?!oid$)(origins?|orig|from|sources?|src|input|start|in|o)";
  private static final String DESTINATION = "(destinations?|dest|dst|to|targets?|end|near|d)";

  /** ArcGIS has names, then the input's object ids, then numbers of its own. */
  private static final List<String> SUFFIXES =
      List.of("", "name", "oid", "id", "fid", "code", "index", "idx", "zone", "node", "key", "no");

  private static final String SUFFIX = "(" + String.join("|", SUFFIXES) + ")";
  private static final String ID =
      "(" + String.join("|", CLIENT, SITE, ORIGIN, DESTINATION) + ")" + SUFFIX;
  private static final String COST =
      "(?!.*(district|departure|arrival|timestamp))(total.+|.*(cost|dist|time|duration|length|minutes"
          + "|seconds|met(er|re)s|miles).*|km|mins?|m|secs?)";
  private static final String ROW_NUMBER = "|fid|oid|objectid|unnamed0";
  private static final String BOOKKEEPING = ROW_NUMBER + "|id|.*rank|shape.*|wkt.*|geom.*";
  private static final String COORDINATE =
      "(" + ORIGIN + "|" + DESTINATION + ")?([xy]|lon|lng|lat|longitude|latitude)";

  private final List<String> keys;

  ColumnNames(List<String> header) {
    keys = header.stream().map(Headers::key).toList();
  }

  /** Whether a row names both ends of a trip, or holds the columns that the user named. */
  static boolean isHeader(List<String> row, @Nullable String chosen) {
    ColumnNames names = new ColumnNames(row);
    if (chosen != null
        && Arrays.stream(chosen.split(",", -1)).map(Headers::key).allMatch(names.keys::contains)) {
      return true;
    }
    return (names.first(CLIENT + SUFFIX) >= 0 && names.first(SITE + SUFFIX) >= 0)
        || (names.first(ORIGIN + SUFFIX) >= 0 && names.first(DESTINATION + SUFFIX) >= 0);
  }

  private int first(String pattern) {
    return all(pattern).findFirst().orElse(-1);
  }

  private IntStream all(String pattern) {
    Pattern compiled = Pattern.compile(pattern);
    return IntStream.range(0, keys.size()).filter(at -> compiled.matcher(keys.get(at)).matches());
  }

  boolean isClient(int column) {
    return keys.get(column).matches(CLIENT + SUFFIX);
  }

  boolean isSite(int column) {
    return keys.get(column).matches(SITE + SUFFIX);
  }

  boolean isRowNumber(int column) {
    return keys.get(column).matches(ROW_NUMBER);
  }

  boolean isCost(int column) {
    return keys.get(column).matches(COST) && !keys.get(column).endsWith("id");
  }

  /** How much the name speaks against ids in the column: 0, 1, or 2 for the name of a cost. */
  int objection(int column) {
    if (isCost(column)) {
      return 2;
    }
    return keys.size() > 3
            && keys.get(column).matches(BOOKKEEPING)
            && !keys.get(column).equals("id")
        ? 1
        : 0;
  }

  /** How much the name speaks for ids in the column. */
  int support(int column) {
    return keys.get(column).matches(ID) ? 2 : keys.get(column).matches(".*(id|name|code)") ? 1 : 0;
  }

  /** Two columns of ids, with the client or origin first as far as their names tell. */
  MatrixLayout pair(int left, int right) {
    boolean fixed = isClient(left) || isSite(left) || isClient(right) || isSite(right);
    boolean reversed =
        fixed
            ? (isSite(left) || isClient(right)) && !isClient(left)
            : (keys.get(right).matches(ORIGIN + SUFFIX)
                    || keys.get(left).matches(DESTINATION + SUFFIX))
                && !keys.get(left).matches(ORIGIN + SUFFIX);
    return MatrixLayout.ofIds(reversed ? right : left, reversed ? left : right, !fixed);
  }

  /** The pairs of columns that are named as the two ends of a trip, the likeliest first. */
  List<MatrixLayout> namedPairs() {
    List<MatrixLayout> pairs = new ArrayList<>();
    // Beside client_id, client_name is a label.
    addPair(pairs, CLIENT, SITE, false);
    addPair(pairs, CLIENT + "id", SITE + "id", false);
    SUFFIXES.forEach(suffix -> addPair(pairs, CLIENT + suffix, SITE + suffix, false));
    addPair(pairs, CLIENT + SUFFIX, SITE + SUFFIX, false);
    for (String suffix : SUFFIXES) {
      addPair(pairs, ORIGIN + suffix, DESTINATION + suffix, true);
      if (suffix.equals("name") && first(ORIGIN + SUFFIX) >= 0) {
        addPair(pairs, "name", "name", true);
      }
    }
    addPair(pairs, ORIGIN + SUFFIX, DESTINATION + SUFFIX, true);
    // ArcGIS's routes to the closest facility have both names in one cell too.
    if (first("incidentid") >= 0) {
      addPair(pairs, "name", "name", true);
    }
    return pairs.stream().distinct().toList();
  }

  private void addPair(List<MatrixLayout> pairs, String from, String to, boolean turnable) {
    if (first(from) >= 0 && first(to) >= 0) {
      pairs.add(MatrixLayout.ofIds(first(from), first(to), turnable));
    }
  }

  /** The columns that may hold the cost, in groups from the likeliest name to any. */
  List<List<Integer>> costGroups(MatrixLayout ids) {
    String other = String.join("|", BOOKKEEPING, "name", ID, COORDINATE);
    List<List<Integer>> groups = new ArrayList<>();
    for (String wanted : List.of("cost", "totalcost", "total.+", COST, ".*")) {
      groups.add(
          all(wanted)
              .filter(column -> column != ids.from() && column != ids.to())
              .filter(column -> keys.size() == 3 || !keys.get(column).matches(other))
              .boxed()
              .toList());
    }
    return groups;
  }
}
