package org.fkso.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fkso.cli.Main;
import org.fkso.process.FksoProcessFactory;

/**
 * Lists what a program may depend on, a line each: the API's members, the processes' parameters and
 * results, the commands' options, and the fields, keys and columns that are written. It uses only
 * what release 0.1.0 had, so that it runs on any release.
 */
final class PublicInterface {
  private static final List<String> COMMANDS =
      List.of("solve", "evaluate", "cover", "sweep", "batch");
  private static final String SAMPLE =
      " --clients sample-data/homes.shp --sites sample-data/sites.shp --roads sample-data/roads.shp"
          + " --need need --format csv --json --out ";

  private final Set<String> lines = new TreeSet<>();

  /** Prints the list. Takes an empty folder to work in. */
  public static void main(String[] args) throws Exception {
    of(Path.of(args[0])).forEach(System.out::println);
  }

  static Set<String> of(Path folder) throws Exception {
    PublicInterface all = new PublicInterface();
    all.addApi();
    all.addProcesses();
    all.addOptions();
    all.addOutputs(folder);
    return all.lines;
  }

  private void addApi() {
    new ClassFileImporter()
        .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("org.fkso").stream()
            .filter(type -> type.getPackageName().matches("org\\.fkso(\\.process)?"))
            .map(JavaClass::reflect)
            .filter(type -> Modifier.isPublic(type.getModifiers()))
            .forEach(
                type -> {
                  lines.add("api " + type.toGenericString());
                  Stream.of(
                          type.getDeclaredFields(),
                          type.getDeclaredConstructors(),
                          type.getDeclaredMethods())
                      .<Member>flatMap(Arrays::stream)
                      .filter(
                          member ->
                              Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
                      .forEach(member -> lines.add("api " + signature(member)));
                });
  }

  private static String signature(Member member) {
    String full = member instanceof Executable call ? call.toGenericString() : member.toString();
    return full.replace("synchronized ", "");
  }

  private void addProcesses() {
    FksoProcessFactory factory = new FksoProcessFactory();
    for (var name : factory.getNames()) {
      factory
          .getParameterInfo(name)
          .forEach(
              (key, p) ->
                  lines.add("process %s takes %s %s".formatted(name, key, p.type.getSimpleName())));
      factory
          .getResultInfo(name, null)
          .forEach(
              (key, p) ->
                  lines.add("process %s gives %s %s".formatted(name, key, p.type.getSimpleName())));
    }
  }

  private void addOptions() {
    for (String command : COMMANDS) {
      Pattern.compile("(?m)^ {1,8}(--[a-z-]+)")
          .matcher(run(command + " --help"))
          .results()
          .forEach(option -> lines.add("option %s %s".formatted(command, option.group(1))));
    }
  }

  private void addOutputs(Path folder) throws IOException {
    Map<String, String> runs =
        Map.of(
            "solve",
            "--k 4 --gap 100%",
            "evaluate",
            "--open existing",
            "cover",
            "--radius 3000 --serve 90% --gap 100%",
            "sweep",
            "--k 4 --gap 100%",
            "batch",
            "--by need --k 4 --gap 100%");
    for (String command : COMMANDS) {
      Path out = folder.resolve(command);
      addKeys(
          "key " + command + " ",
          new ObjectMapper()
              .readTree(run(command + " " + runs.get(command) + SAMPLE, out.toString())));
      try (Stream<Path> files = Files.list(out)) {
        for (Path file : files.filter(f -> f.toString().endsWith(".csv")).toList()) {
          for (String column :
              Files.readAllLines(file).get(0).replace("\uFEFF", "").split(",", -1)) {
            lines.add("field %s %s %s".formatted(command, file.getFileName(), column));
          }
        }
      }
    }
  }

  private void addKeys(String prefix, JsonNode node) {
    if (node.isArray()) {
      node.forEach(item -> addKeys(prefix, item));
    }
    for (var member : node.properties()) {
      lines.add(prefix + member.getKey());
      addKeys(prefix + member.getKey() + ".", member.getValue());
    }
  }

  private static String run(String words, String... more) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] args =
        Stream.concat(Stream.of(words.split(" ")), Stream.of(more)).toArray(String[]::new);
    assertThat(Main.run(args, new PrintWriter(out), new PrintWriter(err)))
        .as(err.toString())
        .isZero();
    return out.toString();
  }
}
