package org.fkso.report.print;

import java.util.Locale;
import org.fkso.Option;
import org.fkso.study.result.PlanFigures;

/** A size of paper, in points. */
public enum PaperSize {
  A4(595, 842),
  LETTER(612, 792);

  private final double shortSide;
  private final double longSide;

  PaperSize(double shortSide, double longSide) {
    this.shortSide = shortSide;
    this.longSide = longSide;
  }

  /** The one that {@code --paper} names. */
  public static PaperSize of(PlanFigures plan) {
    return valueOf(plan.run().options().text(Option.PAPER).toUpperCase(Locale.ROOT));
  }

  double shortSide() {
    return shortSide;
  }

  double longSide() {
    return longSide;
  }
}
