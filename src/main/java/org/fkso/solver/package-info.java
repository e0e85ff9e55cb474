/**
 * The order of work. {@link org.fkso.solver.Solver} turns a planner's question into a series of
 * cover graphs, and narrows the answer from both sides: plans come from {@code roundcut} and {@code
 * search}, proofs from {@code bound} and {@code exact}. Internal: no compatibility is promised.
 */
package org.fkso.solver;
