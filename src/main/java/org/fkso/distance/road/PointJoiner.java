package org.fkso.distance.road;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import org.fkso.distance.Points;
import org.fkso.distance.road.RoadOptions.JoinRule;
import org.fkso.distance.support.Earth;
import org.fkso.distance.support.Vector3;
import org.fkso.model.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Finds where points join the roads: at the nearest spot of the nearest usable edge. Which islands
 * are usable depends on the clients and the sites, so each run has its own joiner.
 */
final class PointJoiner {
  /** A site this far from the large pieces is not beside them, and may be on an island. */
  private static final double ISLAND_METRES = 200;

  private static final int POINTS_PER_TASK = 1024;

  private final RoadNetwork network;
  private final Workers workers;
  private final BitSet islandPieces = new BitSet();
  private @Nullable EdgeIndex islands;

  /** A joiner that knows no islands. */
  PointJoiner(RoadNetwork network, Workers workers) {
    this.network = network;
    this.workers = workers;
  }

  /** A joiner with the islands that these points make usable, where the rule allows any. */
  static PointJoiner of(RoadNetwork network, Points clients, Points sites, Workers workers) {
    PointJoiner joiner = new PointJoiner(network, workers);
    if (network.options.joinRule() == JoinRule.ISLANDS_TOO) {
      joiner.findIslands(clients, sites);
    }
    return joiner;
  }

  private void findIslands(Points clients, Points sites) {
    NetworkPieces pieces = network.pieces;
    EdgeIndex small =
        network.index(edge -> pieces.of(edge) != NetworkPieces.NONE && !network.isUsable(edge));
    if (small != null) {
      islandPieces.or(nearerPieces(small, sites, ISLAND_METRES));
      if (!islandPieces.isEmpty()) {
        islandPieces.and(nearerPieces(small, clients, 0));
        islands = network.index(this::isOnIsland);
      }
    }
  }

  /** The small pieces that are nearest to a point which is this far from the large ones. */
  private BitSet nearerPieces(EdgeIndex small, Points points, double minMetres) {
    BitSet found = new BitSet();
    RoadSpot[] usual = join(points);
    for (int point = 0; point < usual.length; point++) {
      double metres = usual[point].metresAway();
      RoadSpot spot = metres > minMetres ? small.nearest(place(points, point), metres) : null;
      if (spot != null) {
        found.set(network.pieces.of(network.edges.get(spot.edge())));
      }
    }
    return found;
  }

  static Vector3 place(Points points, int point) {
    return Earth.point(points.x(point), points.y(point));
  }

  private boolean isOnIsland(RoadEdge edge) {
    int piece = network.pieces.of(edge);
    return piece != NetworkPieces.NONE && islandPieces.get(piece);
  }

  /** Whether points may join the edge. */
  boolean isUsable(RoadEdge edge) {
    return network.isUsable(edge) || (network.pieces.mayJoin(edge) && isOnIsland(edge));
  }

  int islandCount() {
    return islandPieces.cardinality();
  }

  /** The number of drawn vertices on the islands. */
  int islandVertexCount() {
    return islandPieces.stream().map(network.pieces::size).sum();
  }

  RoadSpot[] join(Points points) {
    RoadSpot[] spots = new RoadSpot[points.size()];
    workers.forEach(
        (spots.length + POINTS_PER_TASK - 1) / POINTS_PER_TASK,
        task -> {
          int end = Math.min(spots.length, (task + 1) * POINTS_PER_TASK);
          for (int at = task * POINTS_PER_TASK; at < end; at++) {
            spots[at] = requireNonNull(nearest(place(points, at), Earth.MAX_METRES));
          }
        });
    return spots;
  }

  /** The nearest usable spot; null when it is farther away than this. */
  @Nullable RoadSpot nearest(Vector3 place, double maxMetres) {
    RoadSpot usual = network.usable.nearest(place, maxMetres);
    RoadSpot onIsland =
        islands == null
            ? null
            : islands.nearest(place, usual == null ? maxMetres : usual.metresAway());
    return onIsland == null ? usual : onIsland;
  }
}
