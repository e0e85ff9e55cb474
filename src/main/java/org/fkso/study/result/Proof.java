package org.fkso.study.result;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.fkso.model.Answer;
import org.fkso.model.Goal;
import org.fkso.model.Question;

/**
 * A plan's value and the limit that no plan under the same rules beats, in the planner's measure.
 */
public record Proof(double value, double bound, OptionalInt guarantee) {
  public static Proof of(Question question, Answer answer) {
    double value = measure(question, answer.value());
    double bound = measure(question, answer.bound());
    if (value == bound && answer.value() != answer.bound()) {
      // Two large numbers of units can round to one double, which would read as optimal.
      bound = answer.bound() < answer.value() ? Math.nextDown(bound) : Math.nextUp(bound);
    }
    return new Proof(value, bound, answer.guarantee());
  }

  /** A value or a bound of the solver, in the planner's measure. */
  public static double measure(Question question, double number) {
    if (!Double.isFinite(number)) {
      return number;
    }
    if (question.goal() instanceof Goal.LeastPrice least) {
      return least.prices().fromUnits(number);
    }
    return question.goal() instanceof Goal.MostWeight
        ? question.weights().fromUnits(number)
        : number;
  }

  /** The distance between a value and its bound, as a share of the larger. */
  public static double gap(double value, double bound) {
    double larger = Math.max(value, bound);
    return larger == 0 ? 0 : Math.abs(value - bound) / larger;
  }

  public double gap() {
    return gap(value, bound);
  }

  public boolean optimal() {
    return value == bound;
  }

  /** The number, unless it is infinite or none. */
  public static OptionalDouble finite(double number) {
    return Double.isFinite(number) ? OptionalDouble.of(number) : OptionalDouble.empty();
  }
}
