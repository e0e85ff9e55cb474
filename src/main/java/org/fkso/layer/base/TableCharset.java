package org.fkso.layer.base;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;

/** A code page of single bytes that GDAL reads and Java lacks. It only decodes. */
final class TableCharset extends Charset {
  private static final int ASCII = 128;

  private final String upperHalf;

  private TableCharset(String name, String upperHalf) {
    super(name, null);
    this.upperHalf = upperHalf;
  }

  static Optional<Charset> named(String name) {
    Properties pages = new Properties();
    try (InputStream in = TableCharset.class.getResourceAsStream("code-pages.properties")) {
      pages.load(Objects.requireNonNull(in));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Optional.ofNullable(pages.getProperty(name)).map(table -> new TableCharset(name, table));
  }

  @Override
  public CharsetDecoder newDecoder() {
    return new CharsetDecoder(this, 1, 1) {
      @Override
      protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
        while (in.hasRemaining() && out.hasRemaining()) {
          int next = in.get() & 0xFF;
          out.put(next < ASCII ? (char) next : upperHalf.charAt(next - ASCII));
        }
        return in.hasRemaining() ? CoderResult.OVERFLOW : CoderResult.UNDERFLOW;
      }
    };
  }

  @Override
  public boolean contains(Charset other) {
    return equals(other);
  }

  @Override
  public boolean canEncode() {
    return false;
  }

  @Override
  public CharsetEncoder newEncoder() {
    throw new UnsupportedOperationException(name() + " is only read");
  }
}
