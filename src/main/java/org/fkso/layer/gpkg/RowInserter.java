package org.fkso.layer.gpkg;

import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Collections;
import java.util.Date;
import java.util.List;
import org.fkso.layer.base.FieldType;
import org.fkso.layer.base.LayerProfile;
import org.fkso.layer.base.Shapes;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Fills a table, many rows to a statement, which spares most of SQLite's work per statement. */
final class RowInserter implements LayerProfile.RowWriter {
  private static final int VALUES_PER_STATEMENT = 1000;

  private final PreparedStatement full;
  private final LayerProfile profile;
  private final int keyField;
  private final boolean multiple;
  private final SpatialIndex index;
  private final int srsId;
  private final GeometryBlob blobs = new GeometryBlob();
  private final @Nullable Object[] pending;
  private int filled;
  private long written;

  private RowInserter(
      PreparedStatement full, int values, LayerProfile profile, int srsId, SpatialIndex index) {
    this.full = full;
    this.pending = new Object[values];
    this.profile = profile;
    this.keyField = profile.keyField();
    this.multiple = profile.commonShapeType().startsWith("Multi");
    this.index = index;
    this.srsId = srsId;
  }

  /** The table and columns come quoted; the geometry's column is the last. */
  static void insert(
      Connection db,
      String table,
      List<String> columns,
      LayerProfile profile,
      int srsId,
      SpatialIndex index)
      throws IOException, SQLException {
    int width = columns.size();
    if (width == 0) {
      for (int row = 0; row < profile.size(); row++) {
        Sql.run(db, "INSERT INTO " + table + " DEFAULT VALUES");
      }
      return;
    }
    int rows = Math.max(1, VALUES_PER_STATEMENT / width);
    try (PreparedStatement full = db.prepareStatement(sql(table, columns, rows))) {
      RowInserter inserter = new RowInserter(full, rows * width, profile, srsId, index);
      profile.forEach(inserter);
      if (inserter.filled > 0) {
        try (PreparedStatement rest =
            db.prepareStatement(sql(table, columns, inserter.filled / width))) {
          inserter.flush(rest);
        }
      }
    }
  }

  private static String sql(String table, List<String> columns, int rows) {
    String row = "(" + String.join(",", Collections.nCopies(columns.size(), "?")) + ")";
    return "INSERT INTO %s (%s) VALUES %s"
        .formatted(
            table, String.join(",", columns), String.join(",", Collections.nCopies(rows, row)));
  }

  @Override
  public void write(@Nullable Geometry shape, @Nullable Object[] values) throws IOException {
    for (Object value : values) {
      pending[filled++] = value instanceof Date ? FieldType.text(value) : value;
    }
    written++;
    if (profile.isSpatial()) {
      pending[filled++] =
          shape == null ? null : blobs.encode(multiple ? Shapes.asMultiple(shape) : shape, srsId);
    }
    if (shape != null) {
      long key =
          keyField >= 0 && values[keyField] instanceof Number own ? own.longValue() : written;
      index.add(key, shape.getEnvelopeInternal());
    }
    try {
      if (filled == pending.length) {
        flush(full);
      }
    } catch (SQLException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private void flush(PreparedStatement statement) throws SQLException {
    for (int i = 0; i < filled; i++) {
      statement.setObject(i + 1, pending[i]);
    }
    statement.executeUpdate();
    filled = 0;
  }
}
