package org.fkso.study.result;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fkso.study.result.area.AreaLayers;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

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

  /** The shapes of {@code --barriers}, in their own coordinate system. */
  public record BarrierShapes(List<Geometry> shapes, @Nullable CoordinateReferenceSystem system) {}

  private final PlanFigures figures;
  private final Optional<BarrierShapes> barriers;
  private final SimpleFeatureCollection clients;
  private final SimpleFeatureCollection sites;
  private final SimpleFeatureCollection links;
  private final Map<String, LazyLayer> areas = new LinkedHashMap<>();

  /** Takes the measured plan, and what is known beyond its measures. */
  public PlanResult(Measures measures, PlanFigures figures) {
    this.figures = figures;
    barriers =
        Optional.ofNullable(measures.study.inputs.barriers())
            .map(
                layer ->
                    new BarrierShapes(
                        IntStream.range(0, layer.size())
                            .filter(layer::hasShape)
                            .mapToObj(layer::geometry)
                            .toList(),
                        layer.crs(measures.study.options)));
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

  public Optional<BarrierShapes> barriers() {
    return barriers;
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
