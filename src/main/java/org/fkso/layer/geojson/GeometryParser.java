package org.fkso.layer.geojson;

import static org.fkso.layer.base.LayerBuilder.SHAPES;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.fkso.layer.base.BadFileException;
import org.fkso.layer.base.LayerBuilder;
import org.fkso.layer.base.Names;
import org.fkso.layer.base.Shapes;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Reads the geometry at which a JSON stream stands. */
final class GeometryParser {
  /** Reads the {@code crs} member that PostGIS puts into each geometry. */
  interface CrsReader {
    void read() throws IOException;
  }

  private static final int DEEPEST = 16;

  private final JsonParser json;
  private final LayerBuilder layer;
  private final CrsReader crs;
  private final List<Geometry> parts = new ArrayList<>();
  private String type = "";
  private Object coordinates = List.of();

  GeometryParser(JsonParser json, LayerBuilder layer, CrsReader crs) {
    this.json = json;
    this.layer = layer;
    this.crs = crs;
  }

  @Nullable Geometry parse() throws IOException {
    return json.currentToken() == JsonToken.VALUE_NULL ? null : geometry(0);
  }

  private Geometry geometry(int depth) throws IOException {
    if (json.currentToken() != JsonToken.START_OBJECT || depth > DEEPEST) {
      throw fault("is not a GeoJSON object");
    }
    GeometryParser members = new GeometryParser(json, layer, crs);
    for (String member = json.nextFieldName(); member != null; member = json.nextFieldName()) {
      json.nextToken();
      if (member.equals("crs")) {
        crs.read();
      } else {
        members.readMember(member, depth);
      }
    }
    return members.build();
  }

  /** Takes the member at whose value the stream stands, or skips it if no geometry has it. */
  void readMember(String member, int depth) throws IOException {
    JsonToken token = json.currentToken();
    if (member.equals("type") && token.isScalarValue()) {
      type = json.getText();
    } else if (member.equals("coordinates") && token != JsonToken.VALUE_NULL) {
      coordinates = coordinates(0);
    } else if (member.equals("geometries") && token == JsonToken.START_ARRAY) {
      while (json.nextToken() != JsonToken.END_ARRAY) {
        parts.add(geometry(depth + 1));
      }
    } else {
      json.skipChildren();
    }
  }

  /** Whether the members that were read name a type of geometry. */
  boolean isGeometry() {
    return type.matches("(Multi)?(Point|LineString|Polygon)|GeometryCollection");
  }

  /** The geometry of the members that were read. */
  Geometry build() {
    return switch (type) {
      case "Point" ->
          coordinates.equals(List.of())
              ? SHAPES.createPoint()
              : SHAPES.createPoint(vertex(coordinates));
      case "MultiPoint" -> SHAPES.createMultiPointFromCoords(vertices(coordinates));
      case "LineString" -> Shapes.line(vertices(coordinates));
      case "MultiLineString" ->
          SHAPES.createMultiLineString(
              each(coordinates, line -> Shapes.line(vertices(line))).toArray(LineString[]::new));
      case "Polygon" -> polygon(coordinates);
      case "MultiPolygon" ->
          SHAPES.createMultiPolygon(each(coordinates, this::polygon).toArray(Polygon[]::new));
      case "GeometryCollection" -> SHAPES.createGeometryCollection(parts.toArray(Geometry[]::new));
      case "" -> throw fault("has no type, as in Esri JSON");
      default -> throw fault("has the unknown type " + Names.quote(type));
    };
  }

  /** A Coordinate, or a List of what this returns. The type may come only after them. */
  private Object coordinates(int depth) throws IOException {
    if (json.currentToken() != JsonToken.START_ARRAY || depth > DEEPEST) {
      throw fault("has coordinates that are not lists of numbers");
    }
    if (json.nextToken().isScalarValue()) {
      double[] axes = {Double.NaN, Double.NaN, Double.NaN};
      int count = 0;
      for (;
          json.currentToken().isNumeric()
              || (count >= 2 && json.currentToken() == JsonToken.VALUE_NULL);
          json.nextToken(), count++) {
        if (count < axes.length && json.currentToken().isNumeric()) {
          axes[count] = json.getDoubleValue();
        }
      }
      if (count < 2 || json.currentToken() != JsonToken.END_ARRAY) {
        throw fault("has a position that is not two or three numbers");
      }
      return new Coordinate(axes[0], axes[1], axes[2]);
    }
    List<Object> items = new ArrayList<>();
    for (; json.currentToken() != JsonToken.END_ARRAY; json.nextToken()) {
      items.add(coordinates(depth + 1));
    }
    return items;
  }

  private <T> List<T> each(Object nested, Function<Object, T> convert) {
    if (nested instanceof List<?> items) {
      return items.stream().map(convert).toList();
    }
    throw fault("has coordinates that do not suit its type");
  }

  private Coordinate vertex(Object nested) {
    if (nested instanceof Coordinate vertex) {
      return vertex;
    }
    throw fault("has coordinates that do not suit its type");
  }

  private Coordinate[] vertices(Object nested) {
    return each(nested, this::vertex).toArray(Coordinate[]::new);
  }

  private Polygon polygon(Object nested) {
    List<LinearRing> rings = each(nested, ring -> Shapes.ring(vertices(ring), layer));
    return rings.isEmpty() || rings.get(0).isEmpty()
        ? SHAPES.createPolygon()
        : SHAPES.createPolygon(
            rings.get(0), rings.subList(1, rings.size()).toArray(LinearRing[]::new));
  }

  private BadFileException fault(String what) {
    return new BadFileException(
        "%s: the geometry %s. Correct it, or export the layer as GeoJSON again."
            .formatted(layer.where(), what));
  }
}
