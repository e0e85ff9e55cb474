package org.fkso.option;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fkso.text.Cells;
import org.fkso.text.Quantity;
import org.fkso.text.Words;
import org.jspecify.annotations.Nullable;

/** The forms that an option's value can take. */
public enum Syntax {
  LAYER("PATH", "a file"),
  LINES("PATH", "a file"),
  TABLE("PATH", "a file"),
  PATH("PATH", "a file or a folder"),
  LAYER_NAME("NAME", "the name of a layer"),
  FIELD("FIELD", "the name of a field"),
  TEXT("TEXT", "some text"),
  CRS("CODE", "a code such as EPSG:4326"),
  FLAG("", "true or false"),
  COUNTS("N", "a whole number from 1; for sweep, a range such as 5..30 or a list such as 10,20,40"),
  ADDITIONS("N", "a whole number from 0; for sweep, a range such as 0..5 or a list such as 1,2,4"),
  WHOLE("N", "a whole number from 0"),
  THREADS("N", "a whole number from 1 to " + Syntax.MAX_THREADS),
  SEED("N", "a whole number"),
  NEED("N", "a whole number from 1 to " + Syntax.MAX_NEED),
  NEED_OR_FIELD("N|FIELD", "a whole number from 1 to " + Syntax.MAX_NEED + ", or a field"),
  NUMBER("N", "a number"),
  FROM_ZERO("N", "a number, 0 or more"),
  METRES("N", "a number, 0 or more"),
  SECONDS("N", "a number above 0"),
  SPEED("N", "a number above 0"),
  SPEED_OR_FIELD("N|FIELD", "a speed in km/h above 0, or a field"),
  AMOUNT_OR_FIELD("N|FIELD", "a number, 0 or more, with no separator of thousands; or a field"),
  AMOUNTS(
      "N",
      "a number, 0 or more, with no separator of thousands; for sweep, a list such as 100,200,400"),
  COST_OR_FIELD(
      "N|FIELD",
      "a number, 0 or more, with a unit if you like (%s); or a field".formatted(Quantity.UNITS)),
  RADIUS(
      "N|FIELD",
      "one number, 0 or more, with a unit if you like (%s); or a field. Further radii go in --standards"
          .formatted(Quantity.UNITS)),
  COSTS("N,N", "up to %s numbers above 0, such as 4,6,8 or 1,2km".formatted(NumberLists.MAX_COSTS)),
  SPACING("N", "a length above 0, such as 500 or 2km"),
  TARGET("N%|N", "a share above 0% and up to 100%, or a weight above 0"),
  ALLOWANCE("N%|N", "a share from 0% and below 100%, or a weight from 0"),
  PERCENT("N%", "a share from 0% to 100%"),
  CODES("CODE=WAY", "codes with their meanings, such as 2=both,3=with,4=against,5=closed"),
  LEVELS("FROM,TO", "two fields, such as F_ZLEV,T_ZLEV"),
  NOUNS("CLIENTS,SITES", "two words in the plural, such as homes,stations"),
  MATRIX_COLUMNS("CLIENT,SITE,COST", "three columns, such as from_id,to_id,minutes"),
  METRIC("geodesic|planar"),
  DIRECTION("from-site|to-site"),
  METHOD("auto|round-or-cut"),
  COMMAND("solve|cover|median|evaluate"),
  MODE("car|foot|emergency"),
  SPEED_UNIT("kmh|mph"),
  PAPER("a4|letter"),
  FORMAT("gpkg|shp|geojson|csv");

  /** The output has a field per unit of need, and a GeoPackage table holds 2,000 fields. */
  public static final int MAX_NEED = 1000;

  public static final int MAX_THREADS = 1024;
  private static final Pattern WITH_SPEED_UNIT =
      Pattern.compile("(?i)([\\d.,]{1,20})\\s*(mph|km/?h|kph)");

  /** Text that was meant as numbers, and so names no field. */
  private static final Pattern NUMERIC =
      Pattern.compile("(?i)[-+\\d.,;\\s]++(" + Quantity.UNITS.replace(", ", "|") + ")?([,;].*)?");

  private static final double KM_PER_MILE = 1.609344;

  /** The form in a help text. */
  public final String label;

  /** The form in an error, after "Give". */
  public final String expected;

  /** Whether the label lists the words that may be given. */
  public final boolean isChoice;

  Syntax(String label, String expected) {
    this.label = label;
    this.expected = expected;
    this.isChoice = false;
  }

