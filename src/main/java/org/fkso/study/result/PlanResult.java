package org.fkso.study.result;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.fkso.study.result.area.AreaLayers;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/** A plan's figures and layers. */
public final class PlanResult {
  /** A layer that is computed at the first call; a second caller waits for the first. */
  private static final class LazyLayer {
    private final Supplier<SimpleFeatureCollection> recipe;
    private @Nullable SimpleFeatureCollection layer;

    LazyLayer(Supplier<SimpleFeatureCollection> recipe) {
      this.recipe = recipe;
    }

    synchronized SimpleFeatureCollection get() {
      if (layer == null) {
        layer = recipe.get();
      }
      return layer;
    }
  }

  private final PlanFigures figures;
  private final SimpleFeatureCollection clients;
  private final SimpleFeatureCollection sites;
  private final SimpleFeatureCollection links;
  private final Map<String, LazyLayer> areas = new LinkedHashMap<>();

  /** Takes the measured plan, and what is known beyond its measures. */
  public PlanResult(Measures measures, PlanFigures figures) {
    this.figures = figures;
    clients = new ClientLayer(measures).build();
    sites = SiteLayer.of(measures);
    links = LinkLayer.of(measures.study, measures.service);
    AreaLayers.of(measures.study, measures.service)
        .forEach((name, recipe) -> areas.put(name, new LazyLayer(recipe)));
  }

  public PlanFigures figures() {
    return figures;
  }

  public SimpleFeatureCollection clients() {
    return clients;
  }

  public SimpleFeatureCollection sites() {
    return sites;
  }

  public SimpleFeatureCollection links() {
    return links;
  }

  /** Which of coverage, districts, bands, roads and ways this plan has. */
  public List<String> areaNames() {
    return List.copyOf(areas.keySet());
  }

  /** One of {@link #areaNames}, computed at the first call. */
  public Optional<SimpleFeatureCollection> area(String name) {
    return Optional.ofNullable(areas.get(name)).map(LazyLayer::get);
  }
}
