package org.fkso.process;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fkso.process.Descriptor.Item;
import org.geotools.api.data.Parameter;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.util.SimpleInternationalString;

/** Turns the descriptor's parameters and outputs into those of GeoTools. */
final class Parameters {
  /** The radius was released as a number, so one with a unit, or a field, has this parameter. */
  static final String RADIUS_TEXT = "radius-text";

  private Parameters() {}

  /** Those of the items that this host offers, by name and in order. */
  static Map<String, Parameter<?>> of(List<Item> items) {
    Map<String, Parameter<?>> parameters = new LinkedHashMap<>();
    for (Item item : items) {
      if (item.name().equals("radius") && item.type().equals("number-or-text")) {
        parameters.put(item.name(), parameter(optional(item, item.name()), Double.class));
        parameters.put(RADIUS_TEXT, parameter(optional(item, RADIUS_TEXT), String.class));
      } else if (item.isForGeoTools()) {
        parameters.put(item.name(), parameter(item, javaType(item)));
      }
    }
    return Collections.unmodifiableMap(parameters);
  }

  private static Item optional(Item item, String name) {
    Map<String, String> attributes = new HashMap<>(item.attributes());
    attributes.remove("required");
    return new Item(name, item.type(), item.label(), attributes);
  }

  private static Class<?> javaType(Item item) {
    return switch (item.type()) {
      case "layer", "lines", "table" -> SimpleFeatureCollection.class;
      case "integer" -> Integer.class;
      case "number" -> Double.class;
      case "flag" -> Boolean.class;
      case "text", "json", "field", "number-or-field", "number-or-text", "choice", "crs" ->
          String.class;
      default ->
          throw new IllegalStateException(
              "plugin.xml: GeoTools has no type " + item.type() + " for " + item.name());
    };
  }

  private static <T> Parameter<T> parameter(Item item, Class<T> type) {
    Map<String, Object> metadata = new HashMap<>();
    item.get("min").ifPresent(min -> metadata.put(Parameter.MIN, Double.valueOf(min)));
    item.get("max").ifPresent(max -> metadata.put(Parameter.MAX, Double.valueOf(max)));
    item.get("choices").ifPresent(all -> metadata.put(Parameter.OPTIONS, List.of(all.split(" "))));
    metadata.put(Parameter.LEVEL, item.is("advanced") ? "advanced" : "user");
    return new Parameter<>(
        item.name(),
        type,
        new SimpleInternationalString(item.label()),
        new SimpleInternationalString(item.get("help").orElse(item.label())),
        item.is("required"),
        item.is("required") ? 1 : 0,
        1,
        item.get("default").map(text -> value(text, type)).orElse(null),
        metadata);
  }

  private static <T> T value(String text, Class<T> type) {
    if (type == Integer.class) {
      return type.cast(Integer.valueOf(text));
    }
    if (type == Double.class) {
      return type.cast(Double.valueOf(text));
    }
    return type.cast(type == Boolean.class ? Boolean.valueOf(text) : text);
  }
}
