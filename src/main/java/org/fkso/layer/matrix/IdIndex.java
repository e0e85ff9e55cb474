package org.fkso.layer.matrix;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.fkso.layer.base.Names;

/** The ids of the clients or of the sites, to be looked up by a matrix's cells. */
final class IdIndex {
  private static final Pattern DECIMAL = Pattern.compile("-?(0|[1-9]\\d*)[.,]\\d+");
  private static final int LONGEST_NUMBER = 40;
  private static final int MOST_REMEMBERED = 1 << 20;

  private final String noun;
  private final List<String> ids;

  /** The ids, and the other cells that were looked up, since each comes in many rows. */
  private final Map<String, Integer> answers = new HashMap<>();

  private final Map<String, Integer> folded = new HashMap<>();

  IdIndex(String noun, List<String> ids) {
    this.noun = noun;
    this.ids = ids;
    for (int position = 0; position < ids.size(); position++) {
      answers.put(ids.get(position), position);
    }
  }

  String noun() {
    return noun;
  }

  int size() {
    return ids.size();
  }

  String id(int position) {
    return ids.get(position);
  }

  /** The id's position, or -1. A numeric 2.0 is "2", while 007 is not 7. */
  int find(String cell) {
    Integer position = answers.get(cell);
    if (position == null) {
      position = findRespelled(cell);
      if (answers.size() < ids.size() + MOST_REMEMBERED) {
        answers.put(cell, position);
      }
    }
    return position;
  }

  private int findRespelled(String cell) {
    if (cell.length() < LONGEST_NUMBER && DECIMAL.matcher(cell).matches()) {
      String number = new BigDecimal(cell.replace(',', '.')).stripTrailingZeros().toPlainString();
      int position = answers.getOrDefault(number, -1);
      if (position >= 0) {
        return position;
      }
    }
    return folded().getOrDefault(fold(cell), -1);
  }

  /** The ids without letter case and with one spelling of each accent; -1 where two then meet. */
  private Map<String, Integer> folded() {
    if (folded.isEmpty()) {
      for (int position = 0; position < ids.size(); position++) {
        folded.merge(fold(ids.get(position)), position, (one, other) -> -1);
      }
    }
    return folded;
  }

  private static String fold(String id) {
    return Normalizer.normalize(id, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }

  /** For each id, the position of the same id among the others, or -1. */
  int[] twinsIn(IdIndex others) {
    return ids.stream().mapToInt(others::find).toArray();
  }

  String describe(int position) {
    return noun + " " + Names.quote(ids.get(position));
  }
}
