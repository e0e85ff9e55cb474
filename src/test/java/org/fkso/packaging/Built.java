package org.fkso.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.fkso.Fkso;

/** What {@code mvn package} has left in target, and a way to run it. */
final class Built {
  static final Path ROOT = Path.of("").toAbsolutePath();
  static final Path TARGET = ROOT.resolve("target");
  static final String NAME = "fkso-" + Fkso.version();
  static final Path JDK_TOOLS = Path.of(System.getProperty("java.home"), "bin");

  private static final Pattern LIBRARY =
      Pattern.compile("([\\w.-]+:[\\w.-]+):jar:[^:]+:\\w+:(.+?\\.jar)(.*)");

  /** A runtime dependency. A host that embeds the library does not inherit an optional one. */
  record Library(String id, String jar, boolean optional) {}

  record Outcome(int code, String output) {}

  private Built() {}

  static List<Library> libraries() throws IOException {
    return Files.readAllLines(TARGET.resolve("libraries.txt")).stream()
        .map(LIBRARY::matcher)
        .filter(Matcher::find)
        .map(
            line -> new Library(line.group(1), line.group(2), line.group(3).contains("(optional)")))
        .toList();
  }

  static List<String> entries(String archive) throws IOException {
    try (var zip = new ZipFile(TARGET.resolve(archive).toFile())) {
      return zip.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName).toList();
    }
  }

  /** The blocks of a Markdown page that are marked as this language. */
  static List<String> codeBlocks(Path page, String language) throws IOException {
    return Pattern.compile("(?s)```" + language + "\\R(.*?)```")
        .matcher(Files.readString(page))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  /** Runs a command that must succeed, and returns all that it printed. */
  static String succeed(Path folder, String... command) throws IOException, InterruptedException {
    Outcome outcome = run(folder, Map.of(), command);
    assertThat(outcome.code()).withFailMessage("%s", outcome.output()).isZero();
    return outcome.output();
  }

  static Outcome run(Path folder, Map<String, String> environment, String... command)
      throws IOException, InterruptedException {
    Path log = Files.createTempFile(TARGET, "output", ".log");
    var builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("JAVA_HOME", JDK_TOOLS.getParent().toString());
    builder.environment().putAll(environment);
    Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      process.getOutputStream().close();
      boolean ended = process.waitFor(20, TimeUnit.MINUTES);
      String output = new String(Files.readAllBytes(log), UTF_8);
      assertThat(ended).withFailMessage("Still running:%n%s", output).isTrue();
      return new Outcome(process.exitValue(), output);
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      Files.delete(log);
    }
  }
}
