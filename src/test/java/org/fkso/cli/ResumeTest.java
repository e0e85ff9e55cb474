package org.fkso.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fkso.cli.Workspace.VILLAGE;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A resumed batch must notice a change in any file that a reader looks at. */
class ResumeTest {
  private Workspace here;

  @BeforeEach
  void writeVillage(@TempDir Path folder) throws IOException {
    here = Workspace.village(folder);
    here.write("jobs.csv", "name,k\nvillage,1\n");
  }

  private String resume(String clients) throws IOException {
    String batch = "batch ~/jobs.csv --sites ~/sites.csv --out ~/plans --resume --overwrite";
    return here.json(batch + " --clients ~/" + clients).findValue("status").asText();
  }

  private void export(String options) throws IOException {
    here.json("solve" + VILLAGE + "--k 1 --overwrite " + options);
  }

  @ParameterizedTest
  @ValueSource(strings = {"in --clients-layer clients", "in/clients.shp", "in/clients.shx"})
  void anEditedTableOfAShapefile(String clients) throws IOException {
    export("--out ~/in --format shp");
    assertThat(resume(clients)).isEqualTo("done");
    assertThat(resume(clients)).isEqualTo("skipped");

    export("--out ~/in --format shp --weight people");
    assertThat(resume(clients)).isEqualTo("done");
  }

  @ParameterizedTest
  @CsvSource({"homes.cpg, 1250", "homes.PRJ, EPSG:4230", "homes.csvt, 'String,Real,Real'"})
  void aNewSidecarOfATable(String sidecar, String text) throws IOException {
    assertThat(resume("homes.csv")).isEqualTo("done");
    here.write(sidecar, text);
    assertThat(resume("homes.csv")).isEqualTo("done");
    assertThat(resume("homes.csv")).isEqualTo("skipped");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          standards      | radius,serve | 9000,50%   | 8000,50%
          existing-sites | lon,lat      | 9.55,47.1  | 9.56,47.1
          barriers       | lon,lat      | 9.7,47.1   | 9.71,47.1
          """)
  void anEditedFurtherLayerThatTheJobFileNames(
      String option, String header, String row, String edited) throws IOException {
    here.write("road.csv", "wkt\n\"SRID=4326;LINESTRING (9.4 47.1, 9.8 47.1)\"\n");
    here.write("jobs.csv", "name,k,roads,%s\nvillage,2,road.csv,more.csv\n".formatted(option));
    here.write("more.csv", header + "\n" + row + "\n");
    assertThat(resume("homes.csv")).isEqualTo("done");
    assertThat(resume("homes.csv")).isEqualTo("skipped");

    here.write("more.csv", header + "\n" + edited + "\n");
    assertThat(resume("homes.csv")).isEqualTo("done");
  }

  @Test
  void editsSavedInAGeoPackageThatIsStillOpen() throws IOException, SQLException {
    String clients = "in.gpkg --clients-layer clients";
    export("--out ~/in.gpkg");
    try (Connection editor = DriverManager.getConnection("jdbc:sqlite:" + here.path("in.gpkg"));
        Statement edit = editor.createStatement()) {
      edit.executeQuery("PRAGMA journal_mode = WAL").close();
      assertThat(resume(clients)).isEqualTo("done");
      assertThat(resume(clients)).isEqualTo("skipped");

      edit.execute("DELETE FROM clients WHERE side = 'E'");
      assertThat(resume(clients)).isEqualTo("done");
    }
  }
}
