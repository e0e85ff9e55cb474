package org.fkso.study.input.cost;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fkso.Option;
import org.fkso.option.OptionValues;
import org.fkso.study.input.cost.OnewayCodes.Traffic;
import org.fkso.study.input.place.Source;
import org.fkso.text.Cells;
import org.fkso.text.Words;

/**
 * Warns of fields of the roads that seem to hold what the options leave unread, with the option to
 * type. A field is judged by its name and by its values, so that a clean file earns no warning.
 */
final class RoadFieldHints {
  private static final Pattern ONEWAY_NAME = Pattern.compile(".*oneway.*|dirtravel|einbahn.*");

  /** These may also name a compass direction, or something else altogether. */
  private static final Pattern DIRECTION_NAME =
      Pattern.compile(
          ".*dir(ection.*)?|dir(ecc|ez|[eo]f|cod|flag).*|.*flow|sens|sentido.*|.*richt[iu]ng");

  /** Codes that give a field away, whatever its name. */
  private static final Set<String> TELLING =
      Set.of("ft", "tf", "indirection", "inoppositedirection");

  private static final Pattern SHORT_CODE = Pattern.compile("-?\\d|[a-z]{1,2}");
  private static final Pattern COMPASS = Pattern.compile("[ns][ew]?|[ew]|[nsew]b");
  private static final int MOST_CODES = 8;

  private static final Pattern LEVEL_NAME =
      Pattern.compile(".*(zlev|level|lvl|elev|grade).*|(f|from|start)z|z(f|from|start)");

  /** How the name of a line's first end differs from that of its last. */
  private static final List<List<String>> ENDS =
      List.of(
          List.of("from", "to"),
          List.of("start", "end"),
          List.of("begin", "end"),
          List.of("beg", "end"),
          List.of("fr", "to"),
          List.of("f", "t"));

  private static final Pattern TIME_NAME =
      Pattern.compile(".*(minut|time|duration|second|zeit|tiempo|temps).*|.*(mins?|secs?)|cost");

  /** A field whose typical value is below this holds no speed, even a walker's. */
  private static final double SLOWEST_KMH = 2;

  private final Source source;

  private RoadFieldHints(Source source) {
    this.source = source;
  }

  static void warn(
      Source source, RowProfile profile, OptionValues options, Consumer<String> warnings) {
    RoadFieldHints hints = new RoadFieldHints(source);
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
    boolean byTags = profile.hasClasses && profile.mode != null;
    if (profile.onewayField < 0 && !byTags && !options.isSet(Option.ROAD_TIME_BACK)) {
      source.fieldNames().stream()
          .flatMap(field -> hints.ofDirection(field, profile.codes).stream())
          .findFirst()
          .ifPresent(warnings);
    }
    if (!options.isSet(Option.LEVELS)) {
      hints.ofLevels().ifPresent(warnings);
    }
    if (profile.speeds.field >= 0 && !profile.speeds.byProfile) {
      hints.ofMinutes(profile.speeds.field).ifPresent(warnings);
    }
  }

  /** The name without its letter case and its separators. */
  private static String plain(String field) {
    return field.toLowerCase(Locale.ROOT).replaceAll("[\\s_-]", "");
  }

  /** The text as it is typed in a command. */
  private static String typed(String text) {
    return text.matches("[\\p{L}\\d_:.,-]+") ? text : '"' + text + '"';
  }