  Syntax(String choices) {
    this.label = choices;
    this.expected = choices.replaceFirst("\\|(?=[^|]*$)", " or ").replace("|", ", ");
    this.isChoice = true;
  }

  /** Whether the value is a file to read. */
  public boolean isInput() {
    return this == LAYER || this == LINES || this == TABLE;
  }

  /** The one spelling that all equal values share, or null when the text is not of this form. */
  public @Nullable String normalise(String text) {
    boolean share = text.endsWith("%");
    double number = Cells.number(text);
    double amount = share ? Cells.number(text.substring(0, text.length() - 1)) : number;
    String suffix = share ? "%" : "";
    boolean field = Double.isNaN(number) && !NUMERIC.matcher(text).matches();
    return switch (this) {
      case LAYER, LINES, TABLE, PATH, LAYER_NAME, FIELD, TEXT, CRS, CODES -> text;
      case FLAG -> Cells.flag(text).map(String::valueOf).orElse(null);
      case COUNTS -> NumberLists.counts(text, 1).map(Syntax::joined).orElse(null);
      case ADDITIONS -> NumberLists.counts(text, 0).map(Syntax::joined).orElse(null);
      case WHOLE -> spelled(number == 0 || isWhole(number, Integer.MAX_VALUE), number, "");
      case THREADS -> spelled(isWhole(number, MAX_THREADS), number, "");
      case SEED -> seed(text, number);
      case NEED -> spelled(isWhole(number, MAX_NEED), number, "");
      case NEED_OR_FIELD -> Double.isNaN(number) ? text : NEED.normalise(text);
      case NUMBER -> spelled(!Double.isNaN(number), number, "");
      case FROM_ZERO, METRES -> spelled(number >= 0, number, "");
      case SECONDS, SPEED -> spelled(number > 0, number, "");
      case SPEED_OR_FIELD -> speed(text, number);
      case AMOUNT_OR_FIELD -> field ? text : FROM_ZERO.normalise(text);
      case AMOUNTS -> NumberLists.amounts(text).map(Syntax::joined).orElse(null);
      case COST_OR_FIELD, RADIUS ->
          Quantity.parse(text).map(Quantity::toString).orElse(field ? text : null);
      case COSTS -> NumberLists.costs(text).map(Syntax::joined).orElse(null);
      case SPACING ->
          Quantity.parse(text)
              .filter(q -> q.amount() > 0 && !q.isTime())
              .map(Quantity::toString)
              .orElse(null);
      case TARGET -> spelled(amount > 0 && (!share || amount <= 100), amount, suffix);
      case ALLOWANCE -> spelled(amount >= 0 && (!share || amount < 100), amount, suffix);
      case PERCENT -> spelled(amount >= 0 && amount <= 100, amount, "%");
      case LEVELS, NOUNS, MATRIX_COLUMNS -> names(text);
      case METRIC, DIRECTION, METHOD, COMMAND, MODE, SPEED_UNIT, PAPER, FORMAT ->
          choice(text.toLowerCase(Locale.ROOT));
    };
  }

  public static boolean isWhole(double number, int most) {
    return number >= 1 && number <= most && number == Math.rint(number);
  }

  private @Nullable String choice(String word) {
    return Arrays.asList(label.split("\\|", -1)).contains(word) ? word : null;
  }

  /** As many names as the label has, with commas between them. */
  private @Nullable String names(String text) {
    List<String> names = Arrays.stream(text.split(",", -1)).map(String::strip).toList();
    return names.size() == label.split(",", -1).length && !names.contains("")
        ? joined(names)
        : null;
  }

  private static @Nullable String spelled(boolean valid, double number, String suffix) {
    return valid ? Words.plain(BigDecimal.valueOf(number)) + suffix : null;
  }

  /** A speed in km/h, from a number with or without its unit; other text names a field. */
  private static @Nullable String speed(String text, double number) {
    Matcher speed = WITH_SPEED_UNIT.matcher(text);
    if (!speed.matches()) {
      return Double.isNaN(number) ? text : SPEED.normalise(text);
    }
    double amount = Cells.number(speed.group(1));
    return spelled(
        amount > 0, speed.group(2).equalsIgnoreCase("mph") ? amount * KM_PER_MILE : amount, "");
  }

  private static @Nullable String seed(String text, double number) {
    try {
      return Long.toString(Long.parseLong(text));
    } catch (NumberFormatException e) {
      return spelled(Math.abs(number) < 1e15 && number == Math.rint(number), number, "");
    }
  }

  private static String joined(List<?> values) {
    return values.stream().map(Cells::text).collect(Collectors.joining(","));
  }
}
