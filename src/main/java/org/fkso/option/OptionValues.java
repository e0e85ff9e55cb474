package org.fkso.option;

import static org.fkso.FksoException.badInput;

import java.time.Instant;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fkso.Command;
import org.fkso.Option;
import org.fkso.text.Cells;
import org.fkso.text.Words;
import org.jspecify.annotations.Nullable;

/** The values of a run's options, each parsed and checked when it is set. Immutable. */
public final class OptionValues {
  public static final OptionValues NONE = new OptionValues(Map.of(), null);

  private record Spelling(String typed, String normal) {}

  private final Map<Option, Spelling> values;
  private final @Nullable Instant start;

  private OptionValues(Map<Option, Spelling> values, @Nullable Instant start) {
    this.values = values;
    this.start = start;
  }

  /** These values with one more. Null or blank text unsets the option. */
  public OptionValues with(Option option, @Nullable Object value) {
    Map<Option, Spelling> changed = new EnumMap<>(Option.class);
    changed.putAll(values);
    String text = Cells.text(value);
    if (text.isEmpty()) {
      changed.remove(option);
    } else {
      Syntax syntax = option.spec().syntax();
      String normal = syntax.normalise(text);
      if (normal == null) {
        throw badInput(
            "%s is %s. Give %s.".formatted(option.dashed(), Words.quote(text), syntax.expected));
      }
      changed.put(option, new Spelling(text, normal));
    }
    return new OptionValues(changed, start);
  }

  public OptionValues with(String name, @Nullable Object value) {
    Optional<Option> option = Option.named(name);
    if (option.isEmpty()) {
      List<String> names = Arrays.stream(Option.values()).map(Option::cliName).toList();
      throw badInput(
          "There is no option %s. The options are: %s."
              .formatted(Words.quote(name), String.join(", ", names)));
    }
    return with(option.get(), value);
  }

  /** These values, with the others in place of their own. */
  public OptionValues with(OptionValues others) {
    Map<Option, Spelling> changed = new EnumMap<>(Option.class);
    changed.putAll(values);
    changed.putAll(others.values);
    return new OptionValues(changed, others.start == null ? start : others.start);
  }

  public OptionValues countedFrom(Instant moment) {
    return new OptionValues(values, moment);
  }

  /** When the clock of the time limit started; empty for the start of the call. */
  public Optional<Instant> start() {
    return Optional.ofNullable(start);
  }

  /** The value that was given, even if it is the default, in its normal spelling. */
  public Optional<String> get(Option option) {
    return Optional.ofNullable(values.get(option)).map(Spelling::normal);
  }

  /** The value as it was typed; empty text when none was. */
  public String typed(Option option) {
    return Optional.ofNullable(values.get(option)).map(Spelling::typed).orElse("");
  }

  /** Whether the option has a value other than its default. For a flag, whether it is on. */
  public boolean isSet(Option option) {
    return values.containsKey(option) && !get(option).equals(option.defaultValue());
  }

  /** Whether a choice has this value, given or by default. */
  public boolean is(Option option, String choice) {
    return text(option).equals(choice);
  }

  /** The value or the default; empty text when there is neither. */
  public String text(Option option) {
    return get(option).or(option::defaultValue).orElse("");
  }

  /** The value or the default, without any percent sign; NaN when that is no number. */
  public double number(Option option) {
    return Cells.number(text(option).replaceFirst("%$", ""));
  }

  /** The parts of a value with commas; none when it is not set. */
  public List<String> list(Option option) {
    return get(option).map(text -> List.of(text.split(",", -1))).orElse(List.of());
  }

  /** The options that are set and bear on the plan, in the order of their declaration. */
  public Map<String, String> deciding() {
    Map<String, String> set = new LinkedHashMap<>();
    for (Option option : Option.values()) {
      // Given at all, it takes the place of a --speed N on the way to the road.
      boolean overrides =
          option == Option.DEFAULT_SPEED && values.containsKey(option) && number(Option.SPEED) > 0;
      if ((isSet(option) || overrides) && option != Option.THREADS) {
        set.put(option.cliName(), text(option));
      }
    }
    return set;
  }

  /** The command whose question is asked: for a sweep, the one that it repeats. */
  public Command asked(Command command) {
    return command == Command.SWEEP
        ? Command.valueOf(text(Option.COMMAND).toUpperCase(Locale.ROOT))
        : command;
  }

  /** The first of the options that limit the choice of sites; empty when none is set. */
  public Optional<Option> limit() {
    return Stream.of(Option.K, Option.ADD, Option.BUDGET).filter(this::isSet).findFirst();
  }

  /** Whether a sweep varies the budget, and not the number of sites. */
  public boolean variesBudget() {
    return list(Option.BUDGET).size() > 1 || limit().equals(Optional.of(Option.BUDGET));
  }
}
