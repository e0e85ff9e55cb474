package org.fkso.layer.shp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.sql.Date;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fkso.layer.base.BadFileException;
import org.fkso.layer.base.Encodings;
import org.fkso.layer.base.FieldType;
import org.fkso.layer.base.LayerBuilder;
import org.fkso.layer.base.Limits;
import org.fkso.layer.base.Names;
import org.fkso.layer.base.Request;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a dBASE table. A cell that is not of its column's type is kept as text. */
final class DbfReader {
  static final int BLOCK = 32;
  static final byte END_OF_HEADER = 0x0D;

  private static final int NAME_BYTES = 11;
  private static final Pattern WHOLE = Pattern.compile("[+-]?\\d{1,18}");
  private static final Pattern REAL =
      Pattern.compile("[+-]?(\\d+[.,]\\d*|[.,]\\d+|\\d+(?=[eE]))([eE][+-]?\\d+)?");

  /** A column: where its descriptor is in the file, and its cell in a record. */
  private record Column(int descriptor, char type, int offset, int width, int decimals) {}

  private final ByteBuffer dbf;
  private final Request request;
  private final LayerBuilder layer;
  private final List<Column> columns = new ArrayList<>();
  private final CharBuffer chars = CharBuffer.allocate(1 << 16);
  private final int size;
  private final int headerBytes;
  private final int recordBytes;
  private final CharsetDecoder decoder;

  /** Declares the table's fields in the layer. */
  DbfReader(byte[] bytes, Optional<String> cpg, Request request, LayerBuilder layer) {
    this.dbf = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    this.request = request;
    this.layer = layer;
    if (bytes.length < BLOCK || dbf.getChar(8) < BLOCK || dbf.getChar(8) > bytes.length) {
      throw damaged("has no whole header");
    }
    size = dbf.getInt(4);
    headerBytes = dbf.getChar(8);
    recordBytes = dbf.getChar(10);
    readColumns();
    int present = (bytes.length - headerBytes) / recordBytes;
    if (size < 0 || size > present) {
      throw damaged("ends in row %s of %s".formatted(present + 1, Integer.toUnsignedLong(size)));
    }
    Limits.expectFeatures(size, request.file());
    decoder =
        cpg.map(text -> Encodings.ofCodePage(text, request.file()))
            .orElseGet(this::detect)
            .newDecoder();
    for (Column column : columns) {
      String name = decode(column.descriptor(), NAME_BYTES, decoder);
      if (name == null) {
        throw wrongEncoding(request.file() + ": a field's name");
      }
      layer.field(name.strip(), type(column));
    }
  }

  private BadFileException damaged(String fault) {
    return BadFileException.damaged(request.file(), "its .dbf " + fault);
  }

  private void readColumns() {
    int offset = 1;
    for (int at = BLOCK; at + BLOCK <= headerBytes && dbf.get(at) != END_OF_HEADER; at += BLOCK) {
      int width = dbf.get(at + 16) & 0xFF;
      columns.add(new Column(at, (char) dbf.get(at + 11), offset, width, dbf.get(at + 17)));
      offset += width;
    }
    if (offset > recordBytes) {
      throw damaged("has fields that do not fit in its rows");
    }
  }

  private static FieldType type(Column column) {
    return switch (column.type()) {
      case 'N', 'F' ->
          column.decimals() != 0
              ? FieldType.REAL
              : column.width() < 10 ? FieldType.INTEGER : FieldType.LONG;
      case 'L' -> FieldType.BOOLEAN;
      case 'D' -> FieldType.DATE;
      default -> FieldType.TEXT;
    };
  }

  /** Many programs leave the header's code page at its default while they write UTF-8. */
  private Charset detect() {
    Optional<Charset> named = CodePages.ofLanguageDriver(dbf.get(29) & 0xFF);
    if (named.isPresent() && !named.get().equals(Encodings.WESTERN)) {
      return named.get();
    }
    if (isUtf8()) {
      return UTF_8;
    }
    if (named.isEmpty()) {
      request.warnings().accept(Encodings.assumedWestern(request.file()));
    }
    return Encodings.WESTERN;
  }

