package org.fkso.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fkso.packaging.Built.NAME;
import static org.fkso.packaging.Built.TARGET;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.fkso.packaging.Built.Outcome;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Runs the zip's fkso.cmd on a Windows JDK under Wine, installed in one folder with spaces and
 * accents and working in another. Two homes lie 100 m and 300 m from the better of two sites.
 */
@Tag("wine")
@Timeout(600)
class WineIT {
  private static final String STREET = "--sites sites.csv --metric planar --k 1";
  private static final String SOLVE = "solve --clients homes.csv " + STREET;

  private static Map<String, String> environment;
  private static Path home;
  private Path folder;

  @BeforeAll
  static void install(@TempDir Path temporary) throws Exception {
    String java = Objects.requireNonNull(System.getenv("FKSO_WINDOWS_JAVA"), "Run .ci/wine.");
    Path place = Files.createDirectory(temporary.resolve("Programme für Pläne"));
    String jar = Built.JDK_TOOLS.resolve("jar").toString();
    Built.succeed(place, jar, "xf", TARGET.resolve(NAME + ".zip").toString());
    home = place.resolve(NAME);
    environment =
        Map.of(
            "WINEPREFIX", TARGET.resolve("wine").toString(),
            "WINEDEBUG", "-all",
            "WINEDLLOVERRIDES", "mscoree,mshtml=",
            "WINEPATH", onWindows(home),
            "LC_ALL", "C.UTF-8",
            "JAVA_HOME", onWindows(Path.of(java)),
            "JAVA_OPTS", "-XX:TieredStopAtLevel=1");
  }

  @AfterAll
  static void waitForWineToEnd() throws Exception {
    Built.run(TARGET, environment, "wineserver", "--wait");
  }

  @BeforeEach
  void writeTheStreet(@TempDir Path temporary) throws IOException {
    folder = Files.createDirectory(temporary.resolve("Zürich été"));
    Files.writeString(folder.resolve("homes.csv"), "id,x,y\na,0,0\nb,400,0\n");
    Files.writeString(folder.resolve("sites.csv"), "id,x,y\nW,100,0\nE,900,0\n");
  }

  @ParameterizedTest
  @CsvSource({"gpkg, pdf", "shp, png", "geojson, svg", "csv, html"})
  void writesEveryFormatAndReplacesItOnlyWhenAsked(String format, String map) throws Exception {
    String out = format.equals("gpkg") ? "plan.gpkg" : "plan --format " + format;
    String line =
        "solve --clients %1$s\\homes.shp --sites %1$s\\sites.shp --k 8 --out %2$s --map plan.%3$s"
            .formatted("sample-data", out, map);
    Files.createSymbolicLink(folder.resolve("sample-data"), home.resolve("sample-data"));

    succeed(line);
    Outcome again = fkso(line);
    succeed(line + " --overwrite");

    assertThat(again.code()).isEqualTo(2);
    assertThat(again.output()).contains("--overwrite");
    Path layers = folder.resolve(format.equals("gpkg") ? out : "plan/links." + format);
    assertThat(List.of(layers, folder.resolve("plan." + map)))
        .allSatisfy(file -> assertThat(file).isNotEmptyFile());
    assertThat(names()).hasSize(5);
  }

  @Test
  void percentSignsAndAnyLetterArriveAsTyped() throws Exception {
    Files.move(folder.resolve("homes.csv"), folder.resolve("住宅 & więcej.csv"));
    List<String> words = new ArrayList<>(List.of("solve", "--clients", "住宅 & więcej.csv"));
    // Wine's cmd reads a line as a batch file does, where a percent sign is written twice.
    words.addAll(List.of((STREET + " --serve 50%% --json --out 50%%.gpkg").split(" ", -1)));

    Outcome outcome = Built.run(folder, environment, command(words));

    assertThat(outcome.output()).contains("\"radius\":100");
    assertThat(folder.resolve("50%.gpkg")).isNotEmptyFile();
  }

  @Test
  void aBatchFileGivesAPatternInAnyQuotesAndResumes() throws Exception {
    Files.copy(folder.resolve("homes.csv"), folder.resolve("hamlets.csv"));
    String rest = " " + STREET + " --serve 50%%%% --out plans --resume";
    Files.writeString(
        folder.resolve("plans.cmd"),
        String.join(
            "\r\n",
            Stream.of("h*.csv", "\"h*.csv\"", "'h*.csv'")
                .map(pattern -> "call fkso batch --clients " + pattern + rest)
                .toList()));

    Outcome outcome = Built.run(folder, environment, "wine", "cmd", "/q", "/c", "plans.cmd");

    assertThat(outcome.output()).containsSubsequence("2 done", "2 skipped", "2 skipped");
    assertThat(folder.resolve("plans/omes.gpkg")).isNotEmptyFile();
  }

