package org.fkso.layer.gpkg;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.fkso.layer.base.BadFileException;
import org.fkso.layer.base.Request;
import org.fkso.layer.crs.CoordinateSystems;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;

/** Reads a table or view of a GeoPackage, and changes nothing in the file or beside it. */
public final class GeoPackageReader {
  private static final int HEADER = 100;
  private static final int WAIT_FOR_LOCK_MILLIS = 5000;

  private GeoPackageReader() {}

  public static SimpleFeatureCollection read(Request request) throws IOException {
    try (Connection db = open(request.file())) {
      String table = request.choose(layers(db, request));
      List<List<String>> geometry =
          has(db, "gpkg_geometry_columns")
              ? Sql.rows(
                  db,
                  "SELECT column_name, srs_id FROM gpkg_geometry_columns"
                      + " WHERE lower(table_name) = lower(?)",
                  table)
              : List.of();
      if (geometry.isEmpty()) {
        return new TableReader(db, table, null, request).read().table(table);
      }
      List<List<String>> system =
          Sql.rows(
              db,
              "SELECT organization, organization_coordsys_id, definition, %s FROM gpkg_spatial_ref_sys WHERE srs_id = ?"
                  .formatted(hasWkt2(db) ? "definition_12_063" : "''"),
              geometry.get(0).get(1));
      CoordinateReferenceSystem crs =
          request.crsOr(() -> system.isEmpty() ? null : crs(system.get(0)));
      return new TableReader(db, table, geometry.get(0).get(0), request).read().layer(table, crs);
    } catch (SQLException e) {
      throw explain(request.file(), e);
    }
  }

  /** The summary that FkSO stored in the file, if any. */
  public static Optional<String> summary(Path file) throws IOException {
    try (Connection db = open(file)) {
      return Sql.rows(db, "SELECT json FROM " + GeoPackageWriter.SUMMARY).stream()
          .findFirst()
          .map(row -> row.get(0));
    } catch (SQLException e) {
      return Optional.empty();
    }
  }

  /** While QGIS has the file open, saved edits may be in this log beside it. */
  public static Path log(Path file) throws IOException {
    return Path.of(file.toRealPath() + "-wal");
  }

  private static Connection open(Path given) throws IOException, SQLException {
    Path file = given.toRealPath();
    byte[] header;
    try (InputStream in = Files.newInputStream(file)) {
      header = in.readNBytes(HEADER);
    }
    if (header.length < HEADER || !new String(header, ISO_8859_1).startsWith("SQLite format 3\0")) {
      throw BadFileException.damaged(given, "it does not start like a GeoPackage");
    }
    boolean logged = Files.exists(log(file));
    ByteBuffer fields = ByteBuffer.wrap(header);
    long pageBytes = fields.getChar(16) == 1 ? 1 << 16 : fields.getChar(16);
    boolean sizeIsValid = fields.getInt(24) == fields.getInt(92);
    if (!logged && sizeIsValid && pageBytes * fields.getInt(28) > Files.size(file)) {
      throw BadFileException.damaged(given, "it is shorter than its header says");
    }
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(true);
    config.setBusyTimeout(WAIT_FOR_LOCK_MILLIS);
    // Even a reader would create a log for a file in that mode, unless told that nobody writes.
    boolean wouldLog = header[18] == 2 && !logged;
    return Sql.open(file, wouldLog ? "?immutable=1" : "?mode=ro", config);
  }

  private static boolean has(Connection db, String table) throws SQLException {
    return !Sql.rows(db, "SELECT 1 FROM sqlite_master WHERE lower(name) = ?", table).isEmpty();
  }

  private static boolean hasWkt2(Connection db) throws SQLException {
    return !Sql.rows(
            db,
            "SELECT 1 FROM pragma_table_info('gpkg_spatial_ref_sys') WHERE name = 'definition_12_063'")
        .isEmpty();
  }

  /** The layers to choose from, without the tables of styles and projects. */
  private static List<String> layers(Connection db, Request request) throws SQLException {
    List<String> layers =
        !has(db, "gpkg_contents")
            ? List.of()
            : Sql.rows(
                    db,
                    "SELECT table_name FROM gpkg_contents WHERE lower(data_type) IN ('features',"
                        + " 'attributes', 'aspatial') AND table_name NOT IN ('layer_styles',"
                        + " 'qgis_projects', ?) ORDER BY table_name",
                    GeoPackageWriter.SUMMARY)
                .stream()
                .map(row -> row.get(0))
                .toList();
    if (layers.isEmpty()) {
      throw new BadFileException(
          request.file() + " holds no vector layer or table. Export the layer as a GeoPackage.");
    }
    return layers;
  }

  private static @Nullable CoordinateReferenceSystem crs(List<String> row) {
    String wkt = isDefined(row.get(2)) ? row.get(2) : row.get(3);
    if (row.get(0).matches("(?i)EPSG|ESRI") && row.get(1).matches("[1-9]\\d{0,6}")) {
      int code = Integer.parseInt(row.get(1));
      return isDefined(wkt)
          ? CoordinateSystems.parseStored(code, wkt)
          : CoordinateSystems.parse(row.get(1));
    }
    return isDefined(wkt) ? CoordinateSystems.parseStored(wkt) : null;
  }

  private static boolean isDefined(String wkt) {
    return !wkt.isBlank() && !wkt.strip().equalsIgnoreCase("undefined");
  }

  private static BadFileException explain(Path file, SQLException e) {
    String detail = String.valueOf(e.getMessage()).replaceFirst("(?s)^\\[.*?\\((.*)\\)$", "$1");
    return switch (SQLiteErrorCode.getErrorCode(e.getErrorCode() & 0xFF)) {
      case SQLITE_BUSY, SQLITE_LOCKED, SQLITE_READONLY, SQLITE_CANTOPEN ->
          new BadFileException(
              "%s is being written by another program, or was when that ended (%s). Save and close it there."
                  .formatted(file, detail),
              e);
      case SQLITE_ERROR, SQLITE_INTERRUPT ->
          new BadFileException(
              "The layer of %s cannot be read (%s). If it is a view, export it as a table."
                  .formatted(file, detail),
              e);
      default -> BadFileException.damaged(file, detail, e);
    };
  }
}
