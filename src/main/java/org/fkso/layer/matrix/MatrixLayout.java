package org.fkso.layer.matrix;

import org.fkso.layer.table.TextRow;

/**
 * One way to understand a matrix's columns.
 *
 * @param from the column of the first id
 * @param to the column of the second id; that of the first if one cell holds both, as "a - b"; or
 *     {@link #WIDE}, when the header holds them
 * @param cost the column of the cost, or the first of them
 * @param clientFirst whether the first id is the client's
 * @param turnable whether nothing but the ids says which are the clients'
 * @param headless whether the header is itself a row of costs
 */
record MatrixLayout(
    int from, int to, int cost, boolean clientFirst, boolean turnable, boolean headless) {
  static final int WIDE = -1;

  private static final String JOINT = " - ";

  /** A long layout whose cost is still to be found. */
  static MatrixLayout ofIds(int from, int to, boolean turnable) {
    return new MatrixLayout(from, to, -1, true, turnable, false);
  }

  MatrixLayout withCost(int column) {
    return new MatrixLayout(from, to, column, clientFirst, turnable, headless);
  }

  MatrixLayout turned() {
    return new MatrixLayout(from, to, cost, !clientFirst, turnable, headless);
  }

  boolean isWide() {
    return to == WIDE;
  }

  /** The first id of a long matrix's row. */
  String first(TextRow row, IdIndex clients, IdIndex sites) {
    String cell = row.cells().get(from);
    return from == to ? cell.substring(0, joint(cell, clients, sites)) : cell;
  }

  /** The second id of a long matrix's row. */
  String second(TextRow row, IdIndex clients, IdIndex sites) {
    String cell = row.cells().get(to);
    return from == to
        ? cell.substring(Math.min(cell.length(), joint(cell, clients, sites) + JOINT.length()))
        : cell;
  }

  /** An id may hold the joint too, so the one that follows a known id is taken. */
  private int joint(String cell, IdIndex clients, IdIndex sites) {
    int first = cell.indexOf(JOINT);
    for (int at = first; at >= 0; at = cell.indexOf(JOINT, at + 1)) {
      if ((clientFirst ? clients : sites).find(cell.substring(0, at)) >= 0) {
        return at;
      }
    }
    return first < 0 ? cell.length() : first;
  }
}
