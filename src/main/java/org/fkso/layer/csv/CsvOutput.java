package org.fkso.layer.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fkso.layer.base.FieldType;
import org.fkso.layer.table.NumberText;
import org.jspecify.annotations.Nullable;

/** Writes rows in UTF-8, with commas and decimal points. */
final class CsvOutput implements Closeable {
  /** GDAL takes a first line with a bare number for data, and then finds no field. */
  private static final QuoteStrategy NUMBERS_IN_HEADER =
      new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int column, String value) {
          return line == 1 && NumberText.isPlain(value.strip());
        }
      };

  private final CsvWriter csv;

  /** Excel needs a byte-order mark to see UTF-8, and scripts trip on one: so only beyond ASCII. */
  CsvOutput(Path file, boolean ascii) throws IOException {
    Writer out = new OutputStreamWriter(Files.newOutputStream(file), UTF_8);
    out.write(ascii ? "" : "\uFEFF");
    csv =
        CsvWriter.builder()
            .quoteStrategy(NUMBERS_IN_HEADER)
            .lineDelimiter(LineDelimiter.LF)
            .build(out);
  }

  static boolean isAscii(@Nullable Object value) {
    return !(value instanceof String text) || text.chars().allMatch(c -> c < 128);
  }

  void write(List<? extends @Nullable Object> row) {
    String[] cells = new String[row.size()];
    for (int i = 0; i < cells.length; i++) {
      Object value = row.get(i);
      String text = value == null ? "" : FieldType.text(value);
      cells[i] = value instanceof Number ? text : Formulas.guard(text);
    }
    csv.writeRecord(cells);
  }

  @Override
  public void close() throws IOException {
    csv.close();
  }
}
