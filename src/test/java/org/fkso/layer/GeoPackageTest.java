package org.fkso.layer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.fkso.layer.base.InputFiles;
import org.fkso.layer.base.StyledLayer;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeoPackageTest extends FileCase {
  private Path gpkg;

  @BeforeEach
  void writePlaces() throws IOException, SQLException {
    gpkg = write(places(), "gpkg");
    // They call functions that a GIS has, and plain SQLite lacks.
    for (String trigger : List.of("insert", "update1", "update2", "update3", "update4")) {
      sql("DROP TRIGGER rtree_clients_geom_" + trigger);
    }
  }

  private Connection connect() throws SQLException {
    return DriverManager.getConnection("jdbc:sqlite:" + gpkg);
  }

  private void sql(String script) throws SQLException {
    try (Connection db = connect();
        Statement statement = db.createStatement()) {
      statement.executeUpdate(script);
    }
  }

  private String query(String sql) throws SQLException {
    try (Connection db = connect();
        Statement statement = db.createStatement();
        ResultSet rows = statement.executeQuery(sql)) {
      return rows.getString(1);
    }
  }

  @Test
  void readsAViewAndListsTheLayers() throws SQLException {
    sql(
        """
        CREATE VIEW "big ""ones" AS SELECT geom AS "a shape", id, pop * 2 AS twice FROM clients WHERE pop > 0;
        INSERT INTO gpkg_contents (table_name, data_type) VALUES ('big "ones', 'features');
        INSERT INTO gpkg_geometry_columns VALUES ('big "ones', 'a shape', 'POINT', 4326, 0, 0);
        """);
    assertRefused(
        () -> read(gpkg), "several layers", "--clients-layer: \"big \"ones\", \"clients\".");
    assertRefused(() -> read(gpkg, "client", null), "no layer \"client\"", "\"clients\"");
    SimpleFeatureCollection view = read(gpkg, "big \"ones", null);
    assertThat(shapes(view)).containsExactly("POINT (9.5 47.25)");
    assertThat(column(view, "twice")).containsExactly(24);
  }

  @Test
  void namesAndStylesStayText() throws IOException, SQLException {
    String name = "a\"); DROP TABLE x; --'";
    String qml = "<qgis a='\"'>&amp;</qgis>";
    SimpleFeatureCollection odd =
        layer("\"fid\": \"x\", \"geom\": 7, \"it's \\\"so\\\"?\": 1, \"Name\": 2, \"NAME\": 3");
    gpkg = folder.resolve("a b#%20.gpkg");
    Output.check(gpkg, null, false, List.of())
        .write(List.of(new StyledLayer(name, odd, qml, null)), "{\"k\": 1}", warnings::add);
    SimpleFeatureCollection back = read(gpkg, name, null);
    assertThat(fields(back))
        .containsExactly("fid_2", "fid", "geom", "it's \"so\"?", "Name", "NAME_2");
    assertThat(column(back, "geom")).containsExactly(7);
    assertThat(warnings).singleElement().asString().contains("\"NAME\" is now \"NAME_2\"");
    assertThat(Output.summary(gpkg)).contains("{\"k\": 1}");
    gpkg = Files.move(gpkg, folder.resolve("plain.gpkg"));
    assertThat(
            query(
                "SELECT styleQML || f_geometry_column || f_table_schema || useAsDefault FROM layer_styles"))
        .isEqualTo(qml + "geom_21");
  }

  @Test
  void theKeyIsAFieldAndBecomesTheKeyAgain() throws SQLException {
    sql("UPDATE clients SET fid = fid * 10");
    SimpleFeatureCollection again = read(write(read(gpkg), "gpkg"));
    assertThat(fields(again)).containsExactly("fid", "id", "name", "pop", "share");
    assertThat(column(again, "fid")).containsExactly(10L, 20L);
  }

  @Test
  void textInANumberColumnIsKept() throws SQLException {
    sql("UPDATE clients SET pop = 'many' WHERE pop IS NULL");
    assertThat(column(read(gpkg), "pop")).containsExactly("12", "many");
  }

  @Test
  void seesTheEditsOfAProgramThatHasItOpenAndLeavesNoTrace() throws IOException, SQLException {
    List<Path> files = InputFiles.list(folder);
    try (Connection qgis = connect();
        Statement statement = qgis.createStatement()) {
      statement.execute("PRAGMA journal_mode = WAL");
      statement.execute("UPDATE clients SET pop = 99");
      assertThat(column(read(gpkg), "pop")).containsExactly(99, 99);
    }
    byte[] before = Files.readAllBytes(gpkg);
    assertThat(column(read(gpkg), "pop")).containsExactly(99, 99);
    assertThat(gpkg).hasBinaryContent(before);
    assertThat(InputFiles.list(folder)).isEqualTo(files);
  }

  @Test
  void theLogOfAnEarlierOutputDoesNotReachTheNewOne() throws IOException, SQLException {
    Path log = folder.resolve("plan.gpkg-wal");
    byte[] stale;
    try (Connection qgis = connect();
        Statement statement = qgis.createStatement()) {
      statement.execute("PRAGMA journal_mode = WAL");
      statement.execute("DELETE FROM clients");
      stale = Files.readAllBytes(log);
    }
    Files.write(log, stale);
    assertPlaces(read(write(places(), "gpkg")));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 51, 52, 2601, 3000})
  void theSpatialIndexFindsWhatAScanFinds(int size) throws IOException, SQLException {
    Random random = new Random(size);
    StringBuilder rows = new StringBuilder("id,x,y\nnowhere,,\n");
    int inside = 0;
    for (int row = 0; row < size; row++) {
      int x = random.nextInt(2000) - 1000;
      int y = random.nextInt(2000) - 1000;
      rows.append("p,%s.1,%s.1\n".formatted(x, y));
      inside += x > 0 && y < 0 ? 1 : 0;
    }
    gpkg = write(read(file("many.csv", rows.toString())), "gpkg");
    assertThat(query("SELECT rtreecheck('rtree_clients_geom')")).isEqualTo("ok");
    assertThat(query("SELECT count(*) FROM rtree_clients_geom WHERE maxx > 0.5 AND miny < -0.5"))
        .isEqualTo("" + inside);
    assertThat(
            query(
                "SELECT count(*) FROM clients c JOIN rtree_clients_geom r ON r.id = c.fid"
                    + " WHERE x BETWEEN minx AND maxx AND y BETWEEN miny AND maxy AND maxx - minx < 0.01"))
        .isEqualTo("" + size);
  }

  @Test
  void shapesWithOnePartAndSeveralShareOneDeclaredType() throws IOException, SQLException {
    String ring = "((0 0, 0 1, 1 1, 0 0))";
    gpkg = write(layer("", "POLYGON " + ring, "MULTIPOLYGON (" + ring + ")"), "gpkg");
    assertThat(query("SELECT geometry_type_name FROM gpkg_geometry_columns"))
        .isEqualTo("MULTIPOLYGON");
    assertThat(shapes(read(gpkg))).containsOnly("MULTIPOLYGON (" + ring + ")");
    gpkg = write(layer("", "POLYGON " + ring, "POINT (1 2)"), "gpkg");
    assertThat(query("SELECT geometry_type_name FROM gpkg_geometry_columns")).isEqualTo("GEOMETRY");
  }

  @Test
  void namesWhatIsBroken() throws IOException, SQLException {
    sql("UPDATE clients SET geom = X'47500001E6100000016300000000000000' WHERE fid = 2");
    assertRefused(() -> read(gpkg), "row 2", "damaged");
    sql("UPDATE clients SET geom = X'47500001E61000000102000000FFFFFF7F' WHERE fid = 2");
    assertRefused(() -> read(gpkg), "row 2", "truncated");
    byte[] whole = Files.readAllBytes(gpkg);
    Files.write(gpkg, Arrays.copyOf(whole, whole.length - 100));
    assertRefused(() -> read(gpkg), "truncated");
    assertRefused(() -> read(file("text.gpkg", "not a database")), "like a GeoPackage");
  }

  @Test
  void theErrorOfADamagedFileKeepsSqlitesCause() throws IOException {
    Path file = write(places(), "gpkg");
    byte[] bytes = Files.readAllBytes(file);
    Arrays.fill(bytes, 100, bytes.length, (byte) 0);
    Files.write(file, bytes);
    assertThatThrownBy(() -> read(file))
        .hasMessageContaining("damaged")
        .hasCauseInstanceOf(SQLException.class);
  }
}
