package org.fkso.process;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.fkso.Plan;
import org.fkso.Summary;
import org.fkso.study.result.Field;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.jspecify.annotations.Nullable;

/** Plans as process results: features, numbers and text, which any host can pass on. */
final class ProcessOutputs {
  private ProcessOutputs() {}

  static Map<String, Object> of(Plan plan) {
    Summary summary = plan.summary();
    Map<String, Object> results = new LinkedHashMap<>();
    results.put("sites", plan.sites());
    results.put("clients", plan.clients());
    results.put("links", plan.links());
    plan.coverage().ifPresent(coverage -> results.put("coverage", coverage));
    plan.districts().ifPresent(districts -> results.put("districts", districts));
    plan.bands().ifPresent(bands -> results.put("bands", bands));
    plan.roads().ifPresent(roads -> results.put("roads", roads));
    plan.ways().ifPresent(ways -> results.put("ways", ways));
    results.put("travel", summary.travel());
    summary.service().meanTrip().ifPresent(mean -> results.put("mean_trip", mean));
    summary.price().ifPresent(price -> results.put("price", price));
    summary.priceLowerBound().ifPresent(bound -> results.put("price_lower_bound", bound));
    summary.travelLowerBound().ifPresent(bound -> results.put("travel_lower_bound", bound));
    results.put("radius", summary.radius());
    results.put("open_sites", summary.opened().size());
    results.put("served_clients", summary.servedClients());
    results.put("served_weight", summary.servedWeight());
    results.put("summary", summary.toJson());
    results.put("text", summary.toString());
    summary.lowerBound().ifPresent(bound -> results.put("lower_bound", bound));
    summary.sitesLowerBound().ifPresent(bound -> results.put("sites_lower_bound", bound));
    summary.weightUpperBound().ifPresent(bound -> results.put("weight_upper_bound", bound));
    if (summary.gap().isPresent()) {
      results.put("gap", summary.gap().getAsDouble());
      results.put("optimal", summary.optimal());
    }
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
    List.of(
            "radius",
            "lower_bound",
            "served_weight",
            "budget",
            "price",
            "weight_upper_bound",
            "travel",
            "travel_lower_bound")
        .forEach(name -> type.add(name, Double.class));
    var table = new ListFeatureCollection(type.buildFeatureType());
    for (Plan plan : plans) {
      Summary summary = plan.summary();
      @Nullable Object[] row = {
        k(summary),
        summary.radius(),
        cell(summary.lowerBound()),
        summary.servedWeight(),
        cell(summary.budget()),
        cell(summary.price()),
        cell(summary.weightUpperBound()),
        summary.travel(),
        cell(summary.travelLowerBound())
      };
      int id = summary.budget().isPresent() ? table.size() + 1 : summary.k().orElseThrow();
      table.add(SimpleFeatureBuilder.build(table.getSchema(), row, "sweep." + id));
    }
    return table;
  }

  private static @Nullable Integer k(Summary summary) {
    return summary.k().isPresent() ? summary.k().getAsInt() : null;
  }

  private static @Nullable Double cell(OptionalDouble number) {
    return number.isPresent() ? number.getAsDouble() : null;
  }

  private static SimpleFeatureCollection openSites(List<Plan> plans) {
    var builder = new SimpleFeatureTypeBuilder();
    builder.init(plans.get(0).sites().getSchema());
    builder.add(Field.K.column(), Field.K.binding);
    boolean budgets = plans.get(0).summary().budget().isPresent();
    if (budgets) {
      builder.add(Field.BUDGET.column(), Field.BUDGET.binding);
    }
    SimpleFeatureType type = builder.buildFeatureType();
    var open = new ListFeatureCollection(type);
    var copy = new SimpleFeatureBuilder(type);
    for (Plan plan : plans) {
      try (SimpleFeatureIterator sites = plan.sites().features()) {
        while (sites.hasNext()) {
          SimpleFeature site = sites.next();
          if (((Number) site.getAttribute(Field.OPEN.column())).intValue() == 1) {
            copy.addAll(site.getAttributes());
            copy.add(k(plan.summary()));
            plan.summary().budget().ifPresent(copy::add);
            open.add(copy.buildFeature("sites." + (open.size() + 1)));
          }
        }
      }
    }
    return open;
  }
}
