/** A question with capacities as rows, each with the sites that it may count on. Internal. */
package org.fkso.solver.capacity.graph;
