/**
 * Proofs that a cover graph has no plan, by its linear relaxation and cuts.
 *
 * <p>With x for the columns and cov for the rows, all from 0 to 1, the relaxation maximises the
 * weight of cov subject to need × cov ≤ x(ball), Σx ≤ budget and the cuts (the paper's WL1 to WL5).
 * The solvers only suggest multipliers. {@link org.fkso.solver.bound.Certificate} alone decides
 * what they prove, so an inexact solver can weaken a bound but never falsify it. Internal.
 */
package org.fkso.solver.bound;
