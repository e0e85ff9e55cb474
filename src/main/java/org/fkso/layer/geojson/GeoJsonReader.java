package org.fkso.layer.geojson;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fkso.layer.base.BadFileException;
import org.fkso.layer.base.FieldType;
import org.fkso.layer.base.LayerBuilder;
import org.fkso.layer.base.Limits;
import org.fkso.layer.base.Names;
import org.fkso.layer.base.Request;
import org.fkso.layer.base.TextFile;
import org.fkso.layer.crs.CoordinateSystems;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Reads a FeatureCollection, or Features or bare geometries one after another, with members in any
 * order.
 */
public final class GeoJsonReader {
  private static final char RECORD_SEPARATOR = 0x1E;
  private static final Set<String> NAMING_MEMBERS = Set.of("name", "code", "urn", "href");

  private final Request request;
  private final JsonFactory factory;
  private final JsonParser json;
  private final LayerBuilder layer;
  private final Map<String, Integer> fields = new HashMap<>();
  private @Nullable String system = "CRS84";
  private final DownloadSigns download;
  private String name;
  private boolean anyShape;
  private int rows;

  private GeoJsonReader(Request request, JsonFactory factory, JsonParser json) {
    this.request = request;
    this.factory = factory;
    this.json = json;
    this.layer = new LayerBuilder(request);
    this.name = request.stem();
    this.download = new DownloadSigns(json);
  }

  public static SimpleFeatureCollection read(Request request) throws IOException {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
            .build();
    Limits.UNPACKED_BYTES.check(Files.size(request.file()), request.file());
    try (Reader text =
            withoutRecordMarks(TextFile.inspect(request.file(), request.warnings()).open());
        JsonParser json = factory.createParser(text)) {
      return new GeoJsonReader(request, factory, json).readAll();
    } catch (JsonProcessingException e) {
      String line = e.getLocation() == null ? "" : " in line " + e.getLocation().getLineNr();
      String fault = e.getOriginalMessage().replaceFirst("(?s)( \\(|:|\n).*", "");
      throw BadFileException.damaged(
          request.file(), "it is not GeoJSON%s (%s)".formatted(line, fault));
    }
  }

  /** A GeoJSON text sequence (RFC 8142) has a control character before each feature. */
  private static Reader withoutRecordMarks(Reader text) {
    return new FilterReader(text) {
      @Override
      public int read(char[] chars, int offset, int length) throws IOException {
        int read = super.read(chars, offset, length);
        for (int at = offset; at < offset + read; at++) {
          chars[at] = chars[at] == RECORD_SEPARATOR ? ' ' : chars[at];
        }
        return read;
      }
    };
  }

  private SimpleFeatureCollection readAll() throws IOException {
    while (json.nextToken() != null) {
      if (json.currentToken() == JsonToken.START_ARRAY) {
        readFeatures();
      } else {
        readObject(true);
      }
    }
    if (request.layer() != null && !request.layer().equalsIgnoreCase(request.stem())) {
      request.choose(List.of(name));
    }
    download.warnIfCutShort(request, rows);
    layer.withoutTotal();
    String code = system;
    return anyShape || rows == 0
        ? layer.layer(
            name, request.crsOr(() -> code == null ? null : CoordinateSystems.parseStored(code)))
        : layer.table(name);
  }

  private void readFeatures() throws IOException {
    expect(json, JsonToken.START_ARRAY, "the features must be a list");
    while (json.nextToken() != JsonToken.END_ARRAY) {
      readObject(false);
    }
  }

  static void expect(JsonParser json, JsonToken token, String rule) throws JsonParseException {
    if (json.currentToken() != token) {
      throw new JsonParseException(json, rule);
    }
  }

