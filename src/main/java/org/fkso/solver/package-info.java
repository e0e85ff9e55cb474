/**
 * Answers a question with a plan and a proven bound. {@link org.fkso.solver.Solver} picks the
 * engine for its goal and rules. Internal: no compatibility is promised.
 */
package org.fkso.solver;
