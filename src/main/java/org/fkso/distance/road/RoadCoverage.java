package org.fkso.distance.road;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.fkso.distance.CoverageArea;
import org.fkso.distance.Points;
import org.fkso.distance.support.Earth;
import org.fkso.distance.support.MinHeap;
import org.fkso.distance.support.Vector3;
import org.fkso.model.Nearest;
import org.fkso.model.Workers;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.MultiPolygon;

/**
 * The area that open sites cover along the roads. The nodes of a grid are treated as clients, and
 * the outlines run between those within the radius and those beyond it. The area keeps near the
 * roads, and has an island around each remote client.
 */
final class RoadCoverage {
  /** With the cell that the grid adds, about 100 m: a town block is filled, and a river is not. */
  private static final double MIN_MARGIN_METRES = 70;

  /** The area leaves the roads by this share of the distance that the radius allows off them. */
  private static final double MARGIN_SHARE = 1.0 / 100;

  /** An island is drawn around a way of no more than this length, about a centimetre. */
  private static final double DOT_DEGREES = 1e-7;

  private static final int MIN_CELLS = 30_000;
  private static final int MAX_CELLS = 250_000;
  private static final int CELLS_PER_EDGE = 4;
  private static final int BLOCK_NODES = Grid.BLOCK * Grid.BLOCK;

  /**
   * A node of the grid: where it joins the roads, and its distance to a road or a remote client.
   */
  private record Node(Spot spot, double metresToWay) {}

  private final RoadNetwork network;
  private final Spot[] sites;

  private final double radius;
  private final Workers workers;

  RoadCoverage(RoadNetwork network, Spot[] sites, double radius, Workers workers) {
    this.network = network;
    this.sites = sites;

    this.radius = radius;
    this.workers = workers;
  }

  /** Takes the clients, and where they join the roads. */
  List<CoverageArea> areas(Points points, Spot[] clients) {
    if (sites.length == 0 || !(radius > 0) || Double.isInfinite(radius)) {
      return List.of();
    }
    BitSet reached = reachedEdges();
    double offRoadMetres = radius / network.offRoadRate;
    double margin =
        Math.max(Math.min(MIN_MARGIN_METRES, offRoadMetres), MARGIN_SHARE * offRoadMetres);
    List<LineSegment> ways = new ArrayList<>();
    reached.stream().forEach(edge -> ways.add(network.vertices.lonLat(network.edges.get(edge))));
    Vertices ends = new Vertices(0);
    List<Edge> dots = new ArrayList<>();
    for (int client = 0; client < clients.length; client++) {
      Spot spot = clients[client];
      if (spot.metresAway() > margin
          && spot.metresAway() <= offRoadMetres
          && reached.get(spot.edge())) {
        double lon = points.x(client);
        double lat = points.y(client);
        int beside = ends.at(lon, lat - Math.copySign(DOT_DEGREES, lat));
        Edge dot = new Edge(ends.at(lon, lat), beside, 0, 0, 0);
        dots.add(dot);
        ways.add(ends.lonLat(dot));
      }
    }
    int cells = (int) Math.min(MAX_CELLS, MIN_CELLS + (long) CELLS_PER_EDGE * ways.size());
    Grid grid = Grid.near(ways, margin, cells);
    EdgeIndex remote =
        dots.isEmpty()
            ? null
            : new EdgeIndex(ends, dots, IntStream.range(0, dots.size()).toArray(), dot -> 0);
    return areas(grid, excess(grid, join(grid, remote)));
  }

  private List<CoverageArea> areas(Grid grid, double[][] excess) {
    MultiPolygon[] nested = new MultiPolygon[CoverageArea.MAX_COUNT];
    workers.forEach(nested.length, rank -> nested[rank] = outline(grid, excess[rank]));
    List<CoverageArea> areas = new ArrayList<>();
    for (CoverageArea inCells : CoverageArea.fromNested(List.of(nested))) {
      MultiPolygon area = grid.onEarth(inCells.area());
      if (!area.isEmpty()) {
        areas.add(new CoverageArea(inCells.count(), area));
      }
    }
    return areas;
  }

