package org.fkso.distance.area;

import java.util.ArrayList;
import java.util.List;
import org.fkso.distance.Points;
import org.fkso.distance.support.Areas;
import org.fkso.distance.support.Earth;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Evenly spaced places over the convex hull of some clients, with a rim wide enough that each
 * client has the place nearest to it. They stand in rows. On the earth the rows run along
 * parallels, and each is spaced by its own true distance.
 */
public final class SiteLattice {
  /** Half the diagonal of a square cell, with a little to spare. */
  public static final double HALF_DIAGONAL = 0.72;

  private final FlatChart chart;
  private final boolean onEarth;
  private final Geometry hull;

  public SiteLattice(Points clients, boolean onEarth) {
    this.onEarth = onEarth;
    chart = new FlatChart(clients, onEarth);
    hull = FlatChart.hull(chart.draw(clients));
  }

  /**
   * The places, row by row from the south-west.
   *
   * @param spacing in metres on the earth, and otherwise in the clients' unit
   * @param most the search stops soon after it has found more than this many
   */
  public Points places(double spacing, int most) {
    Geometry area = chart.withinSeam(Areas.of(hull.buffer(HALF_DIAGONAL * spacing)));
    Envelope box = area.getEnvelopeInternal();
    Coordinate centre = hull.getEnvelopeInternal().centre();
    List<Coordinate> places = new ArrayList<>();
    double rise = spacing / unitSize(centre, 0, 1);
    long lowest = (long) Math.ceil((box.getMinY() - centre.y) / rise);
    for (long row = lowest;
        centre.y + row * rise <= box.getMaxY() && places.size() <= most;
        row++) {
      double y = centre.y + row * rise;
      Coordinate[] across = {new Coordinate(box.getMinX(), y), new Coordinate(box.getMaxX(), y)};
      Envelope span =
          area.intersection(Areas.FACTORY.createLineString(across)).getEnvelopeInternal();
      double run = spacing / Math.max(1e-9, unitSize(new Coordinate(centre.x, y), 1, 0));
      long column = (long) Math.ceil((span.getMinX() - centre.x) / run);
      for (; centre.x + column * run <= span.getMaxX() && places.size() <= most; column++) {
        places.add(new Coordinate(centre.x + column * run, y));
      }
    }
    return chart.points(places.toArray(Coordinate[]::new));
  }

  /** About the least spacing that gives no more than this many places. */
  public double spacingFor(int most) {
    // The hull with its rim has the area A + L r + pi r^2, and each place takes a square of that.
    double squares = most - Math.PI * HALF_DIAGONAL * HALF_DIAGONAL;
    double rim = (hull.getDimension() == 2 ? 1 : 2) * hull.getLength() * HALF_DIAGONAL;
    return (rim + Math.sqrt(rim * rim + 4 * squares * hull.getArea())) / (2 * squares);
  }

  /** The true length of one unit of the chart, from this place in this direction. */
  private double unitSize(Coordinate place, double east, double north) {
    if (!onEarth) {
      return 1;
    }
    Coordinate[] ends = {
      new Coordinate(place.x - east, place.y - north),
      new Coordinate(place.x + east, place.y + north)
    };
    Points step = chart.points(ends);
    return Earth.metres(step.x(0), step.y(0), step.x(1), step.y(1)) / 2;
  }
}
