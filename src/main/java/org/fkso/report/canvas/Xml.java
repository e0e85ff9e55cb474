package org.fkso.report.canvas;

/** Keeps text as text in XML and HTML. */
public final class Xml {
  private Xml() {}

  /** Safe in content and in a quoted attribute. Characters that XML forbids become spaces. */
  public static String escape(String text) {
    var out = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                case '\'' -> out.append("&#39;");
                case '\t', '\n', '\r' -> out.append("&#").append(c).append(';');
                default -> out.appendCodePoint(allowed(c) ? c : ' ');
              }
            });
    return out.toString();
  }

  private static boolean allowed(int c) {
    return (c >= 0x20 && c < 0xd800) || (c >= 0xe000 && c < 0xfffe) || c >= 0x10000;
  }
}
