package org.fkso.layer.base;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;

/** What a writer must know of a layer before its first row, found by one walk over it. */
public final class LayerProfile {
  /** Takes a row. Each value has the class of its field's type, and no number is NaN. */
  public interface RowWriter {
    void write(@Nullable Geometry shape, @Nullable Object[] values) throws IOException;
  }

  /** A field other than the geometry. */
  public static final class OutputField {
    private final String name;
    private final int attribute;
    private FieldType type;
    private boolean key;
    private long lastKey = -1;

    private OutputField(AttributeDescriptor descriptor, int attribute) {
      this.name = descriptor.getLocalName();
      this.attribute = attribute;
      this.type = FieldType.of(descriptor.getType().getBinding());
      this.key = descriptor.getUserData().containsKey(LayerBuilder.KEY);
    }

    public String name() {
      return name;
    }

    public FieldType type() {
      return type;
    }

    private boolean isKey() {
      return key && (type == FieldType.INTEGER || type == FieldType.LONG);
    }
  }

  private final SimpleFeatureCollection features;
  private final @Nullable GeometryDescriptor geometry;
  private final int geometryAttribute;
  private final List<OutputField> fields = new ArrayList<>();
  private final Set<String> shapeTypes = new TreeSet<>();
  private final Envelope bounds = new Envelope();
  private int size;
  private int shapes;
  private int shapesWithZ;

  public LayerProfile(SimpleFeatureCollection features) {
    this.features = features;
    SimpleFeatureType schema = features.getSchema();
    geometry = schema.getGeometryDescriptor();
    geometryAttribute = geometry == null ? -1 : schema.indexOf(geometry.getLocalName());
    for (int attribute = 0; attribute < schema.getAttributeCount(); attribute++) {
      if (attribute != geometryAttribute) {
        fields.add(new OutputField(schema.getDescriptor(attribute), attribute));
      }
    }
    try (SimpleFeatureIterator rows = features.features()) {
      while (rows.hasNext()) {
        note(rows.next());
      }
    }
    if (geometry != null && shapeTypes.isEmpty()) {
      shapeTypes.add(geometry.getType().getBinding().getSimpleName());
    }
  }

  private void note(SimpleFeature feature) {
    size++;
    Geometry shape = shape(feature);
    if (shape != null) {
      shapes++;
      shapeTypes.add(shape.getGeometryType());
      bounds.expandToInclude(shape.getEnvelopeInternal());
      shapesWithZ += hasZ(shape) ? 1 : 0;
    }
    for (OutputField field : fields) {
      Object value = feature.getAttribute(field.attribute);
      if (value != null) {
        field.type = field.type.widen(value);
      }
      if (field.key) {
        long next = value instanceof Number number ? number.longValue() : -1;
        field.key = next > field.lastKey;
        field.lastKey = next;
      }
    }
  }

  private @Nullable Geometry shape(SimpleFeature feature) {
    if (geometryAttribute < 0
        || !(feature.getAttribute(geometryAttribute) instanceof Geometry shape)
        || shape.isEmpty()) {
      return null;
    }
    return shape instanceof LinearRing ring
        ? shape.getFactory().createLineString(ring.getCoordinateSequence())
        : shape;
  }

  /** Whether the shape has heights. */
  public static boolean hasZ(Geometry shape) {
    Coordinate first = shape.getCoordinate();
    return first != null && !Double.isNaN(first.getZ());
  }

  /** Walks the rows. An empty geometry comes as null, and the array is reused. */
  public void forEach(RowWriter writer) throws IOException {
    @Nullable Object[] values = new Object[fields.size()];
    try (SimpleFeatureIterator rows = features.features()) {
      while (rows.hasNext()) {
        SimpleFeature feature = rows.next();
        for (int i = 0; i < values.length; i++) {
          OutputField field = fields.get(i);
          Object value = feature.getAttribute(field.attribute);
          value = value == null ? null : field.type.convert(value);
          values[i] = value instanceof Double real && real.isNaN() ? null : value;
        }
        writer.write(shape(feature), values);
      }
    }
  }

  public List<OutputField> fields() {
    return fields;
  }

  /** The field that was a primary key and, being in rising order, can be one again; else -1. */
  public int keyField() {
    return IntStream.range(0, fields.size())
        .filter(at -> fields.get(at).isKey())
        .findFirst()
        .orElse(-1);
  }

  public List<String> fieldNames() {
    return fields.stream().map(OutputField::name).toList();
  }

  public int size() {
    return size;
  }

  public boolean isSpatial() {
    return geometry != null;
  }

  public @Nullable CoordinateReferenceSystem crs() {
    return geometry == null ? null : geometry.getCoordinateReferenceSystem();
  }

  /** The JTS names of the geometry types that occur, or the declared one when none does. */
  public Set<String> shapeTypes() {
    return shapeTypes;
  }

  /** The one type that holds all shapes: MultiPolygon where polygons have one part or several. */
  public String commonShapeType() {
    String first = shapeTypes.stream().findFirst().orElse("Geometry");
    String multiple = first.startsWith("Multi") ? first : "Multi" + first;
    if (!shapeTypes.stream()
        .allMatch(type -> multiple.equals(type) || multiple.equals("Multi" + type))) {
      return "Geometry";
    }
    boolean declared =
        geometry != null && geometry.getType().getBinding().getSimpleName().equals(multiple);
    return shapeTypes.size() > 1 || declared ? multiple : first;
  }

  public Envelope bounds() {
    return bounds;
  }

  public boolean anyHasZ() {
    return shapesWithZ > 0;
  }

  public boolean allHaveZ() {
    return anyHasZ() && shapesWithZ == shapes;
  }
}
