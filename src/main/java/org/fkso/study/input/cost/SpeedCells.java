package org.fkso.study.input.cost;

import static org.fkso.FksoException.badInput;

import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fkso.distance.road.RoadOptions;
import org.fkso.layer.osm.profile.MaxspeedTag;
import org.fkso.layer.osm.profile.TagFields;
import org.jspecify.annotations.Nullable;

/**
 * Reads the cells of a speed field. The first number of a cell counts, in its own unit, or else in
 * the unit that ends its list, or else in the field's.
 *
 * @param kmhPerBareNumber the size of the field's unit
 * @param withMode whether 0 means that no speed is known, as in Geofabrik's files, and a zone such
 *     as {@code RO:urban} has its legal limit
 * @param advice a sentence to end an error with, or nothing
 */
record SpeedCells(double kmhPerBareNumber, boolean withMode, String advice) {
  private static final Pattern NUMBER =
      Pattern.compile("((?<![\\p{L}\\d])-)?(\\d+([.,]\\d+)?|(?<!\\p{L})[.,]\\d+)(e[+-]?\\d+)?");

  /** How tables and OpenStreetMap say that no number is known, as in {@code DE:urban}. */
  private static final Pattern NO_NUMBER =
      Pattern.compile(
          "|null|nan|<?n/?a>?|unknown|none|signals|variable|walk|[a-z]{2}(-[a-z]+)?:[a-z_:]+");

  /**
   * The speed in km/h; NaN when the cell says that it has no number.
   *
   * @param where the cell, to stand at the start of a message
   */
  double kmh(@Nullable Object cell, Supplier<String> where) {
    String text = cell == null ? "" : cell.toString().strip().toLowerCase(Locale.ROOT);
    String[] entries = TagFields.unlisted(text).replace('−', '-').split("[;|]", -1);
    boolean unknown = true;
    for (String entry : entries) {
      if (withMode && !Double.isNaN(MaxspeedTag.ofWord(entry))) {
        return MaxspeedTag.ofWord(entry);
      }
      Matcher number = NUMBER.matcher(entry);
      if (number.find()) {
        double value = Double.parseDouble(number.group().replace(',', '.'));
        double ofList = kmhPerUnit(entries[entries.length - 1], kmhPerBareNumber);
        double kmh = value * kmhPerUnit(entry.substring(number.end()), ofList);
        if (kmh == 0 && withMode) {
          return Double.NaN;
        }
        if (!(kmh >= RoadOptions.MIN_KMH && Double.isFinite(kmh))) {
          throw badInput(
              ("%s has the speed \"%s\". Give a speed above 0, leave the cell empty to use"
                      + " --default-speed, or delete the road if it is closed.%s")
                  .formatted(where.get(), cell, advice));
        }
        return kmh;
      }
      unknown &= NO_NUMBER.matcher(entry.strip()).matches();
    }
    if (!unknown) {
      throw badInput(
          ("%s has \"%s\", which is no speed. Give a number such as 50 or 30 mph, or leave the"
                  + " cell empty to use --default-speed.%s")
              .formatted(where.get(), cell, advice));
    }
    return Double.NaN;
  }

  /** The size of the first unit in the text. */
  private static double kmhPerUnit(String text, double otherwise) {
    int metric = Math.max(text.indexOf("km"), text.indexOf("kph"));
    String unit = metric < 0 ? text : text.substring(0, metric);
    if (unit.contains("mph") || unit.contains("mi/h") || unit.contains("mile")) {
      return MaxspeedTag.KM_PER_MILE;
    }
    if (unit.contains("knot")) {
      return 1.852;
    }
    return unit.contains("m/s") ? 3.6 : metric < 0 ? otherwise : 1;
  }
}
