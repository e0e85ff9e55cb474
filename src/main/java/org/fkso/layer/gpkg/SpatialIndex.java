package org.fkso.layer.gpkg;

import java.nio.ByteBuffer;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/**
 * Writes a layer's R-tree, as GeoPackage's extension {@code gpkg_rtree_index} defines it.
 *
 * <p>SQLite fills an R-tree one row at a time, which takes several times as long as writing the
 * layer. So the boxes are packed here, by sort-tile-recursive (Leutenegger, Lopez and Edgington,
 * 1997), and the finished nodes go straight into the tables in which SQLite keeps them. A node is
 * its depth and its count in two bytes each, then for each entry an id of eight bytes and four
 * floats, all big-endian. Node 1 is the root.
 */
final class SpatialIndex {
  private static final int NODE_HEADER = 4;
  private static final int ENTRY_BYTES = 24;
  private static final int ROOT = 1;
  private static final int PAIRS_PER_STATEMENT = 500;

  /** They keep the index true when a GIS, which has the ST functions, edits the layer. */
  private static final List<String> TRIGGERS =
      List.of(
          "insert AFTER INSERT ON %1$s WHEN (%5$s) BEGIN %7$s; END",
          "update1 AFTER UPDATE OF %2$s ON %1$s WHEN OLD.%3$s = NEW.%3$s AND (%5$s) BEGIN %7$s; END",
          "update2 AFTER UPDATE OF %2$s ON %1$s WHEN OLD.%3$s = NEW.%3$s AND (%6$s) BEGIN %8$s; END",
          "update3 AFTER UPDATE ON %1$s WHEN OLD.%3$s != NEW.%3$s AND (%5$s) BEGIN %8$s; %7$s; END",
          "update4 AFTER UPDATE ON %1$s WHEN OLD.%3$s != NEW.%3$s AND (%6$s)"
              + " BEGIN DELETE FROM %4$s WHERE id IN (OLD.%3$s, NEW.%3$s); END",
          "delete AFTER DELETE ON %1$s WHEN OLD.%2$s NOT NULL BEGIN %8$s; END");

  private final long[] ids;

  /** For each entry: least x, greatest x, least y, greatest y. */
  private final float[] boxes;

  private int size;

  SpatialIndex(int capacity) {
    ids = new long[capacity];
    boxes = new float[4 * capacity];
  }

  /** Adds a row. Its box is rounded outward. The ids must rise. */
  void add(long id, Envelope box) {
    if (box.getMinX() <= box.getMaxX() && box.getMinY() <= box.getMaxY()) {
      boxes[4 * size] = -up(-box.getMinX());
      boxes[4 * size + 1] = up(box.getMaxX());
      boxes[4 * size + 2] = -up(-box.getMinY());
      boxes[4 * size + 3] = up(box.getMaxY());
      ids[size++] = id;
    }
  }

  private static float up(double value) {
    float near = (float) value;
    return near < value ? Math.nextUp(near) : near;
  }

  /** Creates the index of a table whose rows have all been added. */
  void write(Connection db, String table, String geometry, String key) throws SQLException {
    String name = "rtree_" + table + "_" + geometry;
    Sql.run(
        db, "CREATE VIRTUAL TABLE " + Sql.quote(name) + " USING rtree(id, minx, maxx, miny, maxy)");
    String nodes = Sql.quote(name + "_node");
    int nodeBytes =
        Integer.parseInt(Sql.rows(db, "SELECT length(data) FROM " + nodes).get(0).get(0));
    try (PreparedStatement insert =
        db.prepareStatement("INSERT OR REPLACE INTO " + nodes + " VALUES (?, ?)")) {
      SpatialIndex level = this;
      long firstNode = ROOT + 1;
      for (int depth = 0; level.size > (depth == 0 ? 0 : 1); depth++) {
        long[] nodeOf = new long[level.size];
        SpatialIndex above = level.pack(insert, nodeBytes, depth, firstNode, nodeOf);
        insertPairs(db, Sql.quote(name + (depth == 0 ? "_rowid" : "_parent")), level.ids, nodeOf);
        firstNode += above.size;
        level = above;
      }
    }
    addTriggers(db, name, Sql.quote(table), Sql.quote(geometry), Sql.quote(key));
    Sql.run(
        db,
        "INSERT INTO gpkg_extensions VALUES (?, ?, 'gpkg_rtree_index',"
            + " 'http://www.geopackage.org/spec120/#extension_rtree', 'write-only')",
        table,
        geometry);
  }

