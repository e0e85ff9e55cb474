package org.fkso.distance.road;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fkso.distance.Points;
import org.fkso.distance.area.SiteLattice;
import org.fkso.distance.support.Earth;
import org.fkso.distance.support.Vector3;

/** Moves the places of a {@link SiteLattice} onto the roads. */
public final class RoadsideSites {
  /** Two places that come to lie closer than this share of the spacing are one candidate. */
  private static final double CROWDED = 0.4;

  /** A cube of space whose side is the spacing. */
  private record SpaceCell(long x, long y, long z) {}

  private final RoadNetwork network;
  private final double spacing;
  private final List<Vector3> kept = new ArrayList<>();
  private final Map<SpaceCell, List<Vector3>> byCell = new HashMap<>();

  private RoadsideSites(RoadNetwork network, double spacing) {
    this.network = network;
    this.spacing = spacing;
  }

  /**
   * Each place goes to the nearest usable road, if one passes through its cell. Then each client
   * whose own road has no candidate within the spacing gets one there.
   */
  public static Points of(
      RoadNetwork network, Points lattice, Points clients, double spacingMetres) {
    RoadsideSites sites = new RoadsideSites(network, spacingMetres);
    sites.move(lattice, SiteLattice.HALF_DIAGONAL * spacingMetres, CROWDED * spacingMetres);
    sites.move(clients, Earth.MAX_METRES, spacingMetres);
    return new Points(
        sites.kept.stream().mapToDouble(Earth::lon).toArray(),
        sites.kept.stream().mapToDouble(Earth::lat).toArray());
  }

  private void move(Points places, double maxMetres, double clearMetres) {
    for (int at = 0; at < places.size(); at++) {
      RoadSpot spot = network.usable.nearest(PointJoiner.place(places, at), maxMetres);
      if (spot != null && !network.edges.get(spot.edge()).closed()) {
        Vector3 place = network.usable.place(spot.edge(), spot.share());
        if (isClear(place, clearMetres)) {
          kept.add(place);
          byCell.computeIfAbsent(cell(place, 0, 0, 0), cell -> new ArrayList<>()).add(place);
        }
      }
    }
  }

  private boolean isClear(Vector3 place, double metres) {
    for (int around = 0; around < 27; around++) {
      SpaceCell cell = cell(place, around % 3 - 1, around / 3 % 3 - 1, around / 9 - 1);
      for (Vector3 other : byCell.getOrDefault(cell, List.of())) {
        if (other.squaredDistance(place) < metres * metres) {
          return false;
        }
      }
    }
    return true;
  }

  private SpaceCell cell(Vector3 place, int dx, int dy, int dz) {
    return new SpaceCell(
        (long) Math.floor(place.x() / spacing) + dx,
        (long) Math.floor(place.y() / spacing) + dy,
        (long) Math.floor(place.z() / spacing) + dz);
  }
}
