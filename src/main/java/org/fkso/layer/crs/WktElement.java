package org.fkso.layer.crs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.fkso.layer.base.BadFileException;

/**
 * A WKT element, {@code KEYWORD[values, children]}, of any dialect. It serves to mend a definition
 * before GeoTools, which knows one dialect, gives it meaning.
 *
 * @param values as written, texts with their quotes
 */
record WktElement(String keyword, List<String> values, List<WktElement> children) {
  private static final int DEEPEST = 20;

  /** The first element of the text; ArcGIS appends a second for the heights. */
  static WktElement parse(String text) {
    WktElement root = new WktElement("", new ArrayList<>(), new ArrayList<>());
    root.readItem(text, 0, 0);
    if (root.children.isEmpty()) {
      throw malformed();
    }
    return root.children.get(0);
  }

  /** Adds the value or child that starts here, and returns the position of the mark after it. */
  private int readItem(String text, int start, int depth) {
    int at = start;
    boolean quoted = false;
    while (at < text.length() && (quoted || "[](),".indexOf(text.charAt(at)) < 0)) {
      quoted ^= text.charAt(at++) == '"';
    }
    if (at == text.length() || depth > DEEPEST) {
      throw malformed();
    }
    String word = text.substring(start, at).strip();
    if ("[(".indexOf(text.charAt(at)) < 0) {
      if (!word.isEmpty()) {
        values.add(word);
      }
      return at;
    }
    WktElement child =
        new WktElement(word.toUpperCase(Locale.ROOT), new ArrayList<>(), new ArrayList<>());
    children.add(child);
    do {
      at = child.readItem(text, at + 1, depth + 1);
    } while (at < text.length() && text.charAt(at) == ',');
    if (at == text.length() || "])".indexOf(text.charAt(at)) < 0) {
      throw malformed();
    }
    do {
      at++;
    } while (at < text.length() && Character.isWhitespace(text.charAt(at)));
    return at;
  }

  private static BadFileException malformed() {
    return new BadFileException("The coordinate system's definition is not complete WKT.");
  }

  /** The value at this position, without quotes; empty when there is none. */
  String value(int position) {
    return position < values.size() ? values.get(position).replace("\"", "") : "";
  }

  double number(int position) {
    try {
      return Double.parseDouble(value(position));
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  Optional<WktElement> child(String... keywords) {
    return children.stream().filter(c -> List.of(keywords).contains(c.keyword)).findFirst();
  }

  Optional<WktElement> firstChild() {
    return children.stream().findFirst();
  }

  List<WktElement> all(String wanted) {
    return children.stream().filter(child -> child.keyword.equals(wanted)).toList();
  }

  /** Removes the elements with this keyword, at any depth. */
  void prune(String unwanted) {
    children.removeIf(child -> child.keyword.equals(unwanted));
    children.forEach(child -> child.prune(unwanted));
  }

  /** The code that the element gives itself, as {@code EPSG:27700}. */
  Optional<String> code() {
    return child("AUTHORITY", "ID").map(id -> id.value(0) + ":" + id.value(1));
  }

  @Override
  public String toString() {
    List<String> items =
        Stream.concat(values.stream(), children.stream().map(WktElement::toString)).toList();
    return keyword + "[" + String.join(",", items) + "]";
  }
}
