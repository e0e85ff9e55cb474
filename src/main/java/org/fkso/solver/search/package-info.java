/**
 * Heuristics that look for a good plan on a cover graph. They prove nothing: the caller measures
 * each plan against the costs. Internal.
 */
package org.fkso.solver.search;
