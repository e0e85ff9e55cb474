package org.fkso.study.input.cost;

import static org.fkso.FksoException.badInput;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.fkso.Option;
import org.fkso.layer.osm.profile.MaxspeedTag;
import org.fkso.layer.osm.profile.TravelMode;
import org.fkso.option.OptionValues;
import org.fkso.study.input.place.Source;
import org.fkso.text.Cells;
import org.fkso.text.Words;
import org.jspecify.annotations.Nullable;

/** What {@code --speed} and its fellow options mean for one road layer. */
final class SpeedRule {
  private static final String AUTO = "auto";
  private static final String LIMIT = "maxspeed";
  private static final String BY_CLASS =
      "With --mode car --speed auto, such a road gets the usual speed of its class.";

  /** The speed of every road; NaN when there is none such. */
  final double constantKmh;

  /** The speed on the way to a road, and where nothing gives one. */
  final double defaultKmh;

  /** The field to read; -1 for none. */
  final int field;

  /** Whether the speeds are the profile's, for which the field holds only the limit. */
  final boolean byProfile;

  /** Whether the planner says that bare numbers are miles per hour. */
  final boolean inMiles;

  private final Source source;
  private final SpeedCells cells;

  /** Takes the mode, if the roads are read with one, and whether they have the classes for one. */
  SpeedRule(
      Source source,
      @Nullable TravelMode mode,
      boolean hasClasses,
      OptionValues options,
      Consumer<String> warnings) {
    this.source = source;
    double unit = options.is(Option.SPEED_UNIT, "mph") ? MaxspeedTag.KM_PER_MILE : 1;
    boolean isBare = !Double.isNaN(Cells.number(options.typed(Option.SPEED)));
    constantKmh = options.number(Option.SPEED) * (isBare ? unit : 1);
    if (options.get(Option.DEFAULT_SPEED).isPresent()) {
      defaultKmh = options.number(Option.DEFAULT_SPEED) * unit;
    } else if (!Double.isNaN(constantKmh)) {
      defaultKmh = constantKmh;
    } else {
      defaultKmh =
          mode == TravelMode.FOOT ? TravelMode.WALKING_KMH : options.number(Option.DEFAULT_SPEED);
    }

    String name = Double.isNaN(constantKmh) ? options.text(Option.SPEED) : "";
    boolean auto = isAuto(source, options);
    if (auto && !hasClasses) {
      throw badInput(
          ("--speed auto goes by OpenStreetMap's classes, and %s has none. Give a speed in km/h, or"
                  + " a field of the roads.")
              .formatted(source.name()));
    }
    byProfile = mode != null && (name.isEmpty() || auto || name.equalsIgnoreCase(LIMIT));
    if (byProfile) {
      // The profile passes over a limit that it cannot read, unless the planner named its field.
      field = name.isEmpty() || auto ? -1 : source.find(LIMIT);
    } else {
      field = name.isEmpty() ? -1 : source.field("--speed", name);
    }
    if (field >= 0 && !options.isSet(Option.SPEED_UNIT) && isInMiles(source.fieldName(field))) {
      unit = MaxspeedTag.KM_PER_MILE;
      warnings.accept(
          ("The field %s of %s is read as miles per hour, because of its name. Add --speed-unit mph"
                  + " to confirm that, or --speed-unit kmh if it is not.")
              .formatted(Words.quote(source.fieldName(field)), source.name()));
    }
    inMiles = options.is(Option.SPEED_UNIT, "mph");
    Optional<String> timeHint =
        field < 0 || byProfile ? Optional.empty() : TimeFieldHint.of(source, field);
    timeHint.ifPresent(warnings);
    String advice = timeHint.orElse(hasClasses && name.equalsIgnoreCase(LIMIT) ? BY_CLASS : "");
    cells = new SpeedCells(unit, mode != null, advice.isEmpty() ? "" : " " + advice);
  }

  /** Whether the planner asks for speeds by class, and does not name a field called auto. */
  static boolean isAuto(Source source, OptionValues options) {
    return options.text(Option.SPEED).equalsIgnoreCase(AUTO) && source.find(AUTO) < 0;
  }

  private static boolean isInMiles(String fieldName) {
    return fieldName.toLowerCase(Locale.ROOT).contains("mph");
  }

  /** The km/h that the field gives this row; NaN when it gives none. */
  double ofField(int row) {
    return field < 0
        ? Double.NaN
        : cells.kmh(source.value(row, field), () -> source.where(row, field));
  }
}
