package org.fkso.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fkso.cli.Workspace.VILLAGE;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fkso.Option;
import org.fkso.cli.Workspace.Run;
import org.fkso.layer.Output;
import org.fkso.option.FileOption;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each command from its files to its output. */
class CommandsTest {
  /** Along the parallel at 47.1 degrees north, on WGS 84. */
  private static final double METRES_PER_MILLIDEGREE = 75.914;

  private static final String DEMAND = VILLAGE + "--need need --weight people ";

  private Workspace here;

  @BeforeEach
  void writeVillage(@TempDir Path folder) throws IOException {
    here = Workspace.village(folder);
  }

  @Test
  void theWarningsOfWritingAreInTheSummary() throws IOException {
    here.write("long.csv", "lon,lat,inhabitants\n9.5,47.1,1\n");
    String job = " --clients ~/long.csv --sites ~/sites.csv --format shp ";
    assertThat(here.json("solve" + job + "--k 1 --out ~/plan").at("/warnings/0").asText())
        .contains("inhabitants");
    assertThat(
            here.json("batch" + job + "--k 1 --by inhabitants --out ~/batch")
                .at("/jobs/0/warnings")
                .asInt())
        .isOne();
    assertThat(here.path("plan/summary.json")).content(UTF_8).contains("inhabitants");
    Run sweep = here.run("sweep" + job + "--k 1..2 --out ~/sweep --json");
    assertThat(sweep.json().at("/plans/1/warnings/0").asText()).contains("inhabitants");
    assertThat(sweep.err()).containsOnlyOnce("inhabitants");
  }

  @Test
  void aSweepStartsWhereTheExistingSitesFit() throws IOException {
    JsonNode plans =
        here.json("sweep" + VILLAGE + "--k 1..3 --existing old --out ~/sweep").get("plans");
    assertThat(plans).map(plan -> plan.get("k").asInt()).containsExactly(2, 3);
    assertThat(plans.at("/0/warnings/0").asText()).contains("each k below 2");
  }

  @Test
  void thePrintedRadiusIsRoundedUp() {
    // From east to the far home it is 5,162.2 m.
    assertThat(here.run("solve" + VILLAGE + "--k 1 --out ~/plan.gpkg").out())
        .contains("Radius:  5,163 m");
    assertThat(here.run("sweep" + VILLAGE + "--k 1 --out ~/sweep").out())
        .contains("5,163 m")
        .doesNotContain("5,162");
  }

  @Test
  void aMapCountsHeadsWhereAllWeighNothing() throws IOException {
    here.write("none.csv", "lon,lat,people\n9.5,47.1,0\n");
    here.json(
        "solve --clients ~/none.csv --sites ~/sites.csv --weight people --k 1 --out ~/plan.gpkg --map ~/map.svg");
    assertThat(here.path("map.svg")).content(UTF_8).contains(">100%<", "of the clients served");
  }

  @Test
  void aCoverThatServesNobodySaysSo() throws IOException {
    String cover = "cover" + VILLAGE + "--k 1 --overwrite --out ~/plan.gpkg --radius ";
    assertThat(here.json(cover + "2 --map ~/map.svg").at("/warnings/0").asText())
        .contains("--radius 2 (m)");
    assertThat(here.path("map.svg")).content(UTF_8).contains("No client is served");
    assertThat(here.json(cover + "2000").get("warnings")).isEmpty();
  }

  @Test
  void aChosenIdKeepsItsText() throws IOException {
    here.write("sites.csv", "plot,lon,lat\n12.10,9.53,47.1\n7.5,9.9,47.1\n");
    JsonNode summary =
        here.json("solve" + VILLAGE + "--site-id plot --k 1 --format csv --out ~/plan");
    assertThat(summary.get("opened").toString()).isEqualTo("[\"12.10\"]");
    assertThat(here.lines("plan/sites.csv").get(1)).contains("12.10,9.53,");
  }

