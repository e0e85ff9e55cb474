package org.fkso.study.input;

import static org.fkso.FksoException.badInput;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import org.fkso.Option;
import org.fkso.model.Amounts;
import org.fkso.option.OptionValues;
import org.fkso.option.Syntax;
import org.fkso.study.input.place.Source;
import org.fkso.text.Cells;
import org.fkso.text.Words;

/** Reads the clients' needs, weights and loads. */
record ClientColumns(Source clients, OptionValues options, Consumer<String> warnings) {
  int[] needs() {
    int[] needs = new int[clients.size()];
    double sameNeed = Cells.number(options.text(Option.NEED));
    if (Double.isNaN(sameNeed)) {
      double[] read =
          numbers(Option.NEED, Option.DEFAULT_NEED, need -> Syntax.isWhole(need, Syntax.MAX_NEED));
      Arrays.setAll(needs, client -> (int) read[client]);
    } else {
      Arrays.fill(needs, (int) sameNeed);
      warnIfIdle(Option.DEFAULT_NEED, Option.NEED);
    }
    return needs;
  }

  Amounts weights() {
    if (!options.isSet(Option.WEIGHT)) {
      warnIfIdle(Option.DEFAULT_WEIGHT, Option.WEIGHT);
      return Amounts.ones(clients.size());
    }
    return Columns.summable(
        numbers(Option.WEIGHT, Option.DEFAULT_WEIGHT, weight -> weight >= 0), "weights", clients);
  }

  Amounts loads(Amounts weights) {
    return options.isSet(Option.LOAD)
        ? Columns.summable(
            Columns.amounts(clients, Option.LOAD, options, client -> Double.NaN), "loads", clients)
        : weights;
  }

  /** No error, since one default may serve a whole batch in which some jobs name no field. */
  private void warnIfIdle(Option fallback, Option field) {
    if (options.isSet(fallback)) {
      warnings.accept(
          "%s only fills the empty cells of a field, and %s names none."
              .formatted(fallback.dashed(), field.dashed()));
    }
  }

  private double[] numbers(Option option, Option fallback, DoublePredicate valid) {
    int field = clients.field(option, options);
    double whenEmpty = options.number(fallback);
    double[] numbers = new double[clients.size()];
    int filled = 0;
    for (int row = 0; row < numbers.length; row++) {
      Object value = clients.value(row, field);
      boolean empty = Cells.isEmpty(value);
      filled += empty ? 1 : 0;
      numbers[row] = empty ? whenEmpty : Cells.number(value);
      if (!valid.test(numbers[row])) {
        throw empty
            ? badInput(
                "%s: the %s is empty. Fill it in, or give %s."
                    .formatted(clients.where(row, field), option.cliName(), fallback.dashed()))
            : Columns.badCell(
                clients, row, field, option.cliName(), fallback.spec().syntax().expected);
      }
    }
    if (filled > 0) {
      warnings.accept(
          "The %s is empty in %s of %s, and counts as %s there."
              .formatted(
                  option.cliName(),
                  Words.count(filled, "row"),
                  clients.name(),
                  options.text(fallback)));
    }
    return numbers;
  }
}
