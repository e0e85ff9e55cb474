package org.fkso.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fkso.report.MapFormat.PNG;
import static org.fkso.report.MapFormat.SVG;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.List;
import org.fkso.distance.Reprojection;
import org.fkso.model.BadInputException;
import org.fkso.report.canvas.Palette;
import org.fkso.report.scene.Scene;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.store.ReprojectingFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.w3c.dom.Element;

class MapSheetTest {
  private static SyntheticPlan street(double lon, double lat) {
    return SyntheticPlan.street().at(lon, lat).build().withRoad("id:s", -900, 0, 3000, 0);
  }

  /** The new ones, and then the existing ones. */
  private static List<Envelope> openSites(byte[] svg) throws Exception {
    var open = new ArrayList<>(Sheet.onMap(svg, "fill", Palette.NEW_SITE));
    open.addAll(Sheet.onMap(svg, "fill", Palette.INK));
    return open;
  }

  @Test
  void aClientThatLacksOnlyABackupIsToldFromOneWithNoSite() throws Exception {
    byte[] svg = SyntheticPlan.street().with("radius", 600).build().draw(SVG);

    assertThat(Sheet.texts(svg))
        .containsSequence(
            "Left out", "Lacks a backup", "1", "No site in reach", "3", "of them unreachable", "1");
    assertThat(Sheet.onMap(svg, "fill", Palette.NO_BACKUP)).hasSize(1);
  }

  @Test
  void inACrowdTheLeftOutAreKeptApartAndAllCounted() throws Exception {
    SyntheticPlan plan = new SyntheticPlan(100).site("s", "", 0, 0, 1, 0);
    for (int i = 0; i < 900; i++) {
      plan.client("c" + i, i, 200, 1, 1);
    }
    byte[] svg = plan.build().draw(SVG);

    assertThat(Sheet.texts(svg)).containsSequence("No site in reach", "900");
    long strokes =
        Sheet.elements(svg, "path").stream()
            .filter(path -> path.getParentNode().getNodeName().equals("g"))
            .filter(path -> path.getAttribute("stroke").equals(Palette.hex(Palette.NO_SITE)))
            .flatMapToInt(path -> path.getAttribute("d").chars())
            .filter(letter -> letter == 'l')
            .count();
    double row = Sheet.onMap(svg, "stroke", Palette.NO_SITE).get(0).getWidth();
    double cross = Sheet.onMap(svg, "stroke", Palette.NO_SITE).get(0).getHeight();
    assertThat(row / (strokes / 2.0))
        .as("points from one cross to the next")
        .isBetween(cross, 2 * cross);
  }

  @Test
  void districtsBandsAndBarriersAreDrawnAndExplained() throws Exception {
    byte[] svg = SyntheticPlan.flooded().build().draw(SVG);

    assertThat(Sheet.texts(svg))
        .containsSubsequence(
            "Nearest open site",
            "within 1 min",
            "within 2 min",
            "Border of a district",
            "Barrier",
            "Barrier");
    assertThat(Sheet.onMap(svg, "stroke", Palette.BORDER)).hasSize(2);
    assertThat(Sheet.onMap(svg, "fill", Palette.band(0, 2))).hasSize(1);
    List<Envelope> barriers = Sheet.onMap(svg, "stroke", Palette.BARRIER);
    List<Envelope> sites = openSites(svg);
    double perMetre = (sites.get(1).centre().x - sites.get(0).centre().x) / 1200;
    assertThat(barriers)
        .extracting(
            box -> Math.round((box.centre().x - sites.get(0).centre().x) / perMetre / 10) * 10)
        .containsExactly(2200L, 2800L);
  }

  @Test
  void theScaleBarTakesTheCornerThatHidesNobody() throws Exception {
    SyntheticPlan plan = new SyntheticPlan(100).site("s", "", 0, 0, 1, 0);
    for (int x = 0; x <= 1700; x += 20) {
      plan.client("c" + x, x, Math.max(0, 0.95 * (x - 300)), 1, 1);
    }
    byte[] svg = plan.build().draw(SVG);

    assertThat(Sheet.onMap(svg, "stroke", Palette.INK))
        .filteredOn(box -> box.getWidth() > 40)
        .singleElement()
        .satisfies(bar -> assertThat(bar.getMinX()).isGreaterThan(400));
  }

