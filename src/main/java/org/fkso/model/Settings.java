package org.fkso.model;

import java.util.OptionalLong;

/**
 * How hard the solver tries.
 *
 * @param paperOnly run round-or-cut alone, with no search and no tighter bound
 * @param gap stop once the plan is proven within this share of the best; 0 asks for the optimum
 * @param deadlineNanos the {@link System#nanoTime} at which to stop improving; without it the run
 *     ends on a budget of work and is reproducible
 */
public record Settings(boolean paperOnly, double gap, OptionalLong deadlineNanos, long seed) {}
