package org.fkso.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.filter.Filter;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.filter.text.ecql.ECQL;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.w3c.dom.Element;

class StyleTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path folder;
  private final Map<String, List<Map<String, Object>>> layers = new HashMap<>();

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.00037, 1, 7403.06, 5.6e7})
  void everyClientMeetsExactlyOneRule(double radius) throws Exception {
    SyntheticPlan plan = SyntheticPlan.scattered(200, 6, 4 * radius, radius).build();
    String qml = Style.clients(plan.clients, radius, "m").orElseThrow().qml();
    var filters = new ArrayList<Filter>();
    for (Element rule : Sheet.elements(qml.getBytes(UTF_8), "rule")) {
      filters.add(ECQL.toFilter(rule.getAttribute("filter")));
    }
    for (SimpleFeature client : plan.clients) {
      assertThat(filters).filteredOn(filter -> filter.evaluate(client)).hasSize(1);
    }
  }

  @Test
  void markupInAUnitStaysText() throws Exception {
    String unit = "\"'<b>&%s";
    Style style = Style.clients(SyntheticPlan.street().build().clients, 1000, unit).orElseThrow();

    assertThat(Sheet.elements(style.qml().getBytes(UTF_8), "rule"))
        .anyMatch(rule -> rule.getAttribute("label").equals("Reach up to 200 " + unit));
    assertThat(Sheet.elements(style.sld().getBytes(UTF_8), "Title"))
        .anyMatch(title -> title.getTextContent().equals("Reach up to 200 " + unit));
  }

  @Test
  void aLargeLayerGetsSmallerSymbols() {
    Style few = Style.sites(SyntheticPlan.street().build().sites).orElseThrow();
    Style many = Style.sites(SyntheticPlan.scattered(0, 8000, 1, 1).build().sites).orElseThrow();
    assertThat(few.qml()).contains("name=\"size\" value=\"4.6\"");
    assertThat(many.qml()).contains("name=\"size\" value=\"2.3\"");
  }

  @Test
  void aTableHasNoStyle() {
    SyntheticPlan plan = SyntheticPlan.street().withoutGeometry().build();
    assertThat(Style.clients(plan.clients, 1000, "m")).isEmpty();
    assertThat(Style.sites(plan.sites)).isEmpty();
  }

  @Test
  @Tag("external")
  void qgisDrawsEveryLayerFromItsQmlAndFromItsSld() throws Exception {
    SyntheticPlan plan = SyntheticPlan.street().build().withCoverage();
    plan.coverage.removeIf(area -> ((Geometry) area.getDefaultGeometry()).isEmpty());
    add("links", plan.links, Style.links());
    add("coverage", plan.coverage, Style.coverage());
    List<String> kinds = List.of("points", "areas", "lines");
    for (String kind : kinds) {
      add("clients-" + kind, plan.clients, Style.clients(plan.clients, 1000, "m").orElseThrow());
      add("sites-" + kind, plan.sites, Style.sites(plan.sites).orElseThrow());
      for (ListFeatureCollection layer : List.of(plan.clients, plan.sites)) {
        for (SimpleFeature row : layer) {
          var shape = (Geometry) row.getDefaultGeometry();
          row.setDefaultGeometry(
              shape.getDimension() == 0 ? shape.buffer(150) : shape.getBoundary());
        }
      }
    }

    JsonNode drawn = runQgis();

    for (String format : List.of(".qml", ".sld")) {
      assertThat(drawn.get("links" + format))
          .extracting(JsonNode::asText)
          .containsOnlyOnce("To a backup");
      assertThat(drawn.get("coverage" + format))
          .extracting(JsonNode::asText)
          .containsExactly("1 site within the radius", "2 sites within the radius");
      for (String kind : kinds) {
        assertThat(drawn.get("sites-" + kind + format))
            .extracting(JsonNode::asText)
            .containsExactly("Open site", "Existing site", "Closed site");
        assertThat(drawn.get("clients-" + kind + format))
            .extracting(JsonNode::asText)
            .containsExactly(
                "Reach 800 – 1,000 m",
                "Reach 200 – 400 m",
                "Reach 600 – 800 m",
                "Reach 400 – 600 m",
                "Outlier",
                "Unreachable");
      }
      assertThat(colours("clients-points" + format))
          .containsAll(Palette.REACH.subList(1, 5))
          .contains(Palette.OUTLIER);
      assertThat(colours("sites-points" + format)).contains(Palette.INK);
    }
    for (String kind : kinds) {
      assertThat(colours("sites-" + kind + ".qml")).as(kind).contains(Palette.INK, Palette.MUTED);
      assertThat(colours("clients-" + kind + ".qml")).as(kind).contains(Palette.OUTLIER);
    }
  }

  private void add(String name, ListFeatureCollection features, Style style) throws IOException {
    var rows = new ArrayList<Map<String, Object>>();
    for (SimpleFeature feature : features) {
      var row = new HashMap<String, Object>();
      feature
          .getProperties()
          .forEach(field -> row.put(field.getName().getLocalPart(), field.getValue()));
      row.put(
          "geometry", feature.getDefaultGeometry().toString().replace("LINEARRING", "LINESTRING"));
      rows.add(row);
    }
    layers.put(name, rows);
    Files.writeString(folder.resolve(name + ".qml"), style.qml());
    Files.writeString(folder.resolve(name + ".sld"), style.sld());
  }

  private JsonNode runQgis() throws Exception {
    JSON.writeValue(folder.resolve("layers.json").toFile(), layers);
    Path script = Path.of(StyleTest.class.getResource("draw_styles.py").toURI());
    Path log = folder.resolve("log");
    var qgis = new ProcessBuilder("/usr/bin/python3", script.toString(), folder.toString());
    qgis.environment().put("QT_QPA_PLATFORM", "offscreen");
    Process process = qgis.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
      assertThat(process.exitValue()).as(Files.readString(log)).isZero();
    } finally {
      process.destroyForcibly();
    }
    return JSON.readTree(folder.resolve("drawn.json").toFile());
  }

  private List<Integer> colours(String style) throws IOException {
    BufferedImage image = Sheet.image(Files.readAllBytes(folder.resolve(style + ".png")));
    int[] pixels =
        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    return Arrays.stream(pixels).map(rgb -> rgb & 0xffffff).distinct().boxed().toList();
  }
}
