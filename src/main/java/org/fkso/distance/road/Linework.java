package org.fkso.distance.road;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicLine;
import org.fkso.model.BadInputException;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;

/** A network while it is built: vertices, and at most one edge between any two of them. */
final class Linework {
  /** Longer segments are divided, so that an edge's chord stays within 2 cm of the ground. */
  private static final double MAX_EDGE_METRES = 1000;

  /** An edge is to pass through a vertex, at this share of its length. */
  record Cut(int edge, double share, int vertex) {}

  final Vertices vertices;

  /** The vertices at which a line of the layer begins or ends. */
  final BitSet lineEnds = new BitSet();

  private List<Edge> edges = new ArrayList<>();

  Linework(List<Road> roads, RoadOptions options) {
    vertices = new Vertices(roads.stream().mapToLong(road -> road.lines().getNumPoints()).sum());
    for (int row = 0; row < roads.size(); row++) {
      Road road = roads.get(row);
      double rate = options.rate(road.speedKmh());
      double forward = road.oneway() == Oneway.BACKWARD ? Double.POSITIVE_INFINITY : rate;
      double backward = road.oneway() == Oneway.FORWARD ? Double.POSITIVE_INFINITY : rate;
      // Searches start at the sites, so a trip to a site is followed backwards.
      if (options.toSite()) {
        addLines(road.lines(), backward, forward, row);
      } else {
        addLines(road.lines(), forward, backward, row);
      }
    }
    mergeTwins();
  }

  List<Edge> edges() {
    return edges;
  }

  private void addLines(Geometry shape, double forward, double backward, int row) {
    if (shape instanceof LineString line) {
      addLine(line.getCoordinateSequence(), forward, backward, row);
    } else if (shape instanceof GeometryCollection) {
      for (int part = 0; part < shape.getNumGeometries(); part++) {
        addLines(shape.getGeometryN(part), forward, backward, row);
      }
    }
  }

  private void addLine(CoordinateSequence line, double forward, double backward, int row) {
    int previous = -1;
    for (int at = 0; at < line.size(); at++) {
      if (!Double.isFinite(line.getX(at)) || !(Math.abs(line.getY(at)) <= 90)) {
        throw new BadInputException(
            "The road in row %s passes (%s, %s), which is out of range. Correct its coordinates."
                .formatted(row + 1, line.getX(at), line.getY(at)));
      }
      int vertex = vertices.drawnAt(line.getX(at), line.getY(at));
      if (at == 0 || at == line.size() - 1) {
        lineEnds.set(vertex);
      }
      if (at > 0 && vertex != previous) {
        double metres = vertices.metres(previous, vertex);
        addSegment(ordered(new Edge(previous, vertex, forward, backward, metres)));
      }
      previous = vertex;
    }
  }

  private Edge ordered(Edge edge) {
    return vertices.precedes(edge.from(), edge.to()) ? edge : edge.reversed();
  }

  private void addSegment(Edge segment) {
    int parts = (int) Math.ceil(segment.drawnMetres() / MAX_EDGE_METRES);
    int from = segment.from();
    if (parts > 1) {
      GeodesicLine geodesic =
          Geodesic.WGS84.InverseLine(
              vertices.lat(from),
              vertices.lon(from),
              vertices.lat(segment.to()),
              vertices.lon(segment.to()));
      for (int part = 1; part < parts; part++) {
        GeodesicData place = geodesic.Position(geodesic.Distance() * part / parts);
        int to = vertices.at(place.lon2, place.lat2);
        edges.add(segment.between(from, to));
        from = to;
      }
    }
    edges.add(segment.between(from, segment.to()));
  }

  /** Divides edges at these cuts and adds others. All edges are numbered afresh. */
  void change(List<Cut> cuts, List<Edge> added) {
    List<Cut> sorted = new ArrayList<>(cuts);
    // From the far end, so that the edge's own entry is always the part still to be cut.
    sorted.sort(Comparator.comparingDouble(Cut::share).reversed());
    for (Cut cut : sorted) {
      Edge edge = edges.get(cut.edge());
      edges.add(edge.between(cut.vertex(), edge.to()));
      edges.set(cut.edge(), edge.between(edge.from(), cut.vertex()));
    }
    edges.addAll(added);
    mergeTwins();
  }

  /**
   * A street stored as one line for each direction becomes one edge. Otherwise a point would join
   * one of the two, and could be left in that direction only.
   */
  private void mergeTwins() {
    edges.replaceAll(this::ordered);
    Groups byStart = Groups.of(vertices.size(), edges.stream().mapToInt(Edge::from).toArray());
    List<Edge> merged = new ArrayList<>(edges.size());
    int[] lastTo = new int[vertices.size()];
    for (int index : byStart.members) {
      Edge edge = edges.get(index);
      int twin = lastTo[edge.to()] - 1;
      if (twin >= 0 && merged.get(twin).from() == edge.from()) {
        merged.set(twin, merged.get(twin).with(edge));
      } else if (edge.from() != edge.to()) {
        merged.add(edge);
        lastTo[edge.to()] = merged.size();
      }
    }
    edges = merged;
  }
}
