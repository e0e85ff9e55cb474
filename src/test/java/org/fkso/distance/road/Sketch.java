package org.fkso.distance.road;

import java.util.ArrayList;
import java.util.List;
import org.fkso.distance.PlainCosts;
import org.fkso.distance.Points;
import org.fkso.model.Workers;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;

/** Roads drawn in metres east and north of a place on the equator, to work costs out by hand. */
final class Sketch {
  static final RoadOptions METRES = new RoadOptions(false, 40, false, 0, false);
  static final GeometryFactory FACTORY = new GeometryFactory();

  private static final double METRES_PER_LON = 111319.49079327357;
  private static final double METRES_PER_LAT = 110574.27582159436;

  final List<Road> roads = new ArrayList<>();
  private final double originLon;

  Sketch() {
    this(10);
  }

  Sketch(double originLon) {
    this.originLon = originLon;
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

  Sketch road(Oneway oneway, double kmh, double... xy) {
    roads.add(new Road(line(xy), oneway, kmh));
    return this;
  }

  Sketch twoWay(double... xy) {
    return road(Oneway.BOTH, 40, xy);
  }

  Sketch oneWay(double... xy) {
    return road(Oneway.FORWARD, 40, xy);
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
      RoadNetwork network = RoadNetwork.of(roads, options);
      return PlainCosts.tableOf(
          network.costs(points(clientX, clientY), points(siteX, siteY), workers))[0][0];
    }
  }
}
