package org.fkso.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import org.fkso.layer.Output;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The synthetic sample town of release 0.1.0 with a job file, and the plans that this release wrote
 * for it in three formats. Never write the archive again: it stands for the files that users keep.
 */
class StoredSampleTest {
  private Workspace here;

  @BeforeEach
  void unpack(@TempDir Path folder) throws IOException {
    here = new Workspace(folder);
    try (ZipFile zip = new ZipFile("src/test/resources/org/fkso/release/sample-0.1.0.zip")) {
      for (var entry : zip.stream().filter(entry -> !entry.isDirectory()).toList()) {
        Files.createDirectories(here.path(entry.getName()).getParent());
        Files.copy(zip.getInputStream(entry), here.path(entry.getName()));
      }
    }
  }

  @Test
  void theBatchResumes() throws IOException {
    assertThat(here.json("batch ~/jobs.csv --resume").findValuesAsText("status"))
        .containsExactly("skipped", "skipped", "skipped");
  }

  @ParameterizedTest
  @CsvSource({
    "roads.gpkg, --clients ~/roads.gpkg --clients-layer clients --sites ~/roads.gpkg --sites-layer sites --roads ~/in/roads.shp --oneway oneway",
    "shapes, --clients ~/shapes/clients.shp --sites ~/shapes/sites.shp",
    "web, --clients ~/web/clients.geojson --sites ~/web/sites.geojson"
  })
  void aPlanOpensAndGivesItsStoredFigures(String plan, String layers) throws IOException {
    JsonNode stored = new ObjectMapper().readTree(Output.summary(here.path(plan)).orElseThrow());
    JsonNode again =
        here.json(
            "evaluate --need fk_need --weight fk_weight --open fk_open --serve 98% --out ~/again.gpkg "
                + layers);
    assertThat(again.get("radius").asDouble())
        .isCloseTo(stored.get("radius").asDouble(), within(0.05));
    assertThat(again.get("opened")).isEqualTo(stored.get("opened"));
    assertThat(again.get("served_weight")).isEqualTo(stored.get("served_weight"));
  }
}
