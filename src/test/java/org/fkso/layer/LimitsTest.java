package org.fkso.layer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.LinkedHashMap;
import java.util.Map;
import org.fkso.layer.base.BadFileException;
import org.junit.jupiter.api.Test;

class LimitsTest extends FileCase {
  /** Prints why each file is refused. Any other failure ends it with an error. */
  static final class Reader {
    public static void main(String[] files) {
      for (String file : files) {
        try {
          Layers.read(Path.of(file), null, null, "--clients", warning -> {});
          System.out.println(file + " was read");
        } catch (BadFileException e) {
          System.out.println(e.getMessage());
        }
      }
    }
  }

  private static byte[] withInt(byte[] bytes, int at, int value) {
    return ByteBuffer.wrap(bytes.clone()).order(ByteOrder.LITTLE_ENDIAN).putInt(at, value).array();
  }

  private Path zipThatClaims(String name, int size) throws IOException {
    Path zip = zip(name, Map.of("a.shp", new byte[1 << 20]));
    byte[] bytes = Files.readAllBytes(zip);
    int directory = new String(bytes, ISO_8859_1).lastIndexOf("PK\1\2");
    return Files.write(zip, withInt(bytes, directory + 24, size));
  }

  @Test
  void oversizedAndLyingFilesAreRefusedInASmallHeap() throws Exception {
    Path line = write(layer("", "LINESTRING (0 0, 1 1)"), "shp");
    byte[] shp = Files.readAllBytes(line);
    byte[] dbf = Files.readAllBytes(line.resolveSibling("clients.dbf"));
    Path endless = write(places(), "gpkg");
    try (Connection db = DriverManager.getConnection("jdbc:sqlite:" + endless);
        Statement statement = db.createStatement()) {
      statement.executeUpdate(
          "DROP TABLE clients; CREATE VIEW clients AS WITH RECURSIVE n(geom) AS"
              + " (SELECT NULL UNION ALL SELECT NULL FROM n) SELECT * FROM n");
    }
    Map<Path, String> reasons = new LinkedHashMap<>();
    reasons.put(
        Files.write(folder.resolve("a.shp"), withInt(shp, 148, 2_000_000_000)),
        "shorter than it claims");
    reasons.put(
        Files.write(folder.resolve("b.dbf"), withInt(dbf, 4, 2_000_000_000)),
        "row 2 of 2000000000");
    reasons.put(zipThatClaims("c.zip", -2), "limit of 2,000,000,000 bytes");
    reasons.put(zipThatClaims("d.zip", 1_000_000_000), "JAVA_OPTS=-Xmx3g");
    reasons.put(zipThatClaims("e.zip", 200), "size or checksum it claims");
    reasons.put(zipThatClaims("j.xlsx", 500_000_001), "limit of 500,000,000 bytes");
    reasons.put(zipThatClaims("k.xlsx", 200), "size or checksum it claims");
    reasons.put(file("f.osm.pbf", "\177\177\177\177 header"), "does not allow");
    reasons.put(file("g.csv", "id\n" + "1\n".repeat(10_000_001)), "limit of 10,000,000 features");
    reasons.put(file("h.csv", "x,y\n" + "1,2\n".repeat(5_000_000)), "JAVA_OPTS");
    reasons.put(file("i.csv", "a,".repeat(1001) + "\n1\n"), "limit of 1,000 fields");
    reasons.put(endless, "limit of 10,000,000 features");
    String said =
        run(
            java(
                Reader.class,
                reasons.keySet().stream().map(Path::toString).toArray(String[]::new)));
    reasons.forEach(
        (file, reason) ->
            assertThat(said.lines().filter(message -> message.contains(file.toString())))
                .singleElement()
                .asString()
                .contains(reason));
  }
}
