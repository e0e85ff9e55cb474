package org.fkso;

import java.util.ArrayList;
import java.util.List;
import org.fkso.layer.crs.CoordinateSystems;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Builds small layers, and reads columns back. */
final class Rows {
  private final ListFeatureCollection layer;

  private Rows(boolean spatial, String crs, String... fields) {
    var type = new SimpleFeatureTypeBuilder();
    type.setName("rows");
    if (spatial) {
      type.setCRS(crs == null ? null : CoordinateSystems.parse(crs));
      type.add("geom", Geometry.class);
    }
    for (String field : fields) {
      type.add(field, Object.class);
    }
    layer = new ListFeatureCollection(type.buildFeatureType());
  }

  /** A layer with geometry; {@code crs} may be null. */
  static Rows in(String crs, String... fields) {
    return new Rows(true, crs, fields);
  }

  static Rows table(String... fields) {
    return new Rows(false, null, fields);
  }

  Rows at(double x, double y, Object... values) {
    return with(new GeometryFactory().createPoint(new Coordinate(x, y)), values);
  }

  Rows shape(String wkt, Object... values) {
    try {
      return with(wkt == null ? null : new WKTReader().read(wkt), values);
    } catch (ParseException e) {
      throw new IllegalArgumentException(e);
    }
  }

  private Rows with(Geometry shape, Object[] values) {
    Object[] all = new Object[values.length + 1];
    all[0] = shape;
    System.arraycopy(values, 0, all, 1, values.length);
    return row(all);
  }

  Rows row(Object... values) {
    layer.add(SimpleFeatureBuilder.build(layer.getSchema(), values, "rows." + layer.size()));
    return this;
  }

  SimpleFeatureCollection layer() {
    return layer;
  }

  static Inputs inputs(Rows clients, Rows sites) {
    return Inputs.of(clients.layer, sites.layer).named("homes.shp", "sites.shp");
  }

  /** Options as on the command line, without the dashes: "k=2 serve=95%". */
  static Options options(String settings) {
    Options options = Options.defaults();
    for (String setting : settings.split(" ", -1)) {
      String[] parts = setting.split("=", 2);
      options = options.with(parts[0], parts.length == 1 ? true : parts[1]);
    }
    return options;
  }

  static List<Object> column(SimpleFeatureCollection layer, String field) {
    List<Object> values = new ArrayList<>();
    for (SimpleFeature feature : DataUtilities.list(layer)) {
      values.add(feature.getAttribute(field));
    }
    return values;
  }
}
