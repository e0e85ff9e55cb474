/**
 * The engine for sites that fill up. Below it are the graphs, the search and the bounds. Internal.
 */
package org.fkso.solver.capacity;
