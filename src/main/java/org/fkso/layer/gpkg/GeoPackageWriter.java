package org.fkso.layer.gpkg;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.fkso.layer.base.FieldType;
import org.fkso.layer.base.LayerProfile;
import org.fkso.layer.base.Names;
import org.fkso.layer.base.StyledLayer;
import org.fkso.layer.crs.CrsDefinition;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.locationtech.jts.geom.Envelope;
import org.sqlite.SQLiteConfig;

/**
 * Writes a new GeoPackage 1.3, with a spatial index on each layer, and styles where QGIS looks for
 * them.
 */
public final class GeoPackageWriter {
  static final String SUMMARY = "fk_summary";

  private static final int NO_SYSTEM = -1;
  private static final int FIRST_CUSTOM_SYSTEM = 100_000;

  private final Connection db;
  private final Consumer<String> warnings;
  private final List<CrsDefinition> customSystems = new ArrayList<>();

  private GeoPackageWriter(Connection db, Consumer<String> warnings) {
    this.db = db;
    this.warnings = warnings;
  }

  /** Writes with no journal: the caller throws the file away unless this returns. */
  public static void write(
      Path file, List<StyledLayer> layers, Supplier<String> summaryJson, Consumer<String> warnings)
      throws IOException {
    SQLiteConfig config = new SQLiteConfig();
    config.setJournalMode(SQLiteConfig.JournalMode.OFF);
    config.setSynchronous(SQLiteConfig.SynchronousMode.OFF);
    config.setGetGeneratedKeys(false);
    try (Connection db = Sql.open(file, "", config);
        Statement statement = db.createStatement();
        InputStream schema = GeoPackageWriter.class.getResourceAsStream("schema.sql")) {
      db.setAutoCommit(false);
      statement.executeUpdate(new String(Objects.requireNonNull(schema).readAllBytes(), UTF_8));
      GeoPackageWriter writer = new GeoPackageWriter(db, warnings);
      writer.register(CrsDefinition.WGS84);
      for (StyledLayer layer : layers) {
        writer.add(layer);
      }
      writer.registerTable(SUMMARY);
      writer.registerTable("layer_styles");
      Sql.run(db, "INSERT INTO " + SUMMARY + " (json) VALUES (?)", summaryJson.get());
      db.commit();
    } catch (SQLException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private void add(StyledLayer layer) throws IOException, SQLException {
    LayerProfile profile = new LayerProfile(layer.features());
    List<String> names = Names.distinct(profile.fieldNames(), Integer.MAX_VALUE);
    String changes = Names.changes(profile.fieldNames(), names);
    if (!changes.isEmpty()) {
      warnings.accept(
          "A GeoPackage ignores letter case in field names, so in %s %s."
              .formatted(layer.name(), changes));
    }
    String geometry = Names.unused("geom", names);
    String shapeType = profile.commonShapeType().toUpperCase(Locale.ROOT);
    List<String> columns = new ArrayList<>(names.stream().map(Sql::quote).toList());
    List<String> declarations = declarations(profile, names);
    int srsId = NO_SYSTEM;
    if (profile.isSpatial()) {
      columns.add(Sql.quote(geometry));
      declarations.add(1, Sql.quote(geometry) + " " + shapeType);
      CoordinateReferenceSystem crs = profile.crs();
      srsId = crs == null ? NO_SYSTEM : register(CrsDefinition.of(crs));
      registerFeatures(layer.name(), profile, geometry, shapeType, srsId);
      addStyle(layer, geometry);
    } else {
      registerTable(layer.name());
    }
    String table = Sql.quote(layer.name());
    Sql.run(db, "CREATE TABLE " + table + " (" + String.join(", ", declarations) + ")");
    SpatialIndex index = new SpatialIndex(profile.isSpatial() ? profile.size() : 0);
    RowInserter.insert(db, table, columns, profile, srsId, index);
    if (profile.isSpatial()) {
      index.write(db, layer.name(), geometry, keyName(profile, names));
    }
  }

  /** The key, then the fields. An input field that is merely called fid stays a field. */
  private static List<String> declarations(LayerProfile profile, List<String> names) {
    List<String> declarations = new ArrayList<>();
    declarations.add(
        Sql.quote(keyName(profile, names)) + " INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL");
    for (int i = 0; i < names.size(); i++) {
      if (i != profile.keyField()) {
        declarations.add(Sql.quote(names.get(i)) + " " + sqlType(profile.fields().get(i).type()));
      }
    }
    return declarations;
  }

  private static String keyName(LayerProfile profile, List<String> names) {
    return profile.keyField() < 0 ? Names.unused("fid", names) : names.get(profile.keyField());
  }

  private static String sqlType(FieldType type) {
    return switch (type) {
      case INTEGER -> "MEDIUMINT";
      case LONG -> "INTEGER";
      case TIMESTAMP -> "DATETIME";
      case BYTES -> "BLOB";
      case BOOLEAN, REAL, DATE, TEXT -> type.name();
    };
  }

  private int register(CrsDefinition system) throws SQLException {
    if (system.epsg() == 0 && !customSystems.contains(system)) {
      customSystems.add(system);
    }
    int id =
        system.epsg() != 0 ? system.epsg() : FIRST_CUSTOM_SYSTEM + customSystems.indexOf(system);
    Sql.run(
        db,
        "INSERT OR IGNORE INTO gpkg_spatial_ref_sys VALUES (?, ?, ?, ?, ?, NULL)",
        system.name(),
        id,
        system.epsg() == 0 ? "NONE" : "EPSG",
        id,
        system.wkt());
    return id;
  }

  private void registerTable(String name) throws SQLException {
    Sql.run(
        db,
        "INSERT INTO gpkg_contents (table_name, data_type, identifier) VALUES (?, 'attributes', ?)",
        name,
        name);
  }

  private void registerFeatures(
      String name, LayerProfile profile, String geometry, String shapeType, int srsId)
      throws SQLException {
    registerTable(name);
    Envelope box = profile.bounds();
    Sql.run(
        db,
        "UPDATE gpkg_contents SET data_type = 'features', srs_id = ? WHERE table_name = ?",
        srsId,
        name);
    if (!box.isNull()) {
      Sql.run(
          db,
          "UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ? WHERE table_name = ?",
          box.getMinX(),
          box.getMinY(),
          box.getMaxX(),
          box.getMaxY(),
          name);
    }
    int heights = profile.allHaveZ() ? 1 : profile.anyHasZ() ? 2 : 0;
    Sql.run(
        db,
        "INSERT INTO gpkg_geometry_columns VALUES (?, ?, ?, ?, ?, 0)",
        name,
        geometry,
        shapeType,
        srsId,
        heights);
  }

  private void addStyle(StyledLayer layer, String geometry) throws SQLException {
    if (layer.qml() != null || layer.sld() != null) {
      Sql.run(
          db,
          "INSERT INTO layer_styles (f_table_catalog, f_table_schema, f_table_name,"
              + " f_geometry_column, styleName, styleQML, styleSLD, useAsDefault, description)"
              + " VALUES ('', '', ?, ?, ?, ?, ?, 1, 'FkSO')",
          layer.name(),
          geometry,
          layer.name(),
          layer.qml(),
          layer.sld());
    }
  }
}
