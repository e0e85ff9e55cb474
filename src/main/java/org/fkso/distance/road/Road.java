package org.fkso.distance.road;

import org.locationtech.jts.geom.Geometry;

/**
 * One feature of a road layer.
 *
 * @param lines a line or several, in longitude and latitude
 * @param speedKmh read only when costs are minutes
 */
public record Road(Geometry lines, Oneway oneway, double speedKmh) {}
