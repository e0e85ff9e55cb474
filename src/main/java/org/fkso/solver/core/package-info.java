/**
 * What all parts of the solver share: the cover graph, which turns "is there a plan this good?"
 * into a question about sets, and the measure of effort. Internal.
 */
package org.fkso.solver.core;
