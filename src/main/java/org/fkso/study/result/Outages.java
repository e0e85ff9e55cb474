package org.fkso.study.result;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fkso.Outage;
import org.fkso.model.Nearest;
import org.fkso.study.input.Study;

/**
 * Each open site's clients, and what its failure would do. A client's two nearest open sites decide
 * that, so one pass over the clients answers for all sites. Capacities play no part in an outage.
 */
final class Outages {
  private final Study study;
  private final IntStream.Builder[] counting;
  private final IntStream.Builder[] losing;
  private final Map<Integer, Outage> outages = new LinkedHashMap<>();
  private final double[] weights;
  private final double[] worstFallback;
  private double worstNearest;

  Outages(Study study, Service service) {
    this.study = study;
    counting = new IntStream.Builder[study.sites.size()];
    losing = new IntStream.Builder[counting.length];
    weights = new double[counting.length];
    worstFallback = new double[counting.length];
    for (int site : service.open) {
      counting[site] = IntStream.builder();
      losing[site] = IntStream.builder();
    }
    service.served().forEach(client -> add(client, service));
    Arrays.stream(service.open).forEach(this::sumUp);
  }

  private void add(int client, Service service) {
    for (int rank = 0; rank < service.count(client); rank++) {
      counting[service.site(client, rank)].add(client);
    }
    Nearest nearest = service.nearest;
    int first = nearest.site(client, 0);
    double fallback = nearest.cost(client, 1);
    worstNearest = Math.max(worstNearest, nearest.cost(client, 0));
    worstFallback[first] = Math.max(worstFallback[first], fallback);
    if (fallback > service.radius(client)) {
      losing[first].add(client);
    }
  }

  private void sumUp(int site) {
    int[] clients = counting[site].build().toArray();
    int[] lost = losing[site].build().toArray();
    weights[site] = study.weights.sum(Arrays.stream(clients)).doubleValue();
    outages.put(
        site,
        new Outage(
            study.sites.ids().get(site),
            lost.length,
            study.weights.sum(Arrays.stream(lost)).doubleValue(),
            clients.length - lost.length,
            Proof.finite(Math.max(worstNearest, worstFallback[site]))));
  }

  /** How many served clients count on the site. */
  int clients(int site) {
    return of(site).map(outage -> outage.lostClients() + outage.backupClients()).orElse(0);
  }

  double weight(int site) {
    return weights[site];
  }

  /** Empty for a site that is not open. */
  Optional<Outage> of(int site) {
    return Optional.ofNullable(outages.get(site));
  }

  List<Outage> all() {
    return List.copyOf(outages.values());
  }
}
