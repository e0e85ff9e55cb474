package org.fkso;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.jspecify.annotations.Nullable;

/** Declares a result layer: each field's name and type together with its value in a row. */
final class LayerBuilder {
  static final String GEOMETRY = "geometry";

  /** Only the names that FkSO writes: a planner's own fk_district is a foreign key, and stays. */
  private static final Pattern EARLIER_OUTPUT =
      Pattern.compile(
          "fk_(id|served|status|need|weight|reach|site\\d+|next|next_d|to_road"
              + "|open|exists|clients|lost|lost_w|backup|worst|k)",
          Pattern.CASE_INSENSITIVE);

  private final SimpleFeatureTypeBuilder type = new SimpleFeatureTypeBuilder();
  private final List<IntFunction<@Nullable Object>> columns = new ArrayList<>();

  LayerBuilder(String name, @Nullable CoordinateReferenceSystem crs) {
    type.setName(name);
    type.setCRS(crs);
  }

  /** Starts from the places' own geometry and fields. */
  static LayerBuilder copying(String name, Places places) {
    LayerBuilder layer = new LayerBuilder(name, places.crs());
    Source source = places.source();
    SimpleFeatureType own = source.type();
    for (int i = 0; i < own.getAttributeCount(); i++) {
      int field = i;
      AttributeDescriptor descriptor = own.getDescriptor(field);
      String fieldName = descriptor.getLocalName();
      if (descriptor.equals(own.getGeometryDescriptor())) {
        layer.add(fieldName, descriptor.getType().getBinding(), row -> source.value(row, field));
        layer.type.setDefaultGeometry(fieldName);
      } else if (!EARLIER_OUTPUT.matcher(fieldName).matches()) {
        layer.type.add(descriptor);
        layer.columns.add(row -> source.value(row, field));
      }
    }
    return layer;
  }

  void add(String name, Class<?> binding, IntFunction<@Nullable Object> value) {
    type.add(name, binding);
    columns.add(value);
  }

  SimpleFeatureCollection build(int size) {
    return new LayerView(
        type.buildFeatureType(),
        size,
        row -> {
          @Nullable Object[] values = new Object[columns.size()];
          for (int field = 0; field < values.length; field++) {
            values[field] = columns.get(field).apply(row);
          }
          return values;
        });
  }
}
