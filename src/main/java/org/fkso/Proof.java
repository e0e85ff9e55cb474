package org.fkso;

import java.util.OptionalInt;
import org.fkso.model.Answer;
import org.fkso.model.Demand;

/** A plan's value and the limit that no plan beats, in the planner's measure. */
record Proof(Goal goal, double value, double bound, OptionalInt guarantee) {
  static Proof of(Goal goal, Answer answer, Demand demand) {
    return new Proof(
        goal,
        goal.measure(answer.value(), demand),
        goal.measure(answer.bound(), demand),
        answer.guarantee());
  }

  Proof withBound(double better) {
    return new Proof(goal, value, better, guarantee);
  }

  double gap() {
    return Goal.gap(value, bound);
  }

  boolean optimal() {
    return value == bound;
  }
}
