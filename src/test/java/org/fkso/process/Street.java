package org.fkso.process;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.NameImpl;
import org.geotools.feature.SchemaException;
import org.geotools.process.Processors;

/**
 * One straight street in UTM, with answers that can be read off. It uses GeoTools alone, as a host
 * does.
 *
 * <pre>
 * metres   0   100  200       500       800  900  1000
 * clients  a        b                   c         d
 * sites        W              M              E
 * </pre>
 */
final class Street {
  private static final String POINTS = "geom:Point:srid=32632,id:String,";

  private Street() {}

  /** The layers and planar distance, plus the given names and values. */
  static Map<String, Object> input(Object... namesAndValues) {
    Map<String, Object> input = new HashMap<>();
    input.put(
        "clients",
        layer(
            POINTS + "people:Integer",
            at(0) + "|a|10",
            at(200) + "|b|20",
            at(800) + "|c|1",
            at(1000) + "|d|2"));
    input.put(
        "sites",
        layer(POINTS + "built:Integer", at(100) + "|W|1", at(500) + "|M|0", at(900) + "|E|0"));
    input.put("metric", "planar");
    for (int i = 0; i < namesAndValues.length; i += 2) {
      input.put((String) namesAndValues[i], namesAndValues[i + 1]);
    }
    return input;
  }

  static SimpleFeatureCollection road() {
    return layer("geom:LineString:srid=32632", "LINESTRING(500000 5000000, 501000 5000000)");
  }

  /** Each row holds its values with bars between them. */
  static SimpleFeatureCollection layer(String fields, String... rows) {
    try {
      SimpleFeatureType type = DataUtilities.createType("layer", fields);
      var layer = new ListFeatureCollection(type);
      Arrays.stream(rows)
          .forEach(row -> layer.add(DataUtilities.createFeature(type, layer.size() + "=" + row)));
      return layer;
    } catch (SchemaException e) {
      throw new IllegalArgumentException(fields, e);
    }
  }

  static Map<String, Object> run(
      String name, Map<String, Object> input, ProgressListener listener) {
    return Processors.createProcess(new NameImpl("fkso", name)).execute(input, listener);
  }

  static List<Object> column(Object layer, String field) {
    return DataUtilities.list((SimpleFeatureCollection) layer).stream()
        .map(feature -> feature.getAttribute(field))
        .toList();
  }

  static String at(int metres) {
    return "POINT(" + (500_000 + metres) + " 5000000)";
  }
}
