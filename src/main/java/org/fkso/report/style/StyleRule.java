package org.fkso.report.style;

import java.math.BigDecimal;
import java.util.List;
import org.fkso.report.canvas.Mark;
import org.jspecify.annotations.Nullable;

/**
 * One legend entry of a layer style. The rules of a style are listed from the top of the map down.
 *
 * @param conditions all of these hold for its features; with none, it takes every feature
 * @param colour of a line or an area
 * @param width of a line or of an area's border, in millimetres; 0 for no border
 * @param mark the symbol of a point; null in a layer that never has points
 * @param marked whether a line or an area carries the mark too, so that it shows at any scale
 */
record StyleRule(
    String label,
    List<FieldTest> conditions,
    int colour,
    double opacity,
    double width,
    @Nullable Mark mark,
    boolean marked) {

  /** A rule for lines or areas alone. */
  static StyleRule of(
      String label, int colour, double opacity, double width, FieldTest... conditions) {
    return new StyleRule(label, List.of(conditions), colour, opacity, width, null, false);
  }

  /** A client or a site that is a line has no width of its own, and gets this one. */
  double lineWidth() {
    return width > 0 ? width : 0.7;
  }

  enum DrawnAs {
    POINTS,
    LINES,
    AREAS
  }

  enum Comparison {
    IS(" = ", "PropertyIsEqualTo"),
    IS_NOT(" <> ", "PropertyIsNotEqualTo"),
    ABOVE(" > ", "PropertyIsGreaterThan"),
    AT_MOST(" <= ", "PropertyIsLessThanOrEqualTo");

    final String inQgis;
    final String inSld;

    Comparison(String inQgis, String inSld) {
      this.inQgis = inQgis;
      this.inSld = inSld;
    }
  }

  /** A comparison of one of FkSO's fields with a number, or with a text that may be the user's. */
  record FieldTest(String field, Comparison comparison, String literal, boolean text) {
    static FieldTest of(String field, Comparison comparison, String text) {
      return new FieldTest(field, comparison, text, true);
    }

    static FieldTest of(String field, Comparison comparison, double number) {
      String literal = BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
      return new FieldTest(field, comparison, literal, false);
    }
  }
}
