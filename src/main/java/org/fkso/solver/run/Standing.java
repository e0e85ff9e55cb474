package org.fkso.solver.run;

import org.fkso.solver.core.Effort;

/**
 * The best plan and the best bound so far. It measures each plan itself, and throws if a bound ever
 * passes a plan, since one of the two would be false. Thread-safe.
 *
 * @param <P> the engine's plan
 */
public final class Standing<P> {
  private final Objective<P> objective;
  private final double gap;
  private P plan;
  private volatile double level = Double.POSITIVE_INFINITY;
  private volatile double bound;

  /**
   * Starts without a plan.
   *
   * @param gap the share of the larger of level and bound within which the standing is settled
   * @param bound a level that no plan is below; infinite when it is known that there is no plan
   * @param none what {@link #plan} gives until there is one
   */
  public Standing(Objective<P> objective, double gap, double bound, P none) {
    this.objective = objective;
    this.gap = gap;
    this.bound = bound;
    plan = none;
  }

  Objective<P> objective() {
    return objective;
  }

  public synchronized Standing<P> copy() {
    Standing<P> copy = new Standing<>(objective, gap, bound, plan);
    copy.level = level;
    return copy;
  }

  /** Takes over what is better there. On a tie the present plan stays. */
  public void merge(Standing<P> other) {
    Standing<P> now = other.copy();
    keep(now.plan(), now.level, false);
    raise(now.bound);
  }

  /** Measures a plan, and keeps it if it is better than the best. */
  public void offer(P offered, Effort effort) {
    keep(offered, objective.level(offered, effort), false);
  }

  /** Measures a plan, and keeps it if it is valid and no worse than the best. */
  public void prefer(P offered, Effort effort) {
    keep(offered, objective.level(offered, effort), true);
  }

  /** Notes the proof that no plan is at this level or below. */
  public void refute(double refuted, Effort effort) {
    boolean all = refuted >= objective.ceiling();
    raise(all ? Double.POSITIVE_INFINITY : objective.above(refuted, effort));
  }

  /** Notes the proof that no plan is below this level; infinite if there is no plan at all. */
  public synchronized void raise(double proven) {
    bound = Math.max(bound, proven);
    requireConsistent();
  }

  private synchronized void keep(P offered, double offeredLevel, boolean winsTies) {
    if (offeredLevel < level || (winsTies && offeredLevel == level && hasPlan())) {
      plan = offered;
      level = offeredLevel;
      requireConsistent();
    }
  }

  private void requireConsistent() {
    if (bound > level) {
      throw new IllegalStateException("the bound " + bound + " is above a plan at " + level);
    }
  }

  public synchronized P plan() {
    return plan;
  }

  /** The best plan's level; infinite without a plan. */
  public double level() {
    return level;
  }

  public double bound() {
    return bound;
  }

  public boolean hasPlan() {
    return Double.isFinite(level);
  }

  /** The highest level at which a plan would be news. */
  public double nextLevel() {
    return hasPlan() ? Math.nextDown(level) : objective.ceiling();
  }

  /** Whether the plan is proven optimal, or it is proven that there is none. */
  public boolean isExact() {
    return bound >= level;
  }

  /** Whether the caller has what they asked for. */
  public boolean isSettled() {
    double best = level;
    double least = bound;
    return least >= best
        || (hasPlan() && (best - least) / Math.max(Math.abs(best), Math.abs(least)) <= gap);
  }
}
