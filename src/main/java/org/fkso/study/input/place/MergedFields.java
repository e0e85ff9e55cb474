package org.fkso.study.input.place;

import java.util.ArrayList;
import java.util.List;
import org.fkso.layer.base.Names;
import org.fkso.text.Cells;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * The fields of two layers as those of one. Fields of the same name, in any letter case, are one
 * field, of a type that holds the values of both.
 */
final class MergedFields {
  /** A field, with its position in each layer or -1. */
  private record SharedField(String name, Class<?> binding, int inFirst, int inSecond) {}

  private static final List<Class<?>> WHOLE = List.of(Short.class, Integer.class, Long.class);

  private final Source first;
  private final Source second;
  private final List<SharedField> fields = new ArrayList<>();

  MergedFields(Source first, Source second) {
    this.first = first;
    this.second = second;
    for (String name : first.fieldNames()) {
      int own = first.type().indexOf(name);
      int other = second.find(name);
      // Of Name and NAME, only the one that the second layer's field would choose gets it.
      other = other >= 0 && first.find(second.fieldName(other)) == own ? other : -1;
      Class<?> binding = binding(first, own);
      fields.add(
          new SharedField(
              name, other < 0 ? binding : wider(binding, binding(second, other)), own, other));
    }
    for (String name : second.fieldNames()) {
      int own = second.type().indexOf(name);
      if (fields.stream().noneMatch(field -> field.inSecond == own)) {
        fields.add(new SharedField(Names.unused(name, names()), binding(second, own), -1, own));
      }
    }
  }

  private List<String> names() {
    return fields.stream().map(SharedField::name).toList();
  }

  private static Class<?> binding(Source layer, int field) {
    return layer.type().getDescriptor(field).getType().getBinding();
  }

  private static Class<?> wider(Class<?> one, Class<?> other) {
    if (one == other) {
      return one;
    }
    if (WHOLE.contains(one) && WHOLE.contains(other)) {
      return Long.class;
    }
    boolean numbers = Number.class.isAssignableFrom(one) && Number.class.isAssignableFrom(other);
    return numbers ? Double.class : String.class;
  }

  /** The schema, with the geometry first if there is one. */
  SimpleFeatureType type(boolean spatial, @Nullable CoordinateReferenceSystem crs) {
    SimpleFeatureTypeBuilder type = new SimpleFeatureTypeBuilder();
    type.setName("sites");
    if (spatial) {
      type.setCRS(crs);
      type.add(Names.unused("the_geom", names()), Geometry.class, crs);
    }
    fields.forEach(field -> type.add(field.name, field.binding));
    return type.buildFeatureType();
  }

  /** The values of a row that is in one layer or both; -1 where it is not. The second's prevail. */
  List<@Nullable Object> values(int inFirst, int inSecond) {
    List<@Nullable Object> values = new ArrayList<>();
    for (SharedField field : fields) {
      Object value =
          inSecond < 0 || field.inSecond < 0 ? null : second.value(inSecond, field.inSecond);
      if (Cells.isEmpty(value) && inFirst >= 0 && field.inFirst >= 0) {
        value = first.value(inFirst, field.inFirst);
      }
      values.add(
          value == null || field.binding.isInstance(value) ? value : widen(value, field.binding));
    }
    return values;
  }

  private static Object widen(Object value, Class<?> binding) {
    if (binding == Long.class) {
      return ((Number) value).longValue();
    }
    return binding == Double.class ? (Object) Cells.number(value) : Cells.text(value);
  }
}
