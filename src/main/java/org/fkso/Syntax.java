package org.fkso;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The forms that an option's value can take. */
enum Syntax {
  FIELD("FIELD", "the name of a field"),
  CRS("CODE", "a code such as EPSG:4326"),
  FLAG("", "true or false"),
  COUNTS("N", "a whole number from 1; for sweep, a range such as 5..30 or a list such as 10,20,40"),
  THREADS("N", "a whole number from 1 to " + Syntax.MAX_THREADS),
  SEED("N", "a whole number"),
  NEED("N", "a whole number from 1 to " + Syntax.MAX_NEED),
  NEED_OR_FIELD("N|FIELD", "a whole number from 1 to " + Syntax.MAX_NEED + ", or a field"),
  FROM_ZERO("N", "a number, 0 or more"),
  ABOVE_ZERO("N", "a number above 0"),
  SPEED_OR_FIELD("N|FIELD", "a speed in km/h above 0, or a field"),
  TARGET("N%|N", "a share above 0% and up to 100%, or a weight above 0"),
  ALLOWANCE("N%|N", "a share from 0% and below 100%, or a weight from 0"),
  PERCENT("N%", "a share from 0% to 100%"),
  METRIC("geodesic|planar", "geodesic or planar"),
  DIRECTION("from-site|to-site", "from-site or to-site"),
  METHOD("auto|round-or-cut", "auto or round-or-cut");

  /** The output has a field per unit of need, and a GeoPackage table holds 2,000 fields. */
  static final int MAX_NEED = 1000;

  private static final int MAX_THREADS = 1024;
  private static final int MAX_COUNTS = 1000;
  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})\\s*\\.\\.\\s*(\\d{1,9})");
  private static final Pattern SPEED = Pattern.compile("(?i)([\\d.,]{1,20})\\s*(mph|km/?h|kph)");
  private static final double KM_PER_MILE = 1.609344;

  final String label;
  final String expected;

  Syntax(String label, String expected) {
    this.label = label;
    this.expected = expected;
  }

  /** The one spelling that all equal values share, or null when the text is not of this form. */
  @Nullable String normalise(String text) {
    boolean share = text.endsWith("%");
    double number = Cells.number(text);
    double amount = share ? Cells.number(text.substring(0, text.length() - 1)) : number;
    String suffix = share ? "%" : "";
    return switch (this) {
      case FIELD, CRS -> text;
      case FLAG -> Cells.flag(text).map(String::valueOf).orElse(null);
      case COUNTS -> counts(text).map(Syntax::joined).orElse(null);
      case THREADS -> spelled(isWhole(number, MAX_THREADS), number, "");
      case SEED -> seed(text, number);
      case NEED -> spelled(isWhole(number, MAX_NEED), number, "");
      case NEED_OR_FIELD -> Double.isNaN(number) ? text : NEED.normalise(text);
      case FROM_ZERO -> spelled(number >= 0, number, "");
      case ABOVE_ZERO -> spelled(number > 0, number, "");
      case SPEED_OR_FIELD -> speed(text, number);
      case TARGET -> spelled(amount > 0 && (!share || amount <= 100), amount, suffix);
      case ALLOWANCE -> spelled(amount >= 0 && (!share || amount < 100), amount, suffix);
      case PERCENT -> spelled(amount >= 0 && amount <= 100, amount, "%");
      case METRIC, DIRECTION, METHOD -> choice(text.toLowerCase(Locale.ROOT));
    };
  }

  static boolean isWhole(double number, int most) {
    return number >= 1 && number <= most && number == Math.rint(number);
  }

  private @Nullable String choice(String word) {
    return Arrays.asList(label.split("\\|", -1)).contains(word) ? word : null;
  }

  private static @Nullable String spelled(boolean valid, double number, String suffix) {
    return valid ? Words.plain(BigDecimal.valueOf(number)) + suffix : null;
  }

  /** A speed in km/h, from a number with or without its unit; other text names a field. */
  private static @Nullable String speed(String text, double number) {
    Matcher speed = SPEED.matcher(text);
    if (!speed.matches()) {
      return Double.isNaN(number) ? text : ABOVE_ZERO.normalise(text);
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

  private static String joined(List<Integer> counts) {
    return counts.stream().map(String::valueOf).collect(Collectors.joining(","));
  }

  /** The numbers of "7", "5..30", "10,20,40" or a mix of these, rising. */
  static Optional<List<Integer>> counts(String text) {
    TreeSet<Integer> counts = new TreeSet<>();
    for (String part : text.split(",", -1)) {
      Matcher range = RANGE.matcher(part.strip());
      double first = Cells.number(range.matches() ? range.group(1) : part);
      double last = range.matches() ? Cells.number(range.group(2)) : first;
      if (!isWhole(first, Integer.MAX_VALUE)
          || last < first
          || counts.size() + last - first >= MAX_COUNTS) {
        return Optional.empty();
      }
      for (long count = (long) first; count <= (long) last; count++) {
        counts.add((int) count);
      }
    }
    return Optional.of(List.copyOf(counts));
  }
}
