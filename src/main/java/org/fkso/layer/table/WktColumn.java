package org.fkso.layer.table;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fkso.layer.base.BadFileException;
import org.fkso.layer.base.CurvedWkt;
import org.fkso.layer.base.LayerBuilder;
import org.fkso.layer.base.Names;
import org.fkso.layer.crs.CoordinateSystems;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** A column of geometry as WKT, whatever its name, with or without PostGIS's {@code SRID=n;}. */
final class WktColumn implements PositionColumns {
  private static final Pattern SRID = Pattern.compile("(?i)SRID=(\\d{1,7});");
  private static final Pattern SHAPE =
      Pattern.compile(
          "(?i)(SRID=\\d+;)?((MULTI)?(POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION|"
              + CurvedWkt.TYPES
              + ")\\s*Z?M?\\s*(\\([(\\s]*([-+.\\d]|[A-Z ]+\\(|P)|EMPTY$)");

  private final int column;
  private final WKTReader reader = new WKTReader(LayerBuilder.SHAPES);
  private @Nullable String srid;

  private WktColumn(int column) {
    this.column = column;
    reader.setFixStructure(true);
  }

  /** The first column whose first value is WKT. */
  static @Nullable WktColumn find(TableCells table) {
    for (int column = 0; column < table.header().size(); column++) {
      int row = 0;
      while (row < table.size() && NumberText.isMissing(table.text(row, column))) {
        row++;
      }
      if (row < table.size() && SHAPE.matcher(table.text(row, column)).lookingAt()) {
        return new WktColumn(column);
      }
    }
    return null;
  }

  @Override
  public List<Integer> columns() {
    return List.of(column);
  }

  /** The system that the cells parsed so far name. */
  @Nullable CoordinateReferenceSystem crs() {
    return srid == null || srid.equals("0") ? null : CoordinateSystems.parse(srid);
  }

  @Override
  public @Nullable Geometry read(TableCells table, int row) {
    String cell = table.text(row, column);
    if (NumberText.isMissing(cell)) {
      return null;
    }
    Matcher prefix = SRID.matcher(cell);
    boolean prefixed = prefix.lookingAt();
    if (prefixed) {
      if (srid != null && !srid.equals(prefix.group(1))) {
        throw new BadFileException(
            table.where(row) + " has another SRID than the rows above. Give all one system.");
      }
      srid = prefix.group(1);
    }
    try {
      return parse(prefixed ? cell.substring(prefix.end()) : cell);
    } catch (ParseException | RuntimeException | StackOverflowError e) {
      // JTS answers some malformed text with unchecked exceptions.
      throw new BadFileException(
          "%s: %s is not the WKT of a point, line or polygon. Correct or delete the row."
              .formatted(table.where(row), Names.quote(cell)),
          e);
    }
  }

  private Geometry parse(String wkt) throws ParseException {
    try {
      return reader.read(wkt);
    } catch (ParseException e) {
      return CurvedWkt.parse(wkt);
    }
  }
}
