package org.fkso.solver.capacity.share;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fkso.solver.core.Effort;

/**
 * A linear program whose variables lie between 0 and 1: the least cost under inequalities that come
 * and go.
 *
 * <p>It is solved by the primal-dual hybrid gradient method with reflection and Halpern's anchor
 * (Lu and Yang, 2024). Each step is in proportion to the size of its variable or multiplier, since
 * weights and loads differ by orders of magnitude. The method is not trusted: only {@link #bound}
 * proves anything.
 */
final class UnitBoxProgram {
  /** Dual steps grow by this factor, and primal steps shrink by it. */
  private static final double BALANCE = 0.5;

  /** Each size has this share of a typical one added, so that a value can leave its limit. */
  private static final double LEAST_SIZE = 0.1;

  /** Keeps the multipliers of a program with no solution, which grow for ever, finite. */
  private static final double MOST_MULTIPLIER = 0x1p90;

  /** Multipliers are rounded down to so many binary places, so that all sums are whole. */
  private static final int PLACES = 32;

  final List<Inequality> inequalities = new ArrayList<>();
  final double[] point;

  private final long[] costs;
  private final double[] lower;
  private final double[] upper;

  /** By variable, a guess at what a unit of it is worth, where no multiplier tells yet. */
  private final double[] worths;

  UnitBoxProgram(long[] costs, double[] worths) {
    this.costs = costs;
    this.worths = worths;
    point = new double[costs.length];
    lower = new double[costs.length];
    upper = new double[costs.length];
    Arrays.fill(upper, 1);
  }

  void fix(int variable, boolean value) {
    point[variable] = value ? 1 : 0;
    lower[variable] = point[variable];
    upper[variable] = point[variable];
  }

  /** Improves the point and the multipliers. */
  void iterate(int iterations, Effort effort) {
    Inequality[] all = inequalities.toArray(Inequality[]::new);
    double[] dualSteps = new double[all.length];
    double[] steps = steps(all, dualSteps);
    double[] anchor = point.clone();
    double[] dualAnchor = inequalities.stream().mapToDouble(each -> each.multiplier).toArray();
    double[] slopes = new double[point.length];
    double[] mirrored = new double[point.length];
    long work = 2 * size() + 10L * all.length + 4L * point.length + 100;
    Arrays.setAll(slopes, at -> (double) costs[at]);
    inequalities.forEach(each -> each.addTo(slopes, each.multiplier));
    effort.spend(5 * work);
    for (int done = 1; ; done++) {
      effort.spend(work);
      boolean last = done >= iterations || (done % 8 == 0 && effort.isOver());
      double far = done / (done + 1.0);
      for (int at = 0; at < point.length; at++) {
        double next = point[at] - steps[at] * slopes[at];
        next = next < lower[at] ? lower[at] : next > upper[at] ? upper[at] : next;
        mirrored[at] = 2 * next - point[at];
        point[at] = last ? next : far * mirrored[at] + (1 - far) * anchor[at];
        slopes[at] = (double) costs[at];
      }
      for (int at = 0; at < all.length; at++) {
        Inequality each = all[at];
        double next = each.multiplier + dualSteps[at] * each.excess(mirrored);
        next = next < 0 ? 0 : next > MOST_MULTIPLIER ? MOST_MULTIPLIER : next;
        each.multiplier =
            last ? next : far * (2 * next - each.multiplier) + (1 - far) * dualAnchor[at];
        if (each.multiplier != 0) {
          each.addTo(slopes, each.multiplier);
        }
      }
      if (last) {
        return;
      }
    }
  }

  /** The diagonal steps of Pock and Chambolle (2011), which converge for any sizes above 0. */
  private double[] steps(Inequality[] all, double[] dualSteps) {
    double[] mass = new double[point.length];
    Arrays.setAll(mass, at -> Math.abs((double) costs[at]) + worths[at]);
    for (Inequality each : all) {
      for (int term = 0; term < each.variables.length; term++) {
        mass[each.variables[term]] += each.multiplier * Math.abs(each.factors[term]);
      }
    }
    double[] sizes = new double[point.length];
    Arrays.setAll(
        sizes, at -> (upper[at] - lower[at]) * (LEAST_SIZE + Math.min(point[at], 1 - point[at])));
    double[] pull = new double[point.length];
    for (int at = 0; at < all.length; at++) {
      Inequality each = all[at];
      double span = 0;
      double most = 0;
      for (int term = 0; term < each.variables.length; term++) {
        int variable = each.variables[term];
        double factor = Math.abs(each.factors[term]);
        span += factor * sizes[variable];
        most = Math.max(most, sizes[variable] > 0 ? factor / mass[variable] : 0);
      }
      double size = each.multiplier + LEAST_SIZE * (span > 0 ? 1 / most : 1);
      dualSteps[at] = span > 0 ? BALANCE * size / span : size;
      for (int term = 0; term < each.variables.length; term++) {
        pull[each.variables[term]] += size * Math.abs(each.factors[term]);
      }
    }
    Arrays.setAll(sizes, at -> sizes[at] / (BALANCE * Math.max(pull[at], 1e-3 * mass[at])));
    return sizes;
  }

  /** The number of terms in all inequalities. */
  private long size() {
    return inequalities.stream().mapToLong(each -> each.variables.length).sum();
  }

  /**
   * A cost that no solution is below, with no rounding error: each inequality joins the cost at its
   * multiplier, and each variable then takes its cheaper end.
   */
  long bound(Effort effort) {
    BigInteger[] slopes = new BigInteger[point.length];
    Arrays.setAll(slopes, at -> BigInteger.valueOf(costs[at]).shiftLeft(PLACES));
    BigInteger sum = BigInteger.ZERO;
    for (Inequality each : inequalities) {
      if (each.multiplier > 0) {
        BigInteger times = new BigDecimal(Math.scalb(each.multiplier, PLACES)).toBigInteger();
        sum = sum.subtract(times.multiply(BigInteger.valueOf((long) each.limit)));
        for (int term = 0; term < each.variables.length; term++) {
          BigInteger more = times.multiply(BigInteger.valueOf((long) each.factors[term]));
          slopes[each.variables[term]] = slopes[each.variables[term]].add(more);
        }
        effort.spend(200 + 50L * each.variables.length);
      }
    }
    for (int at = 0; at < point.length; at++) {
      sum = (slopes[at].signum() < 0 ? upper[at] : lower[at]) == 1 ? sum.add(slopes[at]) : sum;
    }
    effort.spend(60L * point.length);
    sum = sum.shiftRight(PLACES).min(BigInteger.valueOf(Long.MAX_VALUE / 4));
    return sum.bitLength() < Long.SIZE ? sum.longValue() : Long.MIN_VALUE;
  }
}
