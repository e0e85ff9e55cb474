package org.fkso.distance.road;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fkso.distance.Points;
import org.fkso.distance.road.RoadOptions.JoinRule;
import org.fkso.model.BadInputException;
import org.fkso.model.Heap;
import org.fkso.model.Workers;
import org.jspecify.annotations.Nullable;

/** A road layer as a graph. It is immutable, and serves any number of runs and threads. */
public final class RoadNetwork {
  private static final double BYTES_PER_POINT = 300;

  /** The share of the heap in which a run may keep the results of its searches. */
  private static final double CACHE_SHARE = 0.2;

  final RoadOptions options;
  final VertexTable vertices;
  final List<RoadEdge> edges;
  final Adjacency adjacency;
  final TurnTable turns;

  /** The pieces as they are with no barrier. */
  final NetworkPieces pieces;

  /** The edges that points may join, and those that only their piece keeps points from joining. */
  final EdgeIndex usable;

  final @Nullable EdgeIndex scraps;
  final double offRoadRate;
  private final BitSet idleBarriers;

  /**
   * The length of the roads in metres. A street that is stored once for each direction counts once.
   *
   * @param open all that a trip may use
   * @param oneWay the part of that which is open in one direction only
   * @param marked the part of that whose rows were asked for
   * @param closed what barriers close
   */
  public record RoadLengths(double open, double oneWay, double marked, double closed) {}

  private RoadNetwork(Linework linework, Obstacles obstacles, RoadOptions options) {
    this.options = options;
    GapJoiner.apply(linework, options);
    linework.block(obstacles.blockedVertices());
    idleBarriers = RoadClosures.apply(linework, obstacles.barriers());
    vertices = linework.vertices;
    edges = linework.edges();
    offRoadRate = options.offRoadRate();
    adjacency = Adjacency.of(vertices.size(), edges);
    turns = new TurnTable(obstacles.turns(), vertices, adjacency, this::isOpen);
    pieces =
        new NetworkPieces(
            vertices, edges, adjacency, side -> Double.isFinite(Adjacency.rate(edges, side)));
    EdgeIndex chosen = index(this::isUsable);
    if (chosen == null) {
      throw new BadInputException(
          "No road can be used: all are one-way, and none leads back to where it began. Check the"
              + " --oneway field, or add --join-nearest; if the lines do not meet, add"
              + " --join-tolerance or --join-crossings.");
    }
    usable = chosen;
    scraps = index(edge -> !isUsable(edge));
  }

  /**
   * Builds the graph.
   *
   * @throws BadInputException when no road can be used, or the heap is too small
   */
  public static RoadNetwork of(List<Road> roads, Obstacles obstacles, RoadOptions options) {
    Linework linework = new Linework(roads, options);
    if (linework.edges().isEmpty()) {
      throw new BadInputException(
          "The roads have no line of any length. --roads takes a layer of lines.");
    }
    return new RoadNetwork(linework, obstacles, options);
  }

  /** Whether points may join the edge, whatever the islands. */
  boolean isUsable(RoadEdge edge) {
    return pieces.mayJoin(edge)
        && (options.joinRule() == JoinRule.NEAREST || pieces.isInLargePiece(edge));
  }

  /** An index of the wanted edges whose kind lets points join; null when there is none. */
  @Nullable EdgeIndex index(Predicate<RoadEdge> isWanted) {
    int[] chosen =
        IntStream.range(0, edges.size())
            .filter(edge -> pieces.mayJoin(edges.get(edge)) && isWanted.test(edges.get(edge)))
            .toArray();
    return chosen.length == 0 ? null : new EdgeIndex(vertices, edges, chosen, edge -> 0);
  }

  /** The number of distinct vertices that the lines have. */
  public int vertexCount() {
    return pieces.vertexCount;
  }

  /** The number of pieces that no road connects, in either direction. */
  public int pieceCount() {
    return pieces.looseCount;
  }

  /** The number of turn restrictions that are obeyed. */
  public int turnRuleCount() {
    return turns.size();
  }

  /** The positions in {@link Obstacles#barriers} of those that meet no road. */
  public int[] idleBarriers() {
    return idleBarriers.stream().toArray();
  }

  /** Measures the roads, and apart from that those of some {@link Road#row}s. */
  public RoadLengths lengths(IntPredicate isMarkedRow) {
    double open = 0;
    double oneWay = 0;
    double marked = 0;
    double closed = 0;
    for (int number = 0; number < edges.size(); number++) {
      RoadEdge edge = edges.get(number);
      double metres = metres(number);
      if (edge.closed()) {
        closed += metres;
      } else if (edge.row() != RoadEdge.LINK) {
        open += metres;
        oneWay += edge.isOneWay() ? metres : 0;
        marked += isMarkedRow.test(edge.row()) ? metres : 0;
      }
    }
    return new RoadLengths(open, oneWay, marked, closed);
  }

  /**
   * The costs between these points, in longitude and latitude.
   *
   * @param delays what each site adds to all its trips, 0 or more
   */
  public RoadCosts costs(Points clients, Points sites, double[] delays, Workers workers) {
    long cacheBytes = (long) (CACHE_SHARE * Runtime.getRuntime().maxMemory());
    return costs(clients, sites, delays, workers, cacheBytes);
  }

  RoadCosts costs(Points clients, Points sites, double[] delays, Workers workers, long cacheBytes) {
    int count = clients.size() + sites.size();
    Heap.require(
        BYTES_PER_POINT * count + VertexTable.BYTES_PER_VERTEX * vertices.size(),
        "Joining " + count + " points to the roads");
    PointJoiner joiner = PointJoiner.of(this, clients, sites, workers);
    return new RoadCosts(this, joiner, clients, sites, delays, workers, cacheBytes);
  }

  double metres(int edge) {
    return vertices.metres(edges.get(edge).from(), edges.get(edge).to());
  }

  /** Whether a trip may run along this side. */
  boolean isOpen(int side) {
    return !edges.get(side / 2).closed() && Double.isFinite(Adjacency.rate(edges, side));
  }

  /**
   * The cost of a metre along this side for a search; infinite when it is forbidden. Searches start
   * at the sites, so they follow a trip to a site backwards.
   */
  double searchRate(int side) {
    int travelled = options.toSite() ? Adjacency.opposite(side) : side;
    return isOpen(travelled) ? Adjacency.rate(edges, travelled) : Double.POSITIVE_INFINITY;
  }

  /** Whether a search that arrives along one open side may leave along another. */
  boolean searchAllows(int in, int out) {
    return options.toSite()
        ? turns.allows(Adjacency.opposite(out), Adjacency.opposite(in))
        : turns.allows(in, out);
  }

  /** Whether every trip costs the same both ways. */
  boolean isSymmetric() {
    return turns.isEmpty() && edges.stream().allMatch(edge -> edge.forward() == edge.backward());
  }
}
