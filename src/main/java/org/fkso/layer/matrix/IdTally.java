package org.fkso.layer.matrix;

import java.text.Normalizer;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fkso.layer.base.Names;
import org.jspecify.annotations.Nullable;

/**
 * Which of a layer's ids a matrix names, and which others. It tells a matrix that was made for more
 * places, whose extra rows can be skipped, from one whose ids are spelt or counted differently.
 */
final class IdTally {
  /** An id that the layer lacks, with its first line and what is wrong. */
  record Mismatch(long line, String message) {}

  private static final Pattern DECORATION =
      Pattern.compile("[.,]0+$|(?<!\\d)0+(?=\\d)|[^\\p{L}\\p{N}]");
  private static final int EXAMPLES = 3;
  private static final int MOST_UNKNOWN = 1 << 20;

  private final IdIndex ids;
  private final BitSet named = new BitSet();
  private final Map<String, Long> unknown = new LinkedHashMap<>();

  IdTally(IdIndex ids) {
    this.ids = ids;
  }

  /** Notes a cell, and returns the position of its id or -1. */
  int note(String cell, long line) {
    int position = ids.find(cell);
    if (position >= 0) {
      named.set(position);
    } else if (unknown.size() < MOST_UNKNOWN) {
      unknown.putIfAbsent(cell, line);
    }
    return position;
  }

  void noteKnown(int position) {
    named.set(position);
  }

  /** How many of the layer's ids no cell names. */
  int absent() {
    return ids.size() - named.cardinality();
  }

  boolean hasUnknown() {
    return !unknown.isEmpty();
  }

  /**
   * The first unknown id that seems to be one of the layer's in disguise; null if all are extra.
   */
  @Nullable Mismatch mismatch() {
    int absent = absent();
    if (unknown.isEmpty() || absent == 0) {
      return null;
    }
    Map<String, String> bare = new HashMap<>();
    absentIds().forEach(position -> bare.put(bare(ids.id(position)), ids.id(position)));
    for (Map.Entry<String, Long> cell : unknown.entrySet()) {
      String meant = bare.get(bare(cell.getKey()));
      if (meant != null) {
        return mismatch(cell, respelling(cell.getKey(), meant));
      }
    }
    // Each renamed id leaves one absent, and so does counting from 0 in place of 1.
    return absent == unknown.size() || 2 * absent >= ids.size() ? firstUnknown() : null;
  }

  private IntStream absentIds() {
    return IntStream.range(0, ids.size()).filter(position -> !named.get(position));
  }

  /** The id without accents, case, punctuation and leading zeros. */
  private static String bare(String id) {
    String letters = Normalizer.normalize(id, Normalizer.Form.NFD).toLowerCase(Locale.ROOT);
    return DECORATION.matcher(letters).replaceAll("");
  }

  private static String respelling(String cell, String meant) {
    return cell.replaceFirst("^0+", "").equals(meant.replaceFirst("^0+", ""))
        ? "It differs from %s only in leading zeros, which a spreadsheet may have dropped."
            .formatted(Names.quote(meant))
        : "If it stands for %s, spell it the same in both files.".formatted(Names.quote(meant));
  }

  /** The first unknown id as a fault. There must be one. */
  Mismatch firstUnknown() {
    IntStream examples = absent() > 0 ? absentIds() : named.stream();
    return mismatch(
        unknown.entrySet().iterator().next(),
        ("The %ss have ids such as %s. Correct the cell, choose their field with --%s-id, or name"
                + " the matrix's columns with --matrix-columns.")
            .formatted(
                ids.noun(),
                Names.list(examples.limit(EXAMPLES).mapToObj(ids::id).toList()),
                ids.noun()));
  }

  private Mismatch mismatch(Map.Entry<String, Long> cell, String advice) {
    return new Mismatch(
        cell.getValue(),
        "the %s id %s is unknown. %s".formatted(ids.noun(), Names.quote(cell.getKey()), advice));
  }

  /** The count of the unknown ids, with examples. */
  String describeUnknown() {
    List<String> examples = unknown.keySet().stream().limit(EXAMPLES).toList();
    return "%s %s that the %ss lack (%s%s)"
        .formatted(
            unknown.size(),
            unknown.size() == 1 ? "id" : "ids",
            ids.noun(),
            Names.list(examples),
            unknown.size() > EXAMPLES ? ", ..." : "");
  }
}
