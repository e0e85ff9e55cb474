package org.fkso.distance;

import java.util.ArrayList;
import java.util.List;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.fkso.distance.support.Areas;
import org.fkso.distance.support.Earth;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.MultiPolygon;

/** The places within a straight distance of a centre, as a polygon just around the true circle. */
final class Discs {
  private static final int MAX_HALVINGS = 16;

  /** Beyond this, geodesics cross near the antipode and their ends form no simple ring. */
  private static final double WHOLE_EARTH_METRES = 19_950_000;

  private final int cornerCount;

  /** A side is halved while it strays from the corners' circle by more than this. */
  private final double maxStray;

  /** The corners lie this far out, so that the sides clear the clients on the very rim. */
  private final double reach;

  Discs(double radius, int cornerCount) {
    this.cornerCount = cornerCount;
    maxStray = 1.2 * radius * (1 - StrictMath.cos(Math.PI / cornerCount));
    reach = radius + 1.1 * maxStray;
  }

  MultiPolygon planar(double x, double y) {
    List<Coordinate> ring = new ArrayList<>();
    for (int corner = 0; corner < cornerCount; corner++) {
      double angle = 2 * Math.PI * corner / cornerCount;
      ring.add(
          new Coordinate(x + reach * StrictMath.cos(angle), y + reach * StrictMath.sin(angle)));
    }
    return enclosedBy(ring);
  }

  /** In longitude and latitude, cut at the date line. The disc may hold one pole or both. */
  MultiPolygon geodesic(double lon, double lat) {
    if (reach >= WHOLE_EARTH_METRES) {
      return Areas.world();
    }
    List<Coordinate> rim = new Rim(Earth.wrap(lon), lat).trace();
    long turns = Math.round((rim.remove(rim.size() - 1).x - rim.get(0).x) / 360);
    if (turns != 0) {
      return cap(rim, 360 * turns, Math.copySign(90, lat));
    }
    MultiPolygon inside = Areas.wrapped(enclosedBy(rim));
    // A disc larger than half the earth holds a pole; as its rim circles none, it holds both.
    return reach > Earth.MAX_METRES / 2 ? Areas.difference(Areas.world(), inside) : inside;
  }

  /** The rim is drawn several times round, so that no seam falls on the map. */
  private static MultiPolygon cap(List<Coordinate> rim, long degreesPerLap, double pole) {
    List<Coordinate> ring = new ArrayList<>();
    for (int lap = -2; lap <= 2; lap++) {
      for (Coordinate corner : rim) {
        ring.add(new Coordinate(corner.x + (double) (lap * degreesPerLap), corner.y));
      }
    }
    ring.add(new Coordinate(ring.get(ring.size() - 1).x, 2 * pole));
    ring.add(new Coordinate(ring.get(0).x, 2 * pole));
    return Areas.intersection(enclosedBy(ring), Areas.world());
  }

  private static MultiPolygon enclosedBy(List<Coordinate> corners) {
    Coordinate[] ring = corners.toArray(new Coordinate[corners.size() + 1]);
    ring[corners.size()] = ring[0];
    return Areas.valid(Areas.FACTORY.createPolygon(ring));
  }

  /** A circle on the ellipsoid. Its longitudes run on past the date line. */
  private final class Rim {
    private final double lon;
    private final double lat;

    Rim(double lon, double lat) {
      this.lon = lon;
      this.lat = lat;
    }

    /** The corners, with the first one again at the end. */
    List<Coordinate> trace() {
      List<Coordinate> corners = new ArrayList<>(List.of(corner(0, lon)));
      for (int corner = 0; corner < cornerCount; corner++) {
        extend(corners, 360.0 * corner / cornerCount, 360.0 * (corner + 1) / cornerCount, 0);
      }
      return corners;
    }

    private void extend(List<Coordinate> corners, double from, double to, int halvings) {
      Coordinate start = corners.get(corners.size() - 1);
      Coordinate end = corner(to, start.x);
      double middle = Earth.metres(lon, lat, (start.x + end.x) / 2, (start.y + end.y) / 2);
      boolean strays = Math.abs(middle - reach) > maxStray + 1e-6;
      if (halvings < MAX_HALVINGS && (strays || Math.abs(end.x - start.x) > 10)) {
        extend(corners, from, (from + to) / 2, halvings + 1);
        extend(corners, (from + to) / 2, to, halvings + 1);
      } else {
        corners.add(end);
      }
    }

    private Coordinate corner(double azimuth, double nearLon) {
      GeodesicData end = Geodesic.WGS84.Direct(lat, lon, azimuth, reach);
      return new Coordinate(end.lon2 + 360 * Math.rint((nearLon - end.lon2) / 360), end.lat2);
    }
  }
}
