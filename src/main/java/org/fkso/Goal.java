package org.fkso;

import org.fkso.model.Demand;

/** What a run optimises, and so what its value and its bound measure. */
enum Goal {
  RADIUS,
  SITES,
  WEIGHT;

  /** A value or a bound of the solver, in the planner's measure. */
  double measure(double number, Demand demand) {
    return this == WEIGHT && Double.isFinite(number) ? demand.weight(number).doubleValue() : number;
  }

  /** The distance between a value and its bound, as a share of the larger. */
  static double gap(double value, double bound) {
    double larger = Math.max(value, bound);
    return larger == 0 ? 0 : Math.abs(value - bound) / larger;
  }
}
