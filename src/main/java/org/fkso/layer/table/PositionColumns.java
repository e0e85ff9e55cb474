package org.fkso.layer.table;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** One or two columns of a table that give each row a shape. */
interface PositionColumns {
  List<Integer> columns();

  /**
   * The row's shape; null when its cells are empty.
   *
   * @throws org.fkso.layer.base.BadFileException when they hold something else
   */
  @Nullable Geometry read(TableCells table, int row);
}
