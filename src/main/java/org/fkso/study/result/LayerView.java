package org.fkso.study.result;

import java.util.NoSuchElementException;
import java.util.function.IntFunction;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.feature.collection.BaseSimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureImpl;
import org.geotools.filter.identity.FeatureIdImpl;
import org.jspecify.annotations.Nullable;

/** A layer that holds no features: each is built from its row's values when it is asked for. */
final class LayerView extends BaseSimpleFeatureCollection {
  private final int size;
  private final IntFunction<@Nullable Object[]> values;

  LayerView(SimpleFeatureType type, int size, IntFunction<@Nullable Object[]> values) {
    super(type);
    this.size = size;
    this.values = values;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public SimpleFeatureIterator features() {
    String prefix = getSchema().getTypeName() + ".";
    return new SimpleFeatureIterator() {
      private int row;

      @Override
      public boolean hasNext() {
        return row < size;
      }

      @Override
      public SimpleFeature next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        @Nullable Object[] cells = values.apply(row++);
        return new SimpleFeatureImpl(cells, getSchema(), new FeatureIdImpl(prefix + row), false);
      }

      @Override
      public void close() {}
    };
  }
}
