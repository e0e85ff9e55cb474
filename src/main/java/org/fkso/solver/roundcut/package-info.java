/**
 * The algorithms of Chakrabarty, Cote and Sarkar, "Fault-tolerant k-Supplier with Outliers".
 *
 * <p>Where the paper asks whether two clients lie within 2hr, this code asks whether they are at
 * most h hops apart, a hop being a site that both reach. The cuts therefore hold for any costs;
 * only the factor needs the triangle inequality. Internal.
 */
package org.fkso.solver.roundcut;
