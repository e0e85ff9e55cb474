package org.fkso.solver.capacity.share;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Σ factor × variable ≤ limit, with its multiplier. Factors and limit are whole numbers. */
final class Inequality {
  final int[] variables;
  final double[] factors;
  final double limit;
  double multiplier;

  /** For how many rounds in a row it has had no multiplier. */
  int idleRounds;

  private Inequality(int[] variables, double[] factors, double limit) {
    this.variables = variables;
    this.factors = factors;
    this.limit = limit;
  }

  /** Collects the terms of an inequality. */
  static final class Terms {
    private final IntStream.Builder variables = IntStream.builder();
    private final DoubleStream.Builder factors = DoubleStream.builder();

    void add(int variable, double factor) {
      if (factor != 0) {
        variables.add(variable);
        factors.add(factor);
      }
    }

    Inequality atMost(double limit) {
      return new Inequality(variables.build().toArray(), factors.build().toArray(), limit);
    }
  }

  /** By how much the point breaks it; below 0 if there is slack. */
  double excess(double[] point) {
    double sum = -limit;
    for (int at = 0; at < variables.length; at++) {
      sum += factors[at] * point[variables[at]];
    }
    return sum;
  }

  void addTo(double[] byVariable, double times) {
    for (int at = 0; at < variables.length; at++) {
      byVariable[variables[at]] += times * factors[at];
    }
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Inequality that
        && limit == that.limit
        && Arrays.equals(variables, that.variables)
        && Arrays.equals(factors, that.factors);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(variables);
  }
}
