package org.fkso.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fkso.report.MapFormat.PDF;

import java.awt.image.BufferedImage;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fkso.Command;
import org.fkso.report.canvas.Palette;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@Tag("external")
class PdfReportTest {
  @TempDir Path folder;

  private PdfFile report(SyntheticPlan plan) throws Exception {
    return new PdfFile(folder, plan.build().draw(PDF));
  }

  private static IntStream pixels(BufferedImage image) {
    int width = image.getWidth();
    return Arrays.stream(image.getRGB(0, 0, width, image.getHeight(), null, 0, width))
        .map(rgb -> rgb & 0xffffff);
  }

  @Test
  void hasTheAnswerTheComparisonTheTablesAndTheMethod() throws Exception {
    SyntheticPlan plan =
        SyntheticPlan.street().at(9.5, 47).with("report-by", "side", "nouns", "homes,stations");
    PdfFile pdf = report(plan);

    assertThat(pdf.text())
        .containsSubsequence(
            "2 stations serve 4 of 6 homes within 1,000 m",
            "Today and the proposal",
            "Weight served 100 150",
            "Lacks a backup 1 0",
            "Who gains and who loses",
            "Newly served 2",
            "Service against distance",
            "15.87% today",
            "By side",
            "east 3 560 14.28% 14.28% 2 0",
            "west 3 70 28.57% 100% 0 0",
            "By need",
            "By station",
            SyntheticPlan.MARKUP + " New 3 70 2 1 10 2,100 m",
            "Straße & <i>Söhne</i> (B) Existing 2 120 1 1 80 1,700 m",
            "nothing is claimed",
            "homes.csv: 6 homes",
            "--radius 1000",
            "A warning about <!-- <script>")
        .doesNotContain("/home/planner");
    assertThat(pixels(pdf.page(1)).distinct())
        .contains(Palette.NEW_SITE, Palette.COVERAGE.get(1), Palette.REACH.get(4));
    assertThat(pdf.fonts().lines().skip(2))
        .singleElement()
        .asString()
        .contains("LiberationSans", "yes yes yes");
  }

  @ParameterizedTest
  @CsvSource({"a4, 595 x 842", "letter, 612 x 792"})
  void longTextsAndTablesStayWithinTheMargins(String paper, String size) throws Exception {
    SyntheticPlan plan = SyntheticPlan.scattered(200, 150, 10_000, 900).at(9.5, 47);
    plan.site("W".repeat(200), "very long name ".repeat(30), 0, 0, 1, 0)
        .site("old", "", 9, 9, 1, 1);
    PdfFile pdf =
        report(
            plan.with(
                "paper", paper, "title", "A title that goes on ".repeat(9), "report-by", "id"));

    assertThat(pdf.info()).contains(size);
    assertThat(pdf.text()).contains("These are 60 of 77 rows.", "These are 60 of 200 rows.");
    long pages = pdf.text().chars().filter(c -> c == '\f').count();
    assertThat(pdf.text()).contains("Page " + pages + " of " + pages);
    for (int number = 1; number <= pages; number++) {
      BufferedImage page = pdf.page(number);
      int width = page.getWidth();
      assertThat(pixels(page.getSubimage(width - 80, 0, 80, page.getHeight())).distinct())
          .containsOnly(Palette.PAPER);
      assertThat(pixels(page.getSubimage(0, page.getHeight() - 100, width, 24)).distinct())
          .containsOnly(Palette.PAPER);
    }
  }

  @Test
  void aStudyOnRoadsHasItsBandsItsDistrictsAndItsAssumptions() throws Exception {
    assertThat(report(SyntheticPlan.flooded()).text().replaceAll("\\s+", " "))
        .containsSubsequence(
            "Bands",
            "within 1 min 150 23.8%",
            "The district of each site",
            "Border of a district",
            "quickest way along the roads, from the site",
            "a delay at the site: 0.05 min.");
  }

  @Test
  void aTableThatIsCutShortStillTellsWhichSitesClose() throws Exception {
    SyntheticPlan plan =
        SyntheticPlan.scattered(50, 130, 10_000, 900).site("old", "Old mill", 9, 9, 0, 1);

    assertThat(report(plan.with("before", "exists")).text())
        .contains("These are 60 of 66 rows.", "Closed: Old mill (old).");
  }

  @Test
  void aTableThatIsCutShortStillNamesEveryNewSite() throws Exception {
    String text = report(SyntheticPlan.scattered(50, 130, 10_000, 900)).text();

    String sites = text.substring(text.indexOf("By site"));
    assertThat(sites).contains("Also new: ");
    assertThat(Pattern.compile("\\bs\\d+\\b").matcher(sites).results().map(MatchResult::group))
        .doesNotHaveDuplicates()
        .hasSize(65);
  }

  @Test
  void withCapacitiesItShowsTheLoadsAndSaysWhatIgnoresThem() throws Exception {
    SyntheticPlan plan =
        new SyntheticPlan(1000)
            .site("A", "", 0, 0, 1, 1)
            .site("B", "", 600, 0, 1, 0)
            .client("near", 10, 0, 1, 8)
            .client("sent", 200, 0, 1, 7)
            .client("refused", 100, 0, 1, 6);

    assertThat(report(plan.at(9.5, 47).with("capacity", 10)).text().replaceAll("\\s+", " "))
        .contains(
            "80% full",
            "Sent past a nearer one 1",
            "Finds no room 1",
            "A Existing 1 8 8 80%",
            "B New 1 7 7 70%",
            "leave out those that it turns away",
            "Today's figures ignore capacities",
            "fails, and ignore capacities");
  }

  @Test
  void withoutCoordinatesItHasAllButTheMaps() throws Exception {
    assertThat(
            report(
                    SyntheticPlan.street()
                        .withoutGeometry()
                        .asking(Command.SOLVE, "k", 2, "serve", "20%"))
                .text())
        .contains("Optimal. No plan that", "All clients", "Service against cost", "By site")
        .doesNotContain("Served, by reach");
  }

  @Test
  void namesInOtherScriptsAreDrawnAndCanBeSearched() throws Exception {
    SyntheticPlan plan =
        SyntheticPlan.street()
            .site("Ω", "Σταθμός Пожарная", 2500, 0, 1, 0)
            .site("א", "", 2000, 0, 1, 0)
            .with("title", "消防署");
    PdfFile pdf = report(plan);

    assertThat(new Report(plan.result, null).write(PDF, OutputStream.nullOutputStream())).isEmpty();
    assertThat(pdf.text()).startsWith("消防署").contains("Σταθμός Пожарная (Ω)", "א");
    // Three boxes would look alike.
    BufferedImage page = pdf.page(1);
    assertThat(
            IntStream.range(0, 3)
                .mapToLong(
                    i ->
                        pixels(page.getSubimage(88 + 38 * i, 88, 38, 46))
                            .filter(rgb -> rgb != Palette.PAPER)
                            .count()))
        .doesNotHaveDuplicates()
        .allMatch(ink -> ink > 300);
  }

  @ParameterizedTest
  @EnumSource(names = {"PDF", "PNG"})
  void aLetterThatNoFontHasEarnsAWarning(MapFormat format) throws Exception {
    // Unicode leaves this code unassigned, so no machine has it.
    SyntheticPlan plan =
        SyntheticPlan.street().with("title", "محطة " + Character.toString(0x0378)).build();

    assertThat(new Report(plan.result, null).write(format, OutputStream.nullOutputStream()))
        .hasValueSatisfying(
            warning ->
                assertThat(warning).contains("(U+0378)", "Install a font").doesNotContain("U+06"));
  }
}