  @Test
  void meridiansAndParallelsAreNamedAcrossTheDateLine() throws Exception {
    byte[] svg = SyntheticPlan.scattered(30, 4, 900_000, 100_000).at(180, -17).build().draw(SVG);

    assertThat(Sheet.texts(svg)).contains("178°E", "180°", "178°W", "16°S", "18°S");
  }

  @Test
  void aNameCannotTurnItsSentenceRound() throws Exception {
    SyntheticPlan plan =
        SyntheticPlan.street()
            .withStandard("\u202eback", 1000, "1%")
            .withStandard("צפון", 1000, "1%");

    assertThat(Sheet.texts(plan.build().draw(SVG)))
        .filteredOn(text -> text.startsWith("Met: "))
        .hasSize(2)
        .allSatisfy(
            line ->
                assertThat(
                        new Bidi(line, Bidi.DIRECTION_LEFT_TO_RIGHT).getLevelAt(line.indexOf('%')))
                    .as(line)
                    .isZero());
  }

  @Test
  void aSiteThatClosesHasItsOwnSymbol() throws Exception {
    SyntheticPlan plan =
        SyntheticPlan.street()
            .site("D", "Old mill", 2000, 300, 0, 1)
            .with("before", "exists")
            .build();

    assertThat(Sheet.texts(plan.draw(SVG)))
        .containsSequence("New", "1", "Existing", "1", "Closed", "1", "Not chosen", "1")
        .contains("Old mill", "open sites; 1 closed");
  }

  @Test
  void aSiteIsNotHiddenByAnotherOnItsSpot() throws Exception {
    List<Envelope> open =
        openSites(SyntheticPlan.street().site("D", "", 1200, 0, 1, 0).build().draw(SVG));

    assertThat(open.get(1).centre().distance(open.get(2).centre())).isBetween(6.0, 10.0);
  }

  @Test
  void eachTargetIsListedAsMetOrNot() throws Exception {
    SyntheticPlan plan =
        SyntheticPlan.street().withStandard("quick", 400, "50%").withStandard("slow", 2000, "50%");

    assertThat(Sheet.texts(plan.build().draw(SVG)))
        .containsSequence(
            "Not met: quick, 3.17% within 400 (50% asked).",
            "Met: slow, 100% within 2,000 (50% asked).");
  }

  @Test
  void theTitleAndTheNounsAreTheUsers() throws Exception {
    SyntheticPlan plan =
        SyntheticPlan.street().with("title", "Fire & <rescue>", "nouns", "homes,stations");

    assertThat(Sheet.texts(plan.build().draw(SVG)))
        .contains("Fire & <rescue>", "Stations", "No station in reach")
        .anyMatch(text -> text.startsWith("2 stations serve 4 of 6 homes"))
        .noneMatch(text -> text.matches(".*\\b(client|site)s?\\b.*"));
  }

  @Test
  void aMapShiftsADatumAsTheCostsDo() throws Exception {
    SyntheticPlan plan =
        new SyntheticPlan(10)
            .site("s", "", 0, 0, 1, 0)
            .client("c", 0, 0, 1, 1)
            .at(-2.5, 53)
            .build();
    var grid = CRS.decode("EPSG:27700");
    double[] there = Reprojection.between(DefaultGeographicCRS.WGS84, grid).move(-2.5, 53);
    // As a shapefile's .prj has it: with no code, and with no shift of its own.
    String bare = grid.toWKT().replaceAll(",\\s*(AUTHORITY|TOWGS84)\\[[^]]*]", "");
    var type = SimpleFeatureTypeBuilder.retype(plan.clients.getSchema(), CRS.parseWKT(bare));
    SimpleFeature client = DataUtilities.reType(type, plan.clients.iterator().next());
    client.setDefaultGeometry(SyntheticPlan.SHAPES.createPoint(new Coordinate(there[0], there[1])));
    plan.clients = new ListFeatureCollection(type);
    plan.clients.add(client);

    Scene scene = plan.plan().scene();

    assertThat(scene.clients().get(0).reach()).isLessThan(1);
    assertThat(scene.clients().get(0).x()).isCloseTo(scene.sites().get(0).x(), within(1e-5));
    assertThat(scene.clients().get(0).y()).isCloseTo(scene.sites().get(0).y(), within(1e-5));
  }

