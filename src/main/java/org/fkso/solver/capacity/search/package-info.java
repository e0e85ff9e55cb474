/** The search for plans and their assignments, by ruin and recreation. Internal. */
package org.fkso.solver.capacity.search;
