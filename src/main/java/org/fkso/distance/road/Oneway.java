package org.fkso.distance.road;

import java.util.Locale;
import java.util.regex.Pattern;
import org.fkso.model.BadInputException;
import org.jspecify.annotations.Nullable;

/** Which way a road may be driven, relative to the order of its vertices. */
public enum Oneway {
  BOTH,
  FORWARD,
  BACKWARD;

  private static final Pattern FIELD_NAME =
      Pattern.compile(".*one[ _-]?way.*|dir_?travel|einbahn.*", Pattern.CASE_INSENSITIVE);

  /**
   * Reads a cell of the one-way field.
   *
   * @param where the cell, to stand at the start of a message
   */
  public static Oneway parse(@Nullable Object cell, String where) {
    String code = cell == null ? "" : cell.toString().strip().toLowerCase(Locale.ROOT);
    return switch (code.replaceFirst("(?<=\\d)[.,]0+$", "")) {
      case "yes", "true", "1", "ft" -> FORWARD;
      case "-1", "reverse", "tf" -> BACKWARD;
      case "no", "false", "0", "b", "" -> BOTH;
      default ->
          throw new BadInputException(
              ("%s has the unknown one-way code \"%s\". Use yes, true, 1 or FT for the line's"
                      + " direction; -1, reverse or TF against it; no, false, 0, B or nothing for"
                      + " both ways.")
                  .formatted(where, cell));
    };
  }

  /** Whether a field of this name probably holds one-way codes. */
  public static boolean looksLikeField(String name) {
    return FIELD_NAME.matcher(name.strip()).matches();
  }
}
