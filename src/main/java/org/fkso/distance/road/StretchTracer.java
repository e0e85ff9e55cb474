package org.fkso.distance.road;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fkso.distance.support.Areas;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;

/** Chains the edges of a network into {@link RoadStretch}es, to show a planner what was assumed. */
final class StretchTracer {
  /** Everything about a side that must stay the same along a stretch. */
  private record Traits(
      int row, double along, double against, boolean closed, int piece, boolean usable) {}

  private final RoadNetwork network;
  private final Adjacency adjacency;
  private final PointJoiner joiner;
  private final NetworkPieces pieces;
  private final Map<Integer, Integer> ranks = new HashMap<>();
  private final BitSet traced = new BitSet();

  StretchTracer(RoadNetwork network, PointJoiner joiner) {
    this.network = network;
    this.joiner = joiner;
    adjacency = network.adjacency;
    pieces = new NetworkPieces(network.vertices, network.edges, adjacency, network::isOpen);
    network.edges.stream()
        .map(this::pieceOf)
        .filter(piece -> piece != NetworkPieces.NONE)
        .distinct()
        .sorted(Comparator.comparingInt(piece -> -pieces.size(piece)))
        .forEachOrdered(piece -> ranks.put(piece, ranks.size() + 1));
  }

  private int pieceOf(RoadEdge edge) {
    return edge.closed() ? NetworkPieces.NONE : pieces.of(edge);
  }

  /** All stretches, in the order of their rows. */
  List<RoadStretch> trace() {
    List<RoadStretch> stretches = new ArrayList<>();
    for (int edge = 0; edge < network.edges.size(); edge++) {
      if (!traced.get(edge)) {
        boolean forward = Double.isFinite(network.edges.get(edge).forward());
        stretches.add(through(forward ? 2 * edge : 2 * edge + 1));
      }
    }
    stretches.sort(Comparator.comparingInt(RoadStretch::row));
    return stretches;
  }

  private RoadStretch through(int side) {
    traced.set(side / 2);
    List<Coordinate> line = follow(Adjacency.opposite(side));
    Collections.reverse(line);
    line.addAll(follow(side));
    Traits traits = traits(side);
    LineString shape = Areas.FACTORY.createLineString(line.toArray(Coordinate[]::new));
    return new RoadStretch(
        shape,
        traits.row(),
        kmh(traits.along()),
        kmh(traits.against()),
        Double.isInfinite(traits.against()),
        traits.closed(),
        traits.piece(),
        traits.usable());
  }

  /** The vertices from the side's head to where the stretch ends. */
  private List<Coordinate> follow(int first) {
    List<Coordinate> line = new ArrayList<>();
    Traits traits = traits(first);
    for (int side = first; side >= 0; side = next(side, traits)) {
      traced.set(side / 2);
      int head = adjacency.head(side);
      line.add(new Coordinate(network.vertices.lon(head), network.vertices.lat(head)));
    }
    return line;
  }

  private int next(int side, Traits traits) {
    int vertex = adjacency.head(side);
    for (int at = 0; at < adjacency.degree(vertex); at++) {
      int next = adjacency.side(vertex, at);
      if (!traced.get(next / 2) && traits(next).equals(traits)) {
        return next;
      }
    }
    return -1;
  }

  private Traits traits(int side) {
    RoadEdge edge = network.edges.get(side / 2);
    return new Traits(
        edge.row(),
        Adjacency.rate(network.edges, side),
        Adjacency.rate(network.edges, Adjacency.opposite(side)),
        edge.closed(),
        ranks.getOrDefault(pieceOf(edge), 0),
        joiner.isUsable(edge));
  }

  private double kmh(double rate) {
    return network.options.minutes() && Double.isFinite(rate)
        ? RoadOptions.MINUTES_AT_ONE_KMH / rate
        : Double.NaN;
  }
}
