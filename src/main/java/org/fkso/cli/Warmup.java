package org.fkso.cli;

import java.sql.SQLException;
import java.util.Map;
import org.apache.logging.log4j.LogManager;
import org.fkso.job.Background;
import org.fkso.option.FileOption;
import org.geotools.measure.Units;
import org.geotools.measure.WktUnitFormat;
import org.sqlite.SQLiteConfig;

/**
 * Starts the slow libraries side by side: GeoTools' tables of units and SQLite's native code take
 * longer than a small job does.
 */
final class Warmup implements AutoCloseable {
  private final Background sqlite;

  Warmup(Map<FileOption, String> files) {
    Background units = Background.start(() -> Units.FOOT.getDimension());
    LogManager.getContext();
    sqlite =
        Background.start(
            files.getOrDefault(FileOption.FORMAT, "gpkg").equals("gpkg")
                ? Warmup::openSqlite
                : () -> {});
    // The unit classes refer to each other, so two threads that entered them could deadlock.
    units.await();
    if (files.values().stream().anyMatch(path -> path.matches("(?is).*\\.(shp|zip)"))) {
      Background.start(WktUnitFormat::getInstance);
    }
  }

  private static void openSqlite() {
    try {
      new SQLiteConfig().createConnection("jdbc:sqlite::memory:").close();
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  /** An exit while SQLite unpacks its library would leave that file behind. */
  @Override
  public void close() {
    sqlite.await();
  }
}
