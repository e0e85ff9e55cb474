package org.fkso.option;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fkso.Command;

/**
 * The options as parameters of plugin.xml. Neighbours that several operations share form a group.
 */
final class DescriptorText {
  private static final Map<String, String> SWEEP_LABELS =
      Map.of("k", "Values of k", "budget", "Budgets", "out", "Folder for the plans");

  private final Map<String, String> regions = new HashMap<>();

  DescriptorText() {
    List<List<Declared>> runs = new ArrayList<>();
    Declared previous = null;
    for (Declared option : Declared.all().stream().filter(DescriptorText::isOffered).toList()) {
      if (previous == null
          || !isShared(option)
          || !isShared(previous)
          || !previous.spec().commands().equals(option.spec().commands())) {
        runs.add(new ArrayList<>());
      }
      runs.get(runs.size() - 1).add(option);
      previous = option;
    }
    runs.forEach(this::add);
  }

  /** The text of {@code groups}, or of an operation's parameters. */
  String region(String name) {
    return regions.get(name);
  }

  /** A host picks layers, formats and what to print by its own means. */
  private static boolean isOffered(Declared option) {
    Syntax syntax = option.spec().syntax();
    return option.spec().topic().compareTo(Topic.BATCH) < 0
        && syntax != Syntax.LAYER_NAME
        && syntax != Syntax.FORMAT;
  }

  private static boolean isShared(Declared option) {
    return option.spec().commands().stream()
            .map(command -> parameter(option, command))
            .distinct()
            .count()
        == 1;
  }

  private void add(List<Declared> run) {
    Declared first = run.get(0);
    boolean grouped = isShared(first) && first.spec().commands().size() > 1;
    Function<Command, String> parameters =
        command ->
            run.stream().map(option -> parameter(option, command)).collect(Collectors.joining());
    if (grouped) {
      String members = parameters.apply(first.spec().commands().iterator().next());
      regions.merge(
          "groups",
          "  <group id=\"from-%s\">\n%s  </group>\n".formatted(first.name(), members),
          String::concat);
    }
    for (Command command : first.spec().commands()) {
      String text =
          grouped
              ? "    <include group=\"from-%s\"/>\n".formatted(first.name())
              : parameters.apply(command);
      regions.merge(command.cliName(), text, String::concat);
    }
  }

  private static String parameter(Declared option, Command command) {
    Spec spec = option.spec();
    String name = option.name();
    Map<String, String> attributes = new LinkedHashMap<>();
    attributes.put("name", name);
    attributes.put("type", type(option, command));
    attributes.put("of", spec.layer());
    attributes.put(
        "label",
        command == Command.SWEEP ? SWEEP_LABELS.getOrDefault(name, spec.label()) : spec.label());
    attributes.put("topic", spec.topic().heading);
    // Giving that one differs from leaving it out, so a host must not fill it in.
    attributes.put("default", name.equals("default-speed") ? "" : spec.defaultValue());
    if (spec.syntax().isChoice) {
      attributes.put("choices", spec.syntax().label.replace("|evaluate", "").replace('|', ' '));
    }
    if (List.of("integer", "number").contains(attributes.get("type"))) {
      addRange(spec.syntax(), attributes);
    }
    attributes.put("unit", unit(spec.syntax()));
    boolean required =
        List.of("clients", "out").contains(name)
            || (name.equals("radius") && command == Command.COVER);
    attributes.put("required", required ? "true" : "");
    attributes.put("advanced", spec.isCommon() ? "" : "true");
    attributes.put("host", spec.topic() == Topic.OUTPUT ? "qgis" : "");
    String head =
        attributes.entrySet().stream()
            .filter(attribute -> !attribute.getValue().isEmpty())
            .map(attribute -> " %s=\"%s\"".formatted(attribute.getKey(), attribute.getValue()))
            .collect(Collectors.joining());
    String help =
        name.equals("out") ? "Where to write the layers, with their styles." : spec.help();
    return "    <parameter%s\n        help=\"%s\"/>\n".formatted(head, help);
  }

  private static String type(Declared option, Command command) {
    boolean sweep = command == Command.SWEEP;
    Syntax syntax = option.spec().syntax();
    return switch (syntax) {
      case LAYER, LINES, TABLE, FIELD, CRS, FLAG -> syntax.name().toLowerCase(Locale.ROOT);
      case PATH -> option.name().equals("map") ? "map" : sweep ? "folder" : "geopackage";
      case COUNTS, ADDITIONS -> sweep ? "text" : "integer";
      case AMOUNTS -> sweep ? "text" : "number";
      case WHOLE, THREADS, SEED, NEED -> "integer";
      case NUMBER, FROM_ZERO, METRES, SECONDS, SPEED -> "number";
      case NEED_OR_FIELD, SPEED_OR_FIELD, AMOUNT_OR_FIELD -> "number-or-field";
      case RADIUS, COST_OR_FIELD -> "number-or-text";
      default -> syntax.isChoice ? "choice" : "text";
    };
  }

  private static void addRange(Syntax syntax, Map<String, String> attributes) {
    attributes.put(
        "min",
        switch (syntax) {
          case COUNTS, THREADS, NEED -> "1";
          case SECONDS, SPEED -> "0.1";
          case SEED, NUMBER -> "";
          default -> "0";
        });
    attributes.put(
        "max",
        switch (syntax) {
          case THREADS -> String.valueOf(Syntax.MAX_THREADS);
          case NEED -> String.valueOf(Syntax.MAX_NEED);
          default -> "";
        });
  }

  private static String unit(Syntax syntax) {
    return switch (syntax) {
      case RADIUS, COST_OR_FIELD, COSTS -> "cost";
      case METRES, SPACING -> "metres";
      case SECONDS -> "seconds";
      case SPEED, SPEED_OR_FIELD -> "speed";
      default -> "";
    };
  }
}
