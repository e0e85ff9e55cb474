package org.fkso.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only a whole job shows: layers that are merged, thinned or placed by one another. */
class InputLayersTest {
  private static final String CSV = " --out ~/plan --format csv --overwrite ";
  private static final String WITH_STATIONS =
      "solve" + Workspace.VILLAGE + "--existing-sites ~/today.csv" + CSV;

  private Workspace here;

  @BeforeEach
  void village(@TempDir Path folder) throws IOException {
    here = Workspace.village(folder);
  }

  private void assertRefused(String command, String... words) {
    var run = here.run(command);
    assertThat(run.code()).as(run.err()).isEqualTo(2);
    assertThat(run.err()).contains(words);
  }

  @Test
  void existingSitesJoinTheCandidatesWithTheirOwnSystemAndFields() throws IOException {
    // Longitude 9.6 and latitude 47.1 in Web Mercator.
    here.write("today.csv", "ID,wkt,OLD,crew\nfar,SRID=3857;POINT (1068667.11 5958411.92),1,4\n");
    JsonNode plan = here.json(WITH_STATIONS + "--add 1");
    assertThat(plan.get("opened")).hasToString("[\"mid\",\"far\"]");
    assertThat(plan.get("warnings")).isEmpty();
    assertThat(here.lines("plan/sites.csv").get(0)).startsWith("WKT,id,lon,lat,old,crew,fk_id");
    assertThat(here.lines("plan/sites.csv").get(4))
        .matches("POINT \\(9.(6|59999)\\d* 47.(1|09999)\\d*\\),far,,,1,4,far,.*");
  }

  @Test
  void anIdThatBothLayersUseIsOneSiteOnlyInOnePlace() throws IOException {
    here.write("today.csv", "id,lon,lat\nwest,9.503,47.1\nmid,9.6,47.1\n");
    JsonNode plan = here.json(WITH_STATIONS + "--add 0");
    assertThat(plan.get("opened")).hasToString("[\"west\",\"existing-mid\"]");
    assertThat(plan.get("warnings").toString()).contains("existing-mid");
    assertThat(here.lines("plan/sites.csv")).hasSize(5);

    here.write("today.csv", "lon,lat\n9.6,47.1\n");
    assertThat(here.json(WITH_STATIONS + "--add 0").get("opened")).hasToString("[\"existing-1\"]");
  }

  @Test
  void aMatrixKnowsExistingSitesByTheirIds() throws IOException {
    here.write("c.csv", "id,side\na,W\nb,E\n");
    here.write("s.csv", "id,side\nX,W\nY,E\n");
    here.write("today.csv", "id,side\nX,W\nZ,E\n");
    here.write("m.csv", ",X,Y,Z\na,1,9,9\nb,9,2,5\n");
    String layers =
        " --clients ~/c.csv --sites ~/s.csv --existing-sites ~/today.csv --matrix ~/m.csv";
    assertThat(here.json("solve" + layers + CSV + "--add 0").get("radius").asDouble()).isEqualTo(5);
    assertThat(here.run("batch" + layers + " --by side --add 0 --out ~/all").code()).isZero();
    assertThat(here.lines("all/results.csv")).hasSize(3);

    here.write("today.csv", "id,lon,lat\nmid,9.6,47.1\n");
    assertRefused(
        WITH_STATIONS + "--add 1 --matrix ~/m.csv",
        "sites.csv, row 2",
        "today.csv, row 1",
        "same id");
  }

  @Test
  void aFaultInAnExistingSiteNamesItsOwnFile() throws IOException {
    here.write("today.csv", "id,lon,lat,beds\nfar,9.6,47.1,many\n");
    assertRefused(WITH_STATIONS + "--add 1 --capacity beds", "today.csv, row 1", "many");
  }

  @Test
  void rowsWithNoShapeAreRefusedOrSkippedOrGivenByAMatrix() throws IOException {
    here.write("p.csv", "lon,lat,n\n9.5,47.1,1\n,,2\n9.6,47.1,3\n");
    here.write("m.csv", "client,site,cost\n1,2,4\n3,2,5\n");
    String solve = "solve --clients ~/p.csv --sites ~/p.csv --k 1" + CSV;
    assertRefused(solve, "p.csv, row 2", "--skip-empty");
    JsonNode skipped = here.json(solve + "--skip-empty");
    assertThat(skipped.get("warnings").toString()).contains("row 2");
    assertThat(here.lines("plan/clients.csv"))
        .hasSize(3)
        .last()
        .asString()
        .contains("9.6,47.1,3,3,");
    JsonNode plan = here.json(solve + "--matrix ~/m.csv --map ~/map.svg");
    assertThat(plan.get("opened")).hasToString("[\"2\"]");
    assertThat(plan.get("radius").asDouble()).isEqualTo(5);
  }

  @Test
  void onlyOneLayerGetsItsDiagonalForFree() throws IOException {
    here.write("p.csv", "id\n1\n2\n");
    here.write("q.csv", "id\n1\n2\n");
    here.write("m.csv", "client,site,cost\n1,2,4\n2,1,4\n");
    String solve = "solve --clients ~/p.csv --matrix ~/m.csv --k 2" + CSV;
    assertThat(here.json(solve + "--sites ~/p.csv").get("radius").asDouble()).isZero();
    assertThat(here.json(solve + "--sites ~/q.csv").get("radius").asDouble()).isEqualTo(4);
  }

  @Test
  void bareDegreesAreWgs84OnlyNearTheOtherLayer() throws IOException {
    String solve = "solve --clients ~/homes.csv --sites ~/xy.csv --k 1" + CSV;
    here.write("xy.csv", "X,Y\n9.55,47.1\n");
    JsonNode plan = here.json(solve + "--map ~/map.html");
    assertThat(plan.get("radius").asDouble()).isCloseTo(3796, within(1.0));
    assertThat(plan.get("warnings").toString()).contains("WGS 84", "--sites-crs");
    assertThat(here.path("plan/sites.prj")).exists();
    here.write("xy.csv", "X,Y\n47.1,9.55\n");
    assertRefused(solve, "not known", "--sites-crs");
  }

  @Test
  void theReportNamesEachLayerOfOneGeoPackage() throws IOException {
    here.json(
        "evaluate --clients sample-data/town.gpkg --clients-layer homes"
            + " --sites sample-data/town.gpkg --sites-layer sites"
            + " --roads sample-data/town.gpkg --roads-layer roads --map ~/map.html"
            + CSV);

    assertThat(here.path("map.html"))
        .content(UTF_8)
        .contains("town.gpkg (layer homes)", "town.gpkg (layer sites)", "town.gpkg (layer roads)");
  }
}
