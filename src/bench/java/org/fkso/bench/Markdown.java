package org.fkso.bench;

import java.util.Locale;

/** Prints tables row by row, as the figures come in. */
final class Markdown {
  private Markdown() {}

  static void header(String title, String... columns) {
    System.out.println("\n" + title + "\n\n| " + String.join(" | ", columns) + " |");
    System.out.println("|" + " --- |".repeat(columns.length));
  }

  /** The format holds the cells, with bars between them. */
  @SuppressWarnings("AnnotateFormatMethod")
  static void row(String format, Object... values) {
    System.out.println("| " + String.format(Locale.ROOT, format, values) + " |");
  }
}
