package org.fkso.report;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One legend entry of a layer style. The rules of a style exclude each other, and are listed from
 * the top of the map down.
 *
 * @param colour of a line or an area
 * @param width of a line, in millimetres
 * @param mark the symbol of a point; null in a layer that never has points
 * @param marked whether a line or an area carries the mark too, so that it shows at any scale
 */
record Rule(
    String label,
    List<Condition> conditions,
    int colour,
    double opacity,
    double width,
    @Nullable Mark mark,
    boolean marked) {

  enum Drawn {
    POINTS,
    LINES,
    AREAS
  }

  enum Operator {
    IS,
    ABOVE,
    AT_MOST
  }

  /** A comparison of a field with a word or a number, both of our own making. */
  record Condition(String field, Operator operator, String literal, boolean text) {
    static Condition is(String field, String word) {
      return new Condition(field, Operator.IS, word, true);
    }

    static Condition of(String field, Operator operator, double number) {
      String literal = BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
      return new Condition(field, operator, literal, false);
    }
  }
}
