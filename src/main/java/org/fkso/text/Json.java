package org.fkso.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Maps and lists as JSON, and the plain members of a stored summary. */
public final class Json {
  private static final JsonFactory FACTORY = new JsonFactory();

  private Json() {}

  public static String write(Map<String, ? extends @Nullable Object> members) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text)) {
      write(json, members);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void write(JsonGenerator json, @Nullable Object value) throws IOException {
    if (value instanceof Map<?, ?> members) {
      json.writeStartObject();
      for (Map.Entry<?, ?> member : members.entrySet()) {
        json.writeFieldName(member.getKey().toString());
        write(json, member.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof List<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(json, item);
      }
      json.writeEndArray();
    } else if (value instanceof OptionalDouble number) {
      json.writeObject(number.isPresent() ? number.getAsDouble() : null);
    } else if (value instanceof OptionalInt number) {
      json.writeObject(number.isPresent() ? number.getAsInt() : null);
    } else if (value instanceof Optional<?> maybe) {
      write(json, maybe.orElse(null));
    } else if (value instanceof BigDecimal exact) {
      json.writeNumber(Words.plain(exact));
    } else {
      json.writeObject(value);
    }
  }

  /**
   * An object's texts, numbers and booleans by key, and the length of each array; none if broken.
   */
  public static Map<String, Object> read(String object) {
    Map<String, Object> members = new HashMap<>();
    try (JsonParser json = FACTORY.createParser(object)) {
      json.nextToken();
      while (json.nextToken() == JsonToken.FIELD_NAME) {
        String key = json.currentName();
        switch (json.nextToken()) {
          case VALUE_STRING -> members.put(key, json.getText());
          case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> members.put(key, json.getNumberValue());
          case VALUE_TRUE, VALUE_FALSE -> members.put(key, json.getBooleanValue());
          case START_ARRAY -> members.put(key, length(json));
          default -> json.skipChildren();
        }
      }
    } catch (IOException e) {
      return Map.of();
    }
    return members;
  }

  private static int length(JsonParser json) throws IOException {
    int length = 0;
    for (; json.nextToken() != JsonToken.END_ARRAY; length++) {
      json.skipChildren();
    }
    return length;
  }
}
