package org.fkso.solver;

import java.util.BitSet;
import org.fkso.solver.core.CoverGraph;
import org.fkso.solver.core.Effort;

/**
 * What is to be made small, as a <em>level</em>: the radius, the number of sites, or minus the
 * served weight. Implementations are thread-safe.
 */
interface Goal {
  /** The graph whose plans are exactly those at this level or below. */
  CoverGraph graph(double level, Effort effort);

  /** A graph that has at least these sites. It is for the search, and proves nothing. */
  default CoverGraph graph(double level, BitSet sites, Effort effort) {
    return graph(level, effort);
  }

  /** The level of a plan; infinite when it is no valid plan at all. */
  double level(int[] plan, Effort effort);

  /** A level that no plan is below; infinite when there is no plan. */
  double floor();

  /** A level that no valid plan is above. */
  double ceiling();

  /** The lowest level above this one that a plan could have. */
  default double above(double level, Effort effort) {
    return Math.floor(level) + 1;
  }

  /** The highest level up to this one that a plan could have. */
  default double atMost(double level, Effort effort) {
    return Math.floor(level);
  }

  /** The level as the caller knows it. */
  default double value(double level) {
    return level;
  }
}
