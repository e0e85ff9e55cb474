package org.fkso.layer.csv;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.fkso.layer.base.BadFileException;
import org.fkso.layer.base.InputFiles;
import org.geotools.data.simple.SimpleFeatureCollection;

/**
 * The finite costs of a matrix, each pair once, by the positions of the ids.
 *
 * @param unreachable how many cells say that their pair has no cost
 */
@SuppressWarnings("ArrayRecordComponent") // Millions of pairs, handed over and never compared.
public record Matrix(int[] clients, int[] sites, double[] costs, long unreachable) {
  /**
   * Reads a long or a wide matrix.
   *
   * @throws BadFileException with the line of an unknown id or a bad cost
   */
  public static Matrix read(
      Path file, List<String> clientIds, List<String> siteIds, Consumer<String> warnings) {
    return InputFiles.read(
        file,
        () -> {
          CsvFile csv = CsvFile.open(file, MatrixLayout::isHeader, warnings);
          return new MatrixReader(csv, file.toString(), clientIds, siteIds).read(warnings);
        });
  }

  /** Like {@link #read}, from a table that messages call by this name. */
  public static Matrix of(
      SimpleFeatureCollection table,
      String name,
      List<String> clientIds,
      List<String> siteIds,
      Consumer<String> warnings) {
    try {
      return new MatrixReader(new FeatureGrid(table, name), name, clientIds, siteIds)
          .read(warnings);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
