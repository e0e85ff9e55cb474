package org.fkso.layer.csv;

import org.fkso.layer.table.NumberText;

/** Keeps a spreadsheet from running a text as a formula, and undoes that on reading. */
final class Formulas {
  private Formulas() {}

  /** The text, behind an apostrophe if it starts like a formula and is not simply a number. */
  static String guard(String text) {
    return isRisky(text) ? "'" + text : text;
  }

  /** The text of a cell that was guarded, or that Excel's {@code ="007"} keeps as text. */
  static String unguard(String cell) {
    if (cell.startsWith("'") && isRisky(cell.substring(1))) {
      return cell.substring(1);
    }
    boolean literal = cell.startsWith("=\"") && cell.indexOf('"', 2) == cell.length() - 1;
    return literal ? cell.substring(2, cell.length() - 1) : cell;
  }

  private static boolean isRisky(String text) {
    int at = 0;
    while (at < text.length() && " '\n".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return at < text.length()
        && "=+-@\t\r".indexOf(text.charAt(at)) >= 0
        && !NumberText.isPlain(text);
  }
}
