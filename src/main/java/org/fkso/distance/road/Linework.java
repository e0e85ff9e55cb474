package org.fkso.distance.road;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicLine;
import org.fkso.model.BadInputException;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.LinearComponentExtracter;

/** A network while it is built: vertices, and at most one edge between any two of them. */
final class Linework {
  /** Longer segments are divided, so that an edge's chord stays within 2 cm of the ground. */
  private static final double MAX_EDGE_METRES = 1000;

  /** An edge is to pass through a vertex, at this share of its length. */
  record EdgeCut(int edge, double share, int vertex) {}

  final VertexTable vertices;

  /** The vertices at which a line of the layer begins or ends. */
  final BitSet lineEnds = new BitSet();

  private List<RoadEdge> edges = new ArrayList<>();

  Linework(List<Road> roads, RoadOptions options) {
    vertices = new VertexTable(roads.stream().mapToLong(road -> road.lines().getNumPoints()).sum());
    for (Road road : roads) {
      double forward = options.rate(road.forwardKmh());
      double backward = options.rate(road.backwardKmh());
      if (Double.isFinite(forward) || Double.isFinite(backward)) {
        List<LineString> parts = new ArrayList<>();
        LinearComponentExtracter.getLines(road.lines(), parts);
        parts.removeIf(LineString::isEmpty);
        for (int part = 0; part < parts.size(); part++) {
          addLine(parts.get(part), road, part == 0, part == parts.size() - 1, options);
        }
      }
    }
    mergeTwins();
  }

  List<RoadEdge> edges() {
    return edges;
  }

  private void addLine(
      LineString part, Road road, boolean isFirst, boolean isLast, RoadOptions options) {
    double forward = options.rate(road.forwardKmh());
    double backward = options.rate(road.backwardKmh());
    Coordinate[] line = withoutRepeats(part, road.row());
    float inner = VertexTable.levelBetween(road.startLevel(), road.endLevel());
    int last = line.length - 1;
    int previous = -1;
    for (int at = 0; at <= last; at++) {
      float level =
          at == 0 && isFirst ? road.startLevel() : at == last && isLast ? road.endLevel() : inner;
      int vertex = vertices.drawnAt(line[at].x, line[at].y, level);
      if (at == 0 || at == last) {
        lineEnds.set(vertex);
      }
      if (at > 0) {
        float metres = (float) vertices.metres(previous, vertex);
        addSegment(
            ordered(
                new RoadEdge(
                    previous,
                    vertex,
                    forward,
                    backward,
                    metres,
                    road.row(),
                    road.joinable(),
                    false)));
      }
      previous = vertex;
    }
  }

  private static Coordinate[] withoutRepeats(LineString line, int row) {
    Coordinate[] kept = new Coordinate[line.getNumPoints()];
    int count = 0;
    for (Coordinate place : line.getCoordinates()) {
      if (!Double.isFinite(place.x) || !(Math.abs(place.y) <= 90)) {
        throw new BadInputException(
            "The road in row %s passes (%s, %s), which is out of range. Correct its coordinates."
                .formatted(row + 1, place.x, place.y));
      }
      if (count == 0 || !VertexTable.samePlace(place, kept[count - 1])) {
        kept[count++] = place;
      }
    }
    return count == kept.length ? kept : Arrays.copyOf(kept, count);
  }

  private RoadEdge ordered(RoadEdge edge) {
    return vertices.precedes(edge.from(), edge.to()) ? edge : edge.reversed();
  }

  private void addSegment(RoadEdge segment) {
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
        int to = vertices.at(place.lon2, place.lat2, vertices.level(segment, 0.5));
        edges.add(segment.between(from, to));
        from = to;
      }
    }
    edges.add(segment.between(from, segment.to()));
  }

  /** Divides edges at these cuts and adds others. All edges are numbered afresh. */
  void change(List<EdgeCut> cuts, List<RoadEdge> added) {
    List<EdgeCut> sorted = new ArrayList<>(cuts);
    // From the far end, so that the edge's own entry is always the part still to be cut.
    sorted.sort(Comparator.comparingDouble(EdgeCut::share).reversed());
    for (EdgeCut cut : sorted) {
      RoadEdge edge = edges.get(cut.edge());
      edges.add(edge.between(cut.vertex(), edge.to()));
      edges.set(cut.edge(), edge.between(edge.from(), cut.vertex()));
    }
    edges.addAll(added);
    mergeTwins();
  }

  /** Gives each edge at these places an end of its own, so that no trip passes through. */
  void block(List<Coordinate> places) {
    BitSet blocked = new BitSet();
    places.stream().mapToInt(vertices::find).filter(vertex -> vertex >= 0).forEach(blocked::set);
    IntUnaryOperator ownEnd =
        end -> blocked.get(end) ? vertices.apart(vertices.lon(end), vertices.lat(end)) : end;
    if (!blocked.isEmpty()) {
      edges.replaceAll(
          edge -> edge.between(ownEnd.applyAsInt(edge.from()), ownEnd.applyAsInt(edge.to())));
    }
  }

  /**
   * A street stored as one line for each direction becomes one edge. Otherwise a point would join
   * one of the two, and could be left in that direction only.
   */
  private void mergeTwins() {
    edges.replaceAll(this::ordered);
    IndexGroups byStart =
        IndexGroups.of(vertices.size(), edges.stream().mapToInt(RoadEdge::from).toArray());
    List<RoadEdge> merged = new ArrayList<>(edges.size());
    int[] lastTo = new int[vertices.size()];
    for (int index : byStart.members) {
      RoadEdge edge = edges.get(index);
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
