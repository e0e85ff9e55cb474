package org.fkso.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fkso.report.SyntheticPlan.MARKUP;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.fkso.Outage;
import org.fkso.report.canvas.Palette;
import org.fkso.text.Words;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("external")
class WebPageTest {
  @TempDir static Path folder;
  private static Browser browser;

  /** They outlive the browser, whose requests may still be under way when a test ends. */
  private static final List<TileServer> SERVERS = new ArrayList<>();

  @BeforeAll
  static void start() throws IOException {
    browser = new Browser(folder.resolve("profile"));
  }

  @AfterAll
  static void stop() throws IOException {
    browser.close();
    SERVERS.forEach(TileServer::close);
  }

  @AfterEach
  void raisedNoError() {
    assertThat(browser.errors).isEmpty();
  }

  @Test
  void showsThePlanAndCallsNoServer() throws IOException {
    open(SyntheticPlan.street().at(9.5, 47).build().withRoad("id:s", -900, 0, 3000, 0));

    assertThat(browser.text("h1")).isEqualTo("2 sites serve 4 of 6 clients within 1,000 m");
    assertThat(browser.text("#proof")).contains("nothing is claimed");
    assertThat(browser.text("#before table")).contains("Open sites\t1\t2");
    assertThat(browser.count("#change svg, #curve svg")).isEqualTo(2);
    assertThat(browser.text("#outliers"))
        .contains("far\tNo site in reach\t1\t160\t1,800 m", "never\tUnreachable\t3\t320\t–");
    assertThat(browser.text("#sites")).contains(MARKUP + "\tNew\t3\t70\t2\t1\t10\t2,100 m");
    assertThat(browser.requests)
        .allMatch(url -> url.startsWith("file:") || url.startsWith("data:"));
    assertThat(browser.requests).filteredOn(url -> url.startsWith("file:")).hasSize(1);
  }

  @Test
  void usersTextStaysText() throws IOException {
    open(SyntheticPlan.street().with("title", MARKUP, "nouns", "<b>homes,<i>stations").build());
    find(MARKUP);

    assertThat(browser.text("h1")).isEqualTo(MARKUP);
    assertThat(browser.text("#legend")).contains("No <i>station in reach");
    assertThat(browser.text("#details h3")).isEqualTo("Out of service: " + MARKUP);
    assertThat(browser.text("#sites")).contains("Straße & <i>Söhne</i> (B)");
    assertThat(browser.text("#warnings")).contains("<!-- <script> and {{data}}");
    assertThat(browser.count("b, i")).isZero();
  }

  @ParameterizedTest
  @CsvSource({"9.5, 47", "179.995, -17", "30, -88", ","})
  void clicksOnTheMapShowAClientsSitesAndAnOutage(Double lon, Double lat) throws IOException {
    SyntheticPlan plan = SyntheticPlan.street();
    open((lon == null ? plan : plan.at(lon, lat)).build());

    int atFirst = redPixels();
    clickOnMap("d");
    assertThat(browser.text("#details ol")).contains("(B), 500", MARKUP + ", 700");

    int before = redPixels();
    clickOnMap(MARKUP);
    assertThat(browser.text("#backup")).isEqualTo("2");
    assertThat(browser.text("#lost")).isEqualTo("1");
    assertThat(browser.text("#lost-weight")).isEqualTo("10");
    assertThat(browser.text("#details")).contains("is then 2,100 ");
    assertThat(redPixels()).isPositive().isNotEqualTo(before);

    browser.click("#details > p > button");
    assertThat(browser.count("#lost")).isZero();
    browser.click("#map button");
    assertThat(redPixels()).isEqualTo(atFirst);
  }

  @Test
  void everyOutageEqualsThePlans() throws IOException {
    SyntheticPlan plan = SyntheticPlan.scattered(900, 16, 10_000, 2500).at(0, 0).build();
    open(plan);
    for (Outage outage : plan.result.figures().outages()) {
      assertOutage(outage);
    }
  }

