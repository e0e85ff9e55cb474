package org.fkso;

import java.util.Map;
import java.util.TreeMap;

/**
 * A synthetic street with costs in a matrix, so that every figure can be worked out by hand.
 *
 * <pre>
 *   position   0    10   20   30   40   50   60        100
 *   clients    a    b    c         d    e    f         g
 *   sites           W         M         E              F
 * </pre>
 */
final class Village {
  private static final Map<String, Integer> CLIENTS =
      new TreeMap<>(Map.of("a", 0, "b", 10, "c", 20, "d", 40, "e", 50, "f", 60, "g", 100));
  private static final Map<String, Integer> SITES =
      new TreeMap<>(Map.of("W", 10, "M", 30, "E", 50, "F", 100));

  private Village() {}

  static Inputs inputs() {
    Rows clients =
        Rows.table("id", "people", "side", "kind", "vital", "limit", "calls")
            .row("a", 10, "west", "home", 0, 10, 1)
            .row("b", 30, "west", "home", 0, 10, 1)
            .row("c", 20, "west", "bed and breakfast", 0, 10, 1)
            .row("d", 15, "east", "home", 0, 10, 1)
            .row("e", 15, "east", "home", 0, 10, 1)
            .row("f", 10, "east", "farm", 0, 10, 1)
            .row("g", 0, "east", "farm", 1, 50, -1);
    Rows sites =
        Rows.table("id", "old", "drawn", "price", "beds", "debt")
            .row("W", 0, 1, 5, 40, 1)
            .row("M", 1, 0, 9, null, 1)
            .row("E", 0, 1, 4, 60, -2)
            .row("F", 0, 0, 1, 10, 1);
    Rows matrix = Rows.table("client", "site", "cost");
    CLIENTS.forEach(
        (client, at) ->
            SITES.forEach((site, there) -> matrix.row(client, site, Math.abs(at - there))));
    return Rows.inputs(clients, sites).withMatrix(matrix.layer());
  }

  /** With one further standard. */
  static Inputs withStandard(Object radius, Object need, String serve, String where) {
    return inputs()
        .withStandards(
            Rows.table("name", "radius", "need", "serve", "where")
                .row("second", radius, need, serve, where)
                .layer());
  }

  static Options with(String settings) {
    return Rows.options("weight=people " + settings);
  }
}
