package org.fkso.layer.table;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/** Rows of text under a header, which can be walked more than once. */
public interface TextGrid {
  /** What the file itself says of a column's cells. */
  enum StoredType {
    /** Nothing: the cells' text must decide. */
    UNKNOWN,
    /** Some are stored as numbers with a fraction, so that a point in them is a decimal mark. */
    DECIMAL,
    /** They are text, even where they look like numbers. */
    TEXT
  }

  /** What messages call the whole. */
  String name();

  /** The row's place, for a message. */
  default String where(long line) {
    return name() + ", line " + line;
  }

  List<String> header();

  long headerLine();

  /** The first rows below the header. */
  List<TextRow> sample();

  /** Walks the rows below the header that are not empty. Each is as wide as the header. */
  void forEach(Consumer<TextRow> action) throws IOException;

  /** The character between the cells, which hints at the decimal mark. A comma if there is none. */
  default char separator() {
    return ',';
  }

  /** The answer is final once all rows have been walked. */
  StoredType storedType(int column);

  /** Refuses more rows or columns than a layer may have, if that shows before they are read. */
  default void checkSize() throws IOException {}
}
