package org.fkso.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.fkso.cli.Workspace.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** GDAL makes the inputs, each in its own system, and judges the outputs. */
@Tag("external")
class GdalTest {
  private static final String UTM = "PROJCRS[\"ETRS89 / UTM zone 32N\"";
  private static final String SOLVE =
      "solve --clients ~/homes.shp --sites ~/sites.gpkg --need need --weight people --k 2 --serve 95% ";

  private Workspace here;

  @BeforeEach
  void convertVillage(@TempDir Path folder) throws Exception {
    here = Workspace.village(folder);
    convert("homes.csv", "homes.shp", "EPSG:25832", "-lco", "ENCODING=UTF-8");
    convert("sites.csv", "sites.gpkg", "EPSG:3857", "-lco", "GEOMETRY_NAME=shape");
  }

  private void convert(String from, String to, String crs, String option, String value)
      throws Exception {
    gdal(
        "ogr2ogr",
        "-oo",
        "X_POSSIBLE_NAMES=lon",
        "-oo",
        "Y_POSSIBLE_NAMES=lat",
        "-s_srs",
        "EPSG:4326",
        "-t_srs",
        crs,
        option,
        value,
        to,
        from);
  }

  private String gdal(String... command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command)
            .directory(here.folder().toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    assertThat(output).doesNotContain("ERROR", "Warning");
    return output;
  }

  private void succeeds(String command) {
    Run run = here.run(command);
    assertThat(run.code()).as(run.err()).isZero();
  }

  private String layer(String format, String name) throws Exception {
    return gdal(
        "ogrinfo",
        "-ro",
        format.equals("gpkg") ? "plan.gpkg" : "plan/" + name + "." + format,
        name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gpkg", "shp", "geojson"})
  void everyLayerKeepsItsSystemTypesAndText(String format) throws Exception {
    succeeds(
        SOLVE + (format.equals("gpkg") ? "--out ~/plan.gpkg" : "--out ~/plan --format " + format));
    assertThat(layer(format, "clients"))
        .contains("Feature Count: 4", UTM, "fk_id (String) = 007", "fk_id (String) = Straße")
        .contains("fk_id (String) = 中山", "fk_id (String) = =far", "fk_status (String) = outlier")
        .contains(
            "fk_need (Integer) = 2", "fk_reach (Real) = 1138.7", "fk_site2 (String) = (null)");
    assertThat(layer(format, "sites"))
        .contains(
            "Feature Count: 3",
            "ID[\"EPSG\",3857]]",
            "fk_open (Integer) = 1",
            "fk_weight (Real) = 85");
    assertThat(layer(format, "links"))
        .contains("Feature Count: 4", UTM, "rank (Integer) = 2", "LINESTRING (537");
    assertThat(layer(format, "coverage")).contains(UTM, "fk_count (Integer) = 2");
  }

  @Test
  void theCsvFilesOpenWithTheirGeometry() throws Exception {
    succeeds(SOLVE + "--out ~/plan --format csv");
    assertThat(layer("csv", "links")).contains("Feature Count: 4", "LINESTRING (537", "= 中山");
  }

  @Test
  void theValidatorAcceptsThePlanOfEachCommand() throws Exception {
    here.write("m.csv", "client,site,cost\n1,1,5\n");
    here.write("one.csv", "name\nonly\n");
    String layers = " --clients ~/homes.shp --sites ~/sites.gpkg ";
    succeeds(SOLVE + "--out ~/solve.gpkg");
    succeeds("evaluate" + layers + "--open old --out ~/evaluate.gpkg");
    succeeds("cover" + layers + "--k 1 --radius 1 --out ~/nobody.gpkg");
    succeeds("sweep" + layers + "--k 1,2 --out ~/sweep");
    succeeds(
        "solve --clients ~/one.csv --sites ~/one.csv --matrix ~/m.csv --k 1 --out ~/tables.gpkg");
    for (String plan : List.of("solve", "evaluate", "nobody", "sweep/k2", "tables")) {
      assertThat(
              gdal("/usr/bin/python3", "-m", "osgeo_utils.samples.validate_gpkg", plan + ".gpkg"))
          .isEmpty();
    }
    assertThat(
            gdal("ogrinfo", "-ro", "solve.gpkg", "-sql", "select f_table_name t from layer_styles"))
        .contains("= sites", "= clients", "= links", "= coverage");
  }
}
