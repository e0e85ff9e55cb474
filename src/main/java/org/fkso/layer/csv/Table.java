package org.fkso.layer.csv;

import java.nio.file.Path;
import java.util.List;
import org.fkso.layer.base.AtomicOutput;
import org.jspecify.annotations.Nullable;

/** Writes a small CSV table, such as the results of a batch. */
public final class Table {
  private Table() {}

  /** Writes or replaces a table, whole or not at all. No text in it can run as a formula. */
  public static void write(
      Path file, List<String> header, List<? extends List<? extends @Nullable Object>> rows) {
    boolean ascii =
        header.stream().allMatch(CsvOutput::isAscii)
            && rows.stream().flatMap(List::stream).allMatch(CsvOutput::isAscii);
    AtomicOutput.file(file, "The table", true, List.of())
        .write(
            scratch -> {
              try (CsvOutput out = new CsvOutput(scratch, ascii)) {
                out.write(header);
                rows.forEach(out::write);
              }
            });
  }
}
