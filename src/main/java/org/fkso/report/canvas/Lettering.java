package org.fkso.report.canvas;

import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** How a text is set. The size is in points. */
public record Lettering(double size, boolean bold, int colour) {
  private static final Pattern UNIT = Pattern.compile("\\d (k?m|min)\\b");

  public static Lettering plain(double size) {
    return new Lettering(size, false, Palette.INK);
  }

  public static Lettering strong(double size) {
    return new Lettering(size, true, Palette.INK);
  }

  public static Lettering muted(double size) {
    return new Lettering(size, false, Palette.MUTED);
  }

  /** The distance between baselines. */
  public double leading() {
    return 1.32 * size;
  }

  /** The width of the white rim of a label. */
  double rim() {
    return 0.3 * size;
  }

  /** Smaller by up to a quarter, if that helps a text to fit one line. */
  public Lettering fittedTo(Canvas canvas, String text, double room) {
    double share = Math.max(0.75, Math.min(1, 0.99 * room / canvas.width(text, this)));
    return new Lettering(size * share, bold, colour);
  }

  /** Breaks a text into lines that fit the room. A word that fits no line is broken anywhere. */
  public List<String> wrap(Canvas canvas, String text, double room) {
    String flat = ReadingOrder.kept(text).replaceAll("[\\s\\p{Cntrl}]+", " ").strip();
    var lines = new ArrayList<String>();
    int from = 0;
    while (from < flat.length()) {
      int to = lastFit(canvas, flat, from, room, BreakIterator.getLineInstance(Locale.ROOT));
      if (to == from) {
        BreakIterator letters = BreakIterator.getCharacterInstance(Locale.ROOT);
        to = Math.max(lastFit(canvas, flat, from, room, letters), letters.following(from));
      }
      lines.add(flat.substring(from, to).strip());
      from = to;
    }
    return lines;
  }

  /** The text in at most so many lines, with an ellipsis where it is cut short. */
  public List<String> wrap(Canvas canvas, String text, double room, int mostLines) {
    List<String> lines = wrap(canvas, text, room);
    if (lines.size() <= mostLines) {
      return lines;
    }
    var kept = new ArrayList<>(lines.subList(0, mostLines - 1));
    kept.add(wrap(canvas, lines.get(mostLines - 1), room - size).get(0) + "…");
    return kept;
  }

  /** A figure stays with its unit, and an option such as --report-by stays whole. */
  private static boolean splitsWhatBelongsTogether(String text, int from, int at) {
    int word = text.lastIndexOf(' ', at - 1) + 1;
    if (at == text.length() || word <= from) {
      return false;
    }
    return word < at
        ? text.startsWith("--", word)
        : UNIT.matcher(text).region(at - 2, text.length()).lookingAt();
  }

  private int lastFit(Canvas canvas, String text, int from, double room, BreakIterator breaks) {
    breaks.setText(text);
    int fit = from;
    for (int to = breaks.following(from);
        to != BreakIterator.DONE && canvas.width(text.substring(from, to).strip(), this) <= room;
        to = breaks.next()) {
      if (!splitsWhatBelongsTogether(text, from, to)) {
        fit = to;
      }
    }
    return fit;
  }
}