  /** The edges of which some part is within the radius, and a few more. */
  private BitSet reachedEdges() {
    Adjacency adjacency = network.adjacency;
    BitSet edges = new BitSet();
    BitSet seen = new BitSet();
    MinHeap heap = new MinHeap();
    for (Spot site : sites) {
      heap.push(0, network.edges.get(site.edge()).from());
      heap.push(0, network.edges.get(site.edge()).to());
    }
    while (!heap.isEmpty() && heap.minKey() <= radius) {
      double cost = heap.minKey();
      int vertex = (int) heap.pop();
      for (int at = 0; !seen.get(vertex) && at < adjacency.degree(vertex); at++) {
        int side = adjacency.side(vertex, at);
        edges.set(side / 2);
        double onward = cost + Adjacency.rate(network.edges, side) * network.metres(side / 2);
        if (onward <= radius && !seen.get(adjacency.head(side))) {
          heap.push(onward, adjacency.head(side));
        }
      }
      seen.set(vertex);
    }
    return edges;
  }

  /** The nodes of the grid; null for one that is too far from any road or remote client. */
  private @Nullable Node[] join(Grid grid, @Nullable EdgeIndex remote) {
    @Nullable Node[] nodes = new Node[grid.blockCount() * BLOCK_NODES];
    double limit = grid.marginMetres + 2 * grid.cellMetres;
    workers.forEach(
        grid.blockCount(),
        block -> {
          for (int node = 0; node < BLOCK_NODES; node++) {
            int column = node % Grid.BLOCK;
            int row = node / Grid.BLOCK;
            if (!grid.isOnRim(block, column, row)) {
              Vector3 place =
                  grid.place(grid.firstColumn(block) + column, grid.firstRow(block) + row);
              nodes[block * BLOCK_NODES + node] = join(place, remote, limit);
            }
          }
        });
    return nodes;
  }

  private @Nullable Node join(Vector3 place, @Nullable EdgeIndex remote, double maxMetres) {
    Spot client = remote == null ? null : remote.nearest(place, maxMetres);
    Spot spot = network.usable.nearest(place, client == null ? maxMetres : Earth.MAX_METRES);
    if (spot == null) {
      return null;
    }
    return new Node(
        spot, Math.min(spot.metresAway(), (client == null ? spot : client).metresAway()));
  }

  /** By rank and node: how many cells the node lies beyond the area, from -2 inside to 2. */
  private double[][] excess(Grid grid, @Nullable Node[] nodes) {
    Spot[] joined =
        Arrays.stream(nodes).filter(Objects::nonNull).map(Node::spot).toArray(Spot[]::new);
    int[] counts = new int[joined.length];
    Arrays.fill(counts, CoverageArea.MAX_COUNT);
    Nearest nearest =
        new Trips(network, joined, IntStream.range(0, joined.length).toArray(), sites)
            .nearest(IntStream.range(0, sites.length).toArray(), counts, workers);
    double[][] excess = new double[CoverageArea.MAX_COUNT][nodes.length];
    for (int rank = 0; rank < excess.length; rank++) {
      Arrays.fill(excess[rank], 2);
      for (int node = 0, at = 0; node < nodes.length; node++) {
        Node near = nodes[node];
        if (near != null) {
          double tooCostly = (nearest.cost(at++, rank) - radius) / network.offRoadRate;
          double metres = Math.max(tooCostly, near.metresToWay() - grid.marginMetres);
          excess[rank][node] = Math.max(-2, Math.min(2, metres / grid.cellMetres));
        }
      }
    }
    return excess;
  }

  private static MultiPolygon outline(Grid grid, double[] excess) {
    Contours contours = new Contours();
    for (int block = 0; block < grid.blockCount(); block++) {
      for (int node = 0; node < BLOCK_NODES; node++) {
        int column = node % Grid.BLOCK;
        int row = node / Grid.BLOCK;
        contours.addCell(
            grid.firstColumn(block) + column,
            grid.firstRow(block) + row,
            valueAt(grid, excess, block, column, row),
            valueAt(grid, excess, block, column + 1, row),
            valueAt(grid, excess, block, column + 1, row + 1),
            valueAt(grid, excess, block, column, row + 1));
      }
    }
    return contours.area();
  }

  /** The value at a node that is counted from this block, and may lie in the next. */
  private static double valueAt(Grid grid, double[] excess, int block, int column, int row) {
    boolean own = column < Grid.BLOCK && row < Grid.BLOCK;
    int owner = own ? block : grid.neighbour(block, column / Grid.BLOCK, row / Grid.BLOCK);
    return owner < 0
        ? 2
        : excess[owner * BLOCK_NODES + row % Grid.BLOCK * Grid.BLOCK + column % Grid.BLOCK];
  }
}
