package org.fkso;

import static org.fkso.FksoException.badInput;

import java.time.Instant;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An immutable set of option values. Every host sets them as the command line does, so they are
 * parsed and checked in one place.
 *
 * <pre>{@code
 * Options options = Options.defaults().with(Option.K, 12).with(Option.SERVE, "95%");
 * }</pre>
 *
 * <p>An option that would have no effect on a run is refused, unless it has its default value.
 */
public final class Options {
  private static final Options DEFAULTS = new Options(Map.of(), null);

  private static final List<Option> ROAD_OPTIONS =
      List.of(
          Option.ROADS_CRS,
          Option.ONEWAY,
          Option.DIRECTION,
          Option.SPEED,
          Option.DEFAULT_SPEED,
          Option.JOIN_TOLERANCE,
          Option.JOIN_CROSSINGS);

  private final Map<Option, String> values;
  private final @Nullable Instant start;

  private Options(Map<Option, String> values, @Nullable Instant start) {
    this.values = values;
    this.start = start;
  }

  /** No option is set. */
  public static Options defaults() {
    return DEFAULTS;
  }

  /**
   * These options with one more.
   *
   * @param value text, a number or a boolean; null or blank text unsets the option
   * @throws FksoException when the option cannot have this value
   */
  public Options with(Option option, @Nullable Object value) {
    Map<Option, String> changed = new EnumMap<>(Option.class);
    changed.putAll(values);
    String text = Cells.text(value);
    if (text.isEmpty()) {
      changed.remove(option);
    } else {
      String normal = option.syntax().normalise(text);
      if (normal == null) {
        throw badInput(
            "%s is %s. Give %s."
                .formatted(option.dashed(), Words.quote(text), option.syntax().expected));
      }
      changed.put(option, normal);
    }
    return new Options(changed, start);
  }

  /** As {@link #with(Option, Object)}, for the option that {@link Option#named} finds. */
  public Options with(String name, @Nullable Object value) {
    Optional<Option> option = Option.named(name);
    if (option.isEmpty()) {
      List<String> names = Arrays.stream(Option.values()).map(Option::cliName).toList();
      throw badInput(
          "There is no option %s. The options are: %s."
              .formatted(Words.quote(name), String.join(", ", names)));
    }
    return with(option.get(), value);
  }

  /** Counts the time limit and {@link Summary#seconds} from this moment, not from the call. */
  public Options countedFrom(Instant start) {
    return new Options(values, start);
  }

  /** The value that was set, in its normal spelling; empty when none was. */
  public Optional<String> get(Option option) {
    return Optional.ofNullable(values.get(option));
  }

  /**
   * Checks that the command can run with these options, as far as that shows without the layers.
   * Every run does so itself; a host may call this first to spare the user a wait.
   *
   * @throws FksoException when an option is missing, does not apply, or contradicts another
   */
  public void check(Command command) {
    for (Option option : values.keySet()) {
      if (isSet(option) && !option.appliesTo(command)) {
        throw badInput(option.dashed() + " does not apply to " + command.cliName() + ".");
      }
    }
    Option required =
        switch (command) {
          case SOLVE, SWEEP -> Option.K;
          case EVALUATE -> Option.OPEN;
          case COVER -> Option.RADIUS;
        };
    if (!isSet(required)) {
      throw badInput("%s is missing. %s".formatted(required.dashed(), required.help()));
    }
    if (command != Command.SWEEP && counts().size() > 1) {
      throw badInput("--k takes one whole number here. To compare several, use sweep.");
    }
    refuseTogether(Option.SERVE, Option.OUTLIERS);
    if (command == Command.COVER || command == Command.EVALUATE) {
      Option inPlaceOfTarget = command == Command.COVER ? Option.K : Option.RADIUS;
      refuseTogether(inPlaceOfTarget, Option.SERVE);
      refuseTogether(inPlaceOfTarget, Option.OUTLIERS);
    }
  }

  /** Checks that the options suit the kind of costs. */
  void checkCosts(boolean roads, boolean matrix) {
    if (roads && matrix) {
      throw badInput("--roads and --matrix both say what a trip costs. Give one of them.");
    }
    if ((roads || matrix) && isSet(Option.METRIC)) {
      throw badInput(
          "--metric is for straight distances. Leave it out with %s."
              .formatted(roads ? "--roads" : "--matrix"));
    }
    for (Option option : ROAD_OPTIONS) {
      if (!roads && isSet(option)) {
        throw badInput(option.dashed() + " is about roads. Add --roads, or leave it out.");
      }
    }
    if (isSet(Option.DEFAULT_SPEED) && !isSet(Option.SPEED)) {
      throw badInput("--default-speed only fills the gaps of --speed. Add --speed.");
    }
  }

  private void refuseTogether(Option one, Option other) {
    if (isSet(one) && isSet(other)) {
      throw badInput("Give %s or %s, not both.".formatted(one.dashed(), other.dashed()));
    }
  }

  /** Whether the option has a value other than its default. */
  boolean isSet(Option option) {
    return values.containsKey(option) && !get(option).equals(option.defaultValue());
  }

  /** The value or the default; empty text when there is neither. */
  String text(Option option) {
    return get(option).or(option::defaultValue).orElse("");
  }

  /** The value or the default, without any percent sign; NaN when that is no number. */
  double number(Option option) {
    return Cells.number(text(option).replaceFirst("%$", ""));
  }

  /** The values of k, rising; none when it is not set. */
  List<Integer> counts() {
    return Syntax.counts(text(Option.K)).orElse(List.of());
  }

  Optional<Instant> start() {
    return Optional.ofNullable(start);
  }
}
