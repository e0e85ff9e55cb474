package org.fkso.layer.shp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.fkso.layer.shp.DbfReader.BLOCK;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Date;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.fkso.layer.base.FieldType;
import org.fkso.layer.base.LayerProfile;
import org.fkso.layer.base.Names;
import org.jspecify.annotations.Nullable;

/** Writes the fields of a layer as a dBASE III table in UTF-8, and says what did not fit. */
final class DbfWriter {
  private static final int NAME_BYTES = 10;
  private static final int TEXT_BYTES = 254;
  private static final int RECORD_BYTES = 65_535;
  private static final int REAL_DECIMALS = 15;
  private static final byte END_OF_FILE = 0x1A;

  private final FieldType[] types;
  private final int[] widths;
  private final int[] cut;

  private DbfWriter(LayerProfile layer) {
    types = layer.fields().stream().map(LayerProfile.OutputField::type).toArray(FieldType[]::new);
    widths = Arrays.stream(types).mapToInt(DbfWriter::leastWidth).toArray();
    cut = new int[types.length];
  }

  /** GDAL tells the types of number by these widths. */
  private static int leastWidth(FieldType type) {
    return switch (type) {
      case INTEGER -> 9;
      case LONG -> 18;
      case REAL -> 24;
      case DATE -> 8;
      default -> 1;
    };
  }

  static void write(Path file, LayerProfile layer, Consumer<String> warnings) throws IOException {
    DbfWriter writer = new DbfWriter(layer);
    layer.forEach((shape, values) -> writer.measure(values));
    for (int field = 0; field < writer.types.length; field++) {
      if (writer.types[field] == FieldType.LONG
          && writer.widths[field] > leastWidth(FieldType.LONG)) {
        writer.types[field] = FieldType.TEXT;
        warnings.accept(
            "GIS programs round a shapefile's numbers beyond 18 digits, so in %s the field %s is text."
                .formatted(file.getFileName(), Names.quote(layer.fieldNames().get(field))));
      }
    }
    List<String> names = Names.distinct(layer.fieldNames(), NAME_BYTES);
    int recordBytes = 1 + Arrays.stream(writer.widths).sum();
    if (recordBytes > RECORD_BYTES) {
      throw new IOException("the rows are too wide for a shapefile, so write a .gpkg");
    }
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      out.write(writer.header(names, layer.size(), recordBytes));
      byte[] record = new byte[recordBytes];
      layer.forEach((shape, values) -> out.write(writer.fill(record, values)));
      out.write(END_OF_FILE);
    }
    String changes = Names.changes(layer.fieldNames(), names);
    if (!changes.isEmpty()) {
      warnings.accept(
          "A shapefile's field names have at most 10 bytes, so in %s %s."
              .formatted(file.getFileName(), changes));
    }
    for (int field = 0; field < names.size(); field++) {
      if (writer.cut[field] > 0) {
        warnings.accept(
            "A shapefile's texts have at most %s bytes, so in %s the field %s is cut in %s of the rows. A .gpkg keeps them whole."
                .formatted(
                    TEXT_BYTES,
                    file.getFileName(),
                    Names.quote(names.get(field)),
                    writer.cut[field]));
      }
    }
  }

  private void measure(@Nullable Object[] values) {
    for (int field = 0; field < values.length; field++) {
      if (types[field] != FieldType.REAL) {
        int bytes = text(values[field]).getBytes(UTF_8).length;
        cut[field] += bytes > TEXT_BYTES ? 1 : 0;
        widths[field] = Math.max(widths[field], Math.min(bytes, TEXT_BYTES));
      }
    }
  }

  private static String text(@Nullable Object value) {
    if (value == null || (value instanceof Double real && real.isInfinite())) {
      return "";
    }
    if (value instanceof Boolean flag) {
      return flag ? "1" : "0";
    }
    String text = FieldType.text(value);
    if (value instanceof Double && text.length() > leastWidth(FieldType.REAL)) {
      return value.toString();
    }
    return value instanceof Date ? text.replace("-", "") : text;
  }

  private byte[] header(List<String> names, int rows, int recordBytes) {
    ByteBuffer header = ByteBuffer.allocate(BLOCK * (names.size() + 1) + 1);
    LocalDate today = LocalDate.now(ZoneOffset.UTC);
    header.order(ByteOrder.LITTLE_ENDIAN).put((byte) 3).put((byte) (today.getYear() - 1900));
    header.put((byte) today.getMonthValue()).put((byte) today.getDayOfMonth());
    header.putInt(rows).putChar((char) header.capacity()).putChar((char) recordBytes);
    for (int field = 0; field < names.size(); field++) {
      int at = BLOCK * (field + 1);
      header.put(at, names.get(field).getBytes(UTF_8));
      header.put(
          at + 11, (byte) (isNumeric(field) ? 'N' : types[field] == FieldType.DATE ? 'D' : 'C'));
      header.put(at + 16, (byte) widths[field]);
      header.put(at + 17, (byte) (types[field] == FieldType.REAL ? REAL_DECIMALS : 0));
    }
    return header.put(header.capacity() - 1, DbfReader.END_OF_HEADER).array();
  }

  /** Yes and no are 1 and 0, since ArcGIS and GDAL have no use for dBASE's logical type. */
  private boolean isNumeric(int field) {
    return types[field].isNumber() || types[field] == FieldType.BOOLEAN;
  }

  private byte[] fill(byte[] record, @Nullable Object[] values) {
    Arrays.fill(record, (byte) ' ');
    int at = 1;
    for (int field = 0; field < values.length; field++) {
      String text = text(values[field]);
      byte[] cell = (cut[field] > 0 ? Names.cut(text, TEXT_BYTES) : text).getBytes(UTF_8);
      int indent = isNumeric(field) ? widths[field] - cell.length : 0;
      System.arraycopy(cell, 0, record, at + indent, cell.length);
      if (cell.length == 0 && (isNumeric(field) || types[field] == FieldType.DATE)) {
        Arrays.fill(record, at, at + widths[field], (byte) (isNumeric(field) ? '*' : '0'));
      }
      at += widths[field];
    }
    return record;
  }
}
