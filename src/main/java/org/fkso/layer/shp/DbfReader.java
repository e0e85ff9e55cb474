package org.fkso.layer.shp;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.sql.Date;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fkso.layer.base.BadFileException;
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

  private static final Pattern WHOLE = Pattern.compile("[+-]?\\d{1,18}");
  private static final Pattern LONG_WHOLE = Pattern.compile("-?\\d{16,20}\\.0*");
  private static final Pattern REAL =
      Pattern.compile("[+-]?(\\d+[.,]\\d*|[.,]\\d+|\\d+(?=[eE]))([eE][+-]?\\d+)?");

  /** A column: where its descriptor is in the file, and its cell in a record. */
  private record DbfColumn(int descriptor, char type, int offset, int width, int decimals) {}

  private final ByteBuffer dbf;
  private final Request request;
  private final List<DbfColumn> columns = new ArrayList<>();
  private final int size;
  private final int headerBytes;
  private final int recordBytes;
  private final DbfText text;

  /** Declares the table's fields in the layer. */
  DbfReader(byte[] bytes, Optional<String> cpg, Request request, LayerBuilder layer) {
    this.dbf = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    this.request = request;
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
    text = new DbfText(bytes);
    text.choose(cpg.orElse(null), this::textCells, request);
    for (DbfColumn column : columns) {
      layer.field(text.of(column.descriptor(), DbfText.NAME_BYTES).strip(), type(column));
    }
  }

  private BadFileException damaged(String fault) {
    return BadFileException.damaged(request.file(), "its .dbf " + fault);
  }

  private void readColumns() {
    int offset = 1;
    for (int at = BLOCK; at + BLOCK <= headerBytes && dbf.get(at) != END_OF_HEADER; at += BLOCK) {
      int width = dbf.get(at + 16) & 0xFF;
      columns.add(new DbfColumn(at, (char) dbf.get(at + 11), offset, width, dbf.get(at + 17)));
      offset += width;
    }
    if (offset > recordBytes) {
      throw damaged("has fields that do not fit in its rows");
    }
  }

  private static FieldType type(DbfColumn column) {
    return switch (column.type()) {
      case 'N', 'F' ->
          column.decimals() != 0
              ? FieldType.REAL
              : column.width() < 10 ? FieldType.INTEGER : FieldType.LONG;
      case 'I' -> FieldType.INTEGER;
      case 'B' -> FieldType.REAL;
      case 'L' -> FieldType.BOOLEAN;
      case 'D' -> FieldType.DATE;
      default -> FieldType.TEXT;
    };
  }

  /** Walks the fields' names and the cells of text. */
  private void textCells(DbfText.CellVisitor visitor) {
    for (DbfColumn column : columns) {
      visitor.visit(column.descriptor(), DbfText.NAME_BYTES);
      for (int record = 0; column.type() == 'C' && record < size; record++) {
        if (!isDeleted(record)) {
          visitor.visit(start(record) + column.offset(), column.width());
        }
      }
    }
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
      DbfColumn column = columns.get(field);
      int start = start(record) + column.offset();
      if (column.type() == 'I' && column.width() == Integer.BYTES) {
        values[field] = dbf.getInt(start);
      } else if (column.type() == 'B' && column.width() == Double.BYTES) {
        values[field] = dbf.getDouble(start);
      } else if ("CNFLDM".indexOf(column.type()) >= 0) {
        String cell = text.of(start, column.width());
        values[field] = cell.isEmpty() ? null : value(column.type(), cell);
      } else {
        throw new BadFileException(
            "%s: field %s of its .dbf has the type %s, which shapefiles do not have. Export it again."
                .formatted(request.file(), field + 1, Names.quote("" + column.type())));
      }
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
    if (LONG_WHOLE.matcher(cell).matches()) {
      // As text, where a real number would lose its last digits.
      String digits = cell.replaceFirst("\\..*", "");
      if (new BigDecimal(Double.parseDouble(digits)).compareTo(new BigDecimal(digits)) != 0) {
        return digits;
      }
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
