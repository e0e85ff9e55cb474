package org.fkso.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.fkso.Command;
import org.fkso.Fkso;
import org.fkso.FksoException;
import org.fkso.Option;
import org.fkso.Options;
import org.fkso.cli.Main;
import org.fkso.process.Descriptor.Item;
import org.fkso.process.Descriptor.Operation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.xml.sax.SAXException;

/** Holds plugin.xml to the command line. */
class DescriptorTest {
  /** A host picks layers, formats and what to print by its own means. */
  private static final Set<String> ONLY_ON_THE_COMMAND_LINE =
      Set.of("format", "json", "hosted", "quiet", "verbose", "help", "version");

  private static final Pattern OPTION_IN_HELP =
      Pattern.compile("(?m)^[ *]{1,8}(?:-\\w, )?--([a-z][a-z-]*)");

  private final Descriptor descriptor = Descriptor.bundled();

  @Test
  void namesThisVersionAndEveryCommand() {
    assertThat(descriptor.id()).isEqualTo("fkso");
    assertThat(descriptor.version()).isEqualTo(Fkso.version());
    assertThat(descriptor.operations())
        .map(Operation::id)
        .containsExactlyElementsOf(Arrays.stream(Command.values()).map(Command::cliName).toList());
  }

  @ParameterizedTest
  @EnumSource
  void hasTheOptionsOfTheCommandLine(Command command) {
    var help = new StringWriter();
    String[] arguments = {command.cliName(), "--help"};
    assertThat(Main.run(arguments, new PrintWriter(help), new PrintWriter(help))).isZero();
    List<String> options =
        OPTION_IN_HELP
            .matcher(help.toString())
            .results()
            .map(found -> found.group(1))
            .filter(name -> !ONLY_ON_THE_COMMAND_LINE.contains(name) && !name.endsWith("-layer"))
            .distinct()
            .toList();

    assertThat(operation(command).parameters())
        .map(Item::name)
        .containsExactlyInAnyOrderElementsOf(options);
  }

  @ParameterizedTest
  @EnumSource
  void hasTheDefaultsChoicesAndRangesOfTheOptions(Command command) {
    for (Item item : operation(command).parameters()) {
      Option.named(item.name()).ifPresent(option -> assertAgree(item, option));
    }
  }

  private static void assertAgree(Item item, Option option) {
    assertThat(item.get("default"))
        .as(item.name())
        .isEqualTo(option.defaultValue().filter(value -> option != Option.DEFAULT_SPEED));
    assertThat(item.type().equals("flag")).as(item.name()).isEqualTo(option.isFlag());
    assertThat(item.type().matches(".*field|number-or-text"))
        .as(item.name())
        .isEqualTo(option.valueLabel().contains("FIELD"));
    item.get("choices")
        .ifPresent(all -> assertThat(option.valueLabel()).startsWith(all.replace(' ', '|')));
    item.get("min").ifPresent(min -> assertLimit(option, Double.parseDouble(min), -1));
    item.get("max").ifPresent(max -> assertLimit(option, Double.parseDouble(max), 1));
  }

  private static void assertLimit(Option option, double limit, int outwards) {
    assertThat(Options.defaults().with(option, limit).get(option)).isPresent();
    assertThatThrownBy(() -> Options.defaults().with(option, limit + outwards))
        .as(option.cliName())
        .isInstanceOf(FksoException.class);
  }

  @ParameterizedTest
  @EnumSource
  void requiresOnlyWhatTheCommandCannotDoWithout(Command command) {
    assertThat(
            operation(command).parameters().stream()
                .filter(item -> item.is("required"))
                .map(Item::name))
        .containsExactlyElementsOf(
            command == Command.COVER
                ? List.of("clients", "radius", "out")
                : List.of("clients", "out"));
  }

  @ParameterizedTest
  @EnumSource
  void explainsEachParameterAndGivesEachFieldItsLayer(Command command) {
    for (Item item : operation(command).parameters()) {
      assertThat(item.label()).as(item.name()).isNotBlank();
      assertThat(item.get("help")).as(item.name()).isPresent();
      if (item.type().matches(".*field|number-or-text")) {
        assertThat(item.get("of").orElse("")).as(item.name()).isIn("clients", "sites", "roads");
      }
    }
  }

  @Test
  void loadsNoExternalEntity(@TempDir Path folder) throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "text");
    String xml =
        "<!DOCTYPE plugin [<!ENTITY e SYSTEM '%s'>]><plugin>&e;</plugin>".formatted(other.toUri());

    assertThatThrownBy(() -> read(xml))
        .isInstanceOf(SAXException.class)
        .hasMessageContaining("DOCTYPE");
  }

  @Test
  void namesAGroupThatIsMissing() {
    assertThatThrownBy(() -> read("<plugin><operation><include group='x'/></operation></plugin>"))
        .hasMessage("no earlier group is called x");
  }

  private static Descriptor read(String xml) throws IOException, SAXException {
    return Descriptor.read(new ByteArrayInputStream(xml.getBytes(UTF_8)));
  }

  private Operation operation(Command command) {
    return descriptor.operations().stream()
        .filter(operation -> operation.id().equals(command.cliName()))
        .findFirst()
        .orElseThrow();
  }
}
