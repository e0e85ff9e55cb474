/**
 * Least total travel without capacities, and the choice of less travel among plans that are equally
 * good in another goal. {@link org.fkso.solver.travel.TravelEngine} and {@link
 * org.fkso.solver.travel.TieBreak} are the ways in; docs/median.md gives the method. Internal.
 *
 * <p>Clients are numbered by their <em>position</em> in {@link org.fkso.model.Costs#clientOrder},
 * so that neighbours lie side by side in memory. A <em>column</em> is a site's number within the
 * few sites that some lists hold.
 */
package org.fkso.solver.travel;
