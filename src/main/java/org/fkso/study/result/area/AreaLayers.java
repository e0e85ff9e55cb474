package org.fkso.study.result.area;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.fkso.distance.SpatialCosts;
import org.fkso.study.input.Study;
import org.fkso.study.result.Service;
import org.geotools.data.simple.SimpleFeatureCollection;

/** Lists the further layers that a plan has. */
public final class AreaLayers {
  private AreaLayers() {}

  /** How to compute each of them, by name, in the order in which they are written. */
  public static Map<String, Supplier<SimpleFeatureCollection>> of(Study study, Service service) {
    Map<String, Supplier<SimpleFeatureCollection>> layers = new LinkedHashMap<>();
    if (study.costs instanceof SpatialCosts) {
      layers.put("coverage", () -> CoverageLayer.of(study, service).orElseThrow());
    }
    return layers;
  }
}
