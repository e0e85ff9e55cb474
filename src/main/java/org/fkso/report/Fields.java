package org.fkso.report;

import org.geotools.api.feature.simple.SimpleFeature;

/** Reads the fields of a result feature. */
final class Fields {
  private Fields() {}

  /** NaN for an empty cell. */
  static double number(SimpleFeature feature, String field) {
    return feature.getAttribute(field) instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  /** 0 for an empty cell. */
  static int whole(SimpleFeature feature, String field) {
    return feature.getAttribute(field) instanceof Number number ? number.intValue() : 0;
  }

  static String text(SimpleFeature feature, String field) {
    Object value = feature.getAttribute(field);
    return value == null ? "" : value.toString();
  }
}
