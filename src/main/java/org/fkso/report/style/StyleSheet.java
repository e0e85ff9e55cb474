package org.fkso.report.style;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fkso.report.style.StyleRule.DrawnAs;
import org.fkso.report.style.StyleRule.FieldTest;

/**
 * How a GIS should draw one layer. Only fields of at most ten characters decide that, so one style
 * fits every format, shapefiles included.
 */
public final class StyleSheet {
  /**
   * The names beside some of the features.
   *
   * @param fields the first of these that is not empty gives the name
   */
  record FeatureLabels(List<String> fields, FieldTest shown) {}

  final String name;
  final DrawnAs drawnAs;
  final List<StyleRule> rules;
  final Optional<FeatureLabels> labels;

  /** The readable name of each field that has one. */
  final Map<String, String> aliases;

  StyleSheet(
      String name,
      DrawnAs drawnAs,
      List<StyleRule> rules,
      Optional<FeatureLabels> labels,
      Map<String, String> aliases) {
    this.name = name;
    this.drawnAs = drawnAs;
    this.rules = rules;
    this.labels = labels;
    this.aliases = aliases;
  }

  /** The style for QGIS, which also has the aliases and the labels. */
  public String qml() {
    return Qml.write(this);
  }

  /** The symbols as an OGC Styled Layer Descriptor 1.1. */
  public String sld() {
    return Sld.write(this);
  }
}
