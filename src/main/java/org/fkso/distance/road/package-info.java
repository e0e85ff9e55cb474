/**
 * Costs along roads. {@link org.fkso.distance.road.RoadNetwork} turns lines into a graph once;
 * {@link org.fkso.distance.road.RoadCosts} joins one run's points to it and searches it. Lines and
 * points are in WGS 84 longitude and latitude. Internal: no compatibility is promised.
 */
package org.fkso.distance.road;
