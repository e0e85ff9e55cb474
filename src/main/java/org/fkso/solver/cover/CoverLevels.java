package org.fkso.solver.cover;

import java.util.BitSet;
import org.fkso.solver.bound.Balance;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Effort;
import org.fkso.solver.run.Objective;
import org.fkso.solver.run.Standing;

/**
 * What is to be made small, as a <em>level</em>: the radius, the price, or minus the served weight.
 * Implementations are thread-safe.
 */
interface CoverLevels extends Objective<int[]> {
  /** The graph whose plans are exactly those at this level or below. */
  CoverGraph graph(double level, Effort effort);

  /** A graph that has at least these sites. It is for the search, and proves nothing. */
  default CoverGraph graph(double level, BitSet sites, Effort effort) {
    return graph(level, effort);
  }

  /** A level that no plan is below; infinite when there is no plan. */
  double floor();

  /** Offers a plan that is quick to find. It may fail under hard rules. */
  void findFirstPlan(Standing<int[]> standing, Effort effort);

  /** Whether a proof that falls short of refuting a level still refutes lower ones. */
  default boolean isGraded() {
    return false;
  }

  /** How far below its level the plans of a graph can be, by a balance that does not refute it. */
  default double mostBelow(Balance balance) {
    return Double.POSITIVE_INFINITY;
  }

  /** Notes all that follows from a balance of the graph at this level. */
  default void conclude(double level, Balance balance, Standing<int[]> standing, Effort effort) {
    if (balance.refutes()) {
      standing.refute(level, effort);
    } else if (isGraded()) {
      standing.raise(Math.floor(level) - mostBelow(balance));
    }
  }

  @Override
  default double above(double level, Effort effort) {
    return Math.floor(level) + 1;
  }

  /** The highest level up to this one that a plan could have. */
  default double atMost(double level, Effort effort) {
    return Math.floor(level);
  }
}
