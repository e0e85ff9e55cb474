package org.fkso.layer.shp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.fkso.layer.base.CodePages;
import org.fkso.layer.base.Encodings;
import org.fkso.layer.base.Request;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the encoding of a dBASE table, and decodes its cells. The {@code .cpg} file is believed
 * if the text fits it, else the header, else the text is UTF-8 or Windows-1252. Text never stops a
 * reading: where no encoding fits, a warning says so and the bytes become replacement characters.
 */
final class DbfText {
  static final int NAME_BYTES = 11;

  private static final int LANGUAGE_DRIVER = 29;

  /** Takes the place of a cell in the file. */
  interface CellVisitor {
    void visit(int start, int width);
  }

  /** Of the cells beyond ASCII, how many an encoding can read and how many not. */
  private record Fit(Charset charset, int good, int bad) {}

  private final byte[] bytes;
  private final CharBuffer chars = CharBuffer.allocate(1 << 10);
  private CharsetDecoder decoder = UTF_8.newDecoder();

  DbfText(byte[] bytes) {
    this.bytes = bytes;
  }

  /** Settles the encoding by all the cells that the walk visits. */
  void choose(@Nullable String cpg, Consumer<CellVisitor> cells, Request request) {
    List<Charset> named = cpg == null ? List.of() : CodePages.named(cpg);
    Charset header = CodePages.ofLanguageDriver(bytes[LANGUAGE_DRIVER] & 0xFF).orElse(null);
    List<Charset> candidates = new ArrayList<>(named);
    // Many programs leave the header's code page at its default while they write UTF-8.
    if (header != null && !header.equals(Encodings.WESTERN)) {
      candidates.add(header);
    }
    candidates.addAll(List.of(UTF_8, Encodings.WESTERN));
    Fit fit = bestFit(candidates, cells);
    if (named.contains(fit.charset) && isWestern(fit.charset) && fit.good > 0) {
      Fit unicode = fit(UTF_8, cells);
      fit = unicode.bad == 0 ? unicode : fit;
    }
    decoder =
        fit.charset
            .newDecoder()
            .onMalformedInput(CodingErrorAction.REPLACE)
            .onUnmappableCharacter(CodingErrorAction.REPLACE);
    boolean evident =
        fit.good + fit.bad == 0
            || named.contains(fit.charset)
            || (named.isEmpty() && fit.charset.equals(UTF_8))
            || (cpg == null && fit.charset.equals(header));
    if (!evident) {
      request.warnings().accept(Encodings.assumed(request.file(), cpg, fit.charset));
    } else if (fit.bad > 0) {
      request
          .warnings()
          .accept(
              ("%s: %s of its texts are not wholly %s. If names look wrong, write the right"
                      + " encoding, such as 932, in a .cpg file of the same name.")
                  .formatted(request.file(), fit.bad, fit.charset.name()));
    }
  }

  /** The first that reads nearly all cells, since a few may be damaged; else the last. */
  private Fit bestFit(List<Charset> candidates, Consumer<CellVisitor> cells) {
    Fit fit = fit(candidates.get(0), cells);
    for (int at = 1; at < candidates.size() && fit.bad > fit.good / 4; at++) {
      fit = fit(candidates.get(at), cells);
    }
    return fit;
  }

  private static boolean isWestern(Charset charset) {
    return charset.equals(Encodings.WESTERN) || charset.equals(ISO_8859_1);
  }

  private Fit fit(Charset charset, Consumer<CellVisitor> cells) {
    CharsetDecoder strict = charset.newDecoder();
    int[] counts = new int[2];
    cells.accept(
        (start, width) -> {
          int end = end(start, width);
          if (!isAscii(start, end)) {
            // A lone accent at the end of a full cell is no cut character, unless others precede
            // it.
            boolean good =
                decode(start, end, width, strict) && chars.chars().anyMatch(c -> c > 127);
            counts[good ? 0 : 1]++;
          }
        });
    return new Fit(charset, counts[0], counts[1]);
  }

  /** The text of a cell. A last character that the cell's end has cut is dropped. */
  String of(int start, int width) {
    int end = end(start, width);
    if (isAscii(start, end)) {
      return new String(bytes, start, end - start, ISO_8859_1);
    }
    decode(start, end, width, decoder);
    return chars.toString();
  }

  private boolean decode(int start, int end, int width, CharsetDecoder with) {
    boolean mayBeCut = end >= start + width - (width == NAME_BYTES ? 1 : 0);
    ByteBuffer cell = ByteBuffer.wrap(bytes, start, end - start);
    boolean failed = with.reset().decode(cell, chars.clear(), !mayBeCut).isError();
    chars.flip();
    return !failed;
  }

  private int end(int start, int width) {
    int end = start;
    for (int at = start; at < start + width && bytes[at] != 0; at++) {
      end = bytes[at] == ' ' ? end : at + 1;
    }
    return end;
  }

  private boolean isAscii(int start, int end) {
    for (int at = start; at < end; at++) {
      if (bytes[at] < 0) {
        return false;
      }
    }
    return true;
  }
}
