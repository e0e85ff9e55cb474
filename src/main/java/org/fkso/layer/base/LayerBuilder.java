package org.fkso.layer.base;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureImpl;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.filter.identity.FeatureIdImpl;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * Collects the rows that a reader finds, within the limits, and makes features of them. A field
 * whose values do not fit its declared type is widened, in the end to text, so none is lost.
 */
public final class LayerBuilder {
  /** The factory of every geometry read. */
  public static final GeometryFactory SHAPES = new GeometryFactory();

  /** Marks the descriptor of a field that was its table's primary key. */
  static final String KEY = "org.fkso.primaryKey";

  private final Request request;
  private final List<String> names = new ArrayList<>();
  private final List<@Nullable FieldType> declared = new ArrayList<>();
  private final List<@Nullable Geometry> shapes = new ArrayList<>();
  private final List<@Nullable Object[]> rows = new ArrayList<>();
  private int key = -1;
  private long vertices;

  public LayerBuilder(Request request) {
    this.request = request;
  }

  /**
   * Adds a field, which earlier rows leave empty.
   *
   * @param type null to go by the values
   * @return its position in a row
   */
  public int field(String name, @Nullable FieldType type) {
    Limits.FIELDS.check(names.size() + 1L, request.file());
    names.add(name);
    declared.add(type);
    return names.size() - 1;
  }

  /** Says that this field is the primary key, which it then stays in a GeoPackage. */
  public void key(int field) {
    key = field;
  }

  /** Adds a row, and keeps its array. */
  public void add(@Nullable Geometry shape, @Nullable Object[] values) {
    Limits.FEATURES.check(rows.size() + 1L, request.file());
    vertices += shape == null ? 0 : shape.getNumPoints();
    Limits.VERTICES.check(vertices, request.file());
    shapes.add(shape);
    rows.add(values);
  }

  /**
   * Leaves out a last row of totals, which a layer that was made from a spreadsheet may still have.
   * A row with a shape is never one.
   */
  public LayerBuilder withoutTotal() {
    int last = rows.size() - 1;
    if (last > 0 && shapes.get(last) == null) {
      TotalRows totals =
          new TotalRows(
              rows,
              (field, cell) ->
                  field != key && cell instanceof Number number
                      ? number.doubleValue()
                      : Double.NaN);
      if (totals.isTotal(last, vertices > 0)) {
        rows.remove(last);
        shapes.remove(last);
        request.warnings().accept(TotalRows.leftOut(where()));
      }
    }
    return this;
  }

  /** The file and the row that is being read, for a message. */
  public String where() {
    return request.file() + ", row " + (rows.size() + 1);
  }

  /** The rows as a table with no geometry. */
  public SimpleFeatureCollection table(String name) {
    return build(name, false, null);
  }

  /** The rows as a layer whose first attribute is the geometry. */
  public SimpleFeatureCollection layer(String name, @Nullable CoordinateReferenceSystem crs) {
    return build(name, true, crs);
  }

  private SimpleFeatureCollection build(
      String name, boolean spatial, @Nullable CoordinateReferenceSystem crs) {
    FieldType[] types = new FieldType[names.size()];
    Arrays.setAll(types, this::type);
    SimpleFeatureType schema = schema(name, spatial, crs, types);
    int first = spatial ? 1 : 0;
    List<SimpleFeature> features = new ArrayList<>(rows.size());
    @Nullable Object[] released = {};
    for (int row = 0; row < rows.size(); row++) {
      @Nullable Object[] values = rows.set(row, released);
      @Nullable Object[] attributes = new Object[first + types.length];
      if (spatial) {
        attributes[0] = shapes.get(row);
      }
      for (int field = 0; field < values.length; field++) {
        Object value = values[field];
        attributes[first + field] = value == null ? null : types[field].convert(value);
      }
      FeatureIdImpl id = new FeatureIdImpl(Integer.toString(row + 1));
      features.add(new SimpleFeatureImpl(attributes, schema, id, false));
    }
    return new ListFeatureCollection(schema, features);
  }

  private FieldType type(int field) {
    FieldType type = declared.get(field);
    boolean tooLong = false;
    for (@Nullable Object[] row : rows) {
      Object value = field < row.length ? row[field] : null;
      if (value != null) {
        type = type == null ? FieldType.of(value.getClass()) : type.widen(value);
        tooLong |= FieldType.isTooLongForReal(value);
      }
    }
    return type == null || (type == FieldType.REAL && tooLong) ? FieldType.TEXT : type;
  }

  private SimpleFeatureType schema(
      String name, boolean spatial, @Nullable CoordinateReferenceSystem crs, FieldType[] types) {
    List<String> fields = Names.distinct(names, Integer.MAX_VALUE, UnaryOperator.identity());
    String changes = Names.changes(names, fields);
    if (!changes.isEmpty()) {
      request.warnings().accept("%s repeats a field name: %s.".formatted(request.file(), changes));
    }
    SimpleFeatureTypeBuilder schema = new SimpleFeatureTypeBuilder();
    schema.setName(name);
    if (spatial) {
      schema.setCRS(crs);
      schema.add(Names.unused("the_geom", fields), shapeClass(), crs);
    }
    for (int field = 0; field < types.length; field++) {
      if (field == key) {
        schema.userData(KEY, true);
      }
      schema.add(fields.get(field), types[field].binding);
    }
    return schema.buildFeatureType();
  }

  private Class<?> shapeClass() {
    Class<?> shared = null;
    for (Geometry shape : shapes) {
      if (shape != null) {
        shared = shared == null || shared == shape.getClass() ? shape.getClass() : Geometry.class;
      }
    }
    return shared == null ? Geometry.class : shared;
  }
}
