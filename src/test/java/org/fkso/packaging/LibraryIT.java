package org.fkso.packaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fkso.packaging.Built.NAME;
import static org.fkso.packaging.Built.ROOT;
import static org.fkso.packaging.Built.TARGET;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The thin jar as an embedder gets it: with its declared dependencies and nothing else. */
class LibraryIT {
  @TempDir Path folder;

  @Test
  void aHostFindsAndRunsTheProcesses() throws Exception {
    Path sources = ROOT.resolve("src/test/java/org/fkso/process");
    compile(sources.resolve("Host.java"), sources.resolve("Street.java"));

    String printed = run(classPath(), "org.fkso.process.Host");

    assertThat(printed.lines())
        .containsSubsequence(
            "roads 100",
            "open [1, 0, 1]",
            "links [W, W, E, E]",
            "coverage [1]",
            "bound 100.0",
            "evaluate 900.0",
            "cover 2",
            "sweep [500.0, 100.0]");
    String runnable = folder + File.pathSeparator + TARGET.resolve("fkso.jar");
    assertThat(printed).endsWith(run(runnable, "org.fkso.process.Host"));
  }

  @Test
  void theExamplesForEmbeddersPrintWhatTheirPageSays() throws Exception {
    Path page = ROOT.resolve("docs/embedding.md");
    List<String> examples = Built.codeBlocks(page, "java");
    List<String> outputs = Built.codeBlocks(page, "text");
    assertThat(examples).isNotEmpty().hasSameSizeAs(outputs);

    for (int i = 0; i < examples.size(); i++) {
      var declaration = Pattern.compile("public class (\\w+)").matcher(examples.get(i));
      assertThat(declaration.find()).isTrue();
      String name = declaration.group(1);
      compile(Files.writeString(folder.resolve(name + ".java"), examples.get(i)));
      assertThat(run(classPath(), name).lines())
          .containsSubsequence(outputs.get(i).lines().toList());
    }
    assertThat(Files.readString(page)).contains("<version>" + NAME.substring("fkso-".length()));
  }

  @Test
  void theJarIsThinAndHoldsItsDescriptor() throws IOException {
    assertThat(Built.entries(NAME + ".jar"))
        .contains("plugin.xml", "META-INF/services/org.geotools.process.ProcessFactory")
        .allMatch(name -> name.matches("plugin.xml|META-INF/.*|org/fkso/.*"));
  }

  @Test
  void comesWithSourcesJavadocAndAPomFreeOfTheBuild() throws IOException {
    assertThat(Built.entries(NAME + "-sources.jar")).contains("org/fkso/Fkso.java");
    assertThat(Built.entries(NAME + "-javadoc.jar"))
        .anyMatch(name -> name.endsWith("org/fkso/Fkso.html"))
        .noneMatch(name -> name.contains("org/fkso/solver/"));
    assertThat(Files.readString(TARGET.resolve(NAME + ".pom")))
        .contains("<name>FkSO</name>", "geotools-wrapper")
        .doesNotContain("<build>", "<profiles>", "junit", "ortools", "${");
  }

  private void compile(Path... sources) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8"));
    arguments.addAll(List.of("-cp", classPath(), "-d", folder.toString()));
    for (Path source : sources) {
      arguments.add(source.toString());
    }
    var javac = ToolProvider.getSystemJavaCompiler();
    assertThat(javac.run(null, null, null, arguments.toArray(String[]::new))).isZero();
  }

  private String run(String classPath, String mainClass) throws IOException, InterruptedException {
    String java = Built.JDK_TOOLS.resolve("java").toString();
    return Built.succeed(folder, java, "-cp", classPath, mainClass);
  }

  private String classPath() throws IOException {
    var path = new StringJoiner(File.pathSeparator).add(folder.toString());
    path.add(TARGET.resolve(NAME + ".jar").toString());
    Built.libraries().stream().filter(l -> !l.optional()).forEach(l -> path.add(l.jar()));
    return path.toString();
  }
}
