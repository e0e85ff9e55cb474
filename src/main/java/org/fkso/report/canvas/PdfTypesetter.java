package org.fkso.report.canvas;

import java.awt.font.TextLayout;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Bidi;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.jspecify.annotations.Nullable;

/**
 * Splits the text of one PDF into runs. Latin, Greek and Cyrillic are set in Liberation Sans, which
 * comes with PDFBox and is embedded, so a machine without fonts can write a report. Any other
 * script is laid out by {@link SystemFonts} and drawn as outlines: PDFBox neither joins Arabic
 * letters nor embeds the OpenType fonts in which Chinese and Japanese usually come.
 */
public final class PdfTypesetter {
  private static final String EMBEDDED =
      "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

  /** Stands in for what cannot be written. */
  static final String BOX = "□";

  /** The embedded font has no bold, so a stroke of this share of the size thickens the letters. */
  static final double BOLD_STROKE = 0.04;

  /** A stretch of one line, with its outlines if the embedded font cannot set it. */
  record TextRun(String text, double width, @Nullable TextLayout outlines) {}

  private final PDType0Font font;
  private final CmapLookup letters;
  private final SystemFonts system;
  private @Nullable Boolean systemHasFonts;

  public PdfTypesetter(PDDocument document, SystemFonts system) throws IOException {
    this.system = system;
    try (InputStream in = PDDocument.class.getResourceAsStream(EMBEDDED)) {
      if (in == null) {
        throw new IllegalStateException(EMBEDDED + " is missing from the class path");
      }
      TrueTypeFont face = new TTFParser().parse(new RandomAccessReadBuffer(in));
      // A ligature would be narrower than measured, and harder to search for.
      face.setEnableGsub(false);
      document.registerTrueTypeFontForClosing(face);
      letters = face.getUnicodeCmapLookup();
      font = PDType0Font.load(document, face, true);
    }
  }

  PDType0Font font() {
    return font;
  }

  /** The runs from left to right. */
  List<TextRun> runs(String text, Lettering type) {
    String line = Normalizer.normalize(text, Normalizer.Form.NFC).replaceAll("\\p{Cc}", " ");
    var runs = new ArrayList<TextRun>();
    // Digits and commas between words that run from right to left must be ordered with them.
    var order = new Bidi(line, Bidi.DIRECTION_LEFT_TO_RIGHT);
    IntPredicate isEmbedded =
        at ->
            letters.getGlyphId(line.codePointAt(at)) != 0
                && order.getLevelAt(at) == 0
                && !isUnseen(line.codePointAt(at));
    int from = 0;
    while (from < line.length()) {
      boolean embedded = isEmbedded.test(from);
      int to = from;
      while (to < line.length() && isEmbedded.test(to) == embedded) {
        to = line.offsetByCodePoints(to, 1);
      }
      String part = line.substring(from, to);
      if (embedded) {
        runs.add(embedded(part, type));
      } else if (!part.codePoints().allMatch(PdfTypesetter::isUnseen)) {
        runs.add(systemHasFonts() ? outlined(part, type) : embedded(boxed(part), type));
      }
      from = to;
    }
    return runs;
  }

  /** A joiner or a mark of direction. The embedded font would draw a sign for it. */
  private static boolean isUnseen(int letter) {
    return Character.getType(letter) == Character.FORMAT;
  }

  /** The text as a machine without fonts can write it. */
  private String boxed(String text) {
    var boxes = new StringBuilder();
    for (int letter : text.codePoints().filter(letter -> !isUnseen(letter)).toArray()) {
      if (!Character.isWhitespace(letter)) {
        system.noteMissing(letter);
      }
      boxes.append(Character.isWhitespace(letter) ? " " : BOX);
    }
    return boxes.toString();
  }

  private boolean systemHasFonts() {
    if (systemHasFonts == null) {
      systemHasFonts = SystemFonts.exist();
    }
    return systemHasFonts;
  }

  private TextRun outlined(String text, Lettering type) {
    TextLayout layout = system.layout(text, type);
    return new TextRun(text, layout.getAdvance(), layout);
  }

  TextRun embedded(String text, Lettering type) {
    try {
      double ems = font.getStringWidth(text) / 1000 + text.length() * spacing(type);
      return new TextRun(text, ems * type.size(), null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The room added after each letter, as a share of the size. */
  static double spacing(Lettering type) {
    return type.bold() ? 0.6 * BOLD_STROKE : 0;
  }
}
