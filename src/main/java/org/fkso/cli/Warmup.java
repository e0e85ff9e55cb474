package org.fkso.cli;

import java.sql.SQLException;
import org.apache.logging.log4j.LogManager;
import org.geotools.measure.Units;
import org.geotools.measure.WktUnitFormat;
import org.sqlite.SQLiteConfig;

/**
 * Starts the slow libraries side by side: GeoTools' tables of units and SQLite's native code take
 * longer than a small job does.
 */
final class Warmup implements AutoCloseable {
  private final Background sqlite;

  Warmup(Job job) {
    Background units = Background.start(() -> Units.FOOT.getDimension());
    LogManager.getContext();
    sqlite = Background.start(job.planName("").endsWith(".gpkg") ? Warmup::openSqlite : () -> {});
    // The unit classes refer to each other, so two threads that entered them could deadlock.
    units.await();
    if (job.flags().values().stream().anyMatch(path -> path.matches("(?is).*\\.(shp|zip)"))) {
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
