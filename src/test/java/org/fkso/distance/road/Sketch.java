package org.fkso.distance.road;

import java.util.ArrayList;
import java.util.List;
import org.fkso.distance.PlainCosts;
import org.fkso.distance.Points;
import org.fkso.distance.road.RoadOptions.JoinRule;
import org.fkso.model.Workers;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;

/** Roads drawn in metres east and north of a place on the equator, to work costs out by hand. */
final class Sketch {
  enum Flow {
    BOTH,
    FORWARD,
    BACKWARD
  }

  static final RoadOptions METRES = options(false, 40, false, 0, false);
  static final GeometryFactory FACTORY = new GeometryFactory();

  private static final double METRES_PER_LON = 111319.49079327357;
  private static final double METRES_PER_LAT = 110574.27582159436;

  final List<Road> roads = new ArrayList<>();
  final List<Coordinate> blocked = new ArrayList<>();
  final List<Obstacles.TurnRule> turns = new ArrayList<>();
  final List<Geometry> barriers = new ArrayList<>();
  private final double originLon;

  Sketch() {
    this(10);
  }

  Sketch(double originLon) {
    this.originLon = originLon;
  }

  static RoadOptions options(
      boolean minutes, double kmh, boolean toSite, double tolerance, boolean crossings) {
    return new RoadOptions(minutes, kmh, toSite, tolerance, crossings, JoinRule.LARGE_PIECES);
  }

  static RoadOptions metres(JoinRule rule) {
    return new RoadOptions(false, 40, false, 0, false, rule);
  }

  RoadNetwork network(RoadOptions options) {
    return RoadNetwork.of(roads, new Obstacles(blocked, turns, barriers), options);
  }

  RoadCosts costs(RoadOptions options, Points clients, Points sites, Workers workers) {
    return network(options).costs(clients, sites, new double[sites.size()], workers);
  }

  Coordinate at(double x, double y) {
    return new Coordinate(
        Math.IEEEremainder(originLon + x / METRES_PER_LON, 360), y / METRES_PER_LAT);
  }

  LineString line(double... xy) {
    Coordinate[] vertices = new Coordinate[xy.length / 2];
    for (int vertex = 0; vertex < vertices.length; vertex++) {
      vertices[vertex] = at(xy[2 * vertex], xy[2 * vertex + 1]);
    }
    return FACTORY.createLineString(vertices);
  }

  Points points(double... xy) {
    double[] lon = new double[xy.length / 2];
    double[] lat = new double[lon.length];
    for (int point = 0; point < lon.length; point++) {
      Coordinate place = at(xy[2 * point], xy[2 * point + 1]);
      lon[point] = place.x;
      lat[point] = place.y;
    }
    return new Points(lon, lat);
  }

  Sketch road(Flow flow, double kmh, double... xy) {
    return road(flow, kmh, line(xy));
  }

  Sketch road(Flow flow, double kmh, Geometry lines) {
    roads.add(
        new Road(
            lines,
            roads.size(),
            flow == Flow.BACKWARD ? 0 : kmh,
            flow == Flow.FORWARD ? 0 : kmh,
            true,
            0,
            0));
    return this;
  }

  /** A two-way road that no point may join. */
  Sketch tunnel(double... xy) {
    roads.add(new Road(line(xy), roads.size(), 40, 40, false, 0, 0));
    return this;
  }

  /** A two-way road from one level to another. */
  Sketch ramp(float start, float end, double... xy) {
    roads.add(new Road(line(xy), roads.size(), 40, 40, true, start, end));
    return this;
  }

  Sketch twoWay(double... xy) {
    return road(Flow.BOTH, 40, xy);
  }

  Sketch oneWay(double... xy) {
    return road(Flow.FORWARD, 40, xy);
  }

  /** A two-way road eastwards with a vertex every metre. */
  Sketch dense(double x, double y, int vertices) {
    double[] xy = new double[2 * vertices];
    for (int vertex = 0; vertex < vertices; vertex++) {
      xy[2 * vertex] = x + vertex;
      xy[2 * vertex + 1] = y;
    }
    return twoWay(xy);
  }

  double cost(double siteX, double siteY, double clientX, double clientY) {
    return cost(METRES, siteX, siteY, clientX, clientY);
  }

  double cost(RoadOptions options, double siteX, double siteY, double clientX, double clientY) {
    try (Workers workers = new Workers(1)) {

      return PlainCosts.tableOf(
          costs(options, points(clientX, clientY), points(siteX, siteY), workers))[0][0];
    }
  }
}
