package org.fkso.layer.base;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the encoding of text. */
public final class Encodings {
  /** What text that is not UTF-8 and names no encoding most often is. */
  public static final Charset WESTERN = Charset.forName("windows-1252");

  private static final int LONGEST_SIDECAR = 1 << 16;

  private Encodings() {}

  /** The encoding that a byte-order mark shows, or the zero bytes of UTF-16 without one. */
  public static Optional<Charset> marked(byte[] start) {
    if (start.length < 4) {
      return Optional.empty();
    }
    int first = ByteBuffer.wrap(start).getInt();
    if (first == 0xFFFE0000 || first == 0x0000FEFF) {
      return Optional.of(Charset.forName(first < 0 ? "UTF-32LE" : "UTF-32BE"));
    }
    if (first >>> 8 == 0xEFBBBF) {
      return Optional.of(UTF_8);
    }
    if (first >>> 16 == 0xFFFE || (start[0] != 0 && start[1] == 0 && start[3] == 0)) {
      return Optional.of(UTF_16LE);
    }
    if (first >>> 16 == 0xFEFF || (start[0] == 0 && start[1] != 0 && start[2] == 0)) {
      return Optional.of(UTF_16BE);
    }
    return Optional.empty();
  }

  /** The text of a {@code .prj} or its like, stripped; empty when it is blank. */
  public static Optional<String> shortText(InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(LONGEST_SIDECAR);
    Charset charset = marked(bytes).orElse(isUtf8(ByteBuffer.wrap(bytes)) ? UTF_8 : WESTERN);
    String text = new String(bytes, charset).replace("\uFEFF", "").trim();
    return text.isEmpty() ? Optional.empty() : Optional.of(text);
  }

  private static boolean isUtf8(ByteBuffer bytes) {
    try {
      UTF_8.newDecoder().decode(bytes);
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  /** The warning for text whose encoding had to be assumed. */
  public static String assumed(Object file, @Nullable String named, Charset taken) {
    return ("%s %s, so it was read as %s. If names look wrong, save it as UTF-8, or write its code"
            + " page, such as 1251, in a .cpg file of the same name.")
        .formatted(
            file,
            named == null
                ? "is not UTF-8 and names no encoding"
                : "names the encoding %s, which is unknown or does not fit its text"
                    .formatted(Names.quote(named)),
            taken.equals(WESTERN) ? "Windows-1252 (Western)" : taken.name());
  }
}
