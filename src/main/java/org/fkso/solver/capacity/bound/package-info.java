/** The bounds that use the capacities, and the branching on them. Internal. */
package org.fkso.solver.capacity.bound;