  @Test
  void titleLegendAndNamesAreText() throws Exception {
    assertThat(Sheet.texts(street(9.5, 47).draw(SVG)))
        .contains("2 sites serve 4 of 6 clients within 1,000 m", "200 – 400 m", "800 – 1,000 m")
        .contains(
            "New",
            "Existing",
            "Not chosen",
            "No site in reach",
            "of them unreachable",
            "Needs 2 or more",
            "2 sites",
            "Road")
        .doesNotContain("Closed", "Lacks a backup")
        .contains(SyntheticPlan.MARKUP, "Straße &", "<i>Söhne</i>");
  }

  @ParameterizedTest
  @CsvSource({"9.5, 47", "179.995, -17", "-179.999, 65", "20, 78"})
  void theScaleBarMeasuresTheMapAnywhere(double lon, double lat) throws Exception {
    byte[] svg = street(lon, lat).draw(SVG);
    List<Element> paths = Sheet.elements(svg, "path");
    Element bar =
        paths.stream()
            .filter(p -> p.getAttribute("stroke-width").equals("2.6"))
            .findFirst()
            .orElseThrow();
    assertThat(Sheet.texts(svg)).contains("500 m");
    double perMetre = Sheet.bounds(bar).getWidth() / 500;

    Envelope road = Sheet.onMap(svg, "stroke", Palette.ROAD).get(0);
    assertThat(road.getWidth() / perMetre).isCloseTo(3900, within(20.0));
    Envelope overlap = Sheet.onMap(svg, "fill", Palette.COVERAGE.get(1)).get(0);
    assertThat(overlap.getWidth() / perMetre).isCloseTo(800, within(20.0));
    List<Envelope> open = openSites(svg);
    assertThat((open.get(1).centre().x - open.get(0).centre().x) / perMetre)
        .isCloseTo(1200, within(10.0));
  }

  @Test
  void thePngIsA4At300DotsPerInchAndShowsWhatTheSvgDoes() throws Exception {
    SyntheticPlan plan = street(9.5, 47);
    BufferedImage png = Sheet.image(plan.draw(PNG));
    byte[] svg = plan.draw(SVG);

    assertThat(List.of(png.getWidth(), png.getHeight())).containsExactly(3508, 2479);
    Coordinate site = openSites(svg).get(0).centre();
    assertThat(Sheet.colourAt(png, site.x, site.y)).isEqualTo(Palette.NEW_SITE);
    assertThat(Sheet.colourAt(png, site.x, site.y + 40)).isEqualTo(Palette.COVERAGE.get(0));
    Coordinate both = Sheet.onMap(svg, "fill", Palette.COVERAGE.get(1)).get(0).centre();
    assertThat(Sheet.colourAt(png, both.x, both.y + 40)).isEqualTo(Palette.COVERAGE.get(1));
    Coordinate farthest = Sheet.onMap(svg, "stroke", Palette.REACH.get(4)).get(0).centre();
    assertThat(Sheet.colourAt(png, farthest.x, farthest.y)).isEqualTo(Palette.REACH.get(4));
  }

  @Test
  void eachLayerMayHaveItsOwnSystem() throws Exception {
    SyntheticPlan plan = street(9.5, 47);
    List<Envelope> expected = openSites(plan.draw(SVG));
    var utm = new ReprojectingFeatureCollection(plan.sites, CRS.decode("EPSG:32632"));
    plan.sites = new ListFeatureCollection(utm.getSchema(), DataUtilities.list(utm));

    assertThat(openSites(plan.plan().draw(SVG))).isEqualTo(expected);
  }

  @Test
  void anAreaIsShownAsAPointOnIt() throws Exception {
    SyntheticPlan plan = SyntheticPlan.street().build();
    Envelope expected = openSites(plan.draw(SVG)).get(0);
    for (SimpleFeature site : plan.sites) {
      site.setDefaultGeometry(((Geometry) site.getDefaultGeometry()).buffer(50).getEnvelope());
    }
    assertThat(openSites(plan.plan().draw(SVG)).get(0)).isEqualTo(expected);
  }

