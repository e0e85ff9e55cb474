package org.fkso.solver.bound;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.fkso.solver.core.CoverGraph;

/**
 * Keeps a step of {@link PrimalDual} within one budget or target, by finding that inequality's
 * multiplier exactly. A multiplier that only took steps of its own would lag far behind, because
 * its inequality holds so many variables.
 *
 * <p>The inequality is Σ factor × value ≤ limit, over values from 0 to 1. A target has negative
 * factors.
 */
final class LimitProjection {
  private static final int MAX_ROUNDS = 40;
  private static final double MAX_MULTIPLIER = 1e30;

  private final int[] members;
  private final double[] factors;
  private final double limit;
  private final double tolerance;

  private LimitProjection(int[] members, double[] factors, double limit) {
    this.members = members;
    this.factors = factors;
    this.limit = limit;
    tolerance = 1e-7 * Arrays.stream(factors).map(Math::abs).average().orElse(0);
  }

  /** A budget on these columns, with all others closed. */
  static LimitProjection ofBudget(CoverGraph graph, int budget, int[] columns) {
    double[] prices = WorkingSet.select(graph.budgets().prices(budget), columns);
    int[] priced = IntStream.range(0, prices.length).filter(at -> prices[at] != 0).toArray();
    return new LimitProjection(
        priced, WorkingSet.select(prices, priced), graph.budgets().usable(budget));
  }

  /** Each partial target on these rows, with all others served. */
  static Map<Integer, LimitProjection> ofTargets(CoverGraph graph, int[] rows) {
    Map<Integer, IntStream.Builder> optional = new LinkedHashMap<>();
    Arrays.stream(graph.targets().partial())
        .forEach(target -> optional.put(target, IntStream.builder()));
    for (int at = 0; at < rows.length; at++) {
      if (!graph.mustServe(rows[at])) {
        optional.computeIfAbsent(graph.targetOf(rows[at]), target -> IntStream.builder()).add(at);
      }
    }
    Map<Integer, LimitProjection> all = new LinkedHashMap<>();
    optional.forEach(
        (target, places) -> {
          int[] own = places.build().toArray();
          double[] factors =
              Arrays.stream(own).mapToDouble(at -> -graph.weight(rows[at])).toArray();
          all.put(
              target,
              new LimitProjection(
                  own, factors, graph.targets().spare(target) + Arrays.stream(factors).sum()));
        });
    return all;
  }

  int size() {
    return members.length;
  }

  /** Moves the values as this much more of the multiplier does. */
  void push(double[] values, double[] steps, double more) {
    for (int at = 0; at < members.length && more != 0; at++) {
      values[members[at]] -= more * factors[at] * steps[members[at]];
    }
  }

  /**
   * Finds the multiplier at which the values, once clipped, keep the limit, and moves them there.
   * It is Newton's method, kept within a bracket.
   *
   * @param values already pushed by the multiplier {@code from}
   */
  double settle(double[] values, double[] steps, double from) {
    if (members.length == 0) {
      return 0;
    }
    double low = -1;
    double high = Double.POSITIVE_INFINITY;
    double multiplier = from;
    for (int round = 0; round < MAX_ROUNDS && multiplier < MAX_MULTIPLIER; round++) {
      double over = -limit;
      double slope = 0;
      double reach = 0;
      for (int at = 0; at < members.length; at++) {
        double speed = factors[at] * steps[members[at]];
        double next = values[members[at]] - (multiplier - from) * speed;
        reach += Math.abs(speed);
        if (next > 0) {
          over += factors[at] * Math.min(1, next);
          slope += next < 1 ? factors[at] * speed : 0;
        }
      }
      if (Math.abs(over) <= tolerance || (over < 0 && multiplier == 0) || !(reach > 0)) {
        break;
      }
      low = over > 0 ? multiplier : low;
      high = over < 0 ? multiplier : high;
      double guess = Math.max(0, multiplier + over / slope);
      double fallback =
          Double.isFinite(high) ? (Math.max(0, low) + high) / 2 : 2 * low + members.length / reach;
      multiplier = guess > low && guess < high ? guess : fallback;
    }
    push(values, steps, multiplier - from);
    return multiplier;
  }
}
