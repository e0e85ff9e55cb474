package org.fkso.layer.csv;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.fkso.layer.base.Names;

/** The ids of the clients or of the sites, to be looked up by a matrix's cells. */
final class Ids {
  private static final Pattern DECIMAL = Pattern.compile("-?(0|[1-9]\\d*)[.,]\\d+");
  private static final int EXAMPLES = 3;
  private static final int LONGEST_NUMBER = 40;

  private final String noun;
  private final List<String> ids;
  private final Map<String, Integer> positions = new HashMap<>();

  private final Map<String, Integer> folded = new HashMap<>();

  Ids(String noun, List<String> ids) {
    this.noun = noun;
    this.ids = ids;
    for (int position = 0; position < ids.size(); position++) {
      positions.put(ids.get(position), position);
    }
  }

  /** The ids without letter case and with one spelling of each accent; -1 where two then meet. */
  private Map<String, Integer> folded() {
    if (folded.isEmpty()) {
      positions.forEach((id, position) -> folded.merge(fold(id), position, (one, other) -> -1));
    }
    return folded;
  }

  private static String fold(String id) {
    return Normalizer.normalize(id, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }

  int size() {
    return ids.size();
  }

  /** The id's position, or -1. A numeric 2.0 is "2", while 007 is not 7. */
  int find(String cell) {
    Integer position = positions.get(cell);
    if (position == null && cell.length() < LONGEST_NUMBER && DECIMAL.matcher(cell).matches()) {
      position =
          positions.get(
              new BigDecimal(cell.replace(',', '.')).stripTrailingZeros().toPlainString());
    }
    return position != null ? position : folded().getOrDefault(fold(cell), -1);
  }

  String describe(int position) {
    return noun + " " + Names.quote(ids.get(position));
  }

  /** What is wrong with a cell that {@link #find} does not know, and the fix. */
  String unknown(String cell) {
    String bare = cell.replaceFirst("^0+", "");
    boolean zeros =
        !bare.isEmpty() && ids.stream().anyMatch(id -> id.replaceFirst("^0+", "").equals(bare));
    return "the %s id %s is unknown. %s"
        .formatted(
            noun,
            Names.quote(cell),
            zeros
                ? "It differs from one only in leading zeros, which a spreadsheet may have dropped."
                : "The %ss have ids such as %s. Correct the cell, or choose their field with --%s-id."
                    .formatted(noun, Names.list(ids.subList(0, Math.min(EXAMPLES, size()))), noun));
  }
}