  private void readObject(boolean top) throws IOException {
    expect(json, JsonToken.START_OBJECT, "a feature must be an object");
    Map<String, @Nullable Object> properties = new LinkedHashMap<>();
    Geometry shape = null;
    Object id = null;
    boolean collection = false;
    boolean feature = false;
    GeometryParser bare = new GeometryParser(json, layer, () -> readCrs(false));
    for (String member = json.nextFieldName(); member != null; member = json.nextFieldName()) {
      json.nextToken();
      if (member.equals("features") && top) {
        collection = true;
        readFeatures();
      } else if (member.equals("name") && top && json.currentToken() == JsonToken.VALUE_STRING) {
        name = json.getText().isBlank() ? name : json.getText();
      } else if (member.equals("crs")) {
        readCrs(top);
      } else if (member.equals("geometry")) {
        feature = true;
        shape = new GeometryParser(json, layer, () -> readCrs(false)).parse();
      } else if (member.equals("properties")) {
        feature = true;
        readProperties(properties);
      } else if (member.equals("id")) {
        id = value();
      } else if (!top) {
        json.skipChildren();
      } else if (!download.readMember(member)) {
        bare.readMember(member, 0);
      }
    }
    if (collection) {
      download.readProperties(properties);
    } else {
      if (shape == null && bare.isGeometry()) {
        shape = bare.build();
      } else if (!feature) {
        throw new BadFileException(
            "%s is JSON, but not GeoJSON%s. Export the layer as GeoJSON, or ask the server for f=geojson."
                .formatted(request.file(), download.error()));
      }
      if (id != null && properties.keySet().stream().noneMatch("id"::equalsIgnoreCase)) {
        properties.put("id", id);
      }
      add(shape, properties);
    }
  }

  private void add(@Nullable Geometry shape, Map<String, @Nullable Object> properties) {
    for (String field : properties.keySet()) {
      fields.computeIfAbsent(field, key -> layer.field(key, null));
    }
    @Nullable Object[] values = new Object[fields.size()];
    properties.forEach((field, value) -> values[fields.getOrDefault(field, -1)] = value);
    layer.add(shape, values);
    anyShape |= shape != null;
    rows++;
  }

  private void readProperties(Map<String, @Nullable Object> properties) throws IOException {
    // PHP writes an empty object as an empty list.
    if (json.currentToken() == JsonToken.VALUE_NULL
        || (json.currentToken() == JsonToken.START_ARRAY
            && json.nextToken() == JsonToken.END_ARRAY)) {
      return;
    }
    expect(json, JsonToken.START_OBJECT, "the properties must be an object");
    for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
      json.nextToken();
      if (properties.containsKey(field)) {
        throw new BadFileException(
            "%s has the property %s twice. Remove one."
                .formatted(layer.where(), Names.quote(field)));
      }
      properties.put(field, value());
    }
  }

  private @Nullable Object value() throws IOException {
    return switch (json.currentToken()) {
      case VALUE_NULL -> null;
      case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
      case VALUE_NUMBER_FLOAT -> json.getDoubleValue();
      case VALUE_NUMBER_INT ->
          json.getNumberType() == JsonParser.NumberType.BIG_INTEGER
              ? json.getText()
              : FieldType.whole(json.getLongValue());
      case START_OBJECT, START_ARRAY -> nested();
      default -> json.getText();
    };
  }

  private String nested() throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator copy = factory.createGenerator(text)) {
      copy.copyCurrentStructure(json);
    }
    return text.toString();
  }

  /** The 2008 specification lets null stand for "not known". A link is never followed. */
  private void readCrs(boolean top) throws IOException {
    if (json.currentToken() == JsonToken.VALUE_NULL) {
      system = top ? null : system;
      return;
    }
    system = json.currentToken().isScalarValue() ? json.getText() : "a crs member with no name";
    for (int depth = json.currentToken().isStructStart() ? 1 : 0; depth > 0; ) {
      JsonToken token = json.nextToken();
      depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
      if (token.isScalarValue() && NAMING_MEMBERS.contains(String.valueOf(json.currentName()))) {
        system = json.getText();
      }
    }
  }
}
