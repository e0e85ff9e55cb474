package org.fkso.layer.geojson;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.fkso.layer.base.FieldType;
import org.fkso.layer.base.LayerProfile;
import org.fkso.layer.crs.CrsDefinition;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Writes a layer in its own coordinate system, which a {@code crs} member names if need be. */
public final class GeoJsonWriter {
  private final JsonGenerator json;
  private final List<String> names;

  private GeoJsonWriter(JsonGenerator json, List<String> names) {
    this.json = json;
    this.names = names;
  }

  public static void write(Path folder, String name, LayerProfile layer, Consumer<String> warnings)
      throws IOException {
    JsonFactory factory =
        JsonFactory.builder().enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER).build();
    try (OutputStream out = Files.newOutputStream(folder.resolve(name + ".geojson"));
        JsonGenerator json = factory.createGenerator(out)) {
      GeoJsonWriter writer = new GeoJsonWriter(json, layer.fieldNames());
      json.writeStartObject();
      json.writeStringField("type", "FeatureCollection");
      json.writeStringField("name", name);
      CoordinateReferenceSystem crs = layer.crs();
      if (crs != null) {
        writer.crs(CrsDefinition.of(crs));
      } else if (layer.isSpatial()) {
        json.writeNullField("crs");
        warnings.accept(
            "%s.geojson has no coordinate system, and a GIS will take it for longitude and latitude."
                .formatted(name));
      }
      json.writeArrayFieldStart("features");
      layer.forEach(writer::feature);
      json.writeEndArray();
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private void crs(CrsDefinition system) throws IOException {
    if (system.epsg() == CrsDefinition.WGS84.epsg()) {
      return;
    }
    json.writeObjectFieldStart("crs");
    json.writeStringField("type", "name");
    json.writeObjectFieldStart("properties");
    // GDAL, and so QGIS, takes WKT for a name.
    json.writeStringField(
        "name", system.epsg() == 0 ? system.wkt() : "urn:ogc:def:crs:EPSG::" + system.epsg());
    json.writeEndObject();
    json.writeEndObject();
  }

  private void feature(@Nullable Geometry shape, @Nullable Object[] values) throws IOException {
    json.writeStartObject();
    json.writeStringField("type", "Feature");
    json.writeObjectFieldStart("properties");
    for (int field = 0; field < values.length; field++) {
      json.writeFieldName(names.get(field));
      Object value = values[field];
      if (value == null || (value instanceof Double real && real.isInfinite())) {
        json.writeNull();
      } else if (value instanceof Number || value instanceof Boolean) {
        json.writeObject(value);
      } else {
        json.writeString(FieldType.text(value));
      }
    }
    json.writeEndObject();
    json.writeFieldName("geometry");
    if (shape == null) {
      json.writeNull();
    } else {
      geometry(shape);
    }
    json.writeEndObject();
    json.writeRaw('\n');
  }

  private void geometry(Geometry shape) throws IOException {
    json.writeStartObject();
    json.writeStringField("type", shape.getGeometryType());
    if (shape.getGeometryType().equals(Geometry.TYPENAME_GEOMETRYCOLLECTION)) {
      json.writeArrayFieldStart("geometries");
      for (int part = 0; part < shape.getNumGeometries(); part++) {
        geometry(shape.getGeometryN(part));
      }
      json.writeEndArray();
    } else {
      json.writeFieldName("coordinates");
      coordinates(shape);
    }
    json.writeEndObject();
  }

  private void coordinates(Geometry shape) throws IOException {
    if (shape instanceof Point && !shape.isEmpty()) {
      position(shape.getCoordinate());
      return;
    }
    json.writeStartArray();
    if (shape instanceof LineString || shape.isEmpty()) {
      for (Coordinate vertex : shape.getCoordinates()) {
        position(vertex);
      }
    } else if (shape instanceof Polygon polygon) {
      // RFC 7946, 3.1.6: shells run counterclockwise and holes clockwise.
      for (int i = 0; i <= polygon.getNumInteriorRing(); i++) {
        LineString ring = i == 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i - 1);
        coordinates(
            Orientation.isCCWArea(ring.getCoordinates()) == (i == 0) ? ring : ring.reverse());
      }
    } else {
      for (int part = 0; part < shape.getNumGeometries(); part++) {
        coordinates(shape.getGeometryN(part));
      }
    }
    json.writeEndArray();
  }

  private void position(Coordinate vertex) throws IOException {
    json.writeStartArray();
    json.writeNumber(vertex.x);
    json.writeNumber(vertex.y);
    if (Double.isFinite(vertex.getZ())) {
      json.writeNumber(vertex.getZ());
    }
    json.writeEndArray();
  }
}
