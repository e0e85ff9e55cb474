package org.fkso.layer.gpkg;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;

/** Small helpers for SQLite. Users' names go through {@link #quote}, their values are bound. */
final class Sql {
  private Sql() {}

  /** Opens by URI, in which a {@code ?} or {@code #} of the file's name is escaped. */
  static Connection open(Path file, String query, SQLiteConfig config) throws SQLException {
    // SQLite allows no host in a URI, so that of a Windows share goes into the path.
    String uri = file.toUri().toASCIIString().replaceFirst("^file://(?!/)", "file:////");
    return config.createConnection("jdbc:sqlite:" + uri + query);
  }

  static String quote(String name) {
    return '"' + name.replace("\"", "\"\"").replace('\0', ' ') + '"';
  }

  static void run(Connection db, String sql, @Nullable Object... values) throws SQLException {
    try (PreparedStatement statement = db.prepareStatement(sql)) {
      bind(statement, values);
      statement.execute();
    }
  }

  /** The rows of a small result, as text; NULL is empty. */
  static List<List<String>> rows(Connection db, String sql, @Nullable Object... values)
      throws SQLException {
    try (PreparedStatement statement = db.prepareStatement(sql)) {
      bind(statement, values);
      List<List<String>> rows = new ArrayList<>();
      try (ResultSet result = statement.executeQuery()) {
        while (result.next()) {
          List<String> row = new ArrayList<>();
          for (int column = 1; column <= result.getMetaData().getColumnCount(); column++) {
            row.add(Objects.requireNonNullElse(result.getString(column), ""));
          }
          rows.add(row);
        }
      }
      return rows;
    }
  }

  private static void bind(PreparedStatement statement, @Nullable Object[] values)
      throws SQLException {
    for (int i = 0; i < values.length; i++) {
      statement.setObject(i + 1, values[i]);
    }
  }
}
