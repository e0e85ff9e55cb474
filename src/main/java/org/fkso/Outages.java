package org.fkso;

import java.util.Arrays;
import java.util.List;
import org.fkso.model.Demand;
import org.fkso.model.Nearest;

/**
 * Each open site's load, and what its failure would do. A client's two nearest open sites decide
 * that, so one pass over the clients answers for all sites.
 */
final class Outages {
  private final int[] open;
  private final Demand demand;
  private final List<String> siteIds;
  private final int[] clients;
  private final double[] units;
  private final int[] lost;
  private final double[] lostUnits;
  private final double[] worstFallback;
  private double worstNearest;

  Outages(Service service, Demand demand, List<String> siteIds) {
    this.open = service.open;
    this.demand = demand;
    this.siteIds = siteIds;
    clients = new int[siteIds.size()];
    units = new double[clients.length];
    lost = new int[clients.length];
    lostUnits = new double[clients.length];
    worstFallback = new double[clients.length];
    service.served().forEach(client -> add(client, service.nearest, service.radius));
  }

  private void add(int client, Nearest nearest, double radius) {
    for (int rank = 0; rank < demand.need(client); rank++) {
      clients[nearest.site(client, rank)]++;
      units[nearest.site(client, rank)] += demand.units(client);
    }
    int first = nearest.site(client, 0);
    double fallback = nearest.cost(client, 1);
    worstNearest = Math.max(worstNearest, nearest.cost(client, 0));
    worstFallback[first] = Math.max(worstFallback[first], fallback);
    if (fallback > radius) {
      lost[first]++;
      lostUnits[first] += demand.units(client);
    }
  }

  /** How many served clients count on the site. */
  int clients(int site) {
    return clients[site];
  }

  double weight(int site) {
    return demand.weight(units[site]).doubleValue();
  }

  Outage of(int site) {
    return new Outage(
        siteIds.get(site),
        lost[site],
        demand.weight(lostUnits[site]).doubleValue(),
        clients[site] - lost[site],
        Progress.finite(Math.max(worstNearest, worstFallback[site])));
  }

  List<Outage> all() {
    return Arrays.stream(open).mapToObj(this::of).toList();
  }
}