  private Optional<String> ofDirection(String name, OnewayCodes codes) {
    int field = source.type().indexOf(name);
    Set<String> cells = new LinkedHashSet<>();
    Set<Object> seen = new LinkedHashSet<>();
    for (int row = 0; row < source.size() && cells.size() <= MOST_CODES; row++) {
      Object cell = source.value(row, field);
      if (cell != null && seen.add(cell) && !Cells.isEmpty(cell)) {
        cells.add(OnewayCodes.plain(cell));
      }
    }
    List<String> unknown = cells.stream().filter(code -> codes.meaning(code).isEmpty()).toList();
    boolean restricts =
        cells.stream()
            .map(code -> codes.meaning(code).orElse(Traffic.CLOSED))
            .anyMatch(traffic -> !traffic.runs(true) || !traffic.runs(false));
    boolean coded =
        cells.size() <= MOST_CODES
            && unknown.stream().allMatch(SHORT_CODE.asMatchPredicate())
            && (unknown.size() < cells.size()
                || !unknown.stream().allMatch(COMPASS.asMatchPredicate()));
    boolean likely =
        ONEWAY_NAME.matcher(plain(name)).matches()
            || (coded && DIRECTION_NAME.matcher(plain(name)).matches())
            || (coded && cells.size() > 1 && cells.stream().anyMatch(TELLING::contains));
    if (!likely || !restricts) {
      return Optional.empty();
    }
    String explain = "";
    if (cells.contains("b") && !unknown.isEmpty() && Set.of("f", "t").containsAll(unknown)) {
      explain = " --oneway-codes " + OnewayCodes.GEOFABRIK;
    } else if (!unknown.isEmpty()) {
      explain =
          ", and say with --oneway-codes what %s means".formatted(Words.quote(unknown.get(0)));
    }
    return Optional.of(
        "Every road counts as two-way, but %s has a field %s. To obey it, add --oneway %s%s."
            .formatted(source.name(), Words.quote(name), typed(name), explain));
  }

  private Optional<String> ofLevels() {
    List<String> names = source.fieldNames();
    for (String first : names) {
      for (String last : LEVEL_NAME.matcher(plain(first)).matches() ? names : List.<String>of()) {
        if (areEnds(plain(first), plain(last)) && holdLevels(first, last)) {
          return Optional.of(
              ("Lines join wherever they share a vertex, an overpass too, but %s has the fields %s"
                      + " and %s. To join only at equal levels, add --levels %s.")
                  .formatted(
                      source.name(),
                      Words.quote(first),
                      Words.quote(last),
                      typed(first + "," + last)));
        }
      }
    }
    return Optional.empty();
  }

  /** A shapefile cuts the two names at the same length, so one may have more of the common part. */
  private static boolean areEnds(String first, String last) {
    for (List<String> ends : ENDS) {
      String from = ends.get(0);
      String to = ends.get(1);
      boolean before =
          first.startsWith(from) && last.startsWith(to + first.substring(from.length()));
      boolean after =
          first.endsWith(from)
              && last.equals(first.substring(0, first.length() - from.length()) + to);
      if (before || after) {
        return true;
      }
    }
    return false;
  }

  /** Levels are a few small whole numbers, and matter only if they differ. Heights are not. */
  private boolean holdLevels(String... names) {
    Set<Double> levels = new LinkedHashSet<>();
    for (String name : names) {
      int field = source.type().indexOf(name);
      for (int row = 0; row < source.size(); row++) {
        Object cell = source.value(row, field);
        double level = Cells.isEmpty(cell) ? 0 : Cells.number(cell);
        if (!(Math.abs(level) < 10) || level != Math.rint(level)) {
          return false;
        }
        levels.add(level);
      }
    }
    return levels.size() > 1;
  }

  private Optional<String> ofMinutes(int field) {
    String name = source.fieldName(field);
    double[] values =
        IntStream.range(0, source.size())
            .mapToDouble(row -> Cells.number(source.value(row, field)))
            .filter(value -> !Double.isNaN(value))
            .sorted()
            .toArray();
    boolean namesSpeed = plain(name).matches(".*(speed|spd|kmh|kph|mph).*");
    boolean likely =
        (TIME_NAME.matcher(plain(name)).matches() && !namesSpeed)
            || (values.length > 0 && values[values.length / 2] < SLOWEST_KMH && !namesSpeed);
    return Optional.of(
            ("--speed reads %s of %s as a speed, but it looks like a time. If it holds the minutes"
                    + " along each line, give --road-time %s instead.")
                .formatted(Words.quote(name), source.name(), typed(name)))
        .filter(warning -> likely);
  }
}
