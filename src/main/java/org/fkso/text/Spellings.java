package org.fkso.text;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells texts that are the same from those that were probably meant to be. */
public final class Spellings {
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
  private static final Pattern SPACES = Pattern.compile("(?U)\\s+");

  private Spellings() {}

  /** One form for texts that look the same: macOS often stores "ü" as a u and two dots. */
  public static String composed(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  /** One form for texts that differ only in letter case or spacing. */
  public static String folded(String text) {
    String plain = Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return SPACES.matcher(plain).replaceAll(" ").strip();
  }

  /** One form for texts that differ only in letter case, spacing or accents. */
  public static String unaccented(String text) {
    return ACCENTS.matcher(Normalizer.normalize(folded(text), Normalizer.Form.NFD)).replaceAll("");
  }

  /** The first two of these distinct texts that differ only in letter case or spacing. */
  public static Optional<List<String>> twins(Collection<String> texts) {
    Map<String, String> seen = new HashMap<>();
    for (String text : texts) {
      String earlier = seen.putIfAbsent(folded(text), text);
      if (earlier != null) {
        return Optional.of(List.of(earlier, text));
      }
    }
    return Optional.empty();
  }
}
