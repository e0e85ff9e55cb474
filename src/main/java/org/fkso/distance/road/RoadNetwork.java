package org.fkso.distance.road;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.IntStream;
import org.fkso.distance.Points;
import org.fkso.distance.support.Earth;
import org.fkso.model.BadInputException;
import org.fkso.model.Heap;
import org.fkso.model.Workers;

/** A road layer as a graph. It is immutable, and serves any number of runs and threads. */
public final class RoadNetwork {
  private static final int POINTS_PER_TASK = 1024;
  private static final double BYTES_PER_POINT = 300;

  /** The share of the heap in which a run may keep the results of its searches. */
  private static final double CACHE_SHARE = 0.2;

  final Vertices vertices;
  final List<Edge> edges;
  final Adjacency adjacency;
  final Pieces pieces;
  final EdgeIndex usable;
  final double offRoadRate;

  private RoadNetwork(Linework linework, RoadOptions options) {
    vertices = linework.vertices;
    edges = linework.edges();
    offRoadRate = options.offRoadRate();
    adjacency = Adjacency.of(vertices.size(), edges);
    pieces = new Pieces(vertices, edges, adjacency);
    int[] chosen =
        IntStream.range(0, edges.size()).filter(edge -> pieces.isUsable(edges.get(edge))).toArray();
    if (chosen.length == 0) {
      throw new BadInputException(
          "No road can be used: all are one-way, and none leads back to where it began. Check the"
              + " --oneway field; if the lines do not meet, add --join-tolerance or"
              + " --join-crossings.");
    }
    usable = new EdgeIndex(vertices, edges, chosen, edge -> 0);
  }

  /**
   * Builds the graph.
   *
   * @throws BadInputException when no road can be used, or the heap is too small
   */
  public static RoadNetwork of(List<Road> roads, RoadOptions options) {
    Linework linework = new Linework(roads, options);
    if (linework.edges().isEmpty()) {
      throw new BadInputException(
          "The roads have no line of any length. --roads takes a layer of lines.");
    }
    Joins.apply(linework, options);
    return new RoadNetwork(linework, options);
  }

  /** The number of distinct vertices that the lines have. */
  public int vertexCount() {
    return pieces.vertexCount;
  }

  /** The number of pieces that no road connects, in either direction. */
  public int pieceCount() {
    return pieces.looseCount;
  }

  /** The number of strongly connected pieces that are large enough for points to join. */
  public int usablePieceCount() {
    return pieces.usableCount;
  }

  /** The number of vertices outside the usable pieces. */
  public int unusableVertexCount() {
    return pieces.unusableVertexCount;
  }

  /** The costs between these points, in longitude and latitude. */
  public RoadCosts costs(Points clients, Points sites, Workers workers) {
    return costs(clients, sites, workers, (long) (CACHE_SHARE * Runtime.getRuntime().maxMemory()));
  }

  RoadCosts costs(Points clients, Points sites, Workers workers, long cacheBytes) {
    int count = clients.size() + sites.size();
    Heap.require(
        BYTES_PER_POINT * count + Vertices.BYTES_PER_VERTEX * vertices.size(),
        "Joining " + count + " points to the roads");
    return new RoadCosts(this, clients, sites, workers, cacheBytes);
  }

  /** Where each point joins the usable roads. */
  Spot[] join(Points points, Workers workers) {
    Spot[] spots = new Spot[points.size()];
    workers.forEach(
        (spots.length + POINTS_PER_TASK - 1) / POINTS_PER_TASK,
        task -> {
          int end = Math.min(spots.length, (task + 1) * POINTS_PER_TASK);
          for (int at = task * POINTS_PER_TASK; at < end; at++) {
            spots[at] =
                requireNonNull(
                    usable.nearest(Earth.point(points.x(at), points.y(at)), Earth.MAX_METRES));
          }
        });
    return spots;
  }

  double metres(int edge) {
    return vertices.metres(edges.get(edge).from(), edges.get(edge).to());
  }

  /** Whether every road costs the same both ways. */
  boolean isSymmetric() {
    return edges.stream().allMatch(edge -> edge.forward() == edge.backward());
  }
}