  @Test
  void plainCoordinatesClaimNoNorthAndNoMetres() throws Exception {
    assertThat(Sheet.texts(SyntheticPlan.street().build().draw(SVG)))
        .contains("Plain coordinates, not tied to the earth.", "500 units")
        .doesNotContain("N", "500 m");
  }

  @Test
  void aFarIslandGetsAnInset() throws Exception {
    SyntheticPlan plan = SyntheticPlan.scattered(400, 10, 1e6, 3e5).at(-100, 30);
    byte[] svg =
        plan.site("isle", "", -4e6, 0, 1, 0).client("islander", -4e6, 1e4, 1, 1).build().draw(SVG);

    assertThat(Sheet.elements(svg, "clipPath")).hasSize(2);
    assertThat(openSites(svg)).hasSize(6);
    assertThat(Sheet.texts(svg)).contains("30°N 141.5°W");
  }

  @Test
  void farCandidatesAreCountedAndGetNoInset() throws Exception {
    SyntheticPlan plan = SyntheticPlan.scattered(400, 10, 1e6, 3e5).at(-100, 30);
    byte[] svg = plan.site("isle", "", -4e6, 0, 0, 0).build().draw(SVG);

    assertThat(Sheet.elements(svg, "clipPath")).hasSize(1);
    assertThat(Sheet.texts(svg))
        .containsSequence("Not chosen", "6")
        .anyMatch(text -> text.contains("Off the map: 1 site not chosen."));
  }

  @Test
  void manyFarCandidatesDoNotShrinkATown() throws Exception {
    SyntheticPlan plan = SyntheticPlan.street().at(9.5, 47);
    for (int i = 1; i <= 100; i++) {
      plan.site("s" + i, "", 10_000 * i, 0, 0, 0);
    }
    assertThat(Sheet.texts(plan.build().draw(SVG)))
        .contains("500 m")
        .anyMatch(text -> text.contains("Off the map: 100 sites"));
  }

  @Test
  void placesAllOverTheWorldAreAllShown() throws Exception {
    SyntheticPlan plan = new SyntheticPlan(1e6).at(0, 0);
    for (int i = -3; i <= 3; i++) {
      plan.site("s" + i, "", 6e6 * i, 2e6 * i, 1, 0).client("c" + i, 6e6 * i, 2e6 * i + 5e5, 1, 1);
    }
    byte[] svg = plan.build().draw(SVG);

    assertThat(Sheet.texts(svg)).anyMatch(text -> text.startsWith("Equal Earth"));
    assertThat(openSites(svg)).hasSize(7);
  }

  @Test
  void oneClientOnItsSiteIsAMap() throws Exception {
    SyntheticPlan plan = new SyntheticPlan(0).site("s", "", 0, 0, 1, 0).client("c", 0, 0, 1, 1);
    byte[] svg = plan.at(0, 0).build().draw(SVG);

    assertThat(Sheet.texts(svg)).contains("1 site serves 1 client within 0 m");
    assertThat(openSites(svg)).hasSize(1);
  }

  @Test
  void roadsFromOpenStreetMapAreCredited() throws Exception {
    SyntheticPlan plan = street(9.5, 47);
    assertThat(Sheet.texts(plan.draw(SVG))).noneMatch(text -> text.contains("OpenStreetMap"));
    assertThat(Sheet.texts(plan.withRoad("osm_id:s", 0, 0, 9, 9).draw(SVG)))
        .anyMatch(text -> text.contains("© OpenStreetMap contributors"));
  }

  @Test
  void tablesAreRefusedBeforeTheSolveExceptForTheReports() {
    SyntheticPlan plan = SyntheticPlan.street().withoutGeometry().build();
    MapFormat.HTML.check(plan.clients, plan.sites);
    MapFormat.PDF.check(plan.clients, plan.sites);
    assertThatThrownBy(() -> SVG.check(plan.clients, plan.sites))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("coordinates")
        .hasMessageContaining(".html");
  }

  @Test
  void theExtensionNamesTheFormat() {
    assertThat(MapFormat.of(Path.of("a.svg", "Plan.PNG"))).isEqualTo(PNG);
    assertThatThrownBy(() -> MapFormat.of(Path.of("plan.jpg")))
        .isInstanceOf(BadInputException.class)
        .hasMessage("--map plan.jpg: the name must end in .pdf, .png, .svg or .html.");
  }
}
