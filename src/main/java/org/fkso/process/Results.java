package org.fkso.process;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fkso.Plan;
import org.fkso.Summary;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;

/** Plans as process results: features, numbers and text, which any host can pass on. */
final class Results {
  private Results() {}

  static Map<String, Object> of(Plan plan) {
    Summary summary = plan.summary();
    Map<String, Object> results = new LinkedHashMap<>();
    results.put("sites", plan.sites());
    results.put("clients", plan.clients());
    results.put("links", plan.links());
    plan.coverage().ifPresent(coverage -> results.put("coverage", coverage));
    results.put("radius", summary.radius());
    results.put("open_sites", summary.opened().size());
    results.put("served_clients", summary.servedClients());
    results.put("served_weight", summary.servedWeight());
    results.put("summary", summary.toJson());
    summary.lowerBound().ifPresent(bound -> results.put("lower_bound", bound));
    summary.sitesLowerBound().ifPresent(bound -> results.put("sites_lower_bound", bound));
    summary.weightUpperBound().ifPresent(bound -> results.put("weight_upper_bound", bound));
    summary.gap().ifPresent(gap -> results.put("gap", gap));
    results.put("optimal", summary.optimal());
    return results;
  }

  static Map<String, Object> ofSweep(List<Plan> plans) {
    return Map.of(
        "table", table(plans),
        "sites", openSites(plans),
        "summary", Summary.toJson(plans.stream().map(Plan::summary).toList()));
  }

  private static SimpleFeatureCollection table(List<Plan> plans) {
    var type = new SimpleFeatureTypeBuilder();
    type.setName("sweep");
    type.add("k", Integer.class);
    List.of("radius", "lower_bound", "served_weight").forEach(name -> type.add(name, Double.class));
    var table = new ListFeatureCollection(type.buildFeatureType());
    for (Plan plan : plans) {
      Summary summary = plan.summary();
      int k = summary.k().orElseThrow();
      Object[] row = {
        k, summary.radius(), summary.lowerBound().orElseThrow(), summary.servedWeight()
      };
      table.add(SimpleFeatureBuilder.build(table.getSchema(), row, "sweep." + k));
    }
    return table;
  }

  private static SimpleFeatureCollection openSites(List<Plan> plans) {
    var builder = new SimpleFeatureTypeBuilder();
    builder.init(plans.get(0).sites().getSchema());
    builder.add("fk_k", Integer.class);
    SimpleFeatureType type = builder.buildFeatureType();
    var open = new ListFeatureCollection(type);
    var copy = new SimpleFeatureBuilder(type);
    for (Plan plan : plans) {
      try (SimpleFeatureIterator sites = plan.sites().features()) {
        while (sites.hasNext()) {
          SimpleFeature site = sites.next();
          if (((Number) site.getAttribute("fk_open")).intValue() == 1) {
            copy.addAll(site.getAttributes());
            copy.add(plan.summary().k().orElseThrow());
            open.add(copy.buildFeature("sites." + (open.size() + 1)));
          }
        }
      }
    }
    return open;
  }
}
