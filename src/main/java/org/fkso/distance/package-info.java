/**
 * The costs between clients and sites: geodesic, planar, from a matrix, and in {@code road} along a
 * network; the areas within reach of a plan; and moving points between coordinate systems. Inputs
 * are arrays and geometries, never files. Internal: no compatibility is promised.
 */
package org.fkso.distance;