  @Test
  void withoutCoordinatesTheTablesStillWork() throws IOException {
    open(SyntheticPlan.street().withoutGeometry().build());
    assertThat(browser.count("#map canvas")).isZero();

    browser.click("#sites tbody tr:last-child button");
    assertThat(browser.text("#details h3")).endsWith("(B)");
    assertThat(browser.text("#lost-weight")).isEqualTo("80");
  }

  @Test
  void aQuarterOfAMillionClientsMakeASmallDocument() throws IOException {
    SyntheticPlan plan = SyntheticPlan.scattered(250_000, 12, 900_000, 300_000).at(-95, 38).build();
    assertThat(Files.size(open(plan))).isLessThan(20_000_000);
    int side = browser.run("document.getElementById('map').offsetHeight").asInt();
    assertThat(pixels(rgb -> (rgb & 255) > (rgb >> 16) + 40))
        .as("blue in a square of %d pixels a side", side)
        .isGreaterThan(side * side / 5);

    assertOutage(plan.result.figures().outages().get(0));
    assertThat(browser.count("*")).isLessThan(2000);
    String firstPage = browser.text("#outliers tbody");
    browser.click("#outliers p > button:last-of-type");
    assertThat(browser.text("#outliers tbody")).isNotEqualTo(firstPage);
    assertThat(browser.text("#outliers p")).contains("26 to 50 of");
  }

  @Test
  void barriersAreShownAndDistrictsMayBeTurnedOff() throws IOException {
    open(SyntheticPlan.flooded().build());
    assertThat(browser.text("#legend")).contains("Barrier", "within 1 min", "Border of a district");
    assertThat(pixels(rgb -> rgb == Palette.BARRIER)).isPositive();

    IntPredicate purple =
        rgb -> (rgb & 255) > (rgb >> 16) + 10 && (rgb >> 16) > ((rgb >> 8) & 255) + 10;
    int withBorders = pixels(purple);
    browser.click("#show-districts");
    assertThat(pixels(purple)).isLessThan(withBorders / 2);
  }

  @Test
  void theReaderMayTurnToWhoGains() throws IOException {
    open(SyntheticPlan.street().build());
    assertThat(browser.text("#legend")).doesNotContain("Newly served");

    browser.click("#theme-1");
    assertThat(browser.text("#legend")).contains("Newly served\n2").doesNotContain("by reach");
  }

  @Test
  void aClientsOwnRadiusDecidesWhetherItHasABackup() throws IOException {
    SyntheticPlan plan = SyntheticPlan.street().with("radius", "limit").at(9.5, 47).build();
    open(plan);
    find("b");

    assertThat(browser.text("#details"))
        .contains("Its own radius is 800 m.", "900 m, beyond the radius");
    for (Outage outage : plan.result.figures().outages()) {
      assertOutage(outage);
    }
  }

  @Test
  void figuresAreRoundedAsEverywhereElse() throws IOException {
    var plan = new SyntheticPlan(0.01).site("s", "", 0, 0, 1, 0);
    double[] values = {0.0123449, 6.64049, 99.9949, 999.851, 1234.01, 52440.5};
    Arrays.stream(values).forEach(value -> plan.client("c" + value, value, 0, 1, value));
    open(plan.withoutGeometry().build());

    for (double value : values) {
      assertThat(browser.text("#outliers"))
          .contains(Words.number(value) + "\t" + Words.distanceUp(value, "cost") + "\t");
    }
  }

  @Test
  void inPrintItHasTheWholeMapAndNoPath() throws Exception {
    Path page =
        open(
            SyntheticPlan.scattered(300, 80, 10_000, 900)
                .at(9.5, 47)
                .with("paper", "letter")
                .build());

    var printed = new PdfFile(folder, browser.print());

    assertThat(printed.info()).contains("(letter)");
    assertThat(printed.text())
        .contains("Lambert azimuthal", "Served, by reach", "By site", "s1 ", "s79 ")
        .doesNotContain("file:", page.getFileName().toString(), "Base map", "Previous");
    assertThat(browser.count("#sites tbody tr")).isEqualTo(25);
  }

