package org.fkso.distance.road;

import org.locationtech.jts.geom.LineString;

/**
 * A stretch of the network along which nothing changes, as the searches understand it.
 *
 * @param line in longitude and latitude; a one-way stretch runs with its traffic
 * @param row the {@link Road#row} that it comes from; negative for the bridging of a gap
 * @param kmh the speed along the line; NaN when costs are metres
 * @param backKmh the speed against it; NaN too when the stretch is one-way
 * @param closed a barrier closes it
 * @param piece the part of the network within which one can go from anywhere to anywhere, from 1
 *     for the largest; 0 for a closed stretch, and for a one-way stretch with no way back
 * @param usable whether clients and sites may join it
 */
public record RoadStretch(
    LineString line,
    int row,
    double kmh,
    double backKmh,
    boolean oneWay,
    boolean closed,
    int piece,
    boolean usable) {}