  @ParameterizedTest
  @CsvSource({"plan.gpkg, plan.gpkg", "plan --format csv, plan/sites.csv"})
  void anOutputThatAnotherProgramHoldsOpenStaysWhole(String out, String file) throws Exception {
    succeed(SOLVE + " --out " + out);
    Map<Path, byte[]> before = contents();
    String java = environment.get("JAVA_HOME") + "\\bin\\java.exe";
    String classes = onWindows(TARGET.resolve("test-classes"));
    Process holder = start("wine", java, "-cp", classes, Holder.class.getName(), file);
    Outcome outcome;
    try (var unused = holder.getOutputStream()) {
      assertThat(holder.inputReader(UTF_8).lines().anyMatch("held"::equals)).isTrue();
      outcome = fkso(SOLVE + " --serve 1 --overwrite --out " + out);
    }
    holder.waitFor();

    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.output()).contains("another program").doesNotContain("Exception");
    assertThat(contents()).containsExactlyInAnyOrderEntriesOf(before);
    succeed(SOLVE + " --overwrite --out " + out);
  }

  @Test
  void aHostedRunEndsWithItsInputAndKeepsThePlan() throws Exception {
    Random random = new Random(1);
    StringBuilder points = new StringBuilder("x,y\n");
    for (int i = 0; i < 4000; i++) {
      points.append(random.nextInt(90_000)).append(',').append(random.nextInt(90_000)).append('\n');
    }
    Files.writeString(folder.resolve("many.csv"), points);
    String line =
        "solve --clients many.csv --sites many.csv --metric planar --k 150 --time-limit 500"
            + " --out plan.gpkg --json --hosted";

    Process run = start(command(List.of(line.split(" ", -1))));
    var said = run.inputReader(UTF_8);
    try (var unused = run.getOutputStream()) {
      assertThat(said.lines().anyMatch(event -> event.matches("\\{.*\"value\":\\d.*"))).isTrue();
    }

    assertThat(said.lines().anyMatch(summary -> summary.contains("\"stopped\":true"))).isTrue();
    assertThat(run.waitFor()).isEqualTo(130);
    assertThat(folder.resolve("plan.gpkg")).isNotEmptyFile();
  }

  @Test
  void saysWhenJavaIsMissing() throws Exception {
    Map<String, String> without = new HashMap<>(environment);
    without.put("JAVA_HOME", onWindows(folder));

    Outcome outcome = Built.run(folder, without, command(List.of("--version")));

    assertThat(outcome.output()).contains("Install Java 17");
    assertThat(outcome.code()).isEqualTo(1);
  }

  /** Keeps a file open until its input ends, as a GIS or a spreadsheet does. */
  static final class Holder {
    private Holder() {}

    public static void main(String[] args) throws IOException {
      try (var unused = new RandomAccessFile(args[0], "r")) {
        System.out.println("held");
        System.in.readAllBytes();
      }
    }
  }

  private void succeed(String line) throws Exception {
    Outcome outcome = fkso(line);
    assertThat(outcome.code()).withFailMessage("%s", outcome.output()).isZero();
    assertThat(outcome.output()).doesNotContain("Exception");
  }

  private Outcome fkso(String line) throws Exception {
    return Built.run(folder, environment, command(List.of(line.split(" ", -1))));
  }

  private Process start(String... command) throws IOException {
    var builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().putAll(environment);
    return builder.redirectErrorStream(true).start();
  }

  private static String[] command(List<String> words) {
    return Stream.concat(Stream.of("wine", "cmd", "/c", "fkso"), words.stream())
        .toArray(String[]::new);
  }

  private List<Path> names() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(Path::getFileName).toList();
    }
  }

  private Map<Path, byte[]> contents() throws IOException {
    Map<Path, byte[]> contents = new HashMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(file, Files.readAllBytes(file));
      }
    }
    return contents;
  }

  private static String onWindows(Path path) {
    return "Z:" + path.toString().replace('/', '\\');
  }
}
