package org.fkso.job;

import java.util.function.Supplier;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.feature.collection.BaseSimpleFeatureCollection;

/** A layer that is computed on another core while the layers before it are written. */
final class PendingLayer extends BaseSimpleFeatureCollection {
  private final Supplier<SimpleFeatureCollection> layer;

  /** The supplier must keep its result, and make a second caller wait for the first. */
  PendingLayer(Supplier<SimpleFeatureCollection> layer) {
    super(null);
    this.layer = layer;
    Background.start(this::getSchema);
  }

  @Override
  public SimpleFeatureType getSchema() {
    return layer.get().getSchema();
  }

  @Override
  public SimpleFeatureIterator features() {
    return layer.get().features();
  }
}
