package org.fkso.layer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fkso.layer.matrix.Matrix;
import org.fkso.layer.table.TextRow;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class WorkbookTest extends FileCase {
  /** The fewest parts that make a workbook, with one sheet of these rows. */
  static Map<String, byte[]> parts(String rows) {
    String relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    return Map.of(
        "[Content_Types].xml",
        "<Types/>".getBytes(UTF_8),
        "xl/workbook.xml",
        "<workbook xmlns:r='%s'><sheets><sheet name='A' sheetId='1' r:id='a'/></sheets></workbook>"
            .formatted(relations)
            .getBytes(UTF_8),
        "xl/_rels/workbook.xml.rels",
        "<Relationships><Relationship Id='a' Target='a.xml'/></Relationships>".getBytes(UTF_8),
        "xl/a.xml",
        ("<worksheet><sheetData>" + rows + "</sheetData></worksheet>").getBytes(UTF_8));
  }

  /** A row in which a cell is a number if it looks like one, and else text. */
  static String row(String... cells) {
    StringBuilder row = new StringBuilder("<row>");
    for (String cell : cells) {
      String form =
          cell.matches("[\\d.]+") ? "<c><v>%s</v></c>" : "<c t='inlineStr'><is><t>%s</t></is></c>";
      row.append(cell.startsWith("<") ? cell : form.formatted(cell));
    }
    return row.append("</row>").toString();
  }

  @Test
  void aStoredNumberIsNeverTakenForThousands() throws IOException {
    String rows =
        row("id", "w", "pop", "lon", "lat")
            + row("a", "421.878", "1,250", "9.5", "47.100000000000001");
    SimpleFeatureCollection layer = read(zip("download", parts(rows)));
    assertThat(shapes(layer)).containsExactly("POINT (9.5 47.1)");
    assertThat(column(layer, "w")).containsExactly(421.878);
    assertThat(column(layer, "pop")).containsExactly(1250.0);
    assertThat(warnings).singleElement().asString().contains("sheet \"A\"", "\"1,250\"");
  }

  @Test
  void saysWhatItKeepsAndLeavesOut() throws IOException {
    String rows =
        row("id", "n")
            + row("a", "1", "", "a note")
            + row("b", "2").replace("<row", "<row hidden='1'");
    assertThat(column(read(zip("a.xlsx", parts(rows))), "n")).containsExactly(1, 2);
    assertThat(warnings).hasSize(2);
    assertThat(warnings.get(0)).contains("filters out 1 of its rows");
    assertThat(warnings.get(1)).contains("line 2", "beside the table");
  }

  @Test
  void namesWhatIsBroken() throws IOException {
    String uncalculated = row("id", "n") + row("a", "<c><f>1+1</f><v/></c>");
    assertRefused(() -> read(zip("a.xlsx", parts(uncalculated))), "no stored results");
    assertRefused(() -> read(zip("b.xlsx", parts(""))), "empty");
    assertRefused(() -> read(zip("c.xlsx", parts("<row><c>"))), "cannot be read as a workbook");
    assertRefused(() -> read(file("d.xlsx", "id,lon,lat\n")), "not a whole workbook");
    byte[] locked = HexFormat.of().parseHex("d0cf11e0a1b11ae1");
    assertRefused(() -> read(Files.write(folder.resolve("e.xlsx"), locked)), "password");
  }

  @Test
  void anEntityIsNeverExpanded() throws IOException {
    Map<String, byte[]> parts = new HashMap<>(parts(row("id") + row("&other;")));
    String entity =
        "<!DOCTYPE worksheet [<!ENTITY other SYSTEM '%s'>]>"
            .formatted(file("other.txt", "x").toUri());
    parts.put("xl/a.xml", (entity + new String(parts.get("xl/a.xml"), UTF_8)).getBytes(UTF_8));
    assertRefused(() -> read(zip("a.xlsx", parts)), "cannot be read as a workbook");
  }

  @Test
  @Tag("external")
  void readsWhatLibreOfficeWrites() throws Exception {
    try (var source = WorkbookTest.class.getResourceAsStream("study.fods")) {
      Files.copy(Objects.requireNonNull(source), folder.resolve("study.fods"));
    }
    run(
        "soffice",
        "-env:UserInstallation=" + folder.resolve("profile").toUri(),
        "--headless",
        "--convert-to",
        "xlsx",
        "study.fods");
    Path book = folder.resolve("study.xlsx");
    assertRefused(
        () -> read(book), "--clients-layer", "\"Homes\", \"Matrix\", \"Standards\", \"Jobs\".");

    SimpleFeatureCollection homes = read(book, "homes", null);
    assertThat(fields(homes))
        .containsExactly("id", "lon", "lat", "pop", "share", "plot", "old", "built");
    assertThat(shapes(homes)).containsExactly("POINT (9.5 47.25)", "POINT (9.75 47.125)");
    assertThat(column(homes, "id")).containsExactly("007", "008");
    assertThat(column(homes, "pop")).containsExactly(1250, 3);
    assertThat(column(homes, "share")).containsExactly(0.25, 1.0);
    assertThat(column(homes, "plot")).containsExactly("12.10", "7");
    assertThat(column(homes, "old")).containsExactly("true", "false");
    assertThat(column(homes, "built")).containsExactly("2020-02-29", null);
    assertThat(warnings).hasSize(2);
    assertThat(warnings.get(0)).contains("header is taken to be line 3");
    assertThat(warnings.get(1)).contains("line 6 is a row of totals");

    warnings.clear();
    var request = MatrixTest.request(List.of("007", "008"), List.of("X", "Y"));
    assertThat(Matrix.read(book, null, request, warnings::add).costs())
        .containsExactly(1.125, 2.375, 3.625, 4.875);
    var standards = Layers.read(book, null, null, "--standards", warnings::add);
    assertThat(column(standards, "serve")).containsExactly("90%", "500");
    assertThat(column(standards, "radius")).containsExactly("4min", "8");
    assertThat(column(standards, "where")).containsExactly("kind=home", null);
    assertThat(JobTable.read(book, warnings::add).rows())
        .containsExactly(new TextRow(2, List.of("north", "5", "97.5%")));
    assertThat(warnings).isEmpty();
  }
}
