package org.fkso.layer.base;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.sql.Date;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The types that a field can have in a file. The numbers stand from narrow to wide. */
public enum FieldType {
  BOOLEAN(Boolean.class),
  INTEGER(Integer.class),
  LONG(Long.class),
  REAL(Double.class),
  DATE(Date.class),
  TIMESTAMP(Timestamp.class),
  BYTES(byte[].class),
  TEXT(String.class);

  private static final long LARGEST_EXACT_REAL = 1L << 53;

  final Class<?> binding;

  FieldType(Class<?> binding) {
    this.binding = binding;
  }

  /** The type that stores values of this class. */
  static FieldType of(Class<?> binding) {
    for (FieldType type : values()) {
      if (type.binding == binding) {
        return type;
      }
    }
    if (binding == Short.class || binding == Byte.class) {
      return INTEGER;
    }
    if (Number.class.isAssignableFrom(binding) && binding != BigInteger.class) {
      return REAL;
    }
    if (binding == LocalDate.class) {
      return DATE;
    }
    return binding == java.util.Date.class || binding == Instant.class ? TIMESTAMP : TEXT;
  }

  /** The whole number in the narrowest type that holds it. */
  public static Number whole(long number) {
    if (number == (int) number) {
      return (int) number;
    }
    return number;
  }

  public boolean isNumber() {
    return this == INTEGER || this == LONG || this == REAL;
  }

  /** The narrowest type that holds both this type's values and the given one. */
  FieldType widen(Object value) {
    if (value.getClass() == binding || this == TEXT) {
      return this;
    }
    FieldType other = of(value.getClass());
    if (isNumber() && other.isNumber()) {
      return compareTo(other) > 0 ? this : other;
    }
    return other == this ? this : TEXT;
  }

  /** Whether a value would lose digits as a REAL. */
  static boolean isTooLongForReal(@Nullable Object value) {
    return value instanceof Long whole
        && (whole > LARGEST_EXACT_REAL || whole < -LARGEST_EXACT_REAL);
  }

  /** The value, which this type was widened to hold, in this type's class. */
  Object convert(Object value) {
    if (value.getClass() == binding) {
      return value;
    }
    return switch (this) {
      case INTEGER -> Integer.valueOf(((Number) value).intValue());
      case LONG -> Long.valueOf(((Number) value).longValue());
      case REAL ->
          value instanceof Float
              ? Double.parseDouble(value.toString())
              : ((Number) value).doubleValue();
      case DATE -> Date.valueOf((LocalDate) value);
      case TIMESTAMP ->
          Timestamp.from(value instanceof Instant at ? at : ((java.util.Date) value).toInstant());
      default -> text(value);
    };
  }

  /** The value as text that reads back the same: no exponent where none is needed, ISO dates. */
  public static String text(Object value) {
    if (value instanceof Double real) {
      String text = real.toString();
      if (text.indexOf('E') > 0 && Math.abs(real) < 1e18 && Math.abs(real) > 1e-7) {
        return new BigDecimal(text).stripTrailingZeros().toPlainString();
      }
      return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }
    if (value instanceof Timestamp time) {
      return Iso.MILLISECONDS.format(time.toInstant());
    }
    return value instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : value.toString();
  }

  /** Loaded only when a file has a time. */
  private static final class Iso {
    static final DateTimeFormatter MILLISECONDS =
        DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSS'Z'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private Iso() {}
  }
}
