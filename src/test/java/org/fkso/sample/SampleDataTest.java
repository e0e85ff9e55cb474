package org.fkso.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.fkso.layer.Layers;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Geometry;

class SampleDataTest {
  private static final Path SAMPLE = Path.of("sample-data");

  private static List<SimpleFeature> read(Path file, String layer) {
    SimpleFeatureCollection features =
        Layers.read(file, layer, null, "--clients", Assertions::fail);
    return DataUtilities.list(features);
  }

  private static List<List<Object>> rows(Path file, String layer) {
    return read(file, layer).stream().map(SimpleFeature::getAttributes).toList();
  }

  @Test
  void theFilesHoldWhatTheGeneratorMakes(@TempDir Path fresh) throws IOException, SQLException {
    SampleData.write(fresh);
    for (String layer : List.of("homes", "sites", "roads")) {
      assertThat(rows(SAMPLE.resolve(layer + ".shp"), null))
          .isNotEmpty()
          .isEqualTo(rows(fresh.resolve(layer + ".shp"), null));
      assertThat(rows(SAMPLE.resolve("town.gpkg"), layer))
          .isEqualTo(rows(fresh.resolve("town.gpkg"), layer));
    }
    try (Stream<Path> files = Files.list(SAMPLE)) {
      assertThat(files.mapToLong(file -> file.toFile().length()).sum()).isLessThan(1_000_000);
    }
  }

  @Test
  void onlyTheTwoBridgesCrossTheRiver() {
    Path town = SAMPLE.resolve("town.gpkg");
    Geometry river = (Geometry) read(town, "river").get(0).getDefaultGeometry();
    assertThat(read(town, "roads"))
        .filteredOn(road -> river.intersects((Geometry) road.getDefaultGeometry()))
        .extracting(road -> road.getAttribute("kind"))
        .containsExactly("bridge", "bridge");
  }
}
