package org.fkso.distance.road;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fkso.model.BadInputException;
import org.jspecify.annotations.Nullable;

/** Reads the cells of a speed field. */
public final class Speeds {
  /** A slower road would dwarf all others, and their costs would lose digits. */
  private static final double MIN_KMH = 0.001;

  private static final Pattern NUMBER =
      Pattern.compile("((?<![\\p{L}\\d])-)?(\\d+([.,]\\d+)?|(?<!\\p{L})[.,]\\d+)(e[+-]?\\d+)?");

  /** How tables and OpenStreetMap say that no number is known, as in {@code DE:urban}. */
  private static final Pattern NO_NUMBER =
      Pattern.compile(
          "|null|nan|n/?a|unknown|none|signals|variable|walk|[a-z]{2}(-[a-z]+)?:[a-z_:]+");

  private Speeds() {}

  /**
   * The speed in km/h: the first number of the cell, converted when it is in mph, knots or m/s.
   *
   * @param where the cell, to stand at the start of a message
   */
  public static double parse(@Nullable Object cell, double defaultKmh, String where) {
    String text = cell == null ? "" : cell.toString().strip().toLowerCase(Locale.ROOT);
    boolean unknown = true;
    // In a list, each entry has a unit of its own.
    for (String entry : text.replace('−', '-').split("[;|]", -1)) {
      Matcher number = NUMBER.matcher(entry);
      if (number.find()) {
        double value = Double.parseDouble(number.group().replace(',', '.'));
        double kmh = value * kmhPerUnit(entry.substring(number.end()));
        if (!isUsable(kmh)) {
          throw new BadInputException(
              ("%s has the speed \"%s\". Give a speed above 0, leave the cell empty to use"
                      + " --default-speed, or delete the road if it is closed.")
                  .formatted(where, cell));
        }
        return kmh;
      }
      unknown &= NO_NUMBER.matcher(entry.strip()).matches();
    }
    if (!unknown) {
      throw new BadInputException(
          ("%s has \"%s\", which is no speed. Give a number such as 50 or 30 mph, or leave the"
                  + " cell empty to use --default-speed.")
              .formatted(where, cell));
    }
    return defaultKmh;
  }

  private static double kmhPerUnit(String afterNumber) {
    int metric = afterNumber.indexOf("km");
    String unit = metric < 0 ? afterNumber : afterNumber.substring(0, metric);
    if (unit.contains("mph") || unit.contains("mi/h") || unit.contains("mile")) {
      return 1.609344;
    }
    if (unit.contains("knot")) {
      return 1.852;
    }
    return unit.contains("m/s") ? 3.6 : 1;
  }

  private static boolean isUsable(double kmh) {
    return kmh >= MIN_KMH && Double.isFinite(kmh);
  }

  static double minutesPerMetre(double kmh) {
    if (!isUsable(kmh)) {
      throw new BadInputException(
          "A speed of %s km/h cannot be used. Give %s or more.".formatted(kmh, MIN_KMH));
    }
    return 0.06 / kmh;
  }
}
