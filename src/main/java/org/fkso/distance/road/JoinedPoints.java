package org.fkso.distance.road;

import org.fkso.distance.Points;
import org.fkso.distance.support.Earth;
import org.fkso.distance.support.Vector3;
import org.locationtech.jts.geom.Coordinate;

/** The clients or the sites of a run, each with its straight way to the roads. */
public final class JoinedPoints {
  final Points points;
  final RoadSpot[] spots;
  private final RoadNetwork network;

  JoinedPoints(RoadNetwork network, PointJoiner joiner, Points points) {
    this.network = network;
    this.points = points;
    spots = joiner.join(points);
  }

  public int size() {
    return spots.length;
  }

  /** The length of the point's straight way to the nearest usable road. */
  public double metresToRoad(int point) {
    return spots[point].metresAway();
  }

  /** Where the point stands, in longitude and latitude. */
  public Coordinate place(int point) {
    return new Coordinate(points.x(point), points.y(point));
  }

  /** Where the point joins the road, in longitude and latitude. */
  public Coordinate placeOnRoad(int point) {
    Vector3 place = network.usable.place(spots[point].edge(), spots[point].share());
    return new Coordinate(Earth.lon(place), Earth.lat(place));
  }

  /** Whether a barrier closes the road where the point joins it. */
  public boolean joinsClosedRoad(int point) {
    return network.edges.get(spots[point].edge()).closed();
  }

  /**
   * The distance to the nearest road that the point passed over because of its piece; infinite when
   * there is none within this distance.
   */
  public double metresToScrap(int point, double maxMetres) {
    EdgeIndex scraps = network.scraps;
    RoadSpot spot =
        scraps == null ? null : scraps.nearest(PointJoiner.place(points, point), maxMetres);
    return spot == null ? Double.POSITIVE_INFINITY : spot.metresAway();
  }
}
