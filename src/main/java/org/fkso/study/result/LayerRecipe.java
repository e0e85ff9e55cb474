package org.fkso.study.result;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.fkso.study.input.place.Places;
import org.fkso.study.input.place.Source;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.jspecify.annotations.Nullable;

/** Declares a result layer: each field's name and type together with its value in a row. */
public final class LayerRecipe {
  public static final String GEOMETRY = "geometry";

  private final SimpleFeatureTypeBuilder type = new SimpleFeatureTypeBuilder();
  private final List<String> names = new ArrayList<>();
  private final List<IntFunction<@Nullable Object>> columns = new ArrayList<>();

  public LayerRecipe(String name, @Nullable CoordinateReferenceSystem crs) {
    type.setName(name);
    type.setCRS(crs);
  }

  /** Starts from the places' own geometry and fields, less those that an earlier plan added. */
  static LayerRecipe copying(String name, Places places) {
    LayerRecipe layer = new LayerRecipe(name, places.crs());
    Source source = places.source();
    SimpleFeatureType own = source.type();
    boolean isPlan = source.find(Field.ID.column()) >= 0;
    for (int i = 0; i < own.getAttributeCount(); i++) {
      int field = i;
      AttributeDescriptor descriptor = own.getDescriptor(field);
      String fieldName = descriptor.getLocalName();
      if (descriptor.equals(own.getGeometryDescriptor())) {
        layer.add(fieldName, descriptor.getType().getBinding(), row -> source.value(row, field));
        layer.type.setDefaultGeometry(fieldName);
      } else if (Field.of(fieldName).filter(ours -> isPlan || isAlwaysOurs(ours)).isEmpty()) {
        layer.type.add(descriptor);
        layer.names.add(fieldName);
        layer.columns.add(row -> source.value(row, field));
      }
    }
    return layer;
  }

  /**
   * Any other name, such as fk_price, may be a planner's own foreign key in a layer that is no
   * plan.
   */
  private static boolean isAlwaysOurs(Field field) {
    return field.compareTo(Field.K) <= 0;
  }

  /** Adds a field, in place of any input field of that name. */
  public void add(String name, Class<?> binding, IntFunction<@Nullable Object> value) {
    for (int at = names.size() - 1; at >= 0; at--) {
      if (names.get(at).equalsIgnoreCase(name) && Field.of(name).isPresent()) {
        type.remove(names.remove(at));
        columns.remove(at);
      }
    }
    type.add(name, binding);
    names.add(name);
    columns.add(value);
  }

  public void add(Field field, IntFunction<@Nullable Object> value) {
    add(field.column(), field.binding, value);
  }

  /** Adds a field of numbers, which is empty where a number is infinite or none. */
  public void addNumber(Field field, IntToDoubleFunction value) {
    add(
        field,
        row -> {
          double number = value.applyAsDouble(row);
          return Double.isFinite(number) ? number : null;
        });
  }

  /** Adds a field of 1 and 0. */
  public void addFlag(Field field, IntPredicate value) {
    add(field, row -> value.test(row) ? 1 : 0);
  }

  public SimpleFeatureCollection build(int size) {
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
