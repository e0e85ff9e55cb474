package org.fkso.option;

import static org.fkso.FksoException.badInput;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fkso.Command;
import org.fkso.Option;

/** Which options go together. An option that would have no effect is refused. */
public final class OptionRules {
  private final OptionValues options;

  private OptionRules(OptionValues options) {
    this.options = options;
  }

  /** Checks all that shows without the layers. */
  public static void check(OptionValues options, Command command) {
    OptionRules rules = new OptionRules(options);
    Command asked = options.asked(command);
    rules.requireApplicable(command, asked);
    rules.requireQuestion(command, asked);
    rules.checkLists(command);
    rules.checkTarget(asked);
    rules.refuseTogether(Option.K, Option.ADD);
    rules.refuseTogether(Option.METHOD, Option.CAPACITY);
    rules.require(Option.BUDGET, Option.PRICE, "limits the sum of the sites' prices");
    rules.require(Option.LOAD, Option.CAPACITY, "fills the sites' capacities");
  }

  /** The option that asks for the most weight, which leaves no place for a weight to serve. */
  public static Optional<Option> inPlaceOfTarget(OptionValues options, Command asked) {
    return switch (asked) {
      case COVER -> options.limit();
      case EVALUATE -> Optional.of(Option.RADIUS).filter(options::isSet);
      default -> Optional.empty();
    };
  }

  private void requireApplicable(Command command, Command asked) {
    if (command == Command.SWEEP && asked == Command.EVALUATE) {
      throw badInput(
          "--command evaluate leaves a sweep nothing to vary. Give solve, cover or median.");
    }
    for (Option option : Option.values()) {
      if (!options.isSet(option)) {
        continue;
      }
      if (!option.appliesTo(command)) {
        throw badInput(option.dashed() + " does not apply to " + command.cliName() + ".");
      }
      if (option != Option.COMMAND && !option.appliesTo(asked)) {
        throw badInput(
            "%s does not apply to a sweep of %s. Leave it out, or choose another --command."
                .formatted(option.dashed(), asked.cliName()));
      }
      boolean searches = option.spec().topic() == Topic.EFFORT && option != Option.THREADS;
      if (searches && asked == Command.EVALUATE && !options.isSet(Option.CAPACITY)) {
        throw badInput(
            option.dashed() + " does not apply to evaluate, which searches only with --capacity.");
      }
    }
  }

  private void requireQuestion(Command command, Command asked) {
    if (asked == Command.COVER && !options.isSet(Option.RADIUS)) {
      throw badInput("--radius is missing. " + Option.RADIUS.help());
    }
    if (command != Command.COVER && command != Command.EVALUATE && options.limit().isEmpty()) {
      throw badInput("--k is missing. " + Option.K.help() + " Or give --add or --budget.");
    }
  }

  private void checkLists(Command command) {
    List<Option> lists =
        Stream.of(Option.K, Option.ADD, Option.BUDGET)
            .filter(o -> options.list(o).size() > 1)
            .toList();
    if (command != Command.SWEEP && !lists.isEmpty()) {
      String one =
          lists.get(0) == Option.BUDGET
              ? "one number here, with no comma"
              : "one whole number here";
      throw badInput(
          "%s takes %s. To compare several, use sweep.".formatted(lists.get(0).dashed(), one));
    }
    if (lists.size() > 1) {
      throw badInput(
          "A sweep varies one thing. Give %s or %s a single value."
              .formatted(lists.get(0).dashed(), lists.get(1).dashed()));
    }
  }

  private void checkTarget(Command asked) {
    refuseTogether(Option.SERVE, Option.OUTLIERS);
    Optional<Option> instead = inPlaceOfTarget(options, asked);
    for (Option target : List.of(Option.SERVE, Option.OUTLIERS, Option.GROUP)) {
      if (asked == Command.MEDIAN) {
        require(target, Option.RADIUS, "is about who is served within a radius");
      }
      if (target == Option.GROUP && options.isSet(target) && instead.isPresent()) {
        throw badInput(
            ("--group asks for --serve within each group, but %s with %s has no --serve. For figures by"
                    + " group, use --report-by; for a share in each, --standards.")
                .formatted(asked.cliName(), instead.get().dashed()));
      }
      instead.ifPresent(option -> refuseTogether(option, target));
    }
  }

  /** Checks that the options suit the kind of costs. */
  public static void checkCosts(OptionValues options, boolean roads, boolean matrix) {
    if (roads && matrix) {
      throw badInput("--roads and --matrix both say what a trip costs. Give one of them.");
    }
    if ((roads || matrix) && options.is(Option.METRIC, "planar")) {
      throw badInput(
          "--metric is for straight distances. Leave it out with %s."
              .formatted(roads ? "--roads" : "--matrix"));
    }
    OptionRules rules = new OptionRules(options);
    if (!roads) {
      rules.refuse(
          Arrays.stream(Option.values()).filter(option -> option.spec().topic() == Topic.ROADS),
          "is about roads. Add --roads, or leave it out.");
    }
    if (matrix) {
      rules.refuse(
          Stream.of(Option.DISTRICTS, Option.BANDS, Option.SITE_GRID),
          "needs the cost to any place, and --matrix has only those of its pairs. Leave it out.");
    } else {
      rules.refuse(
          Stream.of(Option.MATRIX_COLUMNS, Option.NO_ROUTE),
          "is about a matrix. Add --matrix, or leave it out.");
    }
    if (!options.isSet(Option.ROAD_TIME)) {
      rules.require(Option.DEFAULT_SPEED, Option.SPEED, "only fills the gaps of --speed");
      rules.require(Option.SPEED_UNIT, Option.SPEED, "is the unit of --speed");
    }
    rules.require(Option.ROAD_TIME_BACK, Option.ROAD_TIME, "gives only the way against each line");
  }

  private void refuse(Stream<Option> some, String why) {
    Optional<Option> set = some.filter(options::isSet).findFirst();
    if (set.isPresent()) {
      throw badInput(set.get().dashed() + " " + why);
    }
  }

  private void require(Option option, Option other, String why) {
    if (options.isSet(option) && !options.isSet(other)) {
      throw badInput("%s %s. Add %s.".formatted(option.dashed(), why, other.dashed()));
    }
  }

  private void refuseTogether(Option one, Option other) {
    if (options.isSet(one) && options.isSet(other)) {
      throw badInput("Give %s or %s, not both.".formatted(one.dashed(), other.dashed()));
    }
  }
}
