/**
 * What the kinds of cost share: the ellipsoid, a spatial index and a few primitive collections.
 * Only {@code org.fkso.distance} and its subpackages use it.
 */
package org.fkso.distance.support;
