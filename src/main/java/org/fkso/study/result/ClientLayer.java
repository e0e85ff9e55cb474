package org.fkso.study.result;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.fkso.distance.road.RoadCosts;
import org.fkso.study.input.NamedTarget;
import org.fkso.study.input.Study;
import org.geotools.data.simple.SimpleFeatureCollection;

/** The layer {@code clients}: each client with its own fields and how it is served. */
final class ClientLayer {
  private final Measures measures;
  private final Study study;
  private final Service service;
  private final LayerRecipe layer;

  ClientLayer(Measures measures) {
    this.measures = measures;
    study = measures.study;
    service = measures.service;
    layer = LayerRecipe.copying("clients", study.clients);
  }

  SimpleFeatureCollection build() {
    layer.add(Field.ID, study.clients.ids()::get);
    layer.addFlag(Field.SERVED, service::serves);
    layer.add(Field.STATUS, this::status);
    layer.add(Field.NEED, client -> study.needs[client]);
    layer.addNumber(Field.WEIGHT, study.weights::value);
    layer.addNumber(Field.REACH, service::reach);
    addSites();
    if (study.costs instanceof RoadCosts roads) {
      layer.addNumber(Field.TO_ROAD, roads::clientMetresToRoad);
    }
    layer.add(
        Field.LACKS,
        client -> Optional.ofNullable(service.lack(client)).map(Lack::value).orElse(null));
    layer.addNumber(Field.FIRST, client -> service.cost(client, 0));
    if (study.serviceRules.radiusByClient) {
      layer.addNumber(Field.RADIUS, service::radius);
    }
    addStandards();
    if (study.siteRules.capacities.isPresent()) {
      layer.addFlag(Field.PASSED, service::isSentPast);
    }
    measures.before.ifPresent(
        today -> {
          layer.addNumber(Field.BEFORE, today::reach);
          layer.addNumber(Field.CHANGE, client -> service.reach(client) - today.reach(client));
        });
    return layer.build(study.clients.size());
  }

  private String status(int client) {
    if (service.serves(client)) {
      return "served";
    }
    return service.isUnreachable(client) ? "unreachable" : "outlier";
  }

  private void addSites() {
    List<String> ids = study.sites.ids();
    for (int i = 0; i < Arrays.stream(study.needs).max().orElse(1); i++) {
      int rank = i;
      layer.add(
          Field.SITE.column(rank + 1),
          Field.SITE.binding,
          client -> rank < service.count(client) ? ids.get(service.site(client, rank)) : null);
    }
    layer.add(
        Field.NEXT,
        client ->
            Double.isFinite(nextCost(client))
                ? ids.get(service.nearest.site(client, service.nextRank(client)))
                : null);
    layer.addNumber(Field.NEXT_D, this::nextCost);
  }

  private double nextCost(int client) {
    return service.hasNeed(client)
        ? service.nearest.cost(client, service.nextRank(client))
        : Double.POSITIVE_INFINITY;
  }

  /** A field for each standard, which is empty for the clients that do not fall under it. */
  private void addStandards() {
    Map<Integer, BitSet> members = new TreeMap<>();
    Map<Integer, NamedTarget> anyOf = new HashMap<>();
    for (NamedTarget named : study.serviceRules.standards) {
      BitSet own = members.computeIfAbsent(named.standard(), number -> new BitSet());
      Arrays.stream(named.target().clients()).forEach(own::set);
      anyOf.put(named.standard(), named);
    }
    members.forEach(
        (number, own) -> {
          NamedTarget named = Objects.requireNonNull(anyOf.get(number));
          layer.add(
              Field.STD.column(number),
              Field.STD.binding,
              client ->
                  own.get(client) ? Integer.valueOf(service.meets(named, client) ? 1 : 0) : null);
        });
  }
}