  @Test
  void inPrintTheMapStaysOnTheFirstPageAndATableKeepsItsHeadings() throws Exception {
    open(
        SyntheticPlan.scattered(300, 130, 10_000, 900)
            .at(9.5, 47)
            .with("title", "A title of many words. ".repeat(12))
            .build());

    String[] pages = new PdfFile(folder, browser.print()).text().split("\f", -1);

    assertThat(pages[0]).contains("Lambert azimuthal");
    assertThat(pages)
        .filteredOn(page -> Pattern.compile("s\\d+ (New|Existing)").matcher(page).find())
        .hasSizeGreaterThan(1)
        .allMatch(page -> page.contains("Status"));
  }

  @Test
  void roadsFromOpenStreetMapAreCreditedOnTheMap() throws IOException {
    open(SyntheticPlan.street().at(9.5, 47).build().withRoad("osm_id:s", -900, 0, 3000, 0));

    assertThat(browser.text(".leaflet-control-attribution")).contains("Roads © OpenStreetMap");
  }

  @Test
  void theBaseMapComesFromTheReadersServerOnceTurnedOn() throws Exception {
    TileServer server = tileServer();
    open(SyntheticPlan.street().at(9.5, 47).build());
    browser.click("#tile-server summary");
    browser.type("#tiles", server.tiles());
    assertThat(server.referers).isEmpty();

    browser.click("#show-base");
    assertThat(server.referers.poll(1, TimeUnit.MINUTES)).isNotNull();
    browser.click("#show-base");
    assertThat(browser.count(".leaflet-tile")).isZero();
  }

  @Test
  void openStreetMapIsAskedOnlyWithAReferer() throws Exception {
    TileServer server = tileServer();
    // The local server stands in for OpenStreetMap, which no test may call.
    String real =
        new String(SyntheticPlan.street().at(9.5, 47).build().draw(MapFormat.HTML), UTF_8);
    server.page = real.replace("https://tile.openstreetmap.org/{z}/{x}/{y}.png", server.tiles());
    assertThat(server.page).doesNotContain("tile.openstreetmap");

    browser.open(Files.writeString(folder.resolve("tiles.html"), server.page));
    browser.click("#show-base");
    assertThat(browser.text("#tile-problem")).contains("opened as a file");
    browser.type("#tiles", server.tiles());
    browser.click("#query");
    assertThat(browser.count(".leaflet-tile")).isZero();
    assertThat(server.referers).isEmpty();

    browser.open(server.origin() + "secret-plan.html");
    browser.click("#show-base");
    assertThat(server.referers.poll(1, TimeUnit.MINUTES)).isEqualTo(server.origin());
    assertThat(browser.text(".leaflet-control-attribution"))
        .contains("© OpenStreetMap contributors");
    browser.click("#show-base");
  }

  private static TileServer tileServer() throws IOException {
    var server = new TileServer();
    SERVERS.add(server);
    return server;
  }

  private static void assertOutage(Outage outage) throws IOException {
    find(outage.site());
    assertThat(browser.text("#lost")).isEqualTo(Words.number(outage.lostClients()));
    assertThat(browser.text("#backup")).isEqualTo(Words.number(outage.backupClients()));
  }

  private static Path open(SyntheticPlan plan) throws IOException {
    Path page =
        Files.write(Files.createTempFile(folder, "plan", ".html"), plan.draw(MapFormat.HTML));
    browser.open(page);
    return page;
  }

  private static void find(String id) throws IOException {
    browser.type("#query", id);
    browser.click("#find button");
  }

  /** A search puts the place in the middle of the map. */
  private static void clickOnMap(String id) throws IOException {
    find(id);
    browser.press("Escape");
    assertThat(browser.text("#details")).startsWith("Click any client");
    browser.click("#map");
  }

  private static int redPixels() throws IOException {
    return pixels(rgb -> rgb == Palette.NO_SITE);
  }

  private static int pixels(IntPredicate colour) throws IOException {
    browser.run("document.getElementById('map').scrollIntoView()");
    BufferedImage image = Sheet.image(browser.screenshot());
    int width = browser.run("document.getElementById('map').offsetWidth").asInt();
    int[] map = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
    return (int) Arrays.stream(map).map(rgb -> rgb & 0xffffff).filter(colour).count();
  }
}
