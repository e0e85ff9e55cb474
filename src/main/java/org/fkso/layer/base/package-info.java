/**
 * What the formats share: limits, errors, the table that a reader fills and the one that a writer
 * walks, and output that appears whole or not at all. Internal: no compatibility is promised.
 */
package org.fkso.layer.base;
