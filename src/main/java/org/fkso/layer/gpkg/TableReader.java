package org.fkso.layer.gpkg;

import java.sql.Connection;
import java.sql.Date;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Timestamp;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.fkso.layer.base.BadFileException;
import org.fkso.layer.base.FieldType;
import org.fkso.layer.base.LayerBuilder;
import org.fkso.layer.base.Limits;
import org.fkso.layer.base.Names;
import org.fkso.layer.base.Request;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.sqlite.ProgressHandler;

/** Reads the rows of one table or view. SQLite lets any column hold any type, and so does this. */
final class TableReader {
  /** A view may compute for ever. This many of SQLite's steps take some tens of seconds. */
  private static final int MOST_STEPS = 2_000_000_000;

  private final Connection db;
  private final String table;
  private final @Nullable String geometry;
  private final Request request;
  private final LayerBuilder layer;
  private final List<String> columns = new ArrayList<>();
  private final List<@Nullable FieldType> types = new ArrayList<>();
  private final GeometryBlob blobs = new GeometryBlob();

  TableReader(Connection db, String table, @Nullable String geometry, Request request) {
    this.db = db;
    this.table = table;
    this.geometry = geometry;
    this.request = request;
    this.layer = new LayerBuilder(request);
  }

  LayerBuilder read() throws SQLException {
    ProgressHandler.setHandler(
        db,
        MOST_STEPS,
        new ProgressHandler() {
          @Override
          protected int progress() {
            return 1;
          }
        });
    String order = declareFields();
    String from = " FROM " + Sql.quote(table);
    String count =
        "SELECT count(*) FROM (SELECT 1%s LIMIT %s)".formatted(from, Limits.FEATURES.most() + 1);
    Limits.expectFeatures(Long.parseLong(Sql.rows(db, count).get(0).get(0)), request.file());
    columns.add(geometry == null ? "NULL" : Sql.quote(geometry));
    try (Statement statement = db.createStatement();
        ResultSet rows =
            statement.executeQuery("SELECT " + String.join(",", columns) + from + order)) {
      while (rows.next()) {
        @Nullable Object[] values = new Object[types.size()];
        for (int field = 0; field < values.length; field++) {
          Object value = rows.getObject(field + 1);
          values[field] = value == null ? null : typed(value, types.get(field));
        }
        layer.add(shape(rows.getBytes(values.length + 1)), values);
      }
    }
    return layer.withoutTotal();
  }

  /** Returns the clause that puts the rows in the order of their key. */
  private String declareFields() throws SQLException {
    List<List<String>> info =
        Sql.rows(db, "SELECT name, type, pk FROM pragma_table_xinfo(?) WHERE hidden <> 1", table);
    if (info.isEmpty()
        || (geometry != null
            && info.stream().noneMatch(c -> c.get(0).equalsIgnoreCase(geometry)))) {
      throw BadFileException.damaged(
          request.file(), "the table " + Names.quote(table) + " or its geometry column is missing");
    }
    String order = "";
    for (List<String> column : info) {
      if (!column.get(0).equalsIgnoreCase(geometry)) {
        FieldType type = type(column.get(1));
        int field = layer.field(column.get(0), type);
        types.add(type);
        columns.add(Sql.quote(column.get(0)));
        if (column.get(2).equals("1") && type == FieldType.LONG) {
          layer.key(field);
          order = " ORDER BY " + columns.get(field);
        }
      }
    }
    return order;
  }

  private static @Nullable FieldType type(String declared) {
    return switch (declared.toUpperCase(Locale.ROOT).replaceFirst("\\s*\\(.*", "")) {
      case "BOOLEAN" -> FieldType.BOOLEAN;
      case "TINYINT", "SMALLINT", "MEDIUMINT" -> FieldType.INTEGER;
      case "INT", "INTEGER", "BIGINT" -> FieldType.LONG;
      case "FLOAT", "DOUBLE", "REAL" -> FieldType.REAL;
      case "DATE" -> FieldType.DATE;
      case "DATETIME" -> FieldType.TIMESTAMP;
      case "TEXT", "VARCHAR" -> FieldType.TEXT;
      default -> null;
    };
  }

  private static Object typed(Object value, @Nullable FieldType type) {
    if (type == FieldType.BOOLEAN && value instanceof Integer flag && (flag == 0 || flag == 1)) {
      return flag == 1;
    }
    try {
      if (type == FieldType.DATE && value instanceof String day) {
        return Date.valueOf(LocalDate.parse(day));
      }
      if (type == FieldType.TIMESTAMP && value instanceof String time) {
        return Timestamp.from(OffsetDateTime.parse(time).toInstant());
      }
    } catch (DateTimeParseException e) {
      // A time with no zone stays text, since any zone would be a guess.
      return value;
    }
    return value;
  }

  private @Nullable Geometry shape(byte @Nullable [] blob) {
    try {
      return blob == null ? null : blobs.decode(blob);
    } catch (ParseException e) {
      throw new BadFileException(
          "%s: the geometry %s.".formatted(layer.where(), e.getMessage()), e);
    }
  }
}
