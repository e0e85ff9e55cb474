package org.fkso.distance.road;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fkso.distance.Points;
import org.fkso.distance.support.Earth;
import org.fkso.distance.support.MinHeap;
import org.fkso.distance.support.Vector3;
import org.fkso.model.Nearest;
import org.fkso.model.Workers;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.LineSegment;

/**
 * A grid near the roads that some sites reach within a radius, whose nodes are priced like clients.
 * It also surrounds each remote client that may be within the radius.
 */
final class RoadsideGrid {
  /** With the cell that the grid adds, about 100 m: a town block is filled, and a river is not. */
  private static final double MIN_MARGIN_METRES = 70;

  /** The area leaves the roads by this share of the distance that the radius allows off them. */
  private static final double MARGIN_SHARE = 1.0 / 100;

  /** An island is drawn around a way of no more than this length, about a centimetre. */
  private static final double DOT_DEGREES = 1e-7;

  private static final int MIN_CELLS = 30_000;
  private static final int MAX_CELLS = 250_000;
  private static final int CELLS_PER_EDGE = 4;
  static final int BLOCK_NODES = SparseGrid.BLOCK * SparseGrid.BLOCK;

  /** A node lies at most this many cells inside or outside an area, as far as outlines care. */
  static final double MAX_EXCESS = 2;

  /** Where a node joins the roads, and its distance to a road or a remote client. */
  private record JoinedNode(RoadSpot spot, double metresToWay) {}

  final SparseGrid grid;
  private final RoadNetwork network;
  private final PointJoiner joiner;
  private final @Nullable JoinedNode[] nodes;

  /** The nearest sites of the nodes that are not null, in their order. */
  private final Nearest nearest;

  /**
   * Lays and prices the grid.
   *
   * @param open at least one site
   * @param radius above 0
   * @param count how many sites to find for each node
   * @param mustSurround clients to surround even if their road is not within the radius
   */
  RoadsideGrid(RoadCosts costs, int[] open, double radius, int count, IntPredicate mustSurround) {
    network = costs.network;
    joiner = costs.joiner;
    Workers workers = costs.workers;
    JoinedPoints clients = costs.clients();
    RoadSpot[] sites =
        Arrays.stream(open).mapToObj(site -> costs.sites().spots[site]).toArray(RoadSpot[]::new);
    double[] delays = Arrays.stream(open).mapToDouble(site -> costs.delays[site]).toArray();
    BitSet reached = reachedEdges(sites, radius);
    double offRoadMetres = radius / network.offRoadRate;
    double margin =
        Math.max(Math.min(MIN_MARGIN_METRES, offRoadMetres), MARGIN_SHARE * offRoadMetres);
    List<LineSegment> ways = new ArrayList<>();
    reached.stream().forEach(edge -> ways.add(network.vertices.lonLat(network.edges.get(edge))));
    VertexTable ends = new VertexTable(0);
    List<RoadEdge> dots = new ArrayList<>();
    for (int client = 0; client < clients.size(); client++) {
      RoadSpot spot = clients.spots[client];
      boolean mayBeWithin = spot.metresAway() <= offRoadMetres && reached.get(spot.edge());
      if (spot.metresAway() > margin && (mayBeWithin || mustSurround.test(client))) {
        double lon = clients.points.x(client);
        double lat = clients.points.y(client);
        int beside = ends.at(lon, lat - Math.copySign(DOT_DEGREES, lat), 0);
        RoadEdge dot = RoadEdge.link(ends.at(lon, lat, 0), beside, 0, true);
        dots.add(dot);
        ways.add(ends.lonLat(dot));
      }
    }
    int cells = (int) Math.min(MAX_CELLS, MIN_CELLS + (long) CELLS_PER_EDGE * ways.size());
    grid = SparseGrid.near(ways, margin, cells);
    EdgeIndex remote =
        dots.isEmpty()
            ? null
            : new EdgeIndex(ends, dots, IntStream.range(0, dots.size()).toArray(), dot -> 0);
    nodes = join(remote, workers);
    RoadSpot[] joined =
        Arrays.stream(nodes)
            .filter(Objects::nonNull)
            .map(JoinedNode::spot)
            .toArray(RoadSpot[]::new);
    int[] counts = new int[joined.length];
    Arrays.fill(counts, count);
    int[] order = IntStream.range(0, joined.length).toArray();
    nearest =
        new TripSearch(network, joined, order, sites, delays, new int[sites.length][0])
            .nearest(IntStream.range(0, sites.length).toArray(), counts, workers);
  }

