package org.fkso.layer.table;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fkso.layer.base.LayerBuilder;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * A column with both degrees in one cell, as open-data portals and web maps give them: {@code
 * (41.88, -87.63)}, perhaps after an address. The latitude comes first, unless the column's name,
 * square brackets, a letter for the hemisphere or a value beyond 90° says otherwise.
 */
record PairColumn(int column, boolean lonFirst) implements PositionColumns {
  private static final String ANGLE = "([-+\u2212]?\\d{1,3}(?:\\.\\d+)?)\\s?°?\\s?([NSEW])?";
  private static final Pattern PAIR =
      Pattern.compile(
          "(?:^|(POINT ?\\()|(\\()|^(\\[))\\s*"
              + ANGLE
              + "(?:\\s*[,;]\\s*|\\s+)"
              + ANGLE
              + "\\s*[)\\]]?$");
  private static final Pattern LON_FIRST =
      Pattern.compile(".*(lon|lng|long|longitude)(lat|latitude).*|xy");
  private static final Pattern POSITION_NAME =
      Pattern.compile(
          ".*(locat|coord|koord|position|geo|gps|point|lat.*(lon|lng)|(lon|lng).*lat).*");
  private static final Pattern FINE = Pattern.compile(".*\\.\\d{4,}");
  private static final int PROBED_CELLS = 20;

  /** The first column in which such pairs are found. */
  static @Nullable PairColumn find(TableCells table) {
    for (int column = 0; column < table.header().size(); column++) {
      String key = Headers.key(table.header().get(column));
      if (holdsPairs(table, column, POSITION_NAME.matcher(key).matches())) {
        boolean lonFirst = LON_FIRST.matcher(key).matches();
        for (int row = 0; row < table.size() && !lonFirst; row++) {
          Matcher pair = match(table.text(row, column));
          lonFirst =
              pair != null && pair.group(1) == null && pair.group(5) == null && isLonFirst(pair);
        }
        return new PairColumn(column, lonFirst);
      }
    }
    return null;
  }

  private static boolean isLonFirst(Matcher pair) {
    double first = Math.abs(NumberText.parse(pair.group(4)));
    double second = Math.abs(NumberText.parse(pair.group(6)));
    return second <= 90 && (first > 90 || pair.group(3) != null);
  }

  /** Whether half of the first cells are pairs. Bare ones need a telling name or many decimals. */
  private static boolean holdsPairs(TableCells table, int column, boolean named) {
    int probed = 0;
    int pairs = 0;
    for (int row = 0; row < table.size() && probed < PROBED_CELLS; row++) {
      String cell = table.text(row, column);
      if (!NumberText.isMissing(cell)) {
        probed++;
        Matcher pair = match(cell);
        if (pair != null && (pair.group(4) + pair.group(6)).contains(".")) {
          boolean fine =
              FINE.matcher(pair.group(4)).matches() && FINE.matcher(pair.group(6)).matches();
          pairs += named || fine || cell.endsWith(")") ? 1 : 0;
        }
      }
    }
    return pairs > 0 && 2 * pairs >= probed;
  }

  private static @Nullable Matcher match(String cell) {
    Matcher pair = PAIR.matcher(cell);
    // Without a space or a second point, 47,5 and 1,234.5 are single numbers.
    return pair.find() && Double.isNaN(NumberText.parse(cell)) ? pair : null;
  }

  PairColumn turned() {
    return new PairColumn(column, !lonFirst);
  }

  @Override
  public List<Integer> columns() {
    return List.of(column);
  }

  /** An address that was not geocoded has no pair, and so no shape. */
  @Override
  public @Nullable Geometry read(TableCells table, int row) {
    Matcher pair = match(table.text(row, column));
    if (pair == null) {
      return null;
    }
    double first = signed(pair.group(4), pair.group(5));
    double second = signed(pair.group(6), pair.group(7));
    boolean eastFirst =
        pair.group(5) != null ? "EW".contains(pair.group(5)) : lonFirst || pair.group(1) != null;
    return LayerBuilder.SHAPES.createPoint(
        eastFirst ? new Coordinate(first, second) : new Coordinate(second, first));
  }

  private static double signed(String number, @Nullable String hemisphere) {
    double angle = NumberText.parse(number);
    return hemisphere != null && "SW".contains(hemisphere) ? -Math.abs(angle) : angle;
  }
}
