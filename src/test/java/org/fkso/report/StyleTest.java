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
import org.fkso.report.canvas.Palette;
import org.fkso.report.style.AreaStyles;
import org.fkso.report.style.LayerStyles;
import org.fkso.report.style.StyleSheet;
import org.fkso.study.result.PlanResult;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.filter.Filter;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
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
    String qml = LayerStyles.clients(plan.result).orElseThrow().qml();
    var filters = new ArrayList<Filter>();
    for (Element rule : Sheet.elements(qml.getBytes(UTF_8), "rule")) {
      filters.add(ECQL.toFilter(rule.getAttribute("filter")));
    }
    for (SimpleFeature client : DataUtilities.list(plan.result.clients())) {
      assertThat(filters).filteredOn(filter -> filter.evaluate(client)).hasSize(1);
    }
  }

  @Test
  void markupInANounStaysText() throws Exception {
    String noun = "\"'<b>&%d";
    StyleSheet style =
        LayerStyles.clients(SyntheticPlan.street().with("nouns", "homes," + noun).build().result)
            .orElseThrow();

    assertThat(Sheet.elements(style.qml().getBytes(UTF_8), "rule"))
        .anyMatch(rule -> rule.getAttribute("label").equals("No " + noun + " in reach"));
    assertThat(Sheet.elements(style.sld().getBytes(UTF_8), "Title"))
        .anyMatch(title -> title.getTextContent().equals("No " + noun + " in reach"));
  }

  @Test
  void aLargeLayerGetsSmallerSymbols() {
    StyleSheet few = LayerStyles.sites(SyntheticPlan.street().build().result).orElseThrow();
    StyleSheet many =
        LayerStyles.sites(SyntheticPlan.scattered(1, 8000, 1, 1).build().result).orElseThrow();
    assertThat(few.qml()).contains("name=\"size\" value=\"4.8\"");
    assertThat(many.qml()).contains("name=\"size\" value=\"2.4\"");
  }

  @Test
  void aTableHasNoStyle() {
    SyntheticPlan plan = SyntheticPlan.street().withoutGeometry().build();
    assertThat(LayerStyles.clients(plan.result)).isEmpty();
    assertThat(LayerStyles.sites(plan.result)).isEmpty();
    assertThat(LayerStyles.links(plan.result)).isEmpty();
  }

  @Test
  @Tag("external")
  void qgisDrawsEveryLayerFromItsQmlAndFromItsSld() throws Exception {
    SyntheticPlan plan =
        SyntheticPlan.street()
            .site("D", "", 2000, 600, 0, 1)
            .site("E", " ", 9000, 0, 1, 0)
            .with("before", "exists")
            .client("half", -500, 0, 2, 1)
            .client("never2", 5000, 0, 4, 1)
            .build();
    add("links", plan.result.links(), LayerStyles.links(plan.result).orElseThrow());
    add(
        "coverage",
        plan.result.area("coverage").orElseThrow(),
        AreaStyles.of(plan.result, "coverage"));
    List<String> kinds = List.of("points", "areas", "lines");
    for (String kind : kinds) {
      plan.plan();
      add("clients-" + kind, plan.result.clients(), LayerStyles.clients(plan.result).orElseThrow());
      add("sites-" + kind, plan.result.sites(), LayerStyles.sites(plan.result).orElseThrow());
      for (ListFeatureCollection layer : List.of(plan.clients, plan.sites)) {
        for (SimpleFeature row : layer) {
          var shape = (Geometry) row.getDefaultGeometry();
          row.setDefaultGeometry(
              shape.getDimension() == 0 ? shape.buffer(150) : shape.getBoundary());
        }
      }
    }

    PlanResult flooded = SyntheticPlan.flooded().build().result;
    for (String name : List.of("districts", "bands", "roads", "ways")) {
      add(name, flooded.area(name).orElseThrow(), AreaStyles.of(flooded, name));
    }

    JsonNode drawn = runQgis();

    for (String format : List.of(".qml", ".sld")) {
      assertThat(drawn.get("districts" + format))
          .extracting(JsonNode::asText)
          .containsExactly(SyntheticPlan.MARKUP, "B");
      assertThat(drawn.get("bands" + format))
          .extracting(JsonNode::asText)
          .containsExactly("Within 1 min", "Within 2 min");
      assertThat(drawn.get("roads" + format))
          .extracting(JsonNode::asText)
          .contains("Up to 80 km/h", "Closed")
          .doesNotContain("");
      assertThat(drawn.get("ways" + format))
          .extracting(JsonNode::asText)
          .containsOnly("Client to the road", "Site to the road");
      assertThat(drawn.get("links" + format))
          .extracting(JsonNode::asText)
          .containsOnlyOnce("To a backup");
      assertThat(drawn.get("coverage" + format))
          .extracting(JsonNode::asText)
          .containsExactly("1 site within the radius", "2 sites within the radius");
      for (String kind : kinds) {
        assertThat(drawn.get("sites-" + kind + format))
            .extracting(JsonNode::asText)
            .containsExactly("New", "Existing", "Not chosen", "Closed", "New");
        assertThat(drawn.get("clients-" + kind + format))
            .extracting(JsonNode::asText)
            .containsExactly(
                "Reach 800 – 1,000",
                "Reach 200 – 400",
                "Reach 600 – 800",
                "Reach 400 – 600",
                "No site in reach",
                "No site in reach",
                "Lacks a backup",
                "Unreachable");
      }
      assertThat(colours("clients-points" + format))
          .containsAll(Palette.REACH.subList(1, 5))
          .contains(Palette.NO_SITE, Palette.NO_BACKUP);
      assertThat(colours("sites-points" + format)).contains(Palette.INK, Palette.NEW_SITE);
    }
    for (String kind : kinds) {
      assertThat(colours("sites-" + kind + ".qml")).as(kind).contains(Palette.INK, Palette.MUTED);
      assertThat(colours("clients-" + kind + ".qml")).as(kind).contains(Palette.NO_SITE);
      assertThat(drawn.get("sites-" + kind + ".labels"))
          .extracting(JsonNode::asText)
          .containsExactlyInAnyOrder(SyntheticPlan.MARKUP, "Straße & <i>Söhne</i>", "E");
    }
    assertThat(drawn.get("clients-points.aliases"))
        .extracting(JsonNode::asText)
        .contains("Reach", "Site 2", "Sites needed", "people")
        .noneMatch(name -> name.startsWith("fk_"));
  }

  private void add(String name, SimpleFeatureCollection features, StyleSheet style)
      throws IOException {
    var rows = new ArrayList<Map<String, Object>>();
    for (SimpleFeature feature : DataUtilities.list(features)) {
      if (!(feature.getDefaultGeometry() instanceof Geometry shape) || shape.isEmpty()) {
        continue;
      }
      var row = new HashMap<String, Object>();
      feature
          .getProperties()
          .forEach(field -> row.put(field.getName().getLocalPart(), field.getValue()));
      row.values().removeIf(Geometry.class::isInstance);
      row.put("geometry", shape.toString().replace("LINEARRING", "LINESTRING"));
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
