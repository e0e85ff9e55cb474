package org.fkso.study.input.cost;

import java.util.Locale;
import java.util.function.Consumer;
import org.fkso.Option;
import org.fkso.option.OptionValues;
import org.fkso.study.input.place.Source;

/**
 * Warns of fields of the roads that seem to hold what the options leave unread, with the option to
 * type. A field is judged by its name and by its values, so that a clean file earns no warning.
 */
final class RoadFieldHints {
  /** No car is planned for at this speed or less. */
  private static final double ON_FOOT_KMH = 7;

  private RoadFieldHints() {}

  static void warn(
      Source source, RowProfile profile, OptionValues options, Consumer<String> warnings) {

    if (profile.hasClasses && profile.mode == null) {
      warnings.accept(
          ("%s has OpenStreetMap's classes of road, but every line counts as open, be it a footpath"
                  + " or a private road. To go by the classes, add --mode car, --mode foot or --mode"
                  + " emergency.")
              .formatted(source.name()));
    } else if (!profile.hasClasses && profile.mode != null) {
      warnings.accept(
          ("--mode finds none of OpenStreetMap's classes in %s, so every line counts as open. It"
                  + " looks for a field \"highway\" or \"fclass\".")
              .formatted(source.name()));
    }
    if (!options.isSet(Option.MODE)
        && profile.mode != null
        && profile.speeds.constantKmh <= ON_FOOT_KMH) {
      warnings.accept(
          "--speed %s is a walker's, but %s is read for cars, without its footpaths. To walk, add --mode foot."
              .formatted(options.typed(Option.SPEED), source.name()));
    }
    if (profile.onewayField < 0 && !profile.isByTags() && !options.isSet(Option.ROAD_TIME_BACK)) {
      DirectionFieldHint.of(source).ifPresent(warnings);
    }
    if (!options.isSet(Option.LEVELS)) {
      LevelFieldHint.of(source).ifPresent(warnings);
    }
  }

  /** The name without its letter case and its separators. */
  static String plain(String field) {
    return field.toLowerCase(Locale.ROOT).replaceAll("[\\s_-]", "");
  }

  /** The text as it is typed in a command. */
  static String typed(String text) {
    return text.matches("[\\p{L}\\d_:.,=-]+") ? text : '"' + text + '"';
  }
}
