/**
 * The areas of a plan: what its sites cover, which site reaches a place first, and what lies within
 * a cost. Internal: no compatibility is promised.
 */
package org.fkso.distance.area;
