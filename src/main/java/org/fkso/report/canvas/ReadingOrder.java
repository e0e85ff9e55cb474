package org.fkso.report.canvas;

import java.util.regex.Pattern;

/** Keeps a name that runs from right to left from reordering the English sentence around it. */
public final class ReadingOrder {
  /** Embeddings, overrides and isolates. An open one turns the rest of a line round, digits too. */
  private static final Pattern CONTROLS = Pattern.compile("[\\u202a-\\u202e\\u2066-\\u2069]");

  /** The end of such a name, before a comma or a stop that belongs to the sentence. */
  private static final Pattern END_OF_NAME =
      Pattern.compile(
          "[\\p{IsHebrew}\\p{IsArabic}\\p{IsSyriac}\\p{IsThaana}\\p{IsNko}][\\p{M}\\d )]*(?=[,.:;] )");

  private static final String LEFT_TO_RIGHT_MARK = "\u200e";

  private ReadingOrder() {}

  public static String kept(String text) {
    String plain = CONTROLS.matcher(text).replaceAll("");
    return END_OF_NAME.matcher(plain).replaceAll("$0" + LEFT_TO_RIGHT_MARK);
  }
}
