package org.fkso.study.input;

import static org.fkso.FksoException.badInput;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fkso.Command;
import org.fkso.Option;
import org.fkso.model.Amounts;
import org.fkso.model.Budget;
import org.fkso.model.Capacities;
import org.fkso.option.OptionValues;
import org.fkso.study.input.place.Places;
import org.fkso.study.input.place.Source;
import org.fkso.text.Words;
import org.jspecify.annotations.Nullable;

/** What the planner says of the sites: which exist, what they cost, and how much they hold. */
public final class SiteRules {
  /** The existing sites, rising. */
  public final int[] existing;

  /** The network to compare with, rising; none when there is no such network. */
  public final int[] before;

  public final int mayClose;
  public final Optional<Amounts> prices;
  public final Optional<Capacities> capacities;

  /** The network to evaluate; null when sites are to be chosen. */
  private final int @Nullable [] given;

  private final Places sites;
  private final OptionValues options;

  SiteRules(
      Command asked,
      Places sites,
      int[] fromOwnLayer,
      Supplier<Amounts> loads,
      OptionValues options) {
    this.sites = sites;
    this.options = options;
    Source layer = sites.source();
    existing = union(fromOwnLayer, Columns.marked(layer, Option.EXISTING, options));
    mayClose = (int) Math.min(existing.length, options.number(Option.CLOSE));
    before =
        options.isSet(Option.BEFORE)
            ? requireSome(Columns.marked(layer, Option.BEFORE, options), Option.BEFORE)
            : existing;
    given = asked == Command.EVALUATE ? given() : null;
    prices = options.isSet(Option.PRICE) ? Optional.of(readPrices()) : Optional.empty();
    capacities =
        options.isSet(Option.CAPACITY)
            ? Optional.of(
                new Capacities(
                    loads.get(),
                    Columns.amounts(
                        layer, Option.CAPACITY, options, site -> Double.POSITIVE_INFINITY)))
            : Optional.empty();
    requireRoom();
  }

  private static int[] union(int[] some, int[] more) {
    return IntStream.concat(Arrays.stream(some), Arrays.stream(more)).sorted().distinct().toArray();
  }

  private int[] given() {
    if (existing.length == 0 && !options.isSet(Option.OPEN) && !options.isSet(Option.EXISTING)) {
      return IntStream.range(0, sites.size()).toArray();
    }
    int[] open = union(existing, Columns.marked(sites.source(), Option.OPEN, options));
    return requireSome(open, options.isSet(Option.OPEN) ? Option.OPEN : Option.EXISTING);
  }

  private int[] requireSome(int[] marked, Option option) {
    if (marked.length == 0) {
      throw badInput(
          "%s: the field %s marks no site of %s. Mark the open ones with 1, true or yes."
              .formatted(
                  option.dashed(), Words.quote(options.text(option)), sites.source().name()));
    }
    return marked;
  }

  private Amounts readPrices() {
    double[] read =
        Columns.amounts(
            sites.source(), Option.PRICE, options, site -> exists(site) ? 0 : Double.NaN);
    Arrays.stream(existing).forEach(site -> read[site] = 0);
    return Columns.summable(read, "prices", sites.source());
  }

  private void requireRoom() {
    List<SiteLimits> all = limits();
    int k = all.get(all.size() - 1).k().orElse(Integer.MAX_VALUE);
    if (leastOpen() > k) {
      throw badInput(
          "%s has %s existing sites (%s), more than --k %s. Existing sites count towards k: give --k %s or more, or let some close with --close %s."
              .formatted(
                  sites.source().name(),
                  existing.length,
                  Words.list(ids(existing), 10),
                  k,
                  leastOpen(),
                  existing.length - k));
    }
  }

  public List<String> ids(int[] some) {
    return Arrays.stream(some).mapToObj(sites.ids()::get).toList();
  }

  public boolean exists(int site) {
    return Arrays.binarySearch(existing, site) >= 0;
  }

  /** How many existing sites stay open at the least. */
  public int leastOpen() {
    return existing.length - mayClose;
  }

  /** The sites that are open in every plan. */
  public int[] fixed() {
    if (given != null) {
      return given;
    }
    return mayClose == 0 ? existing : new int[0];
  }

  /** The limits that the options ask for, rising: one, or those of a sweep. */
  public List<SiteLimits> limits() {
    long today = options.isSet(Option.ADD) ? existing.length : 0;
    List<OptionalInt> counts =
        options.list(options.isSet(Option.ADD) ? Option.ADD : Option.K).stream()
            .map(
                count ->
                    OptionalInt.of(
                        (int) Math.min(Integer.MAX_VALUE, today + Integer.parseInt(count))))
            .toList();
    List<OptionalDouble> budgets =
        options.list(Option.BUDGET).stream()
            .map(most -> OptionalDouble.of(Double.parseDouble(most)))
            .toList();
    List<SiteLimits> all = new ArrayList<>();
    for (OptionalInt k : counts.isEmpty() ? List.of(OptionalInt.empty()) : counts) {
      for (OptionalDouble budget : budgets.isEmpty() ? List.of(OptionalDouble.empty()) : budgets) {
        all.add(new SiteLimits(k, budget));
      }
    }
    return all;
  }

  /** The budgets, by the option that sets each. {@link Option#OPEN} forbids any further site. */
  public Map<Option, Budget> budgets(SiteLimits limits) {
    Map<Option, Budget> budgets = new EnumMap<>(Option.class);
    if (given != null) {
      budgets.put(Option.OPEN, Budget.ofCount(sites.size(), given.length));
    }
    limits.k().ifPresent(k -> budgets.put(Option.K, Budget.ofCount(sites.size(), k)));
    limits
        .budget()
        .ifPresent(most -> budgets.put(Option.BUDGET, Budget.ofPrices(prices.orElseThrow(), most)));
    if (mayClose > 0 && leastOpen() > 0) {
      budgets.put(Option.CLOSE, Budget.ofClosing(sites.size(), existing, mayClose));
    }
    return budgets;
  }

  /** The sites that are open today: the existing ones, or else the network to compare with. */
  public int[] today() {
    return existing.length > 0 ? existing : before;
  }

  public boolean isOpenToday(int site) {
    return Arrays.binarySearch(today(), site) >= 0;
  }
}
