package org.fkso.solver.run;

import org.fkso.solver.core.Effort;

/**
 * What an engine makes small, as a <em>level</em>. A goal that is to be large, such as the served
 * weight, has its negative as the level. Implementations are thread-safe.
 *
 * @param <P> the engine's plan, which nobody changes once it is made
 */
public interface Objective<P> {
  /** The level of a plan, measured on all clients; infinite when it breaks a rule. */
  double level(P plan, Effort effort);

  /** A level that no valid plan is above. */
  default double ceiling() {
    return Double.MAX_VALUE;
  }

  /** The lowest level above this one that a plan could have. */
  default double above(double level, Effort effort) {
    return Math.nextUp(level);
  }

  /** The level in the measure that the question's goal states. */
  default double value(double level) {
    return level;
  }
}
