package org.fkso;

import java.time.Instant;
import java.util.Optional;
import org.fkso.option.OptionRules;
import org.fkso.option.OptionValues;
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
  private static final Options DEFAULTS = new Options(OptionValues.NONE);

  final OptionValues values;

  private Options(OptionValues values) {
    this.values = values;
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
    return new Options(values.with(option, value));
  }

  /** As {@link #with(Option, Object)}, for the option that {@link Option#named} finds. */
  public Options with(String name, @Nullable Object value) {
    return new Options(values.with(name, value));
  }

  /** Counts the time limit and {@link Summary#seconds} from this moment, not from the call. */
  public Options countedFrom(Instant start) {
    return new Options(values.countedFrom(start));
  }

  /** The value that was set, in its normal spelling; empty when none was. */
  public Optional<String> get(Option option) {
    return values.get(option);
  }

  /**
   * Checks that the command can run with these options, as far as that shows without the layers.
   * Every run does so itself; a host may call this first to spare the user a wait.
   *
   * @throws FksoException when an option is missing, does not apply, or contradicts another
   */
  public void check(Command command) {
    OptionRules.check(values, command);
  }
}
