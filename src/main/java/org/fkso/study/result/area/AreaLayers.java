package org.fkso.study.result.area;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fkso.Option;
import org.fkso.distance.CoverageArea;
import org.fkso.distance.area.ServiceAreas;
import org.fkso.distance.road.RoadCosts;
import org.fkso.model.Nearest;
import org.fkso.study.input.Study;
import org.fkso.study.result.Field;
import org.fkso.study.result.LayerRecipe;
import org.fkso.study.result.Service;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.MultiPolygon;

/** The further layers that a plan has: its areas, and on request the roads as understood. */
public final class AreaLayers {
  private final Study study;
  private final Service service;
  private final ServiceAreas areas;

  private AreaLayers(Study study, Service service, ServiceAreas areas) {
    this.study = study;
    this.service = service;
    this.areas = areas;
  }

  /** How to compute each of them, by name, in the order in which they are written. */
  public static Map<String, Supplier<SimpleFeatureCollection>> of(Study study, Service service) {
    Map<String, Supplier<SimpleFeatureCollection>> layers = new LinkedHashMap<>();
    if (study.costSource.areas().isPresent()) {
      AreaLayers own = new AreaLayers(study, service, study.costSource.areas().get());
      layers.put("coverage", own::coverage);
      if (study.options.isSet(Option.DISTRICTS)) {
        layers.put("districts", own::districts);
      }
      if (study.options.isSet(Option.BANDS)) {
        layers.put("bands", own::bands);
      }
    }
    if (study.costs instanceof RoadCosts roads && study.options.isSet(Option.SHOW_ROADS)) {
      layers.put("roads", () -> RoadLayers.roads(study, roads));
      layers.put("ways", () -> RoadLayers.ways(study, roads));
    }
    return layers;
  }

  private SimpleFeatureCollection coverage() {
    List<CoverageArea> rows = areas.coverage(service.open, service.radius);
    LayerRecipe layer = start("coverage", rows.stream().map(CoverageArea::area).toList());
    layer.add(Field.COUNT, row -> rows.get(row).count());
    return layer.build(rows.size());
  }

  private SimpleFeatureCollection districts() {
    int[] open = service.open;
    Nearest nearest = service.nearest;
    IntStream.Builder[] members = new IntStream.Builder[open.length];
    Arrays.setAll(members, row -> IntStream.builder());
    study
        .allClients()
        .filter(client -> nearest.count(client) > 0)
        .forEach(client -> members[Arrays.binarySearch(open, nearest.site(client, 0))].add(client));
    LayerRecipe layer = start("districts", areas.districts(open, nearest));
    layer.add("site", String.class, row -> study.sites.ids().get(open[row]));
    return counting(layer, Arrays.stream(members).map(row -> row.build().toArray()).toList());
  }

  private SimpleFeatureCollection bands() {
    double[] costs = study.costSource.bands();
    LayerRecipe layer = start("bands", areas.bands(service.open, costs, service.nearest));
    layer.add("cost", Double.class, row -> costs[row]);
    return counting(layer, Arrays.stream(costs).mapToObj(this::clientsWithin).toList());
  }

  private int[] clientsWithin(double cost) {
    return study.allClients().filter(client -> service.nearest.cost(client, 0) <= cost).toArray();
  }

  private LayerRecipe start(String name, List<MultiPolygon> shapes) {
    return ClientSystem.layer(name, study, MultiPolygon.class, shapes);
  }

  /** Ends a layer with the weight and the number of each row's clients. */
  private SimpleFeatureCollection counting(LayerRecipe layer, List<int[]> members) {
    double[] weights =
        members.stream()
            .mapToDouble(clients -> study.weights.sum(IntStream.of(clients)).doubleValue())
            .toArray();
    layer.add("weight", Double.class, row -> weights[row]);
    layer.add("clients", Integer.class, row -> members.get(row).length);
    return layer.build(members.size());
  }
}
