package org.fkso.report.canvas;

/** Which part of a line of text lies at its x. */
public enum TextAnchor {
  START,
  MIDDLE,
  END;

  /** Where a text of this width begins. */
  double left(double x, double width) {
    return switch (this) {
      case START -> x;
      case MIDDLE -> x - width / 2;
      case END -> x - width;
    };
  }
}
