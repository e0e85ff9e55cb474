package org.fkso.distance.road;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.fkso.distance.Points;
import org.fkso.distance.support.Earth;
import org.fkso.distance.support.Sorted;
import org.fkso.distance.support.Vector3;

/** Finds the clients that stand where a site stands, and so need no road to reach it. */
final class SamePlaces {
  /** Two layers that hold the same place in different coordinate systems agree this well. */
  static final double METRES = 0.1;

  private SamePlaces() {}

  /** For each site, the rising positions in {@code order} of the clients at its place. */
  static int[][] of(Points clients, int[] order, Points sites) {
    Vector3[] places =
        Arrays.stream(order)
            .mapToObj(client -> Earth.point(clients.x(client), clients.y(client)))
            .toArray(Vector3[]::new);
    int[] swept =
        IntStream.range(0, places.length)
            .boxed()
            .sorted(Comparator.comparingDouble(position -> sweep(places[position])))
            .mapToInt(Integer::intValue)
            .toArray();
    double[] keys = Arrays.stream(swept).mapToDouble(position -> sweep(places[position])).toArray();
    int[][] positions = new int[sites.size()][];
    for (int site = 0; site < positions.length; site++) {
      Vector3 place = Earth.point(sites.x(site), sites.y(site));
      int from = Sorted.firstAbove(keys, 0, keys.length, sweep(place) - METRES);
      int to = Sorted.firstAbove(keys, from, keys.length, sweep(place) + METRES);
      positions[site] =
          Arrays.stream(swept, from, to)
              .filter(position -> places[position].squaredDistance(place) < METRES * METRES)
              .sorted()
              .toArray();
    }
    return positions;
  }

  /** The distance along a slanting axis, to which no meridian or parallel is at right angles. */
  private static double sweep(Vector3 place) {
    return 0.48 * place.x() + 0.6 * place.y() + 0.64 * place.z();
  }
}