  /** The edges of which some part is within the radius, and a few more. */
  private BitSet reachedEdges(RoadSpot[] sites, double radius) {
    Adjacency adjacency = network.adjacency;
    BitSet edges = new BitSet();
    BitSet seen = new BitSet();
    MinHeap heap = new MinHeap();
    for (RoadSpot site : sites) {
      heap.push(0, network.edges.get(site.edge()).from());
      heap.push(0, network.edges.get(site.edge()).to());
    }
    while (!heap.isEmpty() && heap.minKey() <= radius) {
      double cost = heap.minKey();
      int vertex = (int) heap.pop();
      for (int at = 0; !seen.get(vertex) && at < adjacency.degree(vertex); at++) {
        int side = adjacency.side(vertex, at);
        edges.set(side / 2);
        double onward = cost + network.searchRate(side) * network.metres(side / 2);
        if (onward <= radius && !seen.get(adjacency.head(side))) {
          heap.push(onward, adjacency.head(side));
        }
      }
      seen.set(vertex);
    }
    return edges;
  }

  /** The nodes of the grid; null for one that is too far from any road or remote client. */
  private @Nullable JoinedNode[] join(@Nullable EdgeIndex remote, Workers workers) {
    @Nullable JoinedNode[] nodes = new JoinedNode[grid.blockCount() * BLOCK_NODES];
    double limit = grid.marginMetres + 2 * grid.cellMetres;
    workers.forEach(
        grid.blockCount(),
        block -> {
          for (int node = 0; node < BLOCK_NODES; node++) {
            int column = node % SparseGrid.BLOCK;
            int row = node / SparseGrid.BLOCK;
            if (!grid.isOnRim(block, column, row)) {
              Vector3 place =
                  grid.place(grid.firstColumn(block) + column, grid.firstRow(block) + row);
              nodes[block * BLOCK_NODES + node] = join(place, remote, limit);
            }
          }
        });
    return nodes;
  }

  private @Nullable JoinedNode join(Vector3 place, @Nullable EdgeIndex remote, double maxMetres) {
    RoadSpot client = remote == null ? null : remote.nearest(place, maxMetres);
    RoadSpot spot = joiner.nearest(place, client == null ? maxMetres : Earth.MAX_METRES);
    if (spot == null) {
      return null;
    }
    return new JoinedNode(
        spot, Math.min(spot.metresAway(), (client == null ? spot : client).metresAway()));
  }

  /** Where each node lies, in longitude and latitude. */
  Points places() {
    double[] lon = new double[nodes.length];
    double[] lat = new double[nodes.length];
    for (int node = 0; node < nodes.length; node++) {
      int block = node / BLOCK_NODES;
      lon[node] = Earth.wrap(grid.lon(grid.firstColumn(block) + node % SparseGrid.BLOCK));
      lat[node] = grid.lat(grid.firstRow(block) + node % BLOCK_NODES / SparseGrid.BLOCK);
    }
    return new Points(lon, lat);
  }

  /**
   * For each node, how many cells it lies beyond the area whose site of this rank, from 0, is
   * within the radius. It is 0 or less inside.
   */
  double[] excess(int rank, double radius) {
    double[] excess = new double[nodes.length];
    Arrays.fill(excess, MAX_EXCESS);
    for (int node = 0, at = 0; node < nodes.length; node++) {
      JoinedNode near = nodes[node];
      if (near != null) {
        double tooFar = (near.metresToWay() - grid.marginMetres) / grid.cellMetres;
        excess[node] = clamp(Math.max(excess(nearest.cost(at++, rank) - radius), tooFar));
      }
    }
    return excess;
  }

  /** How many cells beyond an area a place lies whose cost is this far above the radius. */
  double excess(double costAbove) {
    return clamp(costAbove / network.offRoadRate / grid.cellMetres);
  }

  private static double clamp(double cells) {
    return Math.max(-MAX_EXCESS, Math.min(MAX_EXCESS, cells));
  }
}
