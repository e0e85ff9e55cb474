package org.fkso.study.input.cost;

import static org.fkso.FksoException.badInput;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.fkso.FksoException;
import org.fkso.text.Cells;
import org.fkso.text.Words;
import org.jspecify.annotations.Nullable;

/** Reads the cells of a one-way field, by the well-known codes and by the planner's own. */
final class OnewayCodes {
  /** The letters of Geofabrik's files. Elsewhere F and T may mean false and true. */
  static final String GEOFABRIK = "F=with,T=against,B=both";

  /** Which way traffic runs, relative to the order of a line's vertices. */
  enum Traffic {
    BOTH("no"),
    WITH("yes"),
    AGAINST("-1"),
    CLOSED("reversible"),
    /** The cell says nothing, so both ways unless the kind of road implies otherwise. */
    UNSTATED("");

    /** The value of OpenStreetMap's {@code oneway} that has this effect. */
    final String tag;

    Traffic(String tag) {
      this.tag = tag;
    }

    boolean runs(boolean forward) {
      return this != CLOSED && this != (forward ? AGAINST : WITH);
    }
  }

  private final Map<String, Traffic> own = new HashMap<>();

  /** Takes lists such as {@code 2=both,3=with}, or empty text. A later list overrides. */
  OnewayCodes(String... lists) {
    for (String list : lists) {
      Map<String, Traffic> codes = new HashMap<>();
      for (String pair : list.isEmpty() ? new String[0] : list.split(",", -1)) {
        int equals = pair.lastIndexOf('=');
        String meaning = pair.substring(equals + 1).strip().toUpperCase(Locale.ROOT);
        if (equals < 0 || !meaning.matches("BOTH|WITH|AGAINST|CLOSED")) {
          throw badInput(
              ("--oneway-codes has %s. Give each code with both, with, against or closed, as in"
                      + " 2=both,3=with,4=against.")
                  .formatted(Words.quote(pair)));
        }
        Traffic earlier = codes.put(plain(pair.substring(0, equals)), Traffic.valueOf(meaning));
        if (earlier != null && earlier != Traffic.valueOf(meaning)) {
          throw badInput(
              "--oneway-codes gives %s two meanings. Keep one."
                  .formatted(Words.quote(pair.substring(0, equals))));
        }
      }
      own.putAll(codes);
    }
  }

  /**
   * The code without its letter case, what parts its words, and the zeros after a decimal point. Of
   * an address in INSPIRE's code lists, the last part.
   */
  static String plain(@Nullable Object cell) {
    String code = Cells.text(cell).toLowerCase(Locale.ROOT);
    return code.chars().allMatch(Character::isLetter)
        ? code
        : code.replaceFirst("(?<=\\d)[.,]0+$", "")
            .replaceFirst("^https?://.*/", "")
            .replaceAll("[\\s_]|(?<=\\p{L})-(?=\\p{L})", "");
  }

  /** Empty when the code is unknown. */
  Optional<Traffic> meaning(@Nullable Object cell) {
    String code = plain(cell);
    return Optional.ofNullable(own.getOrDefault(code, wellKnown(code)));
  }

  private static @Nullable Traffic wellKnown(String code) {
    return switch (code) {
      case "yes", "true", "1", "ft", "with", "indirection" -> Traffic.WITH;
      case "-1", "reverse", "tf", "against", "inoppositedirection" -> Traffic.AGAINST;
      case "no", "false", "0", "b", "both", "bothdirections", "alternating" -> Traffic.BOTH;
      case "reversible", "closed" -> Traffic.CLOSED;
      case "", "unknown", "none", "nan", "null", "<na>" -> Traffic.UNSTATED;
      default -> null;
    };
  }

  static FksoException unknown(@Nullable Object cell, String where) {
    String code = Cells.text(cell);
    return badInput(
        ("%s has the unknown one-way code %s. Say what it means, as in --oneway-codes %s=both; or"
                + " with, against or closed. Known codes are yes, true, 1 and FT for the line's"
                + " direction; -1, reverse and TF against it; no, false, 0, B and nothing for both"
                + " ways.%s")
            .formatted(
                where,
                Words.quote(code),
                code,
                code.matches("[FfTt]") ? " For a file of Geofabrik's, add --mode car." : ""));
  }
}
