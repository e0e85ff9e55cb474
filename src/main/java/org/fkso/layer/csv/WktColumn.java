package org.fkso.layer.csv;

import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fkso.layer.base.BadFileException;
import org.fkso.layer.base.LayerBuilder;
import org.fkso.layer.base.Names;
import org.fkso.layer.crs.CoordinateSystems;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** A column of geometry as WKT, whatever its name, with or without PostGIS's {@code SRID=n;}. */
final class WktColumn {
  private static final Pattern SRID = Pattern.compile("(?i)SRID=(\\d{1,7});");
  private static final Pattern SHAPE =
      Pattern.compile(
          "(?i)(SRID=\\d+;)?((MULTI)?(POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION)\\s*Z?M?\\s*"
              + "(\\([(\\s]*[-+.\\dP]|EMPTY$)");

  private final int column;
  private final WKTReader reader = new WKTReader(LayerBuilder.SHAPES);
  private @Nullable String srid;

  private WktColumn(int column) {
    this.column = column;
    reader.setFixStructure(true);
  }

  /** The first column whose first value is WKT. */
  static @Nullable WktColumn find(List<String> header, List<@Nullable Object[]> rows) {
    for (int column = 0; column < header.size(); column++) {
      for (@Nullable Object[] row : rows) {
        if (row[column] instanceof String cell && !Numbers.isMissing(cell)) {
          if (SHAPE.matcher(cell).lookingAt()) {
            return new WktColumn(column);
          }
          break;
        }
      }
    }
    return null;
  }

  int column() {
    return column;
  }

  /** The system that the cells parsed so far name. */
  @Nullable CoordinateReferenceSystem crs() {
    return srid == null || srid.equals("0") ? null : CoordinateSystems.parse(srid);
  }

  @Nullable Geometry parse(@Nullable Object[] row, Supplier<String> where) {
    if (!(row[column] instanceof String cell) || Numbers.isMissing(cell)) {
      return null;
    }
    Matcher prefix = SRID.matcher(cell);
    boolean prefixed = prefix.lookingAt();
    if (prefixed) {
      if (srid != null && !srid.equals(prefix.group(1))) {
        throw new BadFileException(
            where.get() + " has another SRID than the rows above. Give all one system.");
      }
      srid = prefix.group(1);
    }
    try {
      return reader.read(prefixed ? cell.substring(prefix.end()) : cell);
    } catch (ParseException | RuntimeException | StackOverflowError e) {
      // JTS answers some malformed text with unchecked exceptions.
      throw new BadFileException(
          "%s: %s is not the WKT of a point, line or polygon. Correct or delete the row."
              .formatted(where.get(), Names.quote(cell)),
          e);
    }
  }
}
