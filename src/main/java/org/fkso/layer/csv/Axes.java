package org.fkso.layer.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The two columns that hold a point, eastward and northward. */
record Axes(int x, int y, boolean degrees) {

  private static final Pattern LONGITUDE =
      Pattern.compile("lon|lng|long|longitude?|longitudine|l(ä|ae)nge(ngrad)?|经度|經度|経度");

  private static final Pattern LATITUDE =
      Pattern.compile("lat|latitude?|latitudine|breite(ngrad)?|纬度|緯度");
  private static final Pattern EASTING =
      Pattern.compile("x|east(ings?)?|rechtswert|ostwert|(point|coord|utm|pos)x|xcoord(inate)?");
  private static final Pattern NORTHING =
      Pattern.compile("y|north(ings?)?|hochwert|nordwert|(point|coord|utm|pos)y|ycoord(inate)?");

  /** The pairs with one of the usual names; else those such as stop_lon and stop_lat. */
  static List<Axes> find(List<String> header, boolean degrees) {
    Pattern east = degrees ? LONGITUDE : EASTING;
    Pattern north = degrees ? LATITUDE : NORTHING;
    List<Axes> pairs = pair(header, east, north, degrees, true);
    return pairs.isEmpty() ? pair(header, east, north, degrees, false) : pairs;
  }

  private static List<Axes> pair(
      List<String> header, Pattern east, Pattern north, boolean degrees, boolean bare) {
    List<String> xs = header.stream().map(name -> mask(name, east, bare)).toList();
    List<String> ys = header.stream().map(name -> mask(name, north, bare)).toList();
    List<Axes> pairs = new ArrayList<>();
    for (int x = 0; x < xs.size(); x++) {
      String masked = xs.get(x);
      for (int y = 0; masked.contains("*") && y < ys.size(); y++) {
        if (masked.equals(ys.get(y))) {
          pairs.add(new Axes(x, y, degrees));
        }
      }
    }
    return pairs;
  }

  /** The name with a star for the axis, and without a unit in brackets. */
  private static String mask(String name, Pattern axis, boolean bare) {
    String plain = name.replaceFirst("\\s*[(\\[].*", "");
    if (bare) {
      return axis.matcher(Dialect.key(plain)).matches() ? "*" : "";
    }
    StringBuilder masked = new StringBuilder();
    for (String word : plain.split("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})", -1)) {
      String lower = word.toLowerCase(Locale.ROOT).replaceFirst("^intpt", "");
      // "Income_East" and "Income_North" are no position.
      masked.append(axis.matcher(lower).matches() && !lower.matches("east|north") ? "*" : lower);
    }
    return masked.toString();
  }
}
