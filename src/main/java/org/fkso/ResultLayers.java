package org.fkso;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.fkso.distance.Points;
import org.fkso.distance.SpatialCosts;
import org.fkso.distance.road.RoadCosts;
import org.fkso.model.Demand;
import org.fkso.model.Nearest;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;

/** The fields of a plan's layers. Their names have at most ten characters, to fit a shapefile. */
final class ResultLayers {
  private static final GeometryFactory SHAPES = new GeometryFactory();

  private final Study study;
  private final Demand demand;
  private final Service service;
  private final Nearest nearest;
  private final Outages outages;

  ResultLayers(Study study, Service service, Outages outages) {
    this.study = study;
    this.demand = study.demand();
    this.service = service;
    this.nearest = service.nearest;
    this.outages = outages;
  }

  SimpleFeatureCollection clients() {
    LayerBuilder layer = LayerBuilder.copying("clients", study.clients);
    layer.add("fk_id", String.class, study.clients.ids()::get);
    layer.add("fk_served", Integer.class, client -> service.serves(client) ? 1 : 0);
    layer.add("fk_status", String.class, this::status);
    layer.add("fk_need", Integer.class, demand::need);
    layer.add("fk_weight", Double.class, c -> demand.weight(demand.units(c)).doubleValue());
    layer.add("fk_reach", Double.class, client -> finite(service.reach(client)));
    int largestNeed = Arrays.stream(demand.needs()).max().orElse(1);
    for (int i = 0; i < largestNeed; i++) {
      int rank = i;
      layer.add(
          "fk_site" + (rank + 1),
          String.class,
          client -> rank < demand.need(client) ? siteId(client, rank) : null);
    }
    layer.add("fk_next", String.class, client -> siteId(client, demand.need(client)));
    layer.add("fk_next_d", Double.class, c -> finite(nearest.cost(c, demand.need(c))));
    if (study.costs() instanceof RoadCosts roads) {
      layer.add("fk_to_road", Double.class, roads::clientMetresToRoad);
    }
    return layer.build(study.clients.size());
  }

  private String status(int client) {
    if (service.serves(client)) {
      return "served";
    }
    return Double.isFinite(service.reach(client)) ? "outlier" : "unreachable";
  }

  private @Nullable String siteId(int client, int rank) {
    return rank < nearest.count(client) ? study.sites.ids().get(nearest.site(client, rank)) : null;
  }

  private static @Nullable Double finite(double cost) {
    return Double.isFinite(cost) ? cost : null;
  }

  SimpleFeatureCollection sites() {
    int[] existing = study.problem.existing();
    LayerBuilder layer = LayerBuilder.copying("sites", study.sites);
    layer.add("fk_id", String.class, study.sites.ids()::get);
    layer.add("fk_open", Integer.class, site -> service.isOpen(site) ? 1 : 0);
    layer.add("fk_exists", Integer.class, site -> Arrays.binarySearch(existing, site) < 0 ? 0 : 1);
    layer.add("fk_clients", Integer.class, outages::clients);
    layer.add("fk_weight", Double.class, outages::weight);
    layer.add("fk_lost", Integer.class, ofOutage(Outage::lostClients));
    layer.add("fk_lost_w", Double.class, ofOutage(Outage::lostWeight));
    layer.add("fk_backup", Integer.class, ofOutage(Outage::backupClients));
    layer.add(
        "fk_worst", Double.class, ofOutage(o -> finite(o.worstDistance().orElse(Double.NaN))));
    if (study.costs() instanceof RoadCosts roads) {
      layer.add("fk_to_road", Double.class, roads::siteMetresToRoad);
    }
    return layer.build(study.sites.size());
  }

  private IntFunction<@Nullable Object> ofOutage(Function<Outage, @Nullable Object> figure) {
    return site -> service.isOpen(site) ? figure.apply(outages.of(site)) : null;
  }

  SimpleFeatureCollection links() {
    int[] client = new int[service.served().map(demand::need).sum()];
    int[] rank = new int[client.length];
    int next = 0;
    for (int served : service.served().toArray()) {
      for (int i = 0; i < demand.need(served); i++) {
        client[next] = served;
        rank[next++] = i;
      }
    }
    LayerBuilder layer = new LayerBuilder("links", study.clients.crs());
    Points ends = study.linkEnds;
    if (ends != null) {
      double turn = study.clients.fullTurn();
      layer.add(
          LayerBuilder.GEOMETRY,
          LineString.class,
          link -> line(client[link], ends, nearest.site(client[link], rank[link]), turn));
    }
    layer.add("client", String.class, link -> study.clients.ids().get(client[link]));
    layer.add("site", String.class, link -> siteId(client[link], rank[link]));
    layer.add("rank", Integer.class, link -> rank[link] + 1);
    layer.add("cost", Double.class, link -> nearest.cost(client[link], rank[link]));
    return layer.build(client.length);
  }

  private LineString line(int client, Points sites, int site, double turn) {
    Points clients = study.clients.points();
    var from = new Coordinate(clients.x(client), clients.y(client));
    var to = new Coordinate(sites.x(site), sites.y(site));
    // Across the date line, the short way ends beyond 180 degrees.
    if (Math.abs(to.x - from.x) > turn / 2) {
      to.x -= Math.copySign(turn, to.x - from.x);
    }
    return SHAPES.createLineString(new Coordinate[] {from, to});
  }

  boolean hasCoverage() {
    return study.costs() instanceof SpatialCosts;
  }

  Optional<SimpleFeatureCollection> coverage() {
    return Coverage.of(study, service);
  }
}
