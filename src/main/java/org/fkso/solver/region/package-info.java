/**
 * A bound beyond the relaxation's, from solving regions exactly. The gap of a relaxation is the sum
 * of many local ones. One branching tree would have to multiply their cases, while regions only add
 * them up. Internal.
 */
package org.fkso.solver.region;