  /** Writes these entries into nodes, notes each one's node, and returns the nodes as entries. */
  private SpatialIndex pack(
      PreparedStatement insert, int nodeBytes, int depth, long firstNode, long[] nodeOf)
      throws SQLException {
    int fanOut = (nodeBytes - NODE_HEADER) / ENTRY_BYTES;
    int count = (size + fanOut - 1) / fanOut;
    long[] order = tiled(fanOut * (int) Math.ceil(Math.sqrt(count)));
    SpatialIndex above = new SpatialIndex(count);
    for (int first = 0; first < size; first += fanOut) {
      int entries = Math.min(fanOut, size - first);
      long number = count == 1 ? ROOT : firstNode + above.size;
      ByteBuffer node = ByteBuffer.allocate(nodeBytes);
      node.putShort((short) (count == 1 ? depth : 0)).putShort((short) entries);
      Envelope all = new Envelope();
      for (int at = first; at < first + entries; at++) {
        int entry = (int) order[at];
        nodeOf[entry] = number;
        node.putLong(ids[entry]);
        for (int side = 0; side < 4; side++) {
          node.putFloat(boxes[4 * entry + side]);
        }
        all.expandToInclude(boxes[4 * entry], boxes[4 * entry + 2]);
        all.expandToInclude(boxes[4 * entry + 1], boxes[4 * entry + 3]);
      }
      above.add(number, all);
      insert.setLong(1, number);
      insert.setBytes(2, node.array());
      insert.executeUpdate();
    }
    return above;
  }

  /** The entries in strips from west to east, each from south to north, in the low 32 bits. */
  private long[] tiled(int perStrip) {
    long[] order = new long[size];
    Arrays.setAll(order, entry -> sortKey(entry, 0));
    Arrays.sort(order);
    Arrays.setAll(order, at -> sortKey((int) order[at], 2));
    for (int first = 0; first < size; first += perStrip) {
      Arrays.sort(order, first, Math.min(size, first + perStrip));
    }
    return order;
  }

  /** The bits of a negative float fall as it rises, so they are turned over. */
  private long sortKey(int entry, int axis) {
    int bits = Float.floatToIntBits(boxes[4 * entry + axis] + boxes[4 * entry + axis + 1]);
    return (long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << Integer.SIZE | entry;
  }

  private static void insertPairs(Connection db, String table, long[] keys, long[] values)
      throws SQLException {
    int batch = Math.min(PAIRS_PER_STATEMENT, values.length);
    String sql = "INSERT OR IGNORE INTO " + table + " VALUES (?,?)" + ",(?,?)".repeat(batch - 1);
    try (PreparedStatement insert = db.prepareStatement(sql)) {
      for (int next = 0; next < values.length; next += batch) {
        // The last batch overlaps the one before it, so that one statement serves for all.
        int first = Math.min(next, values.length - batch);
        for (int at = 0; at < batch; at++) {
          insert.setLong(2 * at + 1, keys[first + at]);
          insert.setLong(2 * at + 2, values[first + at]);
        }
        insert.executeUpdate();
      }
    }
  }

  private static void addTriggers(
      Connection db, String name, String table, String shape, String key) throws SQLException {
    String index = Sql.quote(name);
    Object[] parts = {
      table,
      shape,
      key,
      index,
      "NEW.%1$s NOT NULL AND NOT ST_IsEmpty(NEW.%1$s)".formatted(shape),
      "NEW.%1$s IS NULL OR ST_IsEmpty(NEW.%1$s)".formatted(shape),
      ("INSERT OR REPLACE INTO %1$s VALUES (NEW.%2$s, ST_MinX(NEW.%3$s), ST_MaxX(NEW.%3$s),"
              + " ST_MinY(NEW.%3$s), ST_MaxY(NEW.%3$s))")
          .formatted(index, key, shape),
      "DELETE FROM %s WHERE id = OLD.%s".formatted(index, key)
    };
    for (String trigger : TRIGGERS) {
      String[] words = trigger.split(" ", 2);
      Sql.run(
          db,
          "CREATE TRIGGER " + Sql.quote(name + "_" + words[0]) + " " + words[1].formatted(parts));
    }
  }
}
