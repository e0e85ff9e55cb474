package org.fkso.cli;

import static org.fkso.FksoException.badInput;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.fkso.Command;
import org.fkso.Fkso;
import org.fkso.Job;
import org.fkso.job.JobSpec;
import org.fkso.option.Declared;
import org.fkso.option.FileOption;
import org.fkso.option.Spec;
import org.fkso.option.Topic;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The grammar of the command line, and its help. The texts are resources under {@code help}. */
final class Usage {
  private static final String BATCH = "batch";
  private static final List<String> COMMANDS =
      List.of("solve", "evaluate", "cover", "median", "sweep", BATCH);
  private static final int HELP_WIDTH = 100;

  private Usage() {}

  /** The call; empty when it asked for help or the version, which are then printed. */
  static Optional<Call> parse(String[] args, Terminal terminal) {
    List<String> words = expand(args);
    if (words.isEmpty()) {
      throw badInput("A command is missing.%n%n%s".formatted(text("fkso").stripTrailing()));
    }
    String name = words.get(0);
    List<String> rest = words.subList(1, words.size());
    if (List.of("--version", "-V").contains(name)) {
      terminal.print("fkso " + Fkso.version());
    } else if (List.of("--help", "-h", "help").contains(name)) {
      boolean about = !rest.isEmpty() && COMMANDS.contains(rest.get(0));
      terminal.print(about ? help(rest.get(0)) : text("fkso").stripTrailing());
    } else if (!COMMANDS.contains(name)) {
      throw badInput(
          "%s is not a command. Start with one of %s; fkso --help explains them."
              .formatted(name, String.join(", ", COMMANDS)));
    } else if (rest.contains("--help") || rest.contains("-h")) {
      terminal.print(help(name));
    } else {
      return Optional.of(call(name, parse(name, rest)));
    }
    return Optional.empty();
  }

  /** A lone {@code @FILE} holds the whole command line. */
  private static List<String> expand(String[] args) {
    if (args.length == 0 || !args[0].startsWith("@")) {
      return List.of(args);
    }
    CommandSpec any = CommandSpec.create();
    any.parser().unmatchedArgumentsAllowed(true);
    return new CommandLine(any).parseArgs(args).expandedArgs();
  }

  private static ParseResult parse(String name, List<String> words) {
    try {
      return grammar(name).parseArgs(words.toArray(String[]::new));
    } catch (ParameterException e) {
      throw badInput("%s See fkso %s --help.".formatted(explain(e, name), name));
    }
  }

  private static String explain(ParameterException fault, String command) {
    if (fault instanceof OverwrittenOptionException twice
        && twice.getOverwritten() instanceof OptionSpec option) {
      return option.longestName() + " is given twice. Keep one.";
    }
    if (!(fault instanceof UnmatchedArgumentException unmatched)) {
      return fault.getMessage() + ".";
    }
    String word = unmatched.getUnmatched().get(0);
    if (!word.startsWith("-")) {
      return "\"%s\" belongs to no option. Put quotes around a pattern or a path with spaces."
          .formatted(word);
    }
    String option = word.replaceFirst("(?s)=.*", "");
    if (Declared.all().stream().anyMatch(known -> known.dashed().equals(option))) {
      return "%s does not apply to %s.".formatted(option, command);
    }
    List<String> similar = unmatched.getSuggestions();
    return "There is no option %s.%s"
        .formatted(
            option, similar.isEmpty() ? "" : " Did you mean " + String.join(" or ", similar) + "?");
  }

  private static Call call(String name, ParseResult parsed) {
    Job job = Job.of(command(name));
    Map<FileOption, String> files = new EnumMap<>(FileOption.class);
    for (Declared option : Declared.all()) {
      for (String value : values(parsed, option.dashed())) {
        if (!(option.spec().isFlag() && value.equals("false"))) {
          FileOption.named(option.name()).ifPresent(file -> files.putIfAbsent(file, value));
        }
        job = option.spec().topic() == Topic.MESSAGES ? job : job.with(option.name(), value);
      }
    }
    String file = parsed.matchedPositionalValue(0, "");
    return new Call(
        name.equals(BATCH), file.isEmpty() ? null : JobSpec.path(file, "The job file"), job, files);
  }

  private static List<String> values(ParseResult parsed, String name) {
    OptionSpec option = parsed.matchedOption(name);
    List<String> values = new ArrayList<>();
    if (option != null) {
      Object value = option.getValue();
      for (Object each : value instanceof Object[] many ? many : new Object[] {value}) {
        // In a script, an empty value is most often a variable that was never set.
        if (each.toString().isBlank()) {
          throw badInput(name + " is empty. Give it a value, or leave it out.");
        }
        values.add(each.toString());
      }
    }
    return values;
  }

  private static Command command(String name) {
    return name.equals(BATCH) ? Command.SOLVE : Command.valueOf(name.toUpperCase(Locale.ROOT));
  }

  private static CommandLine grammar(String name) {
    CommandSpec spec = CommandSpec.create().name("fkso " + name).interpolateVariables(false);
    if (name.equals(BATCH)) {
      spec.addPositional(
          PositionalParamSpec.builder()
              .index("0")
              .arity("0..1")
              .type(String.class)
              .hidden(true)
              .build());
    }
    Declared.all().stream()
        .filter(option -> name.equals(BATCH) || option.appliesTo(command(name)))
        .forEach(option -> spec.addOption(spec(option)));
    // A value may start with @, and must not be taken for a file of arguments.
    return new CommandLine(spec).setExpandAtFiles(false);
  }

  private static OptionSpec spec(Declared option) {
    Spec own = option.spec();
    OptionSpec.Builder builder = OptionSpec.builder(option.dashed()).userObject(own.topic());
    if (own.isFlag()) {
      return builder.description(own.help()).type(boolean.class).build();
    }
    String unset =
        own.defaultValue().isEmpty() ? "" : " Default: %s.".formatted(own.defaultValue());
    return builder
        .description(own.help() + unset)
        .type(option.name().equals(FileOption.MAP.cliName()) ? String[].class : String.class)
        .paramLabel(own.syntax().label)
        .build();
  }

  private static String help(String name) {
    CommandLine grammar = grammar(name).setSeparator(" ").setUsageHelpWidth(HELP_WIDTH);
    grammar.getCommandSpec().usageMessage().sortOptions(false).longOptionsMaxWidth(26);
    CommandLine.Help help =
        grammar.setColorScheme(CommandLine.Help.defaultColorScheme(Ansi.OFF)).getHelp();
    List<String> sections = new ArrayList<>();
    for (Topic topic : Topic.values()) {
      List<OptionSpec> options =
          grammar.getCommandSpec().options().stream()
              .filter(option -> topic.equals(option.userObject()))
              .toList();
      if (!options.isEmpty()) {
        String list = help.optionListExcludingGroups(options).stripTrailing();
        sections.add(topic.heading + ":\n" + list.replaceAll("(?m)^ {4}", ""));
      }
    }
    return text(name).replace("{options}", String.join("\n\n", sections)).stripTrailing();
  }

  private static String text(String name) {
    try (InputStream in = Usage.class.getResourceAsStream("help/" + name + ".txt")) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
