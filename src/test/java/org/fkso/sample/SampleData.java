package org.fkso.sample;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fkso.layer.base.LayerProfile;
import org.fkso.layer.base.StyledLayer;
import org.fkso.layer.gpkg.GeoPackageWriter;
import org.fkso.layer.shp.ShapefileWriter;

/** Writes the files of {@code sample-data} into the folder that its one argument names. */
public final class SampleData {
  private SampleData() {}

  public static void main(String[] args) throws IOException, SQLException {
    write(Path.of(args[0]));
  }

  static void write(Path folder) throws IOException, SQLException {
    Town town = new Town();
    Consumer<String> refuse =
        warning -> {
          throw new IllegalStateException(warning);
        };
    List<StyledLayer> layers =
        Stream.of(town.homes, town.sites, town.roads, town.river)
            .map(layer -> new StyledLayer(layer.getSchema().getTypeName(), layer, null, null))
            .toList();
    Files.createDirectories(folder);
    for (StyledLayer layer : layers.subList(0, 3)) {
      ShapefileWriter.write(folder, layer.name(), new LayerProfile(layer.features()), refuse);
    }
    Path gpkg = folder.resolve("town.gpkg");
    Files.deleteIfExists(gpkg);
    GeoPackageWriter.write(gpkg, layers, () -> "{}", refuse);
    // The writer is made for plans, and the sample must not pass for one.
    try (Connection db = DriverManager.getConnection("jdbc:sqlite:" + gpkg);
        Statement sql = db.createStatement()) {
      for (String table : List.of("fk_summary", "layer_styles")) {
        sql.executeUpdate("DELETE FROM gpkg_contents WHERE table_name = '" + table + "'");
        sql.executeUpdate("DROP TABLE " + table);
      }
      sql.executeUpdate("VACUUM");
    }
  }
}
