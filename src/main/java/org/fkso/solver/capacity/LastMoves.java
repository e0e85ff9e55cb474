package org.fkso.solver.capacity;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.fkso.model.Nearest;
import org.fkso.model.Rows;
import org.fkso.model.Target;
import org.fkso.solver.capacity.graph.Allocation;
import org.fkso.solver.capacity.graph.LoadRules;

/**
 * Makes every move that helps one client and harms no other. At the end no client has a nearer open
 * site with room, and none that is turned away has room within its radius. It is quick enough to
 * run even when the time is up.
 */
final class LastMoves {
  private final LoadRules rules;
  private final NearSites near;
  private final Rows main;
  private final long[] room;

  /** By client, the first of its entries, and whether they are in use. */
  private final int[] start;

  private final boolean[] assigned;
  private final int[] sites;
  private final double[] trips;

  /** Takes a valid plan with true costs on these sites. */
  LastMoves(LoadRules rules, NearSites near, Allocation plan) {
    this.rules = rules;
    this.near = near;
    main = rules.question.main();
    room = rules.room.clone();
    assigned = new boolean[near.depths.length];
    start = new int[assigned.length + 1];
    for (int client = 0; client < assigned.length; client++) {
      int need = main.need(client);
      start[client + 1] = start[client] + (need <= near.open.length ? need : 0);
    }
    sites = new int[start[assigned.length]];
    trips = new double[sites.length];
    for (int client = 0; client < assigned.length; client++) {
      for (int rank = 0; rank < plan.assignment().count(client); rank++) {
        sites[start[client] + rank] = plan.assignment().site(client, rank);
        trips[start[client] + rank] = plan.assignment().cost(client, rank);
      }
      setAssigned(client, plan.assignment().count(client) > 0);
    }
  }

  Allocation make() {
    double radius = radius();
    double before;
    // A smaller radius leaves some clients beyond it, whose room others can use.
    do {
      before = radius;
      do {
        serveWithin(radius);
      } while (moveNearer());
      radius = radius();
    } while (radius < before);
    return allocation();
  }

  private long load(int client) {
    return rules.capacities.loads().ceiling(client);
  }

  private void setAssigned(int client, boolean now) {
    for (int at = start[client]; now != assigned[client] && at < start[client + 1]; at++) {
      room[sites[at]] += now ? -load(client) : load(client);
    }
    assigned[client] = now;
  }

  private double reach(int client) {
    return assigned[client] ? trips[start[client + 1] - 1] : Double.POSITIVE_INFINITY;
  }

  private double radius() {
    double[] reach = IntStream.range(0, assigned.length).mapToDouble(this::reach).toArray();
    double radius = 0;
    for (Target target : rules.question.targets()) {
      radius = target.rows().hasFreeRadius() ? Math.max(radius, target.radius(reach)) : radius;
    }
    return radius;
  }

  /**
   * Turns away those beyond the radius, and takes in the others: the least load for its weight
   * first.
   */
  private void serveWithin(double radius) {
    for (int client = 0; client < assigned.length; client++) {
      if (!rules.isForTravel() && reach(client) > main.radius(client, radius)) {
        setAssigned(client, false);
      }
    }
    IntStream.range(0, assigned.length)
        .filter(client -> !assigned[client] && findRoom(client, radius))
        .boxed()
        .sorted(Comparator.comparingDouble(v -> (double) load(v) / rules.travelWeights[v]))
        .toList()
        .forEach(client -> setAssigned(client, findRoom(client, radius)));
  }

  /** Writes the nearest sites with room into the entries of a client that has none. */
  private boolean findRoom(int client, double radius) {
    double most = main.radius(client, radius);
    int at = start[client];
    for (int rank = 0; at < start[client + 1] && near.lists.cost(client, rank) <= most; rank++) {
      if (room[near.lists.site(client, rank)] >= load(client)) {
        sites[at] = near.lists.site(client, rank);
        trips[at++] = near.lists.cost(client, rank);
      }
    }
    return at - start[client] == main.need(client);
  }

  private boolean moveNearer() {
    boolean moved = false;
    for (int client = 0; client < assigned.length; client++) {
      int last = start[client + 1] - 1;
      for (int rank = 0; assigned[client] && near.lists.cost(client, rank) < trips[last]; rank++) {
        int site = near.lists.site(client, rank);
        if (room[site] >= load(client) && !holds(client, site)) {
          room[sites[last]] += load(client);
          room[site] -= load(client);
          NearSites.insert(sites, trips, start[client], last, site, near.lists.cost(client, rank));
          moved = true;
        }
      }
    }
    return moved;
  }

  private boolean holds(int client, int site) {
    for (int at = start[client]; at < start[client + 1]; at++) {
      if (sites[at] == site) {
        return true;
      }
    }
    return false;
  }

  private Allocation allocation() {
    int[] first = new int[start.length];
    int[] ownSites = new int[sites.length];
    double[] ownTrips = new double[sites.length];
    for (int client = 0; client < assigned.length; client++) {
      int count = assigned[client] ? main.need(client) : 0;
      System.arraycopy(sites, start[client], ownSites, first[client], count);
      System.arraycopy(trips, start[client], ownTrips, first[client], count);
      first[client + 1] = first[client] + count;
    }
    int end = first[assigned.length];
    return new Allocation(
        near.open, new Nearest(first, Arrays.copyOf(ownSites, end), Arrays.copyOf(ownTrips, end)));
  }
}
