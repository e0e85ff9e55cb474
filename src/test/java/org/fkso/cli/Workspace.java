package org.fkso.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * A folder with a synthetic village, in which commands run. In a command, {@code ~/} is the folder.
 *
 * <pre>
 *   007     Straße     中山     =far
 *      west     mid       east
 * </pre>
 */
record Workspace(Path folder) {
  static final String VILLAGE = " --clients ~/homes.csv --sites ~/sites.csv ";

  record Run(int code, String out, String err) {
    JsonNode json() throws IOException {
      return new ObjectMapper().readTree(out);
    }
  }

  static Workspace village(Path folder) throws IOException {
    Workspace workspace = new Workspace(folder);
    workspace.write(
        "homes.csv",
        """
        id,lon,lat,need,people,side
        007,9.500,47.1,1,10,W/1
        Straße,9.510,47.1,2,20,W/1
        中山,9.530,47.1,1,65,E
        =far,9.600,47.1,1,5,E
        """);
    workspace.write(
        "sites.csv",
        """
        id,lon,lat,old
        west,9.503,47.1,yes
        mid,9.515,47.1,no
        east,9.532,47.1,yes
        """);
    return workspace;
  }

  /** So many random points in a plane that no plan for them is soon proven optimal. */
  void scatter(String name, int count) throws IOException {
    Random random = new Random(count);
    StringBuilder text = new StringBuilder("x,y\n");
    for (int i = 0; i < count; i++) {
      text.append(random.nextInt(100_000)).append(',').append(random.nextInt(100_000)).append('\n');
    }
    write(name, text.toString());
  }

  Path path(String name) {
    return folder.resolve(name);
  }

  void write(String name, String text) throws IOException {
    Files.createDirectories(path(name).getParent());
    Files.writeString(path(name), text);
  }

  List<String> lines(String name) throws IOException {
    return Files.readString(path(name)).replace("\uFEFF", "").lines().toList();
  }

  /** The names in a folder, hidden ones included. */
  List<String> files(String name) throws IOException {
    try (Stream<Path> files = Files.list(path(name))) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  private String[] words(String command) {
    return Arrays.stream(command.strip().split(" +"))
        .filter(word -> !word.isEmpty())
        .map(word -> word.replace("~/", folder + "/"))
        .toArray(String[]::new);
  }

  Run run(String command) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code = Main.run(words(command), new PrintWriter(out), new PrintWriter(err));
    return new Run(code, out.toString(), err.toString());
  }

  /** Runs a command that must succeed, and returns its one line of JSON. */
  JsonNode json(String command) throws IOException {
    Run run = run(command + " --json");
    assertThat(run.code()).as(run.err()).isZero();
    assertThat(run.out().lines()).hasSize(1);
    return run.json();
  }

  /** Starts the command in a JVM of its own. Its standard output goes to the file stdout. */
  Process start(String heap, String command, String... javaOptions) throws IOException {
    List<String> line = new ArrayList<>();
    line.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    line.addAll(List.of("-Xmx" + heap, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    line.addAll(List.of(javaOptions));
    line.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    line.addAll(List.of(words(command)));
    return new ProcessBuilder(line).redirectOutput(path("stdout").toFile()).start();
  }
}
