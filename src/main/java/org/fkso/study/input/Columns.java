package org.fkso.study.input;

import static org.fkso.FksoException.badInput;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fkso.FksoException;
import org.fkso.Option;
import org.fkso.model.Amounts;
import org.fkso.option.OptionValues;
import org.fkso.option.Syntax;
import org.fkso.study.input.place.Source;
import org.fkso.text.Cells;
import org.fkso.text.Quantity;
import org.fkso.text.Spellings;
import org.fkso.text.Words;

/** Reads marks, groups and numbers out of the layers' fields. */
final class Columns {
  private Columns() {}

  /** The positions of the rows that the option's field marks; none when it is not set. */
  static int[] marked(Source source, Option option, OptionValues options) {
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

  /** The positions of the rows with each value of the field, in order of appearance. */
  static Map<String, int[]> groups(Source source, int field, Consumer<String> warnings) {
    Map<String, int[]> groups = new LinkedHashMap<>();
    source
        .groups(field)
        .forEach(
            (value, rows) ->
                groups.put(value, rows.stream().mapToInt(Integer::intValue).toArray()));
    Spellings.twins(groups.keySet())
        .ifPresent(
            twins ->
                warnings.accept(
                    "%s and %s in the field %s of %s count as two groups. If they are one, spell them alike."
                        .formatted(
                            Words.quote(twins.get(0)),
                            Words.quote(twins.get(1)),
                            Words.quote(source.fieldName(field)),
                            source.name())));
    return groups;
  }

  /**
   * A number from 0 for each row, by an option that is a number or a field.
   *
   * @param whenEmpty by row, what an empty cell stands for; NaN makes it an error
   */
  static double[] amounts(
      Source source, Option option, OptionValues options, IntToDoubleFunction whenEmpty) {
    double[] amounts = new double[source.size()];
    double same = Cells.number(options.text(option));
    if (!Double.isNaN(same)) {
      Arrays.fill(amounts, same);
      return amounts;
    }
    int field = source.field(option, options);
    for (int row = 0; row < amounts.length; row++) {
      Object value = source.value(row, field);
      amounts[row] = Cells.isEmpty(value) ? whenEmpty.applyAsDouble(row) : Cells.number(value);
      if (Double.isNaN(amounts[row]) || amounts[row] < 0) {
        throw badCell(source, row, field, option.cliName(), Syntax.FROM_ZERO.expected);
      }
    }
    return amounts;
  }

  static Amounts summable(double[] values, String plural, Source source) {
    if (!Double.isFinite(Arrays.stream(values).sum())) {
      throw badInput(
          "The %s in %s are too large to add. Scale them down.".formatted(plural, source.name()));
    }
    return Amounts.of(values);
  }

  /**
   * A radius for each client, in the unit of the costs.
   *
   * @param radius a number, with or without a unit, or the name of a field
   * @param wanted the clients whose cells count; the others get 0
   */
  static double[] radii(
      Source clients, String where, String radius, String unit, IntPredicate wanted) {
    double[] radii = new double[clients.size()];
    Optional<Quantity> same = Quantity.parse(radius);
    if (same.isPresent()) {
      Arrays.fill(radii, Math.min(Double.MAX_VALUE, same.get().in(unit, where)));
      return radii;
    }
    int field = clients.field(where, radius);
    IntStream.range(0, radii.length)
        .filter(wanted)
        .forEach(
            row -> {
              Quantity own =
                  Quantity.parse(clients.value(row, field))
                      .orElseThrow(
                          () -> badCell(clients, row, field, "radius", Syntax.FROM_ZERO.expected));
              radii[row] =
                  own.unit().isEmpty()
                      ? own.amount()
                      : Math.min(Double.MAX_VALUE, own.in(unit, clients.where(row, field)));
            });
    return radii;
  }

  static FksoException badCell(Source source, int row, int field, String what, String expected) {
    String text = Cells.text(source.value(row, field));
    return badInput(
        "%s: the %s is %s. It must be %s%s."
            .formatted(
                source.where(row, field),
                what,
                text.isEmpty() ? "empty" : Words.quote(text),
                expected,
                text.contains(",")
                    ? ", with no separator of thousands and a point before decimals"
                    : ""));
  }
}
