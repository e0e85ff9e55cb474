package org.fkso.layer.base;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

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

  /** The encoding that the {@code .cpg} of a file names, in the spellings of ArcGIS and GDAL. */
  public static Charset ofCodePage(String cpg, Object file) {
    String name = cpg.toUpperCase(Locale.ROOT).replaceFirst("^(ANSI|OEM|CP|WINDOWS)[ _-]?", "");
    if (name.equals("65001") || name.matches("UTF[ _-]?8")) {
      return UTF_8;
    }
    String iso = name.replaceFirst("^(ISO[ _-]?)?8859[ _-]?|^2859(?=\\d$)", "ISO-8859-");
    for (String candidate : List.of("windows-" + name, "MS" + name, "IBM" + name, iso, cpg)) {
      if (candidate.matches("[A-Za-z0-9][\\w.:+-]*") && Charset.isSupported(candidate)) {
        return Charset.forName(candidate);
      }
    }
    throw new BadFileException(
        "The .cpg file of %s names the encoding %s, which is not known. Write one such as UTF-8 or 1252 in it."
            .formatted(file, Names.quote(cpg)));
  }

  /** The warning for text whose encoding had to be assumed. */
  public static String assumedWestern(Object file) {
    return ("%s is not UTF-8 and names no encoding, so it was read as Windows-1252 (Western). If"
            + " names look wrong, save it as UTF-8, or write its code page, such as 1251, in a"
            + " .cpg file of the same name.")
        .formatted(file);
  }
}
