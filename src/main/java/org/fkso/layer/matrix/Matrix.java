package org.fkso.layer.matrix;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.fkso.layer.TableFiles;
import org.fkso.layer.base.BadFileException;
import org.fkso.layer.base.InputFiles;
import org.fkso.layer.base.Request;
import org.fkso.layer.table.FeatureGrid;
import org.fkso.layer.table.TextGrid;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/** The finite costs of a matrix, each pair once, by the positions of the ids. */
@SuppressWarnings("ArrayRecordComponent") // Millions of pairs, handed over and never compared.
public record Matrix(int[] clients, int[] sites, double[] costs) {
  /**
   * Reads a long or a wide matrix.
   *
   * @param layer the sheet of a workbook, or the table of a GeoPackage
   * @throws BadFileException with the line of a mismatched id or a bad cost
   */
  public static Matrix read(
      Path file, @Nullable String layer, MatrixRequest request, Consumer<String> warnings) {
    return InputFiles.read(
        file,
        () -> {
          Request table = new Request(file, layer, null, null, "--matrix", null, warnings);
          TextGrid grid =
              TableFiles.open(table, row -> ColumnNames.isHeader(row, request.columns()));
          return new MatrixReader(grid, request).read(warnings);
        });
  }

  /** Like {@link #read}, from a table that messages call by this name. */
  public static Matrix of(
      SimpleFeatureCollection table,
      String name,
      MatrixRequest request,
      Consumer<String> warnings) {
    try {
      return new MatrixReader(new FeatureGrid(table, name), request).read(warnings);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
