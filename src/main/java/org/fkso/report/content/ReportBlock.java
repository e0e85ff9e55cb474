package org.fkso.report.content;

import java.util.List;
import org.fkso.report.canvas.Drawing;
import org.fkso.text.Words;

/** One piece of a chapter. Any text in it may be the user's own, and is never markup. */
public sealed interface ReportBlock {
  /** A paragraph; a note is set smaller. */
  record Prose(String text, boolean note) implements ReportBlock {}

  /** Labelled texts, one below the other. */
  record LabelledTexts(List<LabelledText> entries) implements ReportBlock {}

  /** A text, and what it is. */
  record LabelledText(String label, String text) {}

  /** A map or a chart, with a description for those who cannot see it. */
  record Illustration(String description, Drawing drawing) implements ReportBlock {}

  /**
   * A table whose most telling rows come first, since paper shows only {@link #MOST_PRINTED}.
   *
   * @param whereAll where a reader of the paper finds the other rows
   * @param sites the index of each row's site; empty unless the rows are sites
   */
  record ReportTable(List<TableColumn> columns, int rows, String whereAll, List<Integer> sites)
      implements ReportBlock {
    public static final int MOST_PRINTED = 60;

    /** What stands under the table where it is cut short. */
    public String cutNote() {
      return "These are %s of %s rows. %s".formatted(MOST_PRINTED, Words.number(rows), whereAll);
    }
  }

  /**
   * A column of a table.
   *
   * @param order what a column of numbers is sorted by; empty for a column of text
   */
  record TableColumn(String title, List<String> cells, List<Double> order) {
    public boolean isText() {
      return order.isEmpty();
    }
  }
}
