/**
 * Coordinate systems from codes and WKT and back, always east first. The EPSG database takes a
 * second to open, so the common systems do without it. Internal: no compatibility is promised.
 */
package org.fkso.layer.crs;
