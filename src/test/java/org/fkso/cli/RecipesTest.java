package org.fkso.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the manual's recipes on the sample, as they are written. */
class RecipesTest {
  private static final Path SAMPLE = Path.of("sample-data");

  static Stream<String> recipes() throws IOException {
    String page = Files.readString(Path.of("docs/recipes.md")).replace("\\\n", "");
    String town = page.replaceFirst("(?s).*TOWN=\"([^\"]*)\".*", "$1");
    return page.lines()
        .filter(line -> line.startsWith("fkso "))
        .map(line -> line.substring(5).replace("$TOWN", town));
  }

  @ParameterizedTest
  @MethodSource("recipes")
  void givesAPlanAndNoWarningAboutTheRules(String recipe, @TempDir Path folder) throws IOException {
    String command =
        recipe
            .replaceAll("(--out|--map) ", "$1 ~/")
            .replaceAll(" (\\w+\\.(shp|csv|gpkg))", " " + SAMPLE + "/$1");

    JsonNode summary = new Workspace(folder).json(command);

    assertThat(summary.findValue("opened")).isNotEmpty();
    assertThat(summary.findValues("met")).allMatch(JsonNode::asBoolean);
    // The flood does cut the roads in two.
    assertThat(summary.findValue("warnings")).allMatch(warning -> recipe.contains("--barriers"));
  }

  @Test
  void theManualShowsTheSamplesStandards() throws IOException {
    assertThat(Files.readString(Path.of("docs/recipes.md")))
        .contains(Files.readString(SAMPLE.resolve("standards.csv")));
  }
}
