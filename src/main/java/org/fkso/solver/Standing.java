package org.fkso.solver;

import org.fkso.solver.core.Effort;

/** The best plan and the best bound so far. Thread-safe. */
final class Standing {
  private final Goal goal;
  private final double gap;
  private int[] plan = new int[0];
  private volatile double level = Double.POSITIVE_INFINITY;
  private volatile double bound;

  Standing(Goal goal, double gap, double bound) {
    this.goal = goal;
    this.gap = gap;
    this.bound = bound;
  }

  synchronized Standing copy() {
    Standing copy = new Standing(goal, gap, bound);
    copy.keep(plan, level);
    return copy;
  }

  /** Takes over what is better there. On a tie the present plan stays. */
  void merge(Standing other) {
    keep(other.plan(), other.level);
    raise(other.bound);
  }

  /** Measures a plan, and keeps it if it is the best. */
  void offer(int[] sites, Effort effort) {
    keep(sites, goal.level(sites, effort));
  }

  /** Notes the proof that no plan is at this level or below. */
  void refute(double refuted, Effort effort) {
    raise(refuted >= goal.ceiling() ? Double.POSITIVE_INFINITY : goal.above(refuted, effort));
  }

  private synchronized void keep(int[] sites, double sitesLevel) {
    if (sitesLevel < level) {
      plan = sites;
      level = sitesLevel;
      requireConsistent();
    }
  }

  synchronized void raise(double proven) {
    bound = Math.max(bound, proven);
    requireConsistent();
  }

  private void requireConsistent() {
    if (bound > level) {
      throw new IllegalStateException("the bound " + bound + " is above a plan at " + level);
    }
  }

  synchronized int[] plan() {
    return plan;
  }

  double level() {
    return level;
  }

  double bound() {
    return bound;
  }

  boolean hasPlan() {
    return Double.isFinite(level);
  }

  /** The highest level at which a plan would be news. */
  double nextLevel() {
    return hasPlan() ? Math.nextDown(level) : goal.ceiling();
  }

  /** Whether the plan is proven optimal, or it is proven that there is none. */
  boolean isExact() {
    return bound >= level;
  }

  /** Whether the caller has what they asked for. */
  boolean isSettled() {
    double best = level;
    return bound >= best || (hasPlan() && (best - bound) / Math.abs(best) <= gap);
  }
}
