package org.fkso.layer.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.fkso.layer.base.BadFileException;
import org.fkso.layer.base.LayerBuilder;
import org.fkso.layer.base.Names;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** The two columns that hold a point, eastward and northward. */
record AxisColumns(int x, int y, boolean degrees) implements PositionColumns {

  private static final Pattern LONGITUDE =
      Pattern.compile("lon|lng|long|longitude?|longitudine|l(ä|ae)nge(ngrad)?|经度|經度|経度");

  private static final Pattern LATITUDE =
      Pattern.compile("lat|latitude?|latitudine|breite(ngrad)?|纬度|緯度");
  private static final Pattern EASTING =
      Pattern.compile("x|east(ings?)?|rechtswert|ostwert|(point|coord|utm|pos)x|xcoord(inate)?");
  private static final Pattern NORTHING =
      Pattern.compile("y|north(ings?)?|hochwert|nordwert|(point|coord|utm|pos)y|ycoord(inate)?");

  /** The pairs with one of the usual names; else those such as stop_lon and stop_lat. */
  static List<AxisColumns> find(List<String> header, boolean degrees) {
    Pattern east = degrees ? LONGITUDE : EASTING;
    Pattern north = degrees ? LATITUDE : NORTHING;
    List<AxisColumns> pairs = pair(header, east, north, degrees, true);
    return pairs.isEmpty() ? pair(header, east, north, degrees, false) : pairs;
  }

  private static List<AxisColumns> pair(
      List<String> header, Pattern east, Pattern north, boolean degrees, boolean bare) {
    List<String> xs = header.stream().map(name -> mask(name, east, bare)).toList();
    List<String> ys = header.stream().map(name -> mask(name, north, bare)).toList();
    List<AxisColumns> pairs = new ArrayList<>();
    for (int x = 0; x < xs.size(); x++) {
      String masked = xs.get(x);
      for (int y = 0; masked.contains("*") && y < ys.size(); y++) {
        if (masked.equals(ys.get(y))) {
          pairs.add(new AxisColumns(x, y, degrees));
        }
      }
    }
    return pairs;
  }

  /** The name with a star for the axis, and without a unit in brackets. */
  private static String mask(String name, Pattern axis, boolean bare) {
    String plain = name.replaceFirst("\\s*[(\\[].*", "");
    if (bare) {
      return axis.matcher(Headers.key(plain)).matches() ? "*" : "";
    }
    StringBuilder masked = new StringBuilder();
    for (String word : plain.split("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})", -1)) {
      String lower = word.toLowerCase(Locale.ROOT).replaceFirst("^intpt", "");
      // "Income_East" and "Income_North" are no position.
      masked.append(axis.matcher(lower).matches() && !lower.matches("east|north") ? "*" : lower);
    }
    return masked.toString();
  }

  @Override
  public List<Integer> columns() {
    return List.of(x, y);
  }

  @Override
  public @Nullable Geometry read(TableCells table, int row) {
    double east = coordinate(table, row, x);
    double north = coordinate(table, row, y);
    return Double.isNaN(east + north)
        ? null
        : LayerBuilder.SHAPES.createPoint(new Coordinate(east, north));
  }

  /** NaN stands for an empty cell. */
  double coordinate(TableCells table, int row, int column) {
    String cell = table.text(row, column);
    double value = degrees ? angle(cell) : table.marks(column).parse(cell);
    if (!Double.isFinite(value) && !NumberText.isMissing(cell)) {
      throw new BadFileException(
          "%s: %s is %s, which is not a coordinate. Write a plain number, such as -12.345."
              .formatted(
                  table.where(row), Names.quote(table.header().get(column)), Names.quote(cell)));
    }
    return value;
  }

  /** No angle has thousands: in 47.123.456 a spreadsheet has lost the decimal mark. */
  private static double angle(String cell) {
    String plain = cell.replace(',', '.').replace("°", "");
    return plain.indexOf('.') == plain.lastIndexOf('.') ? NumberText.parse(plain) : Double.NaN;
  }
}
