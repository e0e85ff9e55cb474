package org.fkso.layer.base;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Names of fields and layers: made distinct, cut to length, and quoted for messages. */
public final class Names {
  private static final int LONGEST_QUOTE = 60;
  private static final int MOST_LISTED = 40;

  private Names() {}

  /** The user's text for a message: on one line, and not too long. */
  public static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? cut(text, LONGEST_QUOTE) + "..." : text;
    return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
  }

  /** The first names, quoted. */
  public static String list(Collection<String> names) {
    return names.stream().limit(MOST_LISTED).map(Names::quote).collect(Collectors.joining(", "))
        + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
  }

  /** The longest start of the text that has at most this many bytes in UTF-8. */
  public static String cut(String text, int bytes) {
    byte[] encoded = text.getBytes(UTF_8);
    if (encoded.length <= bytes) {
      return text;
    }
    int end = bytes;
    while ((encoded[end] & 0xC0) == 0x80) {
      end--;
    }
    return new String(encoded, 0, end, UTF_8);
  }

  /** The wanted name, with a number if need be, so that it differs from these in any case. */
  public static String unused(String wanted, Collection<String> names) {
    Set<String> taken = names.stream().map(Names::fold).collect(Collectors.toSet());
    return claim(wanted, Integer.MAX_VALUE, taken, Names::fold);
  }

  /** The names for a format that ignores letter case and allows this many bytes. */
  public static List<String> distinct(List<String> names, int bytes) {
    return distinct(names, bytes, Names::fold);
  }

  /** A name that fits keeps it, even when an earlier one would be cut to the same. */
  static List<String> distinct(List<String> names, int bytes, UnaryOperator<String> key) {
    Set<String> taken = new HashSet<>();
    boolean[] kept = new boolean[names.size()];
    for (int i = 0; i < kept.length; i++) {
      String name = names.get(i);
      kept[i] = !name.isEmpty() && cut(name, bytes).equals(name) && taken.add(key.apply(name));
    }
    List<String> result = new ArrayList<>();
    for (int i = 0; i < kept.length; i++) {
      String name = names.get(i).isEmpty() ? "field_" + (i + 1) : names.get(i);
      result.add(kept[i] ? name : claim(name, bytes, taken, key));
    }
    return result;
  }

  private static String claim(
      String wanted, int bytes, Set<String> taken, UnaryOperator<String> key) {
    String name = cut(wanted, bytes).stripTrailing();
    for (int number = 2; name.isEmpty() || !taken.add(key.apply(name)); number++) {
      String suffix = "_" + number;
      name = cut(wanted, bytes - suffix.length()) + suffix;
    }
    return name;
  }

  /** Each change of a name as "old is now new"; empty when there is none. */
  public static String changes(List<String> before, List<String> after) {
    List<String> changes = new ArrayList<>();
    for (int i = 0; i < before.size(); i++) {
      if (!before.get(i).isEmpty() && !before.get(i).equals(after.get(i))) {
        changes.add(quote(before.get(i)) + " is now " + quote(after.get(i)));
      }
    }
    return String.join(", ", changes);
  }

  private static String fold(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