  @Test
  void solvePrintsAndStoresTheSummary() throws IOException {
    JsonNode summary = here.json("solve" + DEMAND + "--k 2 --serve 95% --out ~/plan.gpkg");
    assertThat(summary.get("radius").asDouble())
        .isCloseTo(15 * METRES_PER_MILLIDEGREE, within(0.1));
    assertThat(summary.get("lower_bound")).isEqualTo(summary.get("radius"));
    assertThat(summary.toString())
        .contains(
            "\"format\":1,",
            "\"gap\":0.0,",
            "\"optimal\":true,",
            "\"guarantee\":5,",
            "\"unit\":\"m\",",
            "\"opened\":[\"west\",\"mid\"],",
            "\"served_clients\":3,",
            "\"served_weight\":95,",
            "\"outliers\":1,",
            "\"stopped\":false,",
            "\"warnings\":[],");
    assertThat(summary.get("seconds").asDouble()).isPositive();
    assertThat(new Run(0, Output.summary(here.path("plan.gpkg")).orElseThrow(), "").json())
        .isEqualTo(summary);
  }

  @Test
  void solveSpeaksToPeopleAndDrawsMaps() throws IOException {
    Run run =
        here.run(
            "solve"
                + DEMAND
                + "--k 2 --outliers 5 --out ~/plan --format csv --map ~/a.svg --map ~/plan/b.html");
    assertThat(run.out())
        .contains("1,139 m", "3 of 4 clients", "west, mid", "Optimal", "a.svg", "b.html");
    assertThat(here.files("plan"))
        .contains(
            "b.html",
            "clients.csv",
            "sites.csv",
            "links.csv",
            "coverage.csv",
            "summary.json",
            "sites.qml");
    assertThat(here.path("a.svg")).content().contains("<svg");
  }

  @Test
  void aMatrixNeedsNoGeometryAndGivesNoCoverage() throws IOException {
    here.write("c.csv", "id\na\nb\n");
    here.write("s.csv", "id\nx\ny\n");
    here.write("m.csv", "client,site,cost\na,x,1\na,y,4\nb,x,\nb,y,2.5\n");
    JsonNode summary =
        here.json(
            "solve --clients ~/c.csv --sites ~/s.csv --matrix ~/m.csv --k 1 --out ~/o --format csv");
    assertThat(summary.toString())
        .contains("\"radius\":4.0,", "\"unit\":\"cost\",", "\"guarantee\":null,");
    assertThat(here.files("o")).doesNotContain("coverage.csv");
    assertThat(here.lines("o/links.csv")).hasSize(3).startsWith("client,site,rank,cost");
  }

  @Test
  void aReadersWarningReachesTheSummary() throws IOException {
    Files.write(here.path("homes.csv"), "id,lon,lat\nStraße,9.5,47.1\n".getBytes("windows-1252"));
    Run run = here.run("solve" + VILLAGE + "--k 1 --out ~/plan.gpkg --json");
    String warning = run.json().get("warnings").get(0).asText();
    assertThat(warning).contains("homes.csv");
    assertThat(run.err()).containsOnlyOnce("Warning: " + warning);
  }

  @Test
  void evaluateHasNoBoundAndReadsAnEarlierPlan() throws IOException {
    JsonNode today = here.json("evaluate" + DEMAND + "--open old --serve 95% --out ~/today.gpkg");
    assertThat(today.get("radius").asDouble()).isCloseTo(22 * METRES_PER_MILLIDEGREE, within(0.1));
    assertThat(List.of("k", "lower_bound", "gap", "optimal", "guarantee"))
        .allMatch(key -> today.get(key).isNull());
    JsonNode again =
        here.json(
            "evaluate --clients ~/today.gpkg --clients-layer clients --sites ~/today.gpkg --sites-layer sites"
                + " --need fk_need --weight people --open fk_open --serve 95% --out ~/again.gpkg");
    assertThat(again.get("radius")).isEqualTo(today.get("radius"));
    assertThat(again.get("outages")).isEqualTo(today.get("outages"));
  }

