package org.fkso;

import static org.fkso.FksoException.badInput;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.fkso.model.Demand;
import org.jspecify.annotations.Nullable;

/** Reads ids, needs, weights and marks out of the layers' fields. */
final class Columns {
  private Columns() {}

  /**
   * The ids of the rows.
   *
   * @param matrix whether a matrix refers to them, so that row numbers are no substitute
   */
  static List<String> ids(
      Source source, Option option, Options options, boolean matrix, Consumer<String> warnings) {
    boolean chosen = options.isSet(option);
    int field = chosen ? source.field(option, options) : source.find("id");
    if (field >= 0) {
      List<String> ids =
          IntStream.range(0, source.size())
              .mapToObj(row -> Cells.text(source.value(row, field)))
              .toList();
      String fault = firstFault(source, field, ids);
      if (fault == null) {
        return ids;
      }
      if (chosen || matrix) {
        throw badInput(
            "%s. Each row needs an id of its own: correct it, or choose another field with %s."
                .formatted(fault, option.dashed()));
      }
      warnings.accept(
          "%s, so row numbers serve as ids. To use another field, name it with %s."
              .formatted(fault, option.dashed()));
    }
    return IntStream.range(0, source.size()).mapToObj(i -> String.valueOf(source.row(i))).toList();
  }

  private static @Nullable String firstFault(Source source, int field, List<String> ids) {
    Map<String, Integer> seen = new HashMap<>(2 * ids.size());
    for (int row = 0; row < ids.size(); row++) {
      String id = ids.get(row);
      if (id.isEmpty()) {
        return source.where(row, field) + ": the id is empty";
      }
      Integer earlier = seen.putIfAbsent(id, row);
      if (earlier != null) {
        return "%s: the id %s is a duplicate of row %s"
            .formatted(source.where(row, field), Words.quote(id), source.row(earlier));
      }
    }
    return null;
  }

  /** The positions of the rows that the option's field marks; none when it is not set. */
  static int[] marked(Source source, Option option, Options options) {
    if (!options.isSet(option)) {
      return new int[0];
    }
    int field = source.field(option, options);
    return IntStream.range(0, source.size())
        .filter(row -> isMarked(source, row, field, option))
        .toArray();
  }

  private static boolean isMarked(Source source, int row, int field, Option option) {
    Object value = source.value(row, field);
    return Cells.flag(value)
        .orElseThrow(
            () ->
                badInput(
                    "%s: %s cannot tell what %s means. Use 1, true or yes; or 0, false, no or empty."
                        .formatted(
                            source.where(row, field),
                            option.dashed(),
                            Words.quote(Cells.text(value)))));
  }

  /** The clients' needs and weights, and the target. */
  static Demand demand(Source clients, Options options, Consumer<String> warnings) {
    int[] needs = new int[clients.size()];
    double sameNeed = Cells.number(options.text(Option.NEED));
    if (Double.isNaN(sameNeed)) {
      DoublePredicate valid = need -> Syntax.isWhole(need, Syntax.MAX_NEED);
      double[] read = numbers(clients, Option.NEED, Option.DEFAULT_NEED, options, valid, warnings);
      Arrays.setAll(needs, client -> (int) read[client]);
    } else {
      Arrays.fill(needs, (int) sameNeed);
      warnIfIdle(Option.DEFAULT_NEED, Option.NEED, options, warnings);
    }
    if (!options.isSet(Option.WEIGHT)) {
      warnIfIdle(Option.DEFAULT_WEIGHT, Option.WEIGHT, options, warnings);
    }
    double[] weights =
        options.isSet(Option.WEIGHT)
            ? numbers(clients, Option.WEIGHT, Option.DEFAULT_WEIGHT, options, w -> w >= 0, warnings)
            : IntStream.range(0, needs.length).mapToDouble(client -> 1).toArray();
    if (!Double.isFinite(Arrays.stream(weights).sum())) {
      throw badInput(
          "The weights in " + clients.name() + " are too large to add. Scale them down.");
    }
    return withTarget(Demand.of(needs, weights), options, warnings);
  }

  /** No error, since one default may serve a whole batch in which some jobs name no field. */
  private static void warnIfIdle(
      Option fallback, Option field, Options options, Consumer<String> warnings) {
    if (options.isSet(fallback)) {
      warnings.accept(
          "%s only fills the empty cells of a field, and %s names none."
              .formatted(fallback.dashed(), field.dashed()));
    }
  }

  private static double[] numbers(
      Source source,
      Option option,
      Option fallback,
      Options options,
      DoublePredicate valid,
      Consumer<String> warnings) {
    int field = source.field(option, options);
    double whenEmpty = options.number(fallback);
    double[] numbers = new double[source.size()];
    int filled = 0;
    for (int row = 0; row < numbers.length; row++) {
      Object value = source.value(row, field);
      boolean empty = Cells.isEmpty(value);
      filled += empty ? 1 : 0;
      numbers[row] = empty ? whenEmpty : Cells.number(value);
      if (!valid.test(numbers[row])) {
        String fault =
            empty
                ? "empty. Fill it in, or give " + fallback.dashed()
                : Words.quote(Cells.text(value)) + ". It must be " + fallback.syntax().expected;
        if (Cells.text(value).contains(",")) {
          fault += ", with no separator of thousands and a point before decimals";
        }
        throw badInput(
            "%s: the %s is %s.".formatted(source.where(row, field), option.cliName(), fault));
      }
    }
    if (filled > 0) {
      warnings.accept(
          "The %s is empty in %s of %s, and counts as %s there."
              .formatted(
                  option.cliName(),
                  Words.count(filled, "row"),
                  source.name(),
                  options.text(fallback)));
    }
    return numbers;
  }

  private static Demand withTarget(Demand demand, Options options, Consumer<String> warnings) {
    Option option = options.isSet(Option.OUTLIERS) ? Option.OUTLIERS : Option.SERVE;
    String text = options.text(option);
    if (!options.isSet(option) || options.number(option) == 0) {
      return demand;
    }
    BigDecimal total = demand.totalWeight();
    BigDecimal amount = new BigDecimal(text.replace("%", ""));
    if (text.endsWith("%")) {
      amount = total.multiply(amount).movePointLeft(2);
    } else if (options.number(option) < 1 && total.doubleValue() >= 10) {
      warnings.accept(
          "%s %s is a weight, out of %s in all. For a share, write %s%%."
              .formatted(
                  option.dashed(),
                  text,
                  Words.plain(total),
                  Words.plain(amount.movePointRight(2))));
    }
    BigDecimal target = option == Option.SERVE ? amount : total.subtract(amount);
    // A total that was summed in floating point may be a hair above the exact one.
    boolean tooMuch = target.doubleValue() > total.doubleValue() * (1 + 1e-12);
    if (target.signum() <= 0 || tooMuch) {
      throw badInput(
          "%s %s %s: the clients weigh %s in all. %s"
              .formatted(
                  option.dashed(),
                  text,
                  tooMuch ? "is more than there is" : "leaves nothing to serve",
                  Words.plain(total),
                  total.signum() == 0 ? "Check --weight." : "Give less, or a share with %."));
    }
    return demand.serving(target);
  }
}
