package org.fkso.study.input.cost;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.fkso.Option;
import org.fkso.distance.MatrixCosts;
import org.fkso.layer.csv.Matrix;
import org.fkso.model.Costs;
import org.fkso.model.Workers;
import org.fkso.option.OptionValues;
import org.fkso.study.input.place.RowIds;
import org.fkso.study.input.place.Source;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/** The user's own costs. They refer to the whole layers, also when a run is about one region. */
public final class MatrixSource {
  private interface PairReader {
    Matrix read(List<String> clientIds, List<String> siteIds, Consumer<String> warnings);
  }

  private record Kept(List<List<String>> ids, Matrix matrix, List<String> warnings) {}

  private final String name;
  private final PairReader reader;
  private @Nullable Kept kept;

  private MatrixSource(String name, PairReader reader) {
    this.name = name;
    this.reader = reader;
  }

  public static MatrixSource of(Path csv) {
    return new MatrixSource(
        csv.toString(), (clients, sites, warn) -> Matrix.read(csv, clients, sites, warn));
  }

  public static MatrixSource of(SimpleFeatureCollection table) {
    return new MatrixSource(
        "the matrix",
        (clients, sites, warn) -> Matrix.of(table, "the matrix", clients, sites, warn));
  }

  public String name() {
    return name;
  }

  Costs costs(
      Source clients,
      Source sites,
      OptionValues options,
      Workers workers,
      Consumer<String> warnings) {
    List<String> clientIds = RowIds.of(clients.whole(), Option.CLIENT_ID, options, true, warnings);
    List<String> siteIds = RowIds.of(sites.whole(), Option.SITE_ID, options, true, warnings);
    Matrix matrix =
        clients.isWhole() && sites.isWhole()
            ? reader.read(clientIds, siteIds, warnings)
            : select(
                readOnce(clientIds, siteIds, warnings),
                positions(clients, clientIds.size()),
                positions(sites, siteIds.size()));
    int pairs = matrix.costs().length;
    return MatrixCosts.of(
        clients.size(),
        sites.size(),
        matrix.clients(),
        matrix.sites(),
        matrix.costs(),
        pairs,
        workers);
  }

  /** Regions share one reading. A single run keeps none, to leave its memory to the solver. */
  private synchronized Matrix readOnce(
      List<String> clientIds, List<String> siteIds, Consumer<String> warnings) {
    List<List<String>> ids = List.of(clientIds, siteIds);
    if (kept == null || !kept.ids().equals(ids)) {
      List<String> said = new ArrayList<>();
      kept = new Kept(ids, reader.read(clientIds, siteIds, said::add), said);
    }
    kept.warnings().forEach(warnings);
    return kept.matrix();
  }

  /** For each row of the whole layer, its position in the selection, or -1. */
  private static int[] positions(Source selection, int rows) {
    int[] positions = new int[rows];
    Arrays.fill(positions, -1);
    for (int position = 0; position < selection.size(); position++) {
      positions[selection.row(position) - 1] = position;
    }
    return positions;
  }

  private static Matrix select(Matrix whole, int[] client, int[] site) {
    int[] pairs =
        IntStream.range(0, whole.costs().length)
            .filter(pair -> client[whole.clients()[pair]] >= 0 && site[whole.sites()[pair]] >= 0)
            .toArray();
    return new Matrix(
        Arrays.stream(pairs).map(pair -> client[whole.clients()[pair]]).toArray(),
        Arrays.stream(pairs).map(pair -> site[whole.sites()[pair]]).toArray(),
        Arrays.stream(pairs).mapToDouble(pair -> whole.costs()[pair]).toArray(),
        whole.unreachable());
  }
}
