package org.fkso.report.canvas;

import static java.util.stream.Collectors.joining;

import java.awt.AWTError;
import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.font.FontRenderContext;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.awt.image.BufferedImage;
import java.text.AttributedString;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Sets text in the fonts of this machine, taking each letter from the first font that has it. Java
 * joins and orders the letters, so Arabic and Devanagari come out right. The letters that no font
 * has are remembered for a warning.
 */
public final class SystemFonts {
  private static final FontRenderContext METRICS = new FontRenderContext(null, true, true);
  private static final int MOST_NAMED = 5;

  private final Map<Integer, Optional<Font>> fallbacks = new HashMap<>();
  private final SortedSet<Integer> missing = new TreeSet<>();
  private @Nullable Font main;

  /** Java has no call that asks this; how it fails depends on which part is missing. */
  public static boolean exist() {
    try {
      new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics().dispose();
      return draws(new Font(Font.SANS_SERIF, Font.PLAIN, 12), 'A');
    } catch (RuntimeException | LinkageError | InternalError | AWTError e) {
      return false;
    }
  }

  /** Only for a machine where fonts {@link #exist}. */
  TextLayout layout(String text, Lettering type) {
    String line = text.isEmpty() ? " " : text;
    var styled = new AttributedString(line);
    styled.addAttribute(TextAttribute.RUN_DIRECTION, TextAttribute.RUN_DIRECTION_LTR);
    Font font = main();
    for (int at = 0; at < line.length(); ) {
      int letter = line.codePointAt(at);
      font = fontFor(letter, font);
      int end = at + Character.charCount(letter);
      Font sized = font.deriveFont(type.bold() ? Font.BOLD : Font.PLAIN, (float) type.size());
      styled.addAttribute(TextAttribute.FONT, sized, at, end);
      at = end;
    }
    return new TextLayout(styled.getIterator(), METRICS);
  }

  private Font main() {
    if (main == null) {
      main =
          Stream.of("Helvetica", "Arial", "Liberation Sans")
              .map(name -> new Font(name, Font.PLAIN, 12))
              .filter(font -> font.getFamily().equals(font.getName()))
              .findFirst()
              .orElse(new Font(Font.SANS_SERIF, Font.PLAIN, 12));
    }
    return main;
  }

  /** An accent or a joiner stays in the font of the letter before it, or it could not join it. */
  private Font fontFor(int letter, Font before) {
    if (Character.getType(letter) == Character.FORMAT
        || Character.isISOControl(letter)
        || (isAccent(letter) && before.canDisplay(letter))) {
      return before;
    }
    Optional<Font> found =
        fallbacks.computeIfAbsent(
            letter,
            unused ->
                Stream.of(main(), before)
                    .filter(font -> draws(font, letter))
                    .findFirst()
                    .or(() -> anyFontWith(letter)));
    if (found.isEmpty()) {
      noteMissing(letter);
    }
    return found.orElse(main());
  }

  private static boolean isAccent(int letter) {
    int type = Character.getType(letter);
    return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
  }

  private static Optional<Font> anyFontWith(int letter) {
    Font[] installed = GraphicsEnvironment.getLocalGraphicsEnvironment().getAllFonts();
    return Stream.concat(
            Stream.of(new Font(Font.SANS_SERIF, Font.PLAIN, 12)), Arrays.stream(installed))
        .filter(font -> draws(font, letter))
        .findFirst();
  }

  /** A font of bitmaps, as for emoji, claims a letter but has no outline for it. */
  private static boolean draws(Font font, int letter) {
    return font.canDisplay(letter)
        && (Character.isSpaceChar(letter)
            || !font.deriveFont(12f)
                .createGlyphVector(METRICS, Character.toString(letter))
                .getOutline()
                .getBounds2D()
                .isEmpty());
  }

  void noteMissing(int letter) {
    missing.add(letter);
  }

  /** Names the letters that were asked for and that no font has. */
  public Optional<String> warning() {
    if (missing.isEmpty()) {
      return Optional.empty();
    }
    String letters =
        missing.stream()
            .limit(MOST_NAMED)
            .map(letter -> String.format(Locale.ROOT, "%c (U+%04X)", letter, letter))
            .collect(joining(", "));
    String more =
        missing.size() > MOST_NAMED ? " and " + (missing.size() - MOST_NAMED) + " more" : "";
    return Optional.of(
        "No font on this machine has %s%s, so a box stands in. Install a font for that script, such as Noto Sans."
            .formatted(letters, more));
  }
}
