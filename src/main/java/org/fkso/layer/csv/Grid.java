package org.fkso.layer.csv;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/** Rows of text under a header, which can be walked more than once. */
interface Grid {
  List<String> header();

  long headerLine();

  /** The first rows. */
  List<Table.Row> sample();

  /** Walks the rows below the header. Each is as wide as the header. */
  void forEach(Consumer<Table.Row> action) throws IOException;

  /** The row's place, for a message. */
  String where(long line);

  char separator();
}