  private boolean isUtf8() {
    CharsetDecoder utf8 = UTF_8.newDecoder();
    for (Column column : columns) {
      if (!isUtf8(column.descriptor(), NAME_BYTES, utf8)) {
        return false;
      }
      for (int record = 0; column.type() == 'C' && record < size; record++) {
        if (!isDeleted(record) && !isUtf8(start(record) + column.offset(), column.width(), utf8)) {
          return false;
        }
      }
    }
    return true;
  }

  /** A lone accent at the end of a full cell is no cut UTF-8, unless there is other UTF-8 in it. */
  private boolean isUtf8(int start, int width, CharsetDecoder utf8) {
    String text = decode(start, width, utf8);
    return text != null
        && (width == 0 || dbf.get(start + width - 1) >= 0 || text.chars().anyMatch(c -> c > 127));
  }

  /** The text of a cell; null when it is not in the encoding. A cut last character is dropped. */
  private @Nullable String decode(int start, int width, CharsetDecoder with) {
    byte[] bytes = dbf.array();
    int end = start;
    boolean ascii = true;
    for (int at = start; at < start + width && bytes[at] != 0; at++) {
      end = bytes[at] == ' ' ? end : at + 1;
      ascii &= bytes[at] > 0;
    }
    if (ascii) {
      return new String(bytes, start, end - start, ISO_8859_1);
    }
    boolean mayBeCut = end >= start + width - (width == NAME_BYTES ? 1 : 0);
    ByteBuffer cell = ByteBuffer.wrap(bytes, start, end - start);
    return with.reset().decode(cell, chars.clear(), !mayBeCut).isError()
        ? null
        : chars.flip().toString();
  }

  private BadFileException wrongEncoding(String what) {
    return new BadFileException(
        "%s is not text in %s. Write the right encoding, such as UTF-8 or 1252, in the .cpg file."
            .formatted(what, decoder.charset()));
  }

  int size() {
    return size;
  }

  private int start(int record) {
    return headerBytes + record * recordBytes;
  }

  boolean isDeleted(int record) {
    return dbf.get(start(record)) == '*';
  }

  @Nullable Object[] read(int record) {
    @Nullable Object[] values = new Object[columns.size()];
    for (int field = 0; field < values.length; field++) {
      Column column = columns.get(field);
      if ("CNFLDM".indexOf(column.type()) < 0) {
        throw new BadFileException(
            "%s: field %s of its .dbf has the type %s, which shapefiles do not have. Export it again."
                .formatted(request.file(), field + 1, Names.quote("" + column.type())));
      }
      String text = decode(start(record) + column.offset(), column.width(), decoder);
      if (text == null) {
        throw wrongEncoding(layer.where() + ", field " + (field + 1));
      }
      values[field] = text.isEmpty() ? null : value(column.type(), text);
    }
    return values;
  }

  private static @Nullable Object value(char type, String text) {
    String cell = text.strip();
    return switch (type) {
      case 'N', 'F' -> number(cell);
      case 'L' -> cell.equals("?") ? null : flag(cell);
      case 'D' -> date(cell);
      default -> text;
    };
  }

  private static @Nullable Object number(String cell) {
    if (WHOLE.matcher(cell).matches()) {
      return FieldType.whole(Long.parseLong(cell));
    }
    if (REAL.matcher(cell).matches()) {
      return Double.parseDouble(cell.replace(',', '.'));
    }
    return cell.matches("(?i)\\**|[+-]?nan") ? null : cell;
  }

  private static Object flag(String cell) {
    return cell.length() == 1 && "TtYy1FfNn0".contains(cell) ? "TtYy1".contains(cell) : cell;
  }

  private static @Nullable Object date(String cell) {
    try {
      return cell.matches("0*")
          ? null
          : Date.valueOf(LocalDate.parse(cell, DateTimeFormatter.BASIC_ISO_DATE));
    } catch (DateTimeParseException e) {
      return cell;
    }
  }
}
