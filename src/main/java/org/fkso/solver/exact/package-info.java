/** Settles a cover graph for good, by branch and bound. Internal. */
package org.fkso.solver.exact;
