package org.fkso.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A synthetic job file and its plans, as release 0.1.0 stored them. Never write them again: they
 * stand for the files that users keep.
 */
class StoredPlansTest {
  private static final Path STORED = Path.of("src/test/resources/org/fkso/cli/format-1");

  private Workspace here;
  private JsonNode summary;

  @BeforeEach
  void copy(@TempDir Path folder) throws IOException {
    here = new Workspace(folder.resolve("copy"));
    try (Stream<Path> files = Files.walk(STORED)) {
      for (Path file : files.toList()) {
        Files.copy(file, here.folder().resolve(STORED.relativize(file)));
      }
    }
    summary = new ObjectMapper().readTree(here.path("stored/summary.json").toFile());
  }

  @Test
  void aBatchResumesFromThem() throws IOException {
    assertThat(here.json("batch ~/jobs.csv --resume").findValuesAsText("status"))
        .containsExactly("skipped", "skipped");
  }

  @Test
  void aNewPlanReplacesThemAndKeepsEveryKeyAndField() throws IOException {
    String[] fields = here.lines("stored/clients.csv").get(0).split(",");
    assertThat(here.json("batch ~/jobs.csv --overwrite").findValuesAsText("status"))
        .containsExactly("done", "done");

    JsonNode fresh = new ObjectMapper().readTree(here.path("stored/summary.json").toFile());
    assertThat(summary.fieldNames()).toIterable().allMatch(fresh::has);
    assertThat(fresh.get("opened")).isEqualTo(summary.get("opened"));
    assertThat(here.lines("stored/clients.csv").get(0).split(",")).contains(fields);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--clients ~/stored/clients.csv --sites ~/stored/sites.csv",
        "--clients ~/stored.gpkg --clients-layer clients --sites ~/stored.gpkg --sites-layer sites"
      })
  void theirLayersGiveTheStoredFigures(String layers) throws IOException {
    JsonNode again =
        here.json(
            "evaluate --need fk_need --weight fk_weight --open fk_open --serve 95% --out ~/a.gpkg "
                + layers);
    assertThat(again.get("radius").asDouble())
        .isCloseTo(summary.get("radius").asDouble(), within(1e-6));
    assertThat(again.get("opened")).isEqualTo(summary.get("opened"));
    assertThat(again.get("served_weight")).isEqualTo(summary.get("served_weight"));
  }
}
