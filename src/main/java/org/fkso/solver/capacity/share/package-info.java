/**
 * The bound for many small loads: a linear relaxation over shares of sites and of rows, in which
 * capacities appear as cuts, so that it needs no variable for a pair.
 */
package org.fkso.solver.capacity.share;
