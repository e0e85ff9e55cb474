package org.fkso.report.scene;

import java.util.List;
import org.fkso.report.canvas.Mark;

/** The entries of a legend under one heading. */
public record LegendGroup(String heading, List<LegendEntry> entries) {
  /**
   * A symbol and its meaning.
   *
   * @param count how many there are, in words; empty for areas and lines
   */
  public record LegendEntry(Mark mark, String label, String count) {}
}
