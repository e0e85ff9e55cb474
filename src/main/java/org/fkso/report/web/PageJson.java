package org.fkso.report.web;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Streams JSON that is safe inside a script element. A number that is not finite becomes null. */
final class PageJson {
  /** Writes the members of an object. */
  interface ObjectBody {
    void write() throws IOException;
  }

  /** Writes the members of the object for one item. */
  interface JsonItem<T> {
    void write(T item) throws IOException;
  }

  private final JsonGenerator json;

  private PageJson(JsonGenerator json) {
    this.json = json;
  }

  /** Writes one object, and leaves the writer open. */
  static void write(Writer out, JsonItem<PageJson> members) throws IOException {
    JsonFactory factory =
        JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();
    try (JsonGenerator json = factory.createGenerator(out)) {
      json.setCharacterEscapes(new NoMarkup());
      json.writeStartObject();
      members.write(new PageJson(json));
      json.writeEndObject();
    }
  }

  void text(String name, String value) throws IOException {
    json.writeStringField(name, value);
  }

  void flag(String name, boolean value) throws IOException {
    json.writeBooleanField(name, value);
  }

  void number(String name, double value) throws IOException {
    json.writeFieldName(name);
    number(value);
  }

  void texts(String name, List<String> values) throws IOException {
    json.writeFieldName(name);
    json.writeArray(values.toArray(String[]::new), 0, values.size());
  }

  void numbers(String name, int count, IntToDoubleFunction value) throws IOException {
    json.writeArrayFieldStart(name);
    for (int i = 0; i < count; i++) {
      number(value.applyAsDouble(i));
    }
    json.writeEndArray();
  }

  void arrays(String name, Stream<long[]> arrays) throws IOException {
    json.writeArrayFieldStart(name);
    for (var each = arrays.iterator(); each.hasNext(); ) {
      long[] array = each.next();
      json.writeArray(array, 0, array.length);
    }
    json.writeEndArray();
  }

  void object(String name, ObjectBody members) throws IOException {
    json.writeObjectFieldStart(name);
    members.write();
    json.writeEndObject();
  }

  <T> void objects(String name, List<T> items, JsonItem<T> members) throws IOException {
    json.writeArrayFieldStart(name);
    for (T item : items) {
      json.writeStartObject();
      members.write(item);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void number(double value) throws IOException {
    if (!Double.isFinite(value)) {
      json.writeNull();
    } else if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      json.writeNumber((long) value);
    } else {
      json.writeNumber(value);
    }
  }

  /** Without a literal {@code <}, no text can end the script element or open a comment in it. */
  private static final class NoMarkup extends CharacterEscapes {
    private static final long serialVersionUID = 1L;

    @Override
    public int[] getEscapeCodesForAscii() {
      int[] codes = standardAsciiEscapesForJSON();
      codes['<'] = ESCAPE_STANDARD;
      return codes;
    }

    @Override
    public @Nullable SerializableString getEscapeSequence(int c) {
      return null;
    }
  }
}
