package org.fkso.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fkso.report.SyntheticPlan.MARKUP;

import com.sun.net.httpserver.HttpServer;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.IntPredicate;
import javax.imageio.ImageIO;
import org.geotools.api.feature.simple.SimpleFeature;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("external")
class PageTest {
  @TempDir static Path folder;
  private static Browser browser;

  @BeforeAll
  static void start() throws IOException {
    browser = new Browser(folder.resolve("profile"));
  }

  @AfterAll
  static void stop() throws IOException {
    browser.close();
  }

  @AfterEach
  void raisedNoError() {
    assertThat(browser.errors).isEmpty();
  }

  @Test
  void showsThePlanAndCallsNoServer() throws IOException {
    open(
        SyntheticPlan.street()
            .at(9.5, 47)
            .build()
            .withCoverage()
            .withRoad("id:s", -900, 0, 3000, 0));

    assertThat(browser.text("h1")).isEqualTo("2 sites serve 4 of 6 clients within 1,000 m");
    assertThat(browser.text("#proof")).contains("below 900 m", "at most 10%");
    assertThat(browser.text("#histogram").split("\\s+", -1)).containsExactly("1", "1", "1", "1");
    assertThat(browser.text("#outliers"))
        .contains("far\t1\t160\t1,800 m", "never\t3\t320\tunreachable");
    assertThat(browser.text("#sites")).contains(MARKUP + "\topen\t3\t70\t2\t1\t10\t2,100 m");
    assertThat(browser.requests)
        .allMatch(url -> url.startsWith("file:") || url.startsWith("data:"));
    assertThat(browser.requests).filteredOn(url -> url.startsWith("file:")).hasSize(1);
  }

  @Test
  void usersTextStaysText() throws IOException {
    open(SyntheticPlan.street().build());
    find(MARKUP);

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
    assertThat(browser.text("#details ol")).contains("(B), 500 m", MARKUP + ", 700 m");

    int before = redPixels();
    clickOnMap(MARKUP);
    assertThat(browser.text("#backup")).isEqualTo("2");
    assertThat(browser.text("#lost")).isEqualTo("1");
    assertThat(browser.text("#lost-weight")).isEqualTo("10");
    assertThat(browser.text("#details")).contains("2,100 m");
    assertThat(redPixels()).isPositive().isNotEqualTo(before);

    browser.click("#details > p > button");
    assertThat(browser.count("#lost")).isZero();
    browser.click("#map button");
    assertThat(redPixels()).isEqualTo(atFirst);
  }

  @Test
  void everyOutageEqualsBruteForce() throws IOException {
    SyntheticPlan plan = SyntheticPlan.scattered(900, 16, 10_000, 2500).at(0, 0).build();
    open(plan);
    for (SimpleFeature site : plan.sites) {
      if (Fields.whole(site, "fk_open") == 1) {
        assertOutage(site);
      }
    }
  }

  @Test
  void withoutCoordinatesTheTablesStillWork() throws IOException {
    open(SyntheticPlan.street().withoutGeometry().build());
    assertThat(browser.count("#map canvas")).isZero();

    browser.click("#sites tbody button");
    assertThat(browser.text("#details h3")).endsWith("(B)");
    assertThat(browser.text("#lost-weight")).isEqualTo("80");
  }

  @Test
  void aQuarterOfAMillionClientsMakeASmallDocument() throws IOException {
    SyntheticPlan plan = SyntheticPlan.scattered(250_000, 12, 900_000, 300_000).at(-95, 38).build();
    assertThat(Files.size(open(plan))).isLessThan(20_000_000);
    assertThat(pixels(rgb -> (rgb & 255) > (rgb >> 16) + 40)).as("blue").isGreaterThan(100_000);

    assertOutage(plan.sites.stream().skip(1).findFirst().orElseThrow());
    assertThat(browser.count("*")).isLessThan(2000);
    String firstPage = browser.text("#outliers tbody");
    browser.click("#outliers > p > button:last-of-type");
    assertThat(browser.text("#outliers tbody")).isNotEqualTo(firstPage);
    assertThat(browser.text("#outliers > p")).contains("26 to 50 of");
  }

  @Test
  void theBaseMapComesFromTheReadersServerOnceTurnedOn() throws Exception {
    var asked = new ArrayBlockingQueue<String>(1);
    HttpServer tiles =
        HttpServer.create(
            new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
    tiles.createContext(
        "/",
        exchange -> {
          exchange.sendResponseHeaders(200, 0);
          ImageIO.write(
              new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB),
              "png",
              exchange.getResponseBody());
          exchange.close();
          asked.offer(exchange.getRequestURI().getPath());
        });
    tiles.start();
    try {
      open(SyntheticPlan.street().at(9.5, 47).build());
      String address = "http://127.0.0.1:" + tiles.getAddress().getPort() + "/{z}/{x}/{y}.png";
      browser.click("#tile-server summary");
      browser.type("#tiles", address);
      assertThat(browser.run("document.getElementById('tiles').value").asText()).isEqualTo(address);
      assertThat(asked).isEmpty();

      browser.click("#show-base");
      assertThat(asked.poll(1, TimeUnit.MINUTES)).matches("/\\d+/\\d+/\\d+\\.png");
      browser.click("#show-base");
      assertThat(browser.count(".leaflet-tile")).isZero();
    } finally {
      tiles.stop(0);
    }
  }

  private static void assertOutage(SimpleFeature site) throws IOException {
    find(Fields.text(site, "fk_id"));
    assertThat(browser.text("#lost")).isEqualTo(Numbers.plain(Fields.whole(site, "fk_lost")));
    assertThat(browser.text("#backup")).isEqualTo(Numbers.plain(Fields.whole(site, "fk_backup")));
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
    assertThat(browser.text("#details")).startsWith("Click a client");
    browser.click("#map");
  }

  private static int redPixels() throws IOException {
    return pixels(rgb -> rgb == Palette.OUTLIER);
  }

  private static int pixels(IntPredicate colour) throws IOException {
    browser.run("scrollTo(0, 0)");
    BufferedImage image = Sheet.image(browser.screenshot());
    int width = browser.run("document.getElementById('map').offsetWidth").asInt();
    int[] map = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
    return (int) Arrays.stream(map).map(rgb -> rgb & 0xffffff).filter(colour).count();
  }
}
