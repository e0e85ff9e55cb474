package org.fkso.option;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fkso.text.Cells;
import org.fkso.text.Quantity;

/** Reads the options that take several numbers. In these a comma always parts two of them. */
public final class NumberLists {
  static final int MAX_COSTS = 20;
  private static final int MAX_STEPS = 1000;
  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})\\s*\\.\\.\\s*(\\d{1,9})");

  private NumberLists() {}

  /** The whole numbers of "7", "5..30", "10,20,40" or a mix of these, rising. */
  static Optional<List<Integer>> counts(String text, int least) {
    TreeSet<Integer> counts = new TreeSet<>();
    for (String part : text.split(",", -1)) {
      Matcher range = RANGE.matcher(part.strip());
      double first = Cells.number(range.matches() ? range.group(1) : part);
      double last = range.matches() ? Cells.number(range.group(2)) : first;
      if ((first != least && !Syntax.isWhole(first, Integer.MAX_VALUE))
          || last < first
          || counts.size() + last - first >= MAX_STEPS) {
        return Optional.empty();
      }
      for (long count = (long) first; count <= (long) last; count++) {
        counts.add((int) count);
      }
    }
    return Optional.of(List.copyOf(counts));
  }

  /** The numbers from 0 of "100,200,400", rising. */
  static Optional<List<Double>> amounts(String text) {
    List<String> parts = Arrays.stream(text.split(",", -1)).map(String::strip).toList();
    List<Double> amounts = parts.stream().map(Cells::number).sorted().distinct().toList();
    // The 000 of 1,000 shows that the comma marks thousands.
    boolean thousands = parts.stream().skip(1).anyMatch(part -> part.matches("0\\d.*"));
    return !thousands && amounts.size() <= MAX_STEPS && amounts.stream().allMatch(a -> a >= 0)
        ? Optional.of(amounts)
        : Optional.empty();
  }

  /** The costs of "4,6,8" or "500m,2km". A unit at the end holds for those that have none. */
  public static Optional<List<Quantity>> costs(String text) {
    List<String> parts = List.of(text.split(",", -1));
    List<Quantity> costs =
        parts.stream()
            .flatMap(part -> Quantity.parse(part).stream())
            .filter(q -> q.amount() > 0)
            .toList();
    if (costs.size() < parts.size() || costs.size() > MAX_COSTS) {
      return Optional.empty();
    }
    String last = costs.get(costs.size() - 1).unit();
    return Optional.of(
        costs.stream().map(q -> q.unit().isEmpty() ? new Quantity(q.amount(), last) : q).toList());
  }
}
