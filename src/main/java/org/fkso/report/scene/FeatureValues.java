package org.fkso.report.scene;

import java.util.Optional;
import java.util.function.Consumer;
import org.fkso.study.result.Field;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;

/** Reads the layers of a plan. A field that a layer lacks reads as an empty cell. */
public final class FeatureValues {
  private FeatureValues() {}

  public static void each(SimpleFeatureCollection layer, Consumer<SimpleFeature> action) {
    try (SimpleFeatureIterator features = layer.features()) {
      while (features.hasNext()) {
        action.accept(features.next());
      }
    }
  }

  /** NaN for an empty cell. */
  public static double number(SimpleFeature row, String column) {
    return row.getAttribute(column) instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  public static double number(SimpleFeature row, Field field) {
    return number(row, field.column());
  }

  /** 0 for an empty cell. */
  public static int whole(SimpleFeature row, Field field) {
    return (int) number(row, field);
  }

  public static String text(SimpleFeature row, String column) {
    Object value = row.getAttribute(column);
    return value == null ? "" : value.toString();
  }

  public static String text(SimpleFeature row, Field field) {
    return text(row, field.column());
  }

  /** The user's field {@code name}, in any letter case. */
  public static Optional<String> nameField(SimpleFeatureType schema) {
    return schema.getAttributeDescriptors().stream()
        .map(AttributeDescriptor::getLocalName)
        .filter("name"::equalsIgnoreCase)
        .findFirst();
  }
}
