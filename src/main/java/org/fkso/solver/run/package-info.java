/**
 * The order of work that all engines share. A {@link org.fkso.solver.run.Search} finds better plans
 * while a {@link org.fkso.solver.run.Prover} raises the bound, and {@link
 * org.fkso.solver.run.SolverRun} gives both their effort, reports progress and stops them.
 * Internal.
 */
package org.fkso.solver.run;