  @Test
  void coverAnswersBothQuestions() throws IOException {
    assertThat(here.json("cover" + DEMAND + "--radius 600 --serve 95% --out ~/a.gpkg").toString())
        .contains(
            "\"radius\":600.0,",
            "\"lower_bound\":null,",
            "\"sites_lower_bound\":3,",
            "\"optimal\":true");
    assertThat(here.json("cover" + DEMAND + "--radius 600 --k 2 --out ~/b.gpkg").toString())
        .contains(
            "\"weight_upper_bound\":75.0,",
            "\"served_weight\":75,",
            "\"opened\":[\"west\",\"east\"]");
  }

  @Test
  void sweepWritesATableAChartAndAPlanPerK() throws IOException {
    JsonNode sweep =
        here.json("sweep" + DEMAND + "--k 1..3 --serve 95% --out ~/sweep --map ~/map.svg");
    assertThat(here.files("sweep"))
        .contains("sweep.csv", "sweep.svg", "k2.gpkg", "k3.gpkg")
        .doesNotContain("k1.gpkg");
    assertThat(here.files("")).contains("map-k2.svg", "map-k3.svg");
    JsonNode last = sweep.get("plans").get(1);
    assertThat(last.get("radius").asDouble()).isCloseTo(7 * METRES_PER_MILLIDEGREE, within(0.1));
    assertThat(last.get("warnings").get(0).asText()).startsWith("No plan exists for k = 1,");
    assertThat(here.lines("sweep/sweep.csv"))
        .hasSize(3)
        .startsWith("k,radius,lower_bound,served_weight")
        .last()
        .asString()
        .startsWith("3," + last.get("radius") + "," + last.get("lower_bound") + ",95");
    assertThat(
            here.run("sweep" + DEMAND + "--k 3 --out ~/sweep --format geojson --overwrite").out())
        .contains("optimal");
    assertThat(here.files("sweep")).contains("k3").doesNotContain("k2.gpkg");
  }

  @Test
  void argumentsMayComeFromAFile() throws IOException {
    String folder = here.folder().toString().replace('\\', '/');
    here.write(
        "args",
        "solve --json --hosted --k=1\n\"--clients=%1$s/homes.csv\" \"--sites=%1$s/sites.csv\"\n\"--out=%1$s/a b.gpkg\""
            .formatted(folder));
    Run run = here.run("@~/args");
    assertThat(run.json().get("opened").toString()).isEqualTo("[\"east\"]");
    assertThat(run.err().lines())
        .isNotEmpty()
        .allMatch(line -> line.startsWith("{\"type\":\"progress\""));
    assertThat(here.path("a b.gpkg")).exists();
  }

  @Test
  void helpAndTheManualNameEveryOption() throws IOException {
    String help = here.run("batch --help").out() + here.run("help evaluate").out();
    assertThat(help).contains("Default: 100%.").doesNotContain("%%");
    String manual = Files.readString(Path.of("docs/commands.md"));
    Stream.concat(
            Stream.of(Option.values()).map(option -> "--" + option.cliName()),
            Stream.of(FileOption.values()).map(FileOption::dashed))
        .forEach(
            option -> {
              assertThat(help).containsPattern("(?m)^ +" + option + " ");
              assertThat(manual).containsPattern("`" + option + "[ `]");
            });
    assertThat(here.run("--help").out()).contains("solve", "evaluate", "cover", "sweep", "batch");
    assertThat(here.run("--version").out()).matches("fkso \\d+\\.\\d+\\.\\d+\\R");
  }

  @Test
  void theManualNamesEveryKeyAndField() throws IOException {
    JsonNode summary = here.json("solve" + DEMAND + "--k 2 --out ~/o --format csv");
    String manual = Files.readString(Path.of("docs/output.md"));
    summary.fieldNames().forEachRemaining(key -> assertThat(manual).contains("`" + key + "`"));
    for (String layer : List.of("clients", "sites", "coverage")) {
      Stream.of(here.lines("o/" + layer + ".csv").get(0).split(","))
          .filter(field -> field.startsWith("fk_"))
          .forEach(field -> assertThat(manual).contains("`" + field + "`"));
    }
  }
}
