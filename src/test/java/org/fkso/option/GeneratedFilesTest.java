package org.fkso.option;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fkso.Command;
import org.fkso.text.Words;
import org.junit.jupiter.api.Test;

/**
 * Makes the parameters of plugin.xml and the manual's tables from the declarations of the options.
 * After a change to one, run this test with the environment variable {@code FKSO_REGENERATE} set.
 */
class GeneratedFilesTest {
  private static final Pattern REGION =
      Pattern.compile("(?s)(<!-- generated: ([\\w ]+) -->\\n).*?( *<!-- end -->)");

  @Test
  void theDescriptorHasEveryOptionAsDeclared() throws IOException {
    check("plugin.xml", new DescriptorText()::region);
  }

  @Test
  void theManualHasEveryOptionAsDeclared() throws IOException {
    check("docs/commands.md", GeneratedFilesTest::table);
    String manual = Files.readString(Path.of("docs/commands.md"));
    assertThat(Declared.all()).allMatch(option -> manual.contains("`" + option.dashed()));
  }

  private static void check(String name, UnaryOperator<String> content) throws IOException {
    Path file = Path.of(name);
    String fresh =
        REGION
            .matcher(Files.readString(file))
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        found.group(1) + content.apply(found.group(2)) + found.group(3)));
    if (System.getenv("FKSO_REGENERATE") != null) {
      Files.writeString(file, fresh);
    }
    assertThat(Files.readString(file).equals(fresh))
        .as("%s is stale: run FKSO_REGENERATE=1 mvn test -Dtest=GeneratedFilesTest", name)
        .isTrue();
  }

  private static String table(String topics) {
    StringBuilder table = new StringBuilder("\n| option | meaning |\n| --- | --- |\n");
    for (Declared option : Declared.all()) {
      Spec spec = option.spec();
      if (List.of(topics.split(" ", -1)).contains(spec.topic().name())) {
        String usage = (option.dashed() + " " + spec.syntax().label).strip().replace("|", "\\|");
        String unset =
            spec.isFlag() || spec.defaultValue().isEmpty()
                ? ""
                : " Default: `%s`.".formatted(spec.defaultValue());
        table.append(
            "| `%s` | %s%s%s |\n"
                .formatted(
                    usage, spec.help().replaceAll("--[a-z-]+", "`$0`"), unset, limitedTo(spec)));
      }
    }
    return table.append("\n").toString();
  }

  private static String limitedTo(Spec spec) {
    Map<Boolean, List<String>> names =
        Arrays.stream(Command.values())
            .collect(
                Collectors.partitioningBy(
                    spec.commands()::contains,
                    Collectors.mapping(
                        command -> "`" + command.cliName() + "`", Collectors.toList())));
    if (names.get(false).size() > 1) {
      return " Only for " + Words.and(names.get(true)) + ".";
    }
    return names.get(false).stream().map(" Not for %s."::formatted).collect(Collectors.joining());
  }
}
