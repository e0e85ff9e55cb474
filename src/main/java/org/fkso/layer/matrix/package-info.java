/**
 * Reads the costs that a routing engine wrote: which columns hold what, which ids are the clients',
 * and which values mean that there is no route. Internal: no compatibility is promised.
 */
package org.fkso.layer.matrix;
