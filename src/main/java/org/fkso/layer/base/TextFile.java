package org.fkso.layer.base;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A text file whose encoding is settled, and all of which decodes.
 *
 * @param lines how many of its lines are not empty
 */
public record TextFile(Path path, Charset charset, long lines) {
  private static final int CHUNK = 1 << 16;

  /** What a pass over the file found. {@code badLine} is 0 when all of it decodes. */
  private record Scan(long lines, long badLine, long beyondAscii) {}

  /** Goes by a byte-order mark, else a {@code .cpg} beside the file, else the bytes. */
  public static TextFile inspect(Path file, Consumer<String> warnings) throws IOException {
    Optional<Charset> named;
    try (InputStream in = Files.newInputStream(file)) {
      named = Encodings.marked(in.readNBytes(4));
    }
    Scan scan = scan(file, named.orElse(UTF_8));
    if (scan.badLine() > 0 && named.isEmpty()) {
      // Only now: the .cpg may belong to a shapefile of the same name.
      String cpg = InputFiles.sidecarText(file, "cpg").orElse(null);
      for (Charset charset : cpg == null ? List.<Charset>of() : CodePages.named(cpg)) {
        Scan other = scan(file, charset);
        if (other.badLine() == 0) {
          return new TextFile(file, charset, other.lines());
        }
      }
      // Accents that were good UTF-8 show a damaged file, and not one in a code page.
      if (scan.beyondAscii() > 1) {
        named = Optional.of(UTF_8);
      } else {
        scan = scan(file, Encodings.WESTERN);
        if (scan.badLine() == 0) {
          warnings.accept(Encodings.assumed(file, cpg, Encodings.WESTERN));
          named = Optional.of(Encodings.WESTERN);
        }
      }
    }
    if (scan.badLine() > 0) {
      throw new BadFileException(
          ("%s, line %s: this is not text in %s. Save the file as UTF-8, or write its code page,"
                  + " such as 1251, in a .cpg file of the same name.")
              .formatted(
                  file, scan.badLine(), named.map(Charset::name).orElse("UTF-8 or Windows-1252")));
    }
    return new TextFile(file, named.orElse(UTF_8), scan.lines());
  }

  private static Scan scan(Path file, Charset charset) throws IOException {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer bytes = ByteBuffer.allocate(CHUNK);
    CharBuffer chars = CharBuffer.allocate(2 * CHUNK);
    long line = 1;
    long filled = 0;
    long beyondAscii = 0;
    char previous = '\n';
    try (InputStream in = Files.newInputStream(file)) {
      for (boolean end = false; !end; bytes.compact(), chars.clear()) {
        int read = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
        end = read < bytes.remaining();
        bytes.limit(bytes.position() + read).rewind();
        boolean failed = decoder.decode(bytes, chars, end).isError();
        char[] text = chars.array();
        for (int i = 0, count = chars.position(); i < count; previous = text[i++]) {
          char next = text[i];
          if (next > '\r') {
            beyondAscii += next > 127 ? 1 : 0;
            filled += previous == '\n' || previous == '\r' ? 1 : 0;
          } else if (next == '\r' || (next == '\n' && previous != '\r')) {
            line++;
          } else if (next == 0) {
            throw new BadFileException(
                "%s, line %s: this is not text. If it is a workbook, save it as .xlsx or CSV."
                    .formatted(file, line));
          }
        }
        if (failed) {
          return new Scan(filled, line, beyondAscii);
        }
      }
    }
    return new Scan(filled, 0, beyondAscii);
  }

  /** The text, without byte-order marks at its start. */
  public Reader open() throws IOException {
    Reader text = new BufferedReader(new InputStreamReader(Files.newInputStream(path), charset));
    do {
      text.mark(1);
    } while (text.read() == '\uFEFF');
    text.reset();
    return text;
  }
}
