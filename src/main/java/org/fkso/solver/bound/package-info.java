/**
 * Proofs that a cover graph has no plan, by its linear relaxation and cuts.
 *
 * <p>{@link org.fkso.solver.bound.Relaxation} states the LP. The solvers only suggest multipliers.
 * {@link org.fkso.solver.bound.Certificate} decides what they prove, or {@link
 * org.fkso.solver.bound.RegionSplit} for a graph in regions, so an inexact solver can weaken a
 * bound but never falsify it. Internal.
 */
package org.fkso.solver.bound;
